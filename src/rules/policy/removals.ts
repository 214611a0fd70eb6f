import type { Board, ChangeContext, Location, Task } from '../../model/index.js';
import { locateLine } from '../../text/locate.js';
import { plainTitle } from '../../text/wording.js';

/** Planned work: not done, given up or put away. */
export function isUnfinished(task: Task): boolean {
  return !task.done && task.state !== 'dropped' && !task.unreadable && task.archive === null;
}

/** The unfinished tasks that a change removes, subtasks included. Deleting a copy removes nothing. */
export function removedUnfinished({ base, pairs }: ChangeContext): Task[] {
  const removed = pairs.flatMap(({ before, after }) =>
    before && !after && isUnfinished(before) ? before : [],
  );
  if (removed.length === 0 || base?.archived) return [];
  const identity = (task: Task): string => `${task.key ?? ''}\0${plainTitle(task)}`;
  const kept = new Set(pairs.flatMap(({ after }) => (after?.key ? identity(after) : [])));
  return removed.filter((task) => !kept.has(identity(task)));
}

/** Leaves out each subtask whose owner is among the tasks too. */
export function outermost(tasks: readonly Task[]): Task[] {
  const all = new Set(tasks);
  return tasks.filter(({ owner }) => !owner || !all.has(owner));
}

/** Where to report a removed task: the top of its file or, if that is gone too, its old place. */
export function removalPlaces({ files }: Board): (task: Task) => Location {
  const byPath = new Map(files.map((file) => [file.path, file]));
  return ({ at }) => {
    const file = byPath.get(at.path);
    return file ? locateLine(file, 1) : at;
  };
}
