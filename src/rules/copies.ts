import { groupBy, STATES, type Task } from '../model/index.js';
import { plainTitle } from '../text/wording.js';

/** Equal for two entries that are one task, written twice. */
export function identityOf(task: Task): string | null {
  if (task.key === null || task.title === '') return null;
  return [task.key, plainTitle(task), task.created].join('\0');
}

/** The entries of each task that is written more than once, the one that is furthest on first. */
export function repeatedTasks(tasks: readonly Task[]): Task[][] {
  return [...groupBy(tasks, ({ key }) => key).values()]
    .filter(({ length }) => length > 1)
    .flatMap((sharingId) => [...groupBy(sharingId, identityOf).values()])
    .filter(({ length }) => length > 1)
    .map((entries) => entries.sort((a, b) => advancement(b) - advancement(a)));
}

/** How far a task has come, for comparing two copies. */
export function advancement({ archive, state }: Task): number {
  return (archive === null ? 0 : STATES.length) + STATES.indexOf(state ?? 'todo');
}
