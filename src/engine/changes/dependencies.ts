import { tasksByKey, unblockedTasks } from '../../model/index.js';
import type { Change, DependencyGraph, Task, TaskPair } from '../../model/index.js';
import type { BoardPair } from '../boards/touched.js';

/** The tasks that waited for another at the base, and now wait for none. */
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

export function graphOf(boards: readonly BoardPair[], changes: readonly Change[]): DependencyGraph {
  const changed = new Set(
    changes.flatMap(({ kind, after }) => (kind === 'unblocked' ? [] : (after ?? []))),
  );
  const edges: { dependency: Task; dependent: Task }[] = [];
  const features = new Map<Task, string>();
  for (const { head } of boards) {
    const tasks = head?.board.tasks ?? [];
    const byKey = tasksByKey(tasks);
    for (const dependent of tasks) {
      if (head?.board.isFeature) features.set(dependent, head.board.name);
      for (const dependency of new Set(dependent.dependencies.map(({ key }) => byKey.get(key)))) {
        if (!dependency) continue;
        if (changed.has(dependency) || changed.has(dependent))
          edges.push({ dependency, dependent });
      }
    }
  }
  const linked = new Set(edges.flatMap(({ dependency, dependent }) => [dependency, dependent]));
  const nodes = [...linked]
    .map((task) => ({ task, changed: changed.has(task), feature: features.get(task) ?? null }))
    .sort((a, b) => Number(b.changed) - Number(a.changed));
  return { nodes, edges };
}
