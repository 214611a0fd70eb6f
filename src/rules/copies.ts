import { groupBy, STATES, type Task } from '../model/index.js';
import { plainTitle } from '../text/wording.js';
import { addsNote } from '../text/words.js';

/** Among more entries with one id than this, only those with the same title are taken for copies. */
const MOST_COMPARED = 20;

/** Whether two entries are one task, written twice. One of them may have gained a note since. */
export function isCopy(a: Task, b: Task): boolean {
  if (a.key === null || a.key !== b.key || a.created !== b.created) return false;
  if (a.title === '' || b.title === '') return false;
  return (
    plainTitle(a) === plainTitle(b) || addsNote(a.title, b.title) || addsNote(b.title, a.title)
  );
}

/** The entries of each task that is written more than once, with the most advanced entry first. */
export function repeatedTasks(tasks: readonly Task[]): Task[][] {
  return [...groupBy(tasks, ({ key }) => key).values()]
    .filter(({ length }) => length > 1)
    .flatMap((sharingId) => {
      const compared = sharingId.slice(0, MOST_COMPARED);
      const identityOf = (task: Task): string | null => {
        const original = compared.find((other) => isCopy(other, task)) ?? task;
        return task.title === '' ? null : `${plainTitle(original)}\0${original.created ?? ''}`;
      };
      return [...groupBy(sharingId, identityOf).values()];
    })
    .filter(({ length }) => length > 1)
    .map((entries) => entries.sort((a, b) => advancement(b) - advancement(a)));
}

/** How far a task has come, for comparing two copies. */
export function advancement({ archive, state }: Task): number {
  return (archive === null ? 0 : STATES.length) + STATES.indexOf(state ?? 'todo');
}
