import type { Snapshot, SnapshotEntry } from '../../model/index.js';
import { foldersAbove, insideAny } from '../../text/paths.js';

/**
 * The files of one revision, as far as they have been listed. Most sources list everything at once.
 * One that cannot gives folders, which are opened here when something in them is needed.
 */
export class Listing {
  readonly #files = new Map<string, SnapshotEntry>();
  readonly #unopened = new Map<string, SnapshotEntry>();
  #paths: string[] | undefined;
  /** Linked listings open a folder together, so a file that only one of them has is really absent from the others. */
  #linked: readonly Listing[] = [this];

  constructor(
    private readonly snapshot: Snapshot,
    entries: Iterable<SnapshotEntry>,
  ) {
    this.#add(entries);
  }

  static link(listings: readonly Listing[]): void {
    for (const listing of listings) listing.#linked = listings;
  }

  get files(): ReadonlyMap<string, SnapshotEntry> {
    return this.#files;
  }

  get unopened(): ReadonlyMap<string, SnapshotEntry> {
    return this.#unopened;
  }

  /** Sorted. It is the same array until more is listed. */
  get paths(): readonly string[] {
    return (this.#paths ??= [...this.#files.keys()].sort());
  }

  /** Lists enough to tell which of these files exist. */
  async openTowards(paths: readonly string[]): Promise<void> {
    if (this.#isComplete()) return;
    const above = new Set(paths.flatMap(foldersAbove));
    await this.#open((folder) => above.has(folder), false);
  }

  /** Lists all that is below these folders. */
  async openBelow(folders: readonly string[]): Promise<void> {
    if (this.#isComplete()) return;
    await this.openTowards(folders);
    const isInside = insideAny(folders);
    await this.#open((folder) => isInside(`${folder}/`), true);
  }

  /** Lists every file in which this listing differs from a linked one. */
  async openDifferences(other: Listing): Promise<void> {
    const [ours, theirs] = [this.#unopened, other.#unopened];
    const differs = (folder: string): boolean => ours.get(folder)?.id !== theirs.get(folder)?.id;
    await this.#open((folder) => differs(folder) && ours.has(folder) && theirs.has(folder), false);
    // The folders that still differ exist on one side only, so all their contents are needed.
    await this.#open(differs, true);
  }

  #isComplete(): boolean {
    return this.#linked.every((listing) => listing.#unopened.size === 0);
  }

  /** Goes down level by level, so that each level can be one request for all linked listings. */
  async #open(isWanted: (folder: string) => boolean, deep: boolean): Promise<void> {
    for (;;) {
      const steps = this.#linked
        .map((listing) => ({
          listing,
          folders: [...listing.#unopened.values()].filter(({ path }) => isWanted(path)),
        }))
        .filter(({ folders }) => folders.length > 0);
      if (steps.length === 0) return;
      const contents = await Promise.all(
        steps.map(({ listing, folders }) => listing.#contentsOf(folders, deep)),
      );
      for (const [index, { listing }] of steps.entries()) {
        for (const [folder, entries] of contents[index] ?? []) {
          // Another call may have opened it meanwhile.
          if (listing.#unopened.delete(folder)) listing.#add(entries);
        }
      }
    }
  }

  async #contentsOf(
    folders: readonly SnapshotEntry[],
    deep: boolean,
  ): Promise<ReadonlyMap<string, readonly SnapshotEntry[]>> {
    const contents = await this.snapshot.listFolders?.(folders, deep);
    if (contents && folders.every(({ path }) => contents.has(path))) return contents;
    throw new Error('The source gave a folder that it cannot list.');
  }

  #add(entries: Iterable<SnapshotEntry>): void {
    for (const entry of entries) {
      (entry.kind === 'folder' ? this.#unopened : this.#files).set(entry.path, entry);
    }
    this.#paths = undefined;
  }
}
