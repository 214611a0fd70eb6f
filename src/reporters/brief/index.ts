// The reviewer's brief: what every reporter says about a change's claims, whatever its markup.
import { isTouched, type Outcome } from '../../model/index.js';
import { changedLists, rankOf, type ChangedList, type TaskChanges } from '../changes/index.js';
import { concernsOf, type Concern } from './concerns.js';

export { isConcern, isStruckOut, type Concern } from './concerns.js';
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
  const alone = new Set(concerns.flatMap(({ tasks }) => (tasks.length === 1 ? tasks : [])));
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
        isTold: alone.has(row.task) && row.changes.length <= 1 && !withFiles.has(row.task),
      });
      return { ...list, rows: list.rows.map(marked), evidenceRows: list.evidenceRows.map(marked) };
    }),
  };
}
