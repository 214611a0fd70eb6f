import { groupBy } from '../../model/index.js';
import type { Task } from '../../model/index.js';

/** Finds the tasks of one board. */
export class TaskIndex {
  private readonly all: ReadonlySet<Task>;
  private readonly byPlace = new Map<string, Task>();
  private readonly byId = new Map<string, Task>();
  private readonly byPath: ReadonlyMap<string, readonly Task[]>;

  constructor(tasks: readonly Task[]) {
    this.all = new Set(tasks);
    this.byPath = groupBy(tasks, ({ owner, at }) => (owner ? null : at.path));
    for (const task of tasks.toReversed()) {
      this.byPlace.set(placeOf(task), task);
      for (const id of idsOf(task)) this.byId.set(id, task);
    }
  }

  /** The board's own object for a task. A parser's problem may hold an earlier draft of it. */
  find(task: Task): Task | undefined {
    return this.all.has(task)
      ? task
      : (this.byPlace.get(placeOf(task)) ?? this.byId.get(task.key ?? ''));
  }

  /** The task of a file that holds just one, besides its subtasks. */
  onlyTaskIn(path: string): Task | undefined {
    const [task, another] = this.byPath.get(path) ?? [];
    return another ? undefined : task;
  }

  /** The first task that has this key, or this id as it is written. */
  withId(id: string): Task | undefined {
    return this.byId.get(id);
  }
}

/** The forms in which a problem's value may hold a task's id. */
export function idsOf({ key, id }: Task): string[] {
  return [key ?? [], id?.text ?? []].flat();
}

function placeOf({ at }: Task): string {
  return `${at.line}:${at.path}`;
}
