import { EMPTY_SNAPSHOT } from '../../engine/index.js';
import type { FileContent, Snapshot } from '../../model/index.js';
import { isMarkdown } from '../../text/paths.js';
import type { Repository } from '../api/client.js';
import { Blobs } from './blobs.js';
import { Trees, type TreeFile } from './trees.js';

type Listing = ReadonlyMap<string, TreeFile>;

interface Commits {
  readonly head: string;
  readonly base: string | null;
  readonly tip: string | null;
}

export interface Snapshots extends Record<keyof Commits, Snapshot> {
  /**
   * What a diff may compare a file of the head with: the same path in the base or, as it may have
   * been renamed, each removed file that has been read.
   */
  earlierVersions(path: string): Promise<FileContent[]>;
}

/**
 * The commits of one review, which share all that is fetched. Changes are found by comparing whole
 * trees, because GitHub's lists of changed files stop at 300 or 3,000 without a word.
 */
export async function snapshotsOf(repository: Repository, commits: Commits): Promise<Snapshots> {
  const trees = new Trees(repository);
  const listingOf = async (commit: string | null): Promise<Listing> => {
    const files = commit === null ? [] : await trees.filesOf(commit);
    return new Map(files.map((file) => [file.path, file]));
  };
  const [head, base, tip] = await Promise.all([
    listingOf(commits.head),
    listingOf(commits.base),
    listingOf(commits.tip),
  ]);

  const blobs = new Blobs(repository);
  blobs.expect(likelyReads(head, base, tip));
  const baseSnapshot = commits.base === null ? EMPTY_SNAPSHOT : snapshotOf(base, blobs);
  return {
    head: snapshotOf(head, blobs),
    base: baseSnapshot,
    tip: commits.tip === commits.base ? baseSnapshot : snapshotOf(tip, blobs),
    async earlierVersions(path) {
      if (base.has(path)) return [...(await baseSnapshot.read([path])).values()];
      const removed = [...base.values()].filter((file) => !head.has(file.path));
      return removed.flatMap((file) => blobs.fetched(file) ?? []);
    },
  };
}

function snapshotOf(listing: Listing, blobs: Blobs): Snapshot {
  return {
    list: () => Promise.resolve([...listing.values()]),
    read: (paths) => blobs.read(paths.flatMap((path) => listing.get(path) ?? [])),
  };
}

/** Every version of the changed files that may be task files or settings. */
function likelyReads(head: Listing, base: Listing, tip: Listing): TreeFile[] {
  return [...head.values()]
    .filter(({ path, id }) => base.get(path)?.id !== id)
    .filter(({ path }) => isMarkdown(path) || path.endsWith('.yml'))
    .flatMap(({ path }) => [head, base, tip].flatMap((listing) => listing.get(path) ?? []))
    .filter(({ kind }) => kind === 'file');
}
