import type { Snapshot, SnapshotEntry } from '../model/index.js';
import { BlobReader } from './blobs.js';
import { commitSnapshot } from './commit.js';
import { findCommits, git, kindOfMode } from './git.js';

const COMMITS_PER_PAGE = 250;

interface Commit {
  readonly id: string;
  readonly parent: string | null;
  /** When it was committed, as `2026-03-31`. */
  readonly date: string;
  readonly subject: string;
}

export interface PastCommit extends Commit {
  /** Null if it changes no path that was asked for. */
  readonly snapshots: { readonly base: Snapshot; readonly head: Snapshot } | null;
}

/** The entry that the parent has for each changed path. Null for a path that the commit adds. */
type Changes = Map<string, SnapshotEntry | null>;

/**
 * The first-parent history, from HEAD backwards. Starting git takes longer than most reviews, so
 * git lists only HEAD. Each older listing is made by undoing a commit's changes, and one process
 * reads all the blobs.
 */
export async function* firstParents(
  root: string,
  isWanted: (path: string) => boolean,
): AsyncGenerator<PastCommit> {
  let [next] = await findCommits(root, ['HEAD']);
  if (!next) return;
  const listing = await commitSnapshot(root, next).list();
  const entries = new Map(listing.map((entry) => [entry.path, entry]));
  const blobs = new BlobReader(root);
  const currentSnapshot = (): Snapshot => {
    const own = new Map(entries);
    return {
      list: () => Promise.resolve([...own.values()]),
      read: (paths) => blobs.read(new Map(paths.map((path) => [path, own.get(path)?.id ?? '']))),
    };
  };
  try {
    while (next) {
      const page = await commitsFrom(root, next);
      const changesById = await changesOf(root, page);
      for (const commit of page) {
        const changes = [...(changesById.get(commit.id) ?? [])];
        const head = changes.some(([path]) => isWanted(path)) ? currentSnapshot() : null;
        for (const [path, before] of changes) {
          if (before) entries.set(path, before);
          else entries.delete(path);
        }
        yield { ...commit, snapshots: head && { base: currentSnapshot(), head } };
      }
      next = page.at(-1)?.parent;
    }
  } finally {
    blobs.close();
  }
}

/** This and `changesOf` use git's plumbing, whose output no setting changes. */
async function commitsFrom(root: string, newest: string): Promise<Commit[]> {
  const format = ['--encoding=UTF-8', '--date=short', '--format=%P%x00%cd%x00%s'];
  const range = ['--first-parent', `--max-count=${COMMITS_PER_PAGE}`, newest, '--'];
  const log = await git(root, ['rev-list', ...format, ...range]);
  return [...log.matchAll(/^commit (\w+)\n(\w+)?[^\0]*\0([^\0]*)\0([^\n]*)/gm)].map(
    ([, id = '', parent = null, date = '', subject = '']) => ({ id, parent, date, subject }),
  );
}

/** By commit id. */
async function changesOf(root: string, commits: readonly Commit[]): Promise<Map<string, Changes>> {
  const input = commits.map(({ id, parent }) => `${parent ? `${id} ${parent}` : id}\n`).join('');
  const flags = ['--stdin', '--root', '-r', '-z', '--ignore-submodules=none'];
  const output = await git(root, ['diff-tree', ...flags], input);
  const byCommit = new Map<string, Changes>();
  let changes: Changes = new Map();
  // A commit's id, and then ":oldMode newMode oldId newId status" and a path for each of its files.
  const records = output.matchAll(/:(\d+) \d+ (\w+) \w+ (\w)\0([^\0]*)\0|(\w+)\0/g);
  for (const [, mode = '', id, status, path, commit = ''] of records) {
    if (path === undefined) byCommit.set(commit, (changes = new Map() as Changes));
    else changes.set(path, status === 'A' ? null : { path, kind: kindOfMode(mode), id });
  }
  return byCommit;
}
