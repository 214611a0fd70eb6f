import { check, type Options } from '../engine/index.js';
import { openReplayer } from '../engine/replay.js';
import type { Outcome } from '../model/index.js';
import type { Replay, ReplayedCommit } from '../reporters/replay/index.js';
import { firstParents } from './first-parents.js';
import { isShallow } from './git.js';
import { peopleOf } from './history.js';
import { requireRepository, type CwdOptions } from './paths.js';
import { rootSnapshot } from './workspace.js';

export interface ReplayOptions extends Options, CwdOptions {
  /** How many commits to review, among those that change task files. */
  readonly last: number;
  readonly onProgress?: (reviewed: number, searched: number) => void;
}

/**
 * Reviews the newest first-parent commits that change task files, each as a pull request.
 * @returns The failed outcome instead, if the configuration is broken.
 */
export async function replayHistory(options: ReplayOptions): Promise<Replay | Outcome> {
  const root = requireRepository(options);
  const today = rootSnapshot(root, { tracked: true });
  const [replayer, shallow] = await Promise.all([openReplayer(today, options), isShallow(root)]);
  if ('conclusion' in replayer) return replayer;

  const commits: ReplayedCommit[] = [];
  let searched = 0;
  for await (const { parent, snapshots, ...commit } of firstParents(root, replayer.mayBeTaskFile)) {
    // The oldest commit of a shallow clone only seems to add every file.
    if (parent === null && shallow) break;
    if (snapshots) {
      const outcome = await replayer.review({
        ...snapshots,
        description: { titles: [commit.subject] },
        people: parent === null ? null : peopleOf(root, parent, commit.id),
      });
      const onlyNamesTasks = outcome.named.length > 0 && outcome.lists.length === 0;
      if (outcome.relevant && !onlyNamesTasks) commits.push({ ...commit, outcome });
    }
    options.onProgress?.(commits.length, ++searched);
    if (commits.length === options.last) break;
  }
  // A check says what was looked for, and names the files that look like task lists.
  const notes = commits.length === 0 ? (await check(today, options)).notes : [];
  return { commits, shallow, notes };
}
