import { finishedTasks, outermost, unique } from '../../model/index.js';
import type { ListSummary, Outcome, Task } from '../../model/index.js';

/** What happened to one list in the time asked for. */
export interface RecentWork {
  readonly name: string;
  /** "new list, 3 finished, 12 added". */
  readonly summary: string;
  readonly finished: readonly Task[];
  /** The tasks that are still to be finished. Empty for a new list, which they would repeat whole. */
  readonly added: readonly Task[];
}

export function recentWork({ lists }: Outcome): RecentWork[] {
  return lists.map(recentWorkOn).filter(({ summary }) => summary !== '');
}

function recentWorkOn({ name, event, changes }: ListSummary): RecentWork {
  const isNew = event !== null && event.kind !== 'removed' && event.from === null;
  // The subtasks of a task that is finished or added are not listed separately.
  const withoutSubtasks = (tasks: readonly Task[]): Task[] => outermost(unique(tasks));
  const real = changes.filter(({ isCopy }) => !isCopy);
  const finished = withoutSubtasks(finishedTasks(real));
  const added = withoutSubtasks(
    real.flatMap(({ kind, after }) => (kind === 'added' && after ? after : [])),
  ).filter(({ done }) => !done);
  const summary = [
    isNew && 'new list',
    finished.length > 0 && `${finished.length} finished`,
    added.length > 0 && `${added.length} ${isNew ? 'to do' : 'added'}`,
    event?.kind === 'archived' && 'archived',
    event?.kind === 'removed' && 'list deleted',
  ];
  return { name, summary: summary.filter(Boolean).join(', '), finished, added: isNew ? [] : added };
}
