import type { Board, TaskOf } from './board.js';
import type { Location } from './location.js';
import { statusKey, type Task } from './task.js';

export type ChangeKind =
  | 'status'
  | 'rating'
  | 'priority'
  | 'assignee'
  | 'added'
  | 'removed'
  | 'archived'
  | 'renamed'
  | 'unblocked';

/** One task in two revisions. An added task has no `before`, a removed one no `after`. */
export interface TaskPair<T extends Task = Task> {
  readonly before: T | null;
  readonly after: T | null;
}

export interface Change<T extends Task = Task> extends TaskPair<T> {
  /** `detail` is a change in one of `Task.fields`. */
  readonly kind: ChangeKind | 'detail';
  /** For `renamed`: `title`, `id` or `path`. For `detail`: its name. */
  readonly field?: string;
  readonly from: string | null;
  readonly to: string | null;
  /** In the head, except for a removed task. */
  readonly at: Location;
  /** A few words that qualify it: "table only". */
  readonly remark?: string;
  /** For `added` and `removed`: only a second entry of a task came or went. */
  readonly isCopy?: boolean;
}

/** A board before and after a change. */
export interface Comparison<B extends Board = Board> {
  /** Null when the change creates the board. */
  readonly base: B | null;
  readonly pairs: readonly TaskPair<TaskOf<B>>[];
}

/** False for a task that cannot be read, unless at least its status could be made out. */
export function hasKnownStatus({ unreadable, status }: Task): boolean {
  return !unreadable || status !== null;
}

/** The tasks that a change finishes, or adds as finished. */
export function finishedTasks<T extends Task>(pairs: readonly TaskPair<T>[]): T[] {
  return pairs.flatMap(({ before, after }) => {
    if (!after?.done || !hasKnownStatus(after)) return [];
    if (!before) return after.unreadable ? [] : [after];
    if (before.done || !hasKnownStatus(before)) return [];
    // If neither changed, the task is done only because the board's settings now count its status
    // as done.
    const moved = statusKey(before) !== statusKey(after) || before.archive !== after.archive;
    return moved ? [after] : [];
  });
}
