import { listTasks, type ListedTask, type Listing, type ListOptions } from '../../engine/index.js';
import type { CwdOptions } from '../paths.js';
import { openWorkspaces } from '../workspace.js';
import { withIgnoredFiles } from './check.js';
import { merge, relocate, toCwd, type Move } from './outcomes.js';

/** The tasks in these files, folders and globs. Paths in the listing are relative to `cwd`. */
export async function listPaths(
  paths: readonly string[],
  options: ListOptions & CwdOptions,
): Promise<Listing> {
  const listings: Listing[] = [];
  for (const { root, snapshot, scope } of await openWorkspaces(paths, options)) {
    const scoped = { ...options, ...scope };
    const { tasks, outcome, unread } = await listTasks(snapshot, scoped);
    const move = toCwd(root, options);
    listings.push({
      tasks: tasks.map(relocateTask(move)),
      outcome: relocate(await withIgnoredFiles(outcome, root, scoped), move),
      unread: unread.map(move),
    });
  }
  return {
    tasks: listings.flatMap(({ tasks }) => tasks),
    outcome: listings.map(({ outcome }) => outcome).reduce(merge),
    unread: listings.flatMap(({ unread }) => unread),
  };
}

/** Moves the paths of a task and its board. Tasks that shared a board still share one. */
export function relocateTask(move: Move): (listed: ListedTask) => ListedTask {
  const boards = new Map<ListedTask['board'], ListedTask['board']>();
  return (listed) => {
    const board = boards.get(listed.board) ?? move(listed.board);
    boards.set(listed.board, board);
    return board === listed.board ? listed : { ...move(listed), board };
  };
}
