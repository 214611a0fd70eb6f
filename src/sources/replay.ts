import { EMPTY_SNAPSHOT, type Options } from '../engine/index.js';
import { openReplayer } from '../engine/replay.js';
import type { Outcome, Snapshot } from '../model/index.js';
import type { Replay, ReplayedCommit } from '../reporters/replay.js';
import { commitSnapshot } from './commit.js';
import { findCommits, git, isShallow } from './git.js';
import { peopleOf } from './history.js';
import { repositoryOf, rootSnapshot, type Place } from './workspace.js';

const COMMITS_PER_PAGE = 250;

export interface ReplayOptions extends Options, Place {
  /** How many commits to review, among those that change task files. */
  readonly last: number;
  readonly onProgress?: (reviewed: number, searched: number) => void;
}

interface Commit extends Omit<ReplayedCommit, 'outcome'> {
  readonly parent: string | null;
  readonly paths: readonly string[];
}

/**
 * Reviews the newest first-parent commits that change task files, each as a pull request.
 * @returns The failed outcome instead, if the configuration is broken.
 */
export async function replayHistory(options: ReplayOptions): Promise<Replay | Outcome> {
  const root = repositoryOf(options);
  const today = rootSnapshot(root, { tracked: true });
  const [replayer, shallow] = await Promise.all([openReplayer(today, options), isShallow(root)]);
  if ('conclusion' in replayer) return replayer;

  const snapshotOf = recentSnapshots(root);
  const commits: ReplayedCommit[] = [];
  let searched = 0;
  for await (const { parent, paths, ...commit } of firstParentHistory(root)) {
    // The oldest commit of a shallow clone only seems to add every file.
    if (parent === null && shallow) break;
    if (paths.some(replayer.mayBeTaskFile)) {
      const outcome = await replayer.review({
        head: snapshotOf(commit.id),
        base: parent === null ? EMPTY_SNAPSHOT : snapshotOf(parent),
        people: parent === null ? null : peopleOf(root, parent, commit.id),
      });
      if (outcome.relevant) commits.push({ ...commit, outcome });
    }
    options.onProgress?.(commits.length, ++searched);
    if (commits.length === options.last) break;
  }
  return { commits, shallow };
}

/** One commit's base is the next one's head, so the last snapshot is kept with its listing. */
function recentSnapshots(root: string): (commit: string) => Snapshot {
  let last: { commit: string; snapshot: Snapshot } | undefined;
  return (commit) => {
    if (last?.commit !== commit) {
      const snapshot = commitSnapshot(root, commit);
      const entries = snapshot.list();
      last = { commit, snapshot: { ...snapshot, list: () => entries } };
    }
    return last.snapshot;
  };
}

/** From HEAD backwards. It uses git's plumbing, whose output no setting changes. */
async function* firstParentHistory(root: string): AsyncGenerator<Commit> {
  let [next] = await findCommits(root, ['HEAD']);
  while (next) {
    const log = await git(root, [
      'rev-list',
      '--first-parent',
      `--max-count=${COMMITS_PER_PAGE}`,
      '--encoding=UTF-8',
      '--date=short',
      '--format=%P%x00%cd%x00%s',
      next,
      '--',
    ]);
    const page = [...log.matchAll(/^commit (\w+)\n(\w+)?[^\0]*\0([^\0]*)\0([^\n]*)/gm)].map(
      ([, id = '', parent = null, date = '', subject = '']) => ({ id, parent, date, subject }),
    );
    const paths = await changedPaths(root, page);
    for (const commit of page) yield { ...commit, paths: paths.get(commit.id) ?? [] };
    next = page.at(-1)?.parent;
  }
}

/** By commit id. */
async function changedPaths(
  root: string,
  commits: readonly Pick<Commit, 'id' | 'parent'>[],
): Promise<Map<string, string[]>> {
  const input = commits.map(({ id, parent }) => `${parent ? `${id} ${parent}` : id}\n`).join('');
  const output = await git(root, ['diff-tree', '--stdin', '--root', '-r', '-z'], input);
  const byCommit = new Map<string, string[]>();
  let paths: string[] = [];
  // A commit's id, and then ":modes ids status" and a path for each of its files.
  for (const [, path, id = ''] of output.matchAll(/:[^\0]*\0([^\0]*)\0|(\w+)\0/g)) {
    if (path === undefined) byCommit.set(id, (paths = []));
    else paths.push(path);
  }
  return byCommit;
}
