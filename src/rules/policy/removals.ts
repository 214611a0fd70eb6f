import { groupBy, ownFiles } from '../../model/index.js';
import type { Board, ChangeContext, Location, Task } from '../../model/index.js';
import { locateLine } from '../../text/locate.js';
import { fileNameOf } from '../../text/paths.js';
import { plainTitle } from '../../text/wording.js';

/** Planned work: not done, given up or archived, and not a template's blank line. */
export function isUnfinished(task: Task): boolean {
  const isSetAside = task.state === 'dropped' || task.archive !== null;
  return !task.done && !isSetAside && !task.unreadable && task.title !== '';
}

/**
 * The unfinished tasks that a change removes, subtasks included. Deleting a copy removes nothing,
 * and nor does moving a task's file to where its format does not read it, which has its own rule.
 */
export function removedUnfinished(board: Board, { base, pairs, changes }: ChangeContext): Task[] {
  // A format may explain why tasks are gone, as when a milestone is closed, and then lists no removal.
  const removed = changes.flatMap(({ kind, before }) =>
    kind === 'removed' && before && isUnfinished(before) ? before : [],
  );
  if (removed.length === 0 || base?.archived) return [];
  const identity = (task: Task): string => `${task.key ?? ''}\0${plainTitle(task)}`;
  const kept = new Set(pairs.flatMap(({ after }) => (after?.key ? identity(after) : [])));
  const known = new Set([
    ...(base ? ownFiles(base) : []).map(({ path }) => path),
    ...board.tasks.map(({ at }) => at.path),
  ]);
  const misplaced = new Set(
    ownFiles(board).flatMap(({ path }) => (known.has(path) ? [] : fileNameOf(path))),
  );
  return removed.filter(
    (task) => !kept.has(identity(task)) && !misplaced.has(fileNameOf(task.at.path)),
  );
}

/** Where to report a removed task: the top of its file, even if that has moved, or else its old place. */
export function removalPlaces(board: Board): (task: Task) => Location {
  const files = ownFiles(board);
  const byName = groupBy(files, ({ path }) => fileNameOf(path));
  return ({ at }) => {
    const named = byName.get(fileNameOf(at.path)) ?? [];
    const file = named.length === 1 ? named[0] : named.find(({ path }) => path === at.path);
    return file ? locateLine(file, 1) : at;
  };
}
