// The reviewer's brief: what every reporter says about a change's claims, whatever its markup.
import { isTouched, type Change, type Outcome } from '../../model/index.js';
import { changedLists, rankOf, type ChangedList, type TaskChanges } from '../changes/index.js';
import { concernsOf, MOST_TITLES_A_ROW, type Concern } from './concerns.js';

export { isStruckOut, nameTasks, type Concern } from './concerns.js';
export { describeEvidence, describeFiles, describeOpen } from './progress.js';
export { describeRequirements } from './requirements.js';

export interface Brief {
  readonly concerns: readonly Concern[];
  /** The riskiest first. */
  readonly lists: readonly ChangedList[];
}

export function briefOf(outcome: Outcome): Brief {
  const lists = changedLists(outcome).sort((a, b) => rankOf(a.tasks) - rankOf(b.tasks));
  const concerns = concernsOf(outcome, lists);
  const named = new Map(
    concerns.flatMap(({ tasks, kind }) =>
      tasks.length <= MOST_TITLES_A_ROW ? tasks.map((task) => [task, kind] as const) : [],
    ),
  );
  return {
    concerns,
    lists: lists.map((list) => {
      const withFiles = new Set(
        list.evidence.flatMap(({ task, files }) =>
          task.done && files.some(isTouched) ? task : [],
        ),
      );
      const marked = (row: TaskChanges): TaskChanges => ({
        ...row,
        isCoveredByConcern:
          named.has(row.task) &&
          !withFiles.has(row.task) &&
          row.changes.every((change) => isCoveredBy(named.get(row.task), change)),
      });
      return { ...list, rows: list.rows.map(marked), evidenceRows: list.evidenceRows.map(marked) };
    }),
  };
}

/**
 * Whether a row under "Look at" already describes this change. Every kind gives the task's status,
 * and some also show how its title changed.
 */
function isCoveredBy(concern: Concern['kind'] | undefined, { kind, field }: Change): boolean {
  if (kind === 'renamed')
    return field === 'title' && concern !== 'untouched' && concern !== 'reopened';
  return kind === 'status' || kind === 'added' || kind === 'removed';
}
