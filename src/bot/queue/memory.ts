import { keyOf, type Job } from '../job.js';
import { ATTEMPTS, retryDelayMs, type Handler, type Queue } from './queue.js';
import { Slots } from './slots.js';

interface Entry {
  job: Job;
  failures: number;
  /** Set while it waits out the pause after a failure. */
  pause?: NodeJS.Timeout;
}

/** The queue for a single instance, without Redis. Repositories take turns. */
export class MemoryQueue implements Queue {
  /** By repository, next in turn first, and then by key, oldest first. */
  readonly #waiting = new Map<string, Map<string, Entry>>();
  readonly #running = new Map<string, Promise<void>>();
  readonly #slots: Slots;
  #closing = false;

  constructor(
    concurrency: number,
    private readonly handler: Handler,
  ) {
    this.#slots = new Slots(concurrency);
  }

  start(onAvailable: () => void): void {
    onAvailable();
  }

  add(job: Job): Promise<void> {
    const entry = this.#entryFor(job);
    entry.job = { ...job, begunOn: entry.job.begunOn };
    this.#resume(entry);
    return Promise.resolve();
  }

  isAvailable(): Promise<boolean> {
    return Promise.resolve(true);
  }

  /** A job that was waiting to be tried again gets its last attempt now. */
  async close(): Promise<void> {
    this.#closing = true;
    const entries = [...this.#waiting.values()].flatMap((entriesByKey) => [
      ...entriesByKey.values(),
    ]);
    for (const entry of entries) this.#resume(entry);
    while (this.#running.size > 0) await Promise.all(this.#running.values());
  }

  #entryFor(job: Job): Entry {
    const entriesByKey = this.#waiting.get(job.repository) ?? new Map<string, Entry>();
    const entry = entriesByKey.get(keyOf(job)) ?? { job, failures: 0 };
    this.#waiting.set(job.repository, entriesByKey.set(keyOf(job), entry));
    return entry;
  }

  #resume(entry: Entry): void {
    clearTimeout(entry.pause);
    delete entry.pause;
    this.#fillSlots();
  }

  #fillSlots(): void {
    while (!this.#slots.areFull) {
      const entry = this.#takeNext();
      if (!entry) return;
      const key = keyOf(entry.job);
      const run = this.#slots.hold(entry.job.repository, this.#attempt(entry)).then(() => {
        this.#running.delete(key);
        this.#fillSlots();
      });
      this.#running.set(key, run);
    }
  }

  #takeNext(): Entry | undefined {
    for (const [repository, entriesByKey] of this.#waiting) {
      if (!this.#slots.hasRoomFor(repository)) continue;
      for (const [key, entry] of entriesByKey) {
        if (entry.pause || this.#running.has(key)) continue;
        entriesByKey.delete(key);
        this.#waiting.delete(repository);
        if (entriesByKey.size > 0) this.#waiting.set(repository, entriesByKey);
        return entry;
      }
    }
    return undefined;
  }

  async #attempt(entry: Entry): Promise<void> {
    const save = (job: Job): Promise<void> => {
      entry.job = job;
      return Promise.resolve();
    };
    try {
      await this.handler({ job: entry.job, survivesCrash: false, save, add: this.add.bind(this) });
    } catch {
      this.#retry(entry);
    }
  }

  #retry({ job, failures }: Entry): void {
    if (this.#closing || failures + 1 === ATTEMPTS) return;
    const next = this.#entryFor(job);
    if (next.job !== job) {
      // A newer job is waiting already, and need not pause.
      next.job = { ...next.job, begunOn: job.begunOn };
      return;
    }
    next.failures = failures + 1;
    next.pause = setTimeout(() => {
      this.#resume(next);
    }, retryDelayMs(next.failures));
  }
}
