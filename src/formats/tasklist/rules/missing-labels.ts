import type { Location, Problem } from '../../../model/index.js';
import { listOf, subject } from '../../../text/wording.js';
import type { TaskList } from '../board.js';
import { bold } from '../settings/labels.js';
import { detailedTasks, hasUndefinedUse, type DetailedTask } from './tasks.js';

export function boldList(labels: readonly string[]): string {
  return listOf(labels.map(bold), 'and');
}

/**
 * A rule's `check` that gives one problem for all the labels that the rule misses in a task.
 * @param explain The message, after the task's name.
 * @param place Where to report it. By default, the task's heading.
 */
export function checkLabels(
  id: string,
  explain: (names: string[], task: DetailedTask, board: TaskList) => string,
  place?: (task: DetailedTask, board: TaskList) => Location | null | undefined,
): (context: { readonly board: TaskList }) => Iterable<Problem> {
  return function* ({ board }) {
    for (const task of detailedTasks(board)) {
      const names = task.toValidate.missingLabels.flatMap(({ rule, name, misplaced }) =>
        rule === id && !misplaced ? name : [],
      );
      if (names.length === 0) continue;
      // The missing labels may be in a definition that an unclosed fence hides.
      if (board.partial && hasUndefinedUse(task, board)) continue;
      const message = `${subject(task)} ${explain(names, task, board)}`;
      yield { task, at: place?.(task, board) ?? task.at, value: names, message };
    }
  };
}
