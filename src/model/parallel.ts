import { finishedTasks, type TaskPair } from './change.js';
import { isUnderWay } from './readiness.js';
import type { Task } from './task.js';

/** What a template leaves in the place of an assignee. */
const NOBODY = /^(?:|-|none|nobody|unassigned|tbd|n\/a)$/;

/**
 * What another branch has done to some of a board's tasks, keyed by the head's version of each
 * task.
 */
export type TasksElsewhere = ReadonlyMap<Task, TaskPair>;

/** What another open change into the same branch does to a board. */
export interface OtherWork {
  /** What a message calls it: "pull request #12". */
  readonly name: string;
  /** The tasks that it adds or gives a new id. */
  readonly added: readonly Task[];
  /** What the other change does to the tasks that the reviewed change claims or finishes. */
  readonly tasks: TasksElsewhere;
}

/** A feature or phase, to which its tool gives the next number of a sequence. */
export interface Numbered {
  readonly kind: 'feature' | 'phase';
  /**
   * Names the sequence that the number belongs to. For a feature, this is the folder that holds all
   * the features.
   */
  readonly sequence: string;
  /** As written. Leading zeros do not tell numbers apart. */
  readonly number: string;
  /** What people call it: a feature's folder, or a phase's title. */
  readonly name: string;
  /** The file that gives the number. */
  readonly path: string;
  /** The task, for a phase. A feature is a folder and has none. */
  readonly task?: Task;
}

/** How a change works on a task. */
export type Work = 'claimed' | 'finished';

/** A task is claimed when it is started, or gets a new assignee. An added task is neither. */
export function workOn(pair: TaskPair): Work | null {
  const { before, after } = pair;
  if (!before || !after || before.unreadable || after.unreadable) return null;
  if (finishedTasks([pair]).length > 0) return 'finished';
  if (after.done || after.state === 'dropped') return null;
  return isStarted(pair) || newAssignees(pair).length > 0 ? 'claimed' : null;
}

export function isStarted({ before, after }: TaskPair): boolean {
  return isUnderWay(after) && before?.state !== after?.state;
}

/** The assignees that a task has gained. */
export function newAssignees({ before, after }: TaskPair): string[] {
  const had = assigneesOf(before);
  return assigneesOf(after).filter((name) => !had.includes(name));
}

/**
 * The names of a task's assignees, in lower case and without `@`. Several are separated by commas.
 */
export function assigneesOf(task: Task | null): string[] {
  const names = task?.assignee?.text.toLowerCase().split(',') ?? [];
  return names.map((name) => name.trim().replace(/^@/, '')).filter((name) => !NOBODY.test(name));
}

/**
 * The head's task of a pair, if it is added or renumbered and so has an id that is new on the
 * board.
 */
export function withNewId({ before, after }: TaskPair): Task | null {
  const isNew = after?.id && after.key !== null && after.key !== before?.key;
  return isNew && !after.retired && !after.unreadable ? after : null;
}
