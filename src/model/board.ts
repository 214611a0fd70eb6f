import type { Fault } from './finding.js';
import type { Task } from './task.js';
import type { TextFile } from './text-file.js';

export interface Vocabulary {
  readonly allowed: readonly string[];
  /** Applied to both sides before comparing. Without it, values must match exactly. */
  readonly normalise?: (text: string) => string;
}

/** What a board allows. A shared rule says nothing where its convention is absent. */
export interface Conventions {
  readonly statuses?: Vocabulary;
  readonly priorities?: Vocabulary;
  readonly ids?: {
    accepts(task: Task): boolean;
    /** Completes "Use …". */
    readonly description: string;
  };
  readonly ratings?: {
    accepts(text: string): boolean;
    /** Completes "Use …". */
    readonly description: string;
  };
}

/** The unit of checking and comparing: one file, or a folder in formats that span files. */
export interface Board<T extends Task = Task> {
  /** The files that were read for it, its own settings included. */
  readonly files: readonly TextFile[];
  /** Subtasks included, each after its owner. A repeated id gives a task each time. */
  readonly tasks: readonly T[];
  readonly conventions: Conventions;
  /** What the parser itself found wrong. */
  readonly faults: readonly Fault[];
  /** A fault may hide tasks, so a task that is absent here cannot be called added or removed. */
  readonly partial: boolean;
}

export type TaskOf<B extends Board> = B['tasks'][number];

/** The task that each key stands for. A task on the board outranks an archived one. */
export function tasksByKey<T extends Task>(tasks: readonly T[]): Map<string, T> {
  const byKey = new Map<string, T>();
  for (const task of tasks) {
    if (task.key === null) continue;
    const holder = byKey.get(task.key);
    if (!holder || (holder.retired && !task.retired)) byKey.set(task.key, task);
  }
  return byKey;
}

/** The task that this one is written inside, or names as its parent. */
export function parentIn(byKey: ReadonlyMap<string, Task>, task: Task): Task | null {
  return task.owner ?? (task.parent && byKey.get(task.parent.key)) ?? null;
}

/** The open tasks of a board whose dependencies all exist and are done. */
export function readyTasks(board: Board): Set<Task> {
  const byKey = tasksByKey(board.tasks);
  const isOpen = (task: Task): boolean =>
    !task.done && !task.draft && !task.unreadable && task.archive === null;
  const isFree = (task: Task): boolean =>
    task.dependencies.every(({ key }) => byKey.get(key)?.done) &&
    (task.owner === null || isFree(task.owner));
  return new Set(board.tasks.filter((task) => isOpen(task) && isFree(task)));
}
