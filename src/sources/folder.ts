import { join } from 'node:path';
import type { FileContent, Snapshot, SnapshotEntry } from '../model/index.js';
import { folderOf, isInside } from '../text/paths.js';
import { readBlobs } from './blobs.js';
import { entryAt, readBounded, walk } from './disk.js';
import { tryGit, kindOfMode } from './git.js';

/** Bounds the search for the rest of a named file's board: outside git, its folder may be huge. */
const MAX_NEARBY_FILES = 20_000;

const LIST_TRACKED = ['ls-files', '-z', '-t', '--stage', '--cached', '--modified'];
const LIST_ALL = [...LIST_TRACKED, '--others', '--exclude-standard'];

export interface FolderOptions {
  /** Whether to ask git which files count. Otherwise the folder is walked. */
  readonly inGit: boolean;
  /** Leave out the files that git does not track, unless a target names the file itself. */
  readonly tracked?: boolean;
  /** Files and folders that are listed in full, even if git ignores them. */
  readonly targets?: readonly string[];
  /** Files that are listed if they exist, even if git ignores them. */
  readonly extras?: readonly string[];
}

/** The files of a folder as they are now. `root` must be a real path, with no link in it. */
export function folderSnapshot(root: string, options: FolderOptions): Snapshot {
  const { inGit, tracked = false, targets = [''], extras = [] } = options;
  /** The blob ids of the files that a sparse checkout leaves out. */
  const sparse = new Map<string, string>();
  const realFolders = new Map([['', true]]);

  // Git's index may list a file in a folder that has since become a link. Comparing with the real
  // path would not tell, since on Windows and macOS that can differ in letter case alone.
  const isRealFolder = (folder: string): boolean => {
    const isReal =
      realFolders.get(folder) ??
      (isRealFolder(folderOf(folder)) && entryAt(root, folder)?.kind !== 'symlink');
    realFolders.set(folder, isReal);
    return isReal;
  };
  const readFile = (path: string): FileContent =>
    isRealFolder(folderOf(path))
      ? readBounded(join(root, path))
      : { failure: 'its folder is a symbolic link. Keep the folder itself here.' };

  return {
    async list() {
      const listing = inGit ? await tryGit(root, tracked ? LIST_TRACKED : LIST_ALL) : null;
      const listed = listing ? readListing(root, listing, sparse) : [];
      const unlisted = targets.filter((target) =>
        listed.every(({ path }) => path !== target && !isInside(path, target)),
      );
      const nearby =
        listing !== null || targets.includes('') ? [] : walk(root, '', MAX_NEARBY_FILES);
      const entries = [
        ...extras.flatMap((path) => entryAt(root, path) ?? []),
        ...nearby,
        ...unlisted.flatMap((target) =>
          tracked && listing !== null ? (entryAt(root, target) ?? []) : walk(root, target),
        ),
        ...listed,
      ];
      return [...new Map(entries.map((entry) => [entry.path, entry])).values()];
    },
    async read(paths) {
      const wanted = new Set(paths);
      const absent = new Map([...sparse].filter(([path]) => wanted.has(path)));
      const blobs = absent.size > 0 ? await readBlobs(root, absent) : undefined;
      return new Map(paths.map((path) => [path, blobs?.get(path) ?? readFile(path)]));
    },
  };
}

/**
 * Parses `ls-files -t`, whose tags are H for tracked, C for changed, S for outside a sparse checkout
 * and ? for untracked. An entry keeps its blob id only while the file is unchanged.
 */
function readListing(root: string, listing: string, sparse: Map<string, string>): SnapshotEntry[] {
  const entries = new Map<string, SnapshotEntry | undefined>();
  for (const record of listing.split('\0').slice(0, -1)) {
    const [, tag, mode = '', id = '', path = record.slice(2)] =
      /^([^?]) (\d+) (\w+) \d\t(.*)$/s.exec(record) ?? [];
    const kind = kindOfMode(mode);
    const onDisk = tag === 'H' || kind === 'submodule' ? undefined : entryAt(root, path);
    if (tag === 'S' && !onDisk) sparse.set(path, id);
    const isUnchanged = tag === 'H' || kind === 'submodule' || sparse.has(path);
    entries.set(path, isUnchanged ? { path, kind, id } : onDisk);
  }
  return [...entries.values()].filter((entry) => entry !== undefined);
}
