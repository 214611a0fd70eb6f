import type { ListEvent, ListSummary, Outcome, Progress } from '../../model/index.js';
import { count, listOf } from '../../text/wording.js';
import { shortenPath } from '../excerpts.js';
import { countEvents, rowsOf, taskChangesOf, type TaskChanges } from './tasks.js';
import type { Style } from './phrases.js';

export * from './phrases.js';
export { rankOf, rankOfTask, type TaskChanges } from './tasks.js';

/** A list with something to report. */
export interface ChangedList extends ListSummary {
  /** The tasks to count: not those that only came, went or moved with the list or their owner. */
  readonly tasks: readonly TaskChanges[];
  /** The tasks to list, the most important first. It leaves out those of `evidenceRows`. */
  readonly rows: readonly TaskChanges[];
  /** A row for each task of `evidence`, with whatever else happened to it. */
  readonly evidenceRows: readonly TaskChanges[];
}

export function changedLists({ lists }: Outcome): ChangedList[] {
  return lists
    .map((list) => {
      const tasks = taskChangesOf(list);
      const byTask = new Map(tasks.map((each) => [each.task, each]));
      const evidenceRows = list.evidence.map(
        ({ task }): TaskChanges => byTask.get(task) ?? { task, event: 'completed', changes: [] },
      );
      const withEvidence = new Set(evidenceRows);
      const rows = rowsOf(tasks).filter((row) => !withEvidence.has(row));
      return { ...list, tasks, rows, evidenceRows };
    })
    .filter(({ event, tasks, ready, stillBlocked, evidence, requirements }) => {
      const parts = [tasks, ready, stillBlocked, evidence, requirements];
      return event !== null || parts.some(({ length }) => length > 0);
    });
}

/** Whether a list must be named even when it is the only one that changed. */
export function needsName({ event, isFeature }: ChangedList): boolean {
  return event !== null || isFeature;
}

/** "3 completed, 2 lists archived". It holds no text from a file. */
export function describeTotals(lists: readonly ChangedList[]): string {
  const verbs = lists.flatMap(({ event }) => (event ? verbOf(event) : []));
  const events = [...new Set(verbs)].map(
    (verb) => `${count(verbs.filter((each) => each === verb).length, 'list')} ${verb}`,
  );
  const totals = [...countEvents(lists.flatMap(({ tasks }) => tasks)), ...events];
  return totals.join(', ') || 'none';
}

/** "list archived, 2 completed · 12 of 12 done (was 10 of 12)". */
export function describeList(list: ChangedList, style: Style): string {
  const { event, tasks } = list;
  const origin =
    event?.kind === 'moved' ? ` from ${style.plain(shortenPath(event.from ?? ''))}` : '';
  const events = [...(event ? [`list ${verbOf(event)}${origin}`] : []), ...countEvents(tasks)];
  return [events.join(', ') || 'none', describeProgress(list), describeSubtasks(list)]
    .filter(Boolean)
    .join(' · ');
}

function verbOf({ kind, from }: ListEvent): string {
  if (kind === 'archived' && from === null) return 'added and archived';
  return kind === 'removed' ? 'deleted' : kind;
}

/** "3 of 5 done (was 2 of 5)". Empty if a problem hides tasks, since the figures would mislead. */
function describeProgress({ tally, formerTally, partial }: ListSummary): string {
  if (partial) return '';
  const { optional, dropped } = tally;
  const apart = [
    ...(optional.total > 0 ? [`${optional.total} optional (${optional.done} done)`] : []),
    ...(dropped > 0 ? [`${dropped} dropped`] : []),
  ];
  const rest = apart.length > 0 ? `, not counting ${listOf(apart, 'and')}` : '';
  if (tally.total === 0) return apart.length > 0 ? `no tasks${rest}` : '';
  if (!tally.hasStatuses) {
    const boxes = tally.boxes.total > 0 ? `, with ${figures(tally.boxes)} boxes ticked` : '';
    return count(tally.total, 'task') + boxes + rest;
  }
  const hasChanged = formerTally?.hasStatuses && figures(formerTally) !== figures(tally);
  return `${figures(tally)} done${hasChanged ? ` (was ${figures(formerTally)})` : ''}${rest}`;
}

/**
 * The progress of subtasks, for a list that is added, removed, archived or moved. Its subtasks get
 * no rows, so nothing else shows how many are ticked.
 */
function describeSubtasks({ event, tally: { subtasks }, partial }: ListSummary): string {
  return event && subtasks.total > 0 && !partial ? `subtasks: ${figures(subtasks)} done` : '';
}

function figures({ done, total }: Progress): string {
  return `${done} of ${total}`;
}
