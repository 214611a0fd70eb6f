/** The jobs that run in this process. No repository gets more than half of the slots. */
export class Slots {
  readonly #taken = new Map<Promise<void>, string>();

  constructor(private readonly size: number) {}

  get areFull(): boolean {
    return this.#taken.size >= this.size;
  }

  /** Whether the repository has less than its share. */
  hasRoomFor(repository: string): boolean {
    const held = [...this.#taken.values()].filter((owner) => owner === repository);
    return held.length < Math.floor(this.size / 2);
  }

  async hold(repository: string, work: Promise<void>): Promise<void> {
    this.#taken.set(work, repository);
    try {
      await work;
    } finally {
      this.#taken.delete(work);
    }
  }

  /** Waits for the jobs that are running now. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.#taken.keys());
  }
}
