import { groupBy, unique } from '../../model/index.js';
import type { FileContent, Snapshot, SnapshotEntry } from '../../model/index.js';
import { folderOf, isMarkdown } from '../../text/paths.js';
import type { Repository } from '../api/client.js';
import { Blobs } from './blobs.js';
import { Trees, type TreeEntry } from './trees.js';

interface Commits {
  readonly head: string;
  readonly base: string | null;
  readonly tip: string | null;
}

const SMALL_FOLDER_FILES = 10;
/** Bounds the requests for a change that removes many files. */
const MOST_RENAME_SOURCES = 20;
/** `TODO.txt` or `TODO`. */
const PLAIN_TEXT = /(?:\.txt|(?:^|\/)[^./]+)$/i;

export interface Snapshots extends Record<keyof Commits, Snapshot> {
  /**
   * What GitHub's diff may compare a file of the head with: the same path in the base, or else the
   * removed files that it may have been renamed from.
   */
  earlierVersions(path: string): Promise<FileContent[]>;
}

/**
 * The commits of one review, with one cache of trees and files between them. Changes are found by
 * comparing trees, because GitHub's lists of changed files are silently cut at 300 or 3,000.
 */
export async function snapshotsOf(repository: Repository, commits: Commits): Promise<Snapshots> {
  const trees = new Trees(repository);
  const blobs = new Blobs(repository, () => likelyReads(head, base, tip));
  const listed = await trees.ofCommits(
    [commits.head, commits.base ?? [], commits.tip ?? []].flat(),
  );
  const snapshotOf = (commit: string | null): CommitSnapshot =>
    new CommitSnapshot(listed.get(commit ?? '') ?? [], trees, blobs);
  const [head, base] = [snapshotOf(commits.head), snapshotOf(commits.base)];
  const tip = commits.tip === commits.base ? base : snapshotOf(commits.tip);
  return {
    head,
    base,
    tip,
    async earlierVersions(path) {
      const before = base.entries.get(path);
      const files = before?.kind === 'file' ? [before] : renameSources(path, head, base, blobs);
      return [...(await blobs.read(files)).values()];
    },
  };
}

class CommitSnapshot implements Snapshot {
  /** All that has been listed so far, by path. */
  readonly entries: Map<string, TreeEntry>;

  constructor(
    private readonly first: readonly TreeEntry[],
    private readonly trees: Trees,
    private readonly blobs: Blobs,
  ) {
    this.entries = new Map(first.map((entry) => [entry.path, entry]));
  }

  list(): Promise<readonly TreeEntry[]> {
    return Promise.resolve(this.first);
  }

  async listFolders(
    folders: readonly SnapshotEntry[],
    deep: boolean,
  ): Promise<Map<string, TreeEntry[]>> {
    const contents = await this.trees.ofFolders(folders, deep);
    for (const entry of [...contents.values()].flat()) this.entries.set(entry.path, entry);
    return contents;
  }

  read(paths: readonly string[]): Promise<Map<string, FileContent>> {
    return this.blobs.read(paths.flatMap((path) => this.entries.get(path) ?? []));
  }
}

/** The removed files that have been fetched anyway, and the removed text files nearest in size. */
function renameSources(
  path: string,
  head: CommitSnapshot,
  base: CommitSnapshot,
  blobs: Blobs,
): TreeEntry[] {
  const size = head.entries.get(path)?.size ?? 0;
  const removed = [...base.entries.values()].filter(
    (file) => file.kind === 'file' && !head.entries.has(file.path),
  );
  const nearest = removed
    .filter((file) => isMarkdown(file.path) || PLAIN_TEXT.test(file.path))
    // Git sees a rename only where half of the larger file is the same.
    .filter((file) => file.size * 2 >= size && file.size <= size * 2)
    .sort((a, b) => Math.abs(a.size - size) - Math.abs(b.size - size))
    .slice(0, MOST_RENAME_SOURCES);
  return [...removed.filter((file) => blobs.isFetched(file)), ...nearest];
}

/**
 * Every version of the changed files that may be task files or settings. In a small folder, such as
 * a feature's, also the files beside them, which the list's format is likely to read next.
 */
function likelyReads(head: CommitSnapshot, base: CommitSnapshot, tip: CommitSnapshot): TreeEntry[] {
  const files = [...head.entries.values()].filter(
    ({ path }) => isMarkdown(path) || /\.ya?ml$/.test(path),
  );
  const changed = files.filter(({ path, id }) => base.entries.get(path)?.id !== id);
  const byFolder = groupBy(files, ({ path }) => folderOf(path));
  const siblings = unique(changed.map(({ path }) => folderOf(path)))
    .map((folder) => (folder === '' ? [] : (byFolder.get(folder) ?? [])))
    .flatMap((inFolder) => (inFolder.length <= SMALL_FOLDER_FILES ? inFolder : []));
  return [...changed, ...siblings]
    .flatMap(({ path }) => [head, base, tip].flatMap(({ entries }) => entries.get(path) ?? []))
    .filter(({ kind }) => kind === 'file');
}
