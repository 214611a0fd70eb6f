import type { FileTree, Snapshot, SnapshotEntry, TextFile } from '../../model/index.js';
import { folderOf, foldersAbove, insideAny } from '../../text/paths.js';
import { readTextFile, withPlainSpaces } from '../../text/text-file.js';
import type { PathTest } from '../config/globs.js';
import { Listing } from './listing.js';
import { RunCache } from './run-cache.js';

/** A snapshot whose files are decoded once, on demand. */
export class Revision {
  /** Why the source could not give a file that was asked for, by path. Not for one that is too large. */
  readonly failures = new Map<string, string>();
  private readonly files = new Map<string, Promise<TextFile>>();
  private readonly loaded = new Map<string, TextFile>();
  /** The files and folders in `paths`, as a task file would write them. */
  private plainPaths: { of: readonly string[]; all: Set<string> } | undefined;

  private constructor(
    private readonly snapshot: Snapshot,
    readonly listing: Listing,
    readonly cache: RunCache,
  ) {}

  /** Opens a revision, and lists all its files. */
  static async open(snapshot: Snapshot, cache = new RunCache()): Promise<Revision> {
    const revision = await Revision.openTop(snapshot, cache);
    await revision.listing.openBelow(['']);
    return revision;
  }

  /** The revisions of a review. Of a very large repository, only what the change touches is listed. */
  static async openChange(
    snapshots: { readonly base: Snapshot; readonly head: Snapshot; readonly tip?: Snapshot },
    cache: RunCache,
  ): Promise<{ base: Revision; head: Revision; tip: Revision | null }> {
    const moved = snapshots.tip === snapshots.base ? undefined : snapshots.tip;
    const [base, head, tip] = await Promise.all([
      Revision.openTop(snapshots.base, cache),
      Revision.openTop(snapshots.head, cache),
      moved ? Revision.openTop(moved, cache) : null,
    ]);
    Listing.link([base, head, tip].flatMap((revision) => revision?.listing ?? []));
    await head.listing.openDifferences(base.listing);
    return { base, head, tip };
  }

  private static async openTop(snapshot: Snapshot, cache: RunCache): Promise<Revision> {
    return new Revision(snapshot, new Listing(snapshot, await snapshot.list()), cache);
  }

  /** The files listed so far, sorted. */
  get paths(): readonly string[] {
    return this.listing.paths;
  }

  get entries(): ReadonlyMap<string, SnapshotEntry> {
    return this.listing.files;
  }

  /**
   * This revision after a merge.
   * @param theirs The paths to take from `other`, or to delete if it lacks them.
   * @param merged Files whose text is given, or null to delete one.
   */
  mergedWith(
    other: Revision,
    theirs: readonly string[],
    merged: ReadonlyMap<string, TextFile | null>,
  ): Revision {
    const entries = new Map(this.entries);
    const put = (path: string, entry: SnapshotEntry | null | undefined): void => {
      if (entry) entries.set(path, entry);
      else entries.delete(path);
    };
    for (const path of theirs) put(path, other.entries.get(path));
    for (const [path, file] of merged) put(path, file && { path, kind: 'file' });

    const listed = [...entries.values(), ...this.listing.unopened.values()];
    const isTheirs = (path: string): boolean =>
      entries.has(path) && entries.get(path) === other.entries.get(path);
    const snapshot: Snapshot = {
      list: () => Promise.resolve(listed),
      listFolders: this.snapshot.listFolders?.bind(this.snapshot),
      read: async (paths) =>
        new Map([
          ...(await this.snapshot.read(paths.filter((path) => !isTheirs(path)))),
          ...(await other.snapshot.read(paths.filter(isTheirs))),
        ]),
    };
    const revision = new Revision(snapshot, new Listing(snapshot, listed), this.cache);
    for (const [path, file] of merged)
      if (file) revision.files.set(`:${path}`, Promise.resolve(file));
    return revision;
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  /** A symbolic link or a submodule. Neither is ever followed. */
  isLink(path: string): boolean {
    return (this.entries.get(path)?.kind ?? 'file') !== 'file';
  }

  /** The files among these paths that exist, in order, by at most one call to the source. */
  async read(paths: readonly string[]): Promise<TextFile[]> {
    await this.listing.openTowards(paths);
    const entries = paths
      .map((path) => this.entries.get(path))
      .filter((entry) => entry !== undefined);
    // Most calls ask for files that have been read already, and need no promise for each.
    const known = entries.map(({ path }) => this.loaded.get(path));
    if (known.every((file) => file !== undefined)) return known;
    const files = await this.load(entries);
    for (const file of files) this.loaded.set(file.path, file);
    return files;
  }

  private load(entries: readonly SnapshotEntry[]): Promise<TextFile[]> {
    const wanted: string[] = [];
    const batch = Promise.resolve().then(() =>
      wanted.length > 0 ? this.snapshot.read(wanted) : undefined,
    );
    const load = async ({ path, kind }: SnapshotEntry): Promise<TextFile> => {
      if (kind !== 'file') {
        return readTextFile(path, { failure: 'it is a link. Keep the file itself here.' });
      }
      wanted.push(path);
      const content = (await batch)?.get(path) ?? { failure: 'its source gave no content.' };
      if ('failure' in content && !content.tooLarge) this.failures.set(path, content.failure);
      return this.cache.intern(readTextFile(path, content));
    };
    const cached = (entry: SnapshotEntry): Promise<TextFile> => {
      const isBlob = entry.id !== undefined && entry.kind === 'file';
      const store = isBlob ? this.cache.blobs : this.files;
      const key = `${entry.id ?? ''}:${entry.path}`;
      const file = store.get(key) ?? load(entry);
      store.set(key, file);
      return file;
    };
    return Promise.all(entries.map(cached));
  }

  async file(path: string): Promise<TextFile | undefined> {
    return (await this.read([path]))[0];
  }

  /** The view that a format gets. */
  tree(isVisible: PathTest): FileTree {
    const { listing } = this;
    let visible: { of: readonly string[]; paths: string[] } | undefined;
    return {
      get paths() {
        const { paths } = listing;
        if (visible?.of !== paths) visible = { of: paths, paths: paths.filter(isVisible) };
        return visible.paths;
      },
      async list(folders) {
        await listing.openBelow(folders);
        return listing.paths.filter(insideAny(folders)).filter(isVisible);
      },
      async find(paths) {
        await listing.openTowards(paths);
        return paths.filter((path) => listing.files.has(path) && isVisible(path));
      },
      exists: (path) => this.exists(path),
      read: (wanted) => this.read(wanted),
      memo: this.cache.memo,
    };
  }

  private exists(path: string): boolean {
    if (path === '' || this.has(path) || this.listedPaths().has(plain(path))) return true;
    // What is behind a link or in an unopened folder is unknown, so it is assumed to exist.
    return foldersAbove(path).some((at) => this.isLink(at) || this.listing.unopened.has(at));
  }

  private listedPaths(): ReadonlySet<string> {
    const { paths, unopened } = this.listing;
    if (this.plainPaths?.of === paths) return this.plainPaths.all;
    const all = new Set<string>();
    for (const path of [...paths, ...unopened.keys()]) {
      for (let at = plain(path); at !== '' && !all.has(at); at = folderOf(at)) all.add(at);
    }
    this.plainPaths = { of: paths, all };
    return all;
  }
}

/** A path as a decoded file would spell it: with plain spaces, and in Unicode normal form. */
function plain(path: string): string {
  return withPlainSpaces(path).normalize();
}
