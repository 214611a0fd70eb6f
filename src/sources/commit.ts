import type { Snapshot, SnapshotEntry } from '../model/index.js';
import { readBlobs } from './blobs.js';
import { git, kindOfMode } from './git.js';

/** The files that a commit or a tree has below a folder of its repository. */
export function commitSnapshot(folder: string, commit: string): Snapshot {
  const ids = new Map<string, string>();
  return {
    async list() {
      const listing = await git(folder, ['ls-tree', '-r', '-z', commit]);
      const records = [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)];
      return records.map(([, mode = '', id = '', path = '']): SnapshotEntry => {
        ids.set(path, id);
        return { path, kind: kindOfMode(mode), id };
      });
    },
    read: (paths) => readBlobs(folder, new Map(paths.map((path) => [path, ids.get(path) ?? '']))),
  };
}
