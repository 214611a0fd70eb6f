import { tasksByKey, unblockedTasks } from '../../model/index.js';
import type { Board, Change, DependencyGraph, Outcome } from '../../model/index.js';
import type { Tally, Task, TaskPair } from '../../model/index.js';
import type { BoardPair } from './boards.js';

/** The tasks that waited for another at the base, and are now ready to start. */
export function unblocked({ base, head }: BoardPair, pairs: readonly TaskPair[]): Change[] {
  if (!base || !head || base.board.partial || head.board.partial) return [];
  const byKey = tasksByKey(base.board.tasks);
  const waited = (task: Task): boolean =>
    !task.done &&
    task.dependencies.some(({ key }) => {
      const dependency = byKey.get(key);
      return dependency && !dependency.done && !dependency.unreadable;
    });
  const ready = unblockedTasks(head.board);
  return pairs.flatMap(({ before, after }) =>
    before && after && ready.has(after) && waited(before)
      ? { kind: 'unblocked' as const, before, after, from: null, to: null, at: after.at }
      : [],
  );
}

/** Null where a problem hides tasks, since the figures would mislead. */
export function progressOf(boards: readonly BoardPair[]): Outcome['progress'] {
  const bases = boards.flatMap(({ base }) => base?.board ?? []);
  const heads = boards.flatMap(({ head }) => head?.board ?? []);
  if (boards.length === 0 || [...bases, ...heads].some(({ partial }) => partial)) return null;
  return { before: tally(bases), after: tally(heads) };
}

/** Subtasks are part of their owner, and a task archived unfinished is no longer planned. */
function tally(boards: readonly Board[]): Tally {
  const isPlanned = (task: Task): boolean =>
    task.archive === null && !task.retired && (task.status !== null || task.id !== null);
  const tasks = boards
    .flatMap((board) => board.tasks)
    .filter((task) => !task.owner && !task.draft && (task.done || isPlanned(task)));
  return { done: tasks.filter(({ done }) => done).length, total: tasks.length };
}

export function graphOf(boards: readonly BoardPair[], changes: readonly Change[]): DependencyGraph {
  const changed = new Set(
    changes.flatMap(({ kind, after }) => (kind === 'unblocked' ? [] : (after ?? []))),
  );
  const edges: { dependency: Task; dependent: Task }[] = [];
  for (const { head } of boards) {
    const tasks = head?.board.tasks ?? [];
    const byKey = tasksByKey(tasks);
    for (const dependent of tasks) {
      for (const dependency of new Set(dependent.dependencies.map(({ key }) => byKey.get(key)))) {
        if (!dependency) continue;
        if (changed.has(dependency) || changed.has(dependent))
          edges.push({ dependency, dependent });
      }
    }
  }
  const linked = new Set(edges.flatMap(({ dependency, dependent }) => [dependency, dependent]));
  const nodes = [...linked]
    .map((task) => ({ task, changed: changed.has(task) }))
    .sort((a, b) => Number(b.changed) - Number(a.changed));
  return { nodes, edges };
}
