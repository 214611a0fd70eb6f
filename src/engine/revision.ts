import type { FileTree, Memo, Snapshot, SnapshotEntry, TextFile } from '../model/index.js';
import { folderOf, insideAny } from '../text/paths.js';
import { readTextFile, withPlainSpaces } from '../text/text-file.js';

/** What the revisions of one run share, so that a file they have in common is read once. */
export class Shared {
  /** By blob id and path. */
  readonly blobs = new Map<string, Promise<TextFile>>();
  private readonly versions = new Map<string, TextFile[]>();
  private readonly results = new Map<unknown, Map<unknown, unknown>>();

  readonly memo: Memo = <Input, Output>(compute: (input: Input) => Output, input: Input) => {
    const results = this.results.get(compute) ?? new Map<unknown, unknown>();
    this.results.set(compute, results);
    if (!results.has(input)) results.set(input, compute(input));
    return results.get(input) as Output;
  };

  /** Gives equal files one object, also where a source knows no blob id. */
  intern(file: TextFile): TextFile {
    const versions = this.versions.get(file.path) ?? [];
    const saved = ({ quirks }: TextFile): string => JSON.stringify(quirks);
    const known = versions.find(
      (other) => other.text === file.text && !other.unreadable && saved(other) === saved(file),
    );
    if (known && !file.unreadable) return known;
    this.versions.set(file.path, [...versions, file]);
    return file;
  }
}

/** A snapshot whose files are decoded once, on demand. */
export class Revision {
  /** Sorted. */
  readonly paths: readonly string[];
  /** Why the source could not give a file that was asked for, by path. */
  readonly failures = new Map<string, string>();
  private readonly files = new Map<string, Promise<TextFile>>();
  private everyPath: Set<string> | undefined;

  private constructor(
    private readonly snapshot: Snapshot,
    readonly entries: ReadonlyMap<string, SnapshotEntry>,
    readonly shared: Shared,
  ) {
    this.paths = [...entries.keys()].sort();
  }

  static async open(snapshot: Snapshot, shared = new Shared()): Promise<Revision> {
    const entries = await snapshot.list();
    return new Revision(snapshot, new Map(entries.map((entry) => [entry.path, entry])), shared);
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

    const isTheirs = (path: string): boolean => entries.get(path) === other.entries.get(path);
    const snapshot: Snapshot = {
      list: () => Promise.resolve([...entries.values()]),
      read: async (paths) =>
        new Map([
          ...(await this.snapshot.read(paths.filter((path) => !isTheirs(path)))),
          ...(await other.snapshot.read(paths.filter(isTheirs))),
        ]),
    };
    const revision = new Revision(snapshot, entries, this.shared);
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
  read(paths: readonly string[]): Promise<TextFile[]> {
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
      if ('failure' in content) this.failures.set(path, content.failure);
      return this.shared.intern(readTextFile(path, content));
    };
    const cached = (entry: SnapshotEntry): Promise<TextFile> => {
      const isBlob = entry.id !== undefined && entry.kind === 'file';
      const cache = isBlob ? this.shared.blobs : this.files;
      const key = `${entry.id ?? ''}:${entry.path}`;
      const file = cache.get(key) ?? load(entry);
      cache.set(key, file);
      return file;
    };
    return Promise.all(paths.flatMap((path) => this.entries.get(path) ?? []).map(cached));
  }

  async file(path: string): Promise<TextFile | undefined> {
    return (await this.read([path]))[0];
  }

  /** The view that a format gets. */
  tree(paths: readonly string[]): FileTree {
    let known: ReadonlySet<string> | undefined;
    return {
      paths,
      list: (folders) => Promise.resolve(paths.filter(insideAny(folders))),
      find: (wanted) =>
        Promise.resolve(wanted.filter((path) => (known ??= new Set(paths)).has(path))),
      exists: (path) => this.exists(path),
      read: (wanted) => this.read(wanted),
      memo: this.shared.memo,
    };
  }

  private exists(path: string): boolean {
    if (path === '' || this.has(path)) return true;
    if (!this.everyPath) {
      this.everyPath = new Set();
      for (const file of this.paths) {
        for (let at = plain(file); at !== '' && !this.everyPath.has(at); at = folderOf(at)) {
          this.everyPath.add(at);
        }
      }
    }
    if (this.everyPath.has(plain(path))) return true;
    // What lies behind a link is unknown, so it gets the benefit of the doubt.
    for (let at = folderOf(path); at !== ''; at = folderOf(at)) if (this.isLink(at)) return true;
    return false;
  }
}

/** A path as it would stand in a decoded file. */
function plain(path: string): string {
  return withPlainSpaces(path).normalize();
}
