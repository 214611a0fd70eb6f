import type { Problem, Task } from '../model/index.js';
import { someOf, subject } from '../text/wording.js';

export type TaskProblem = Problem & { readonly task: Task };

/** With more tasks than this in one list, a rule reports them together. */
export const MOST_SEPARATE = 3;
const MOST_NAMED = 5;

/**
 * Folds many problems into one, and leaves a few as they are. When many tasks have the same
 * problem, it usually has one cause, such as a branch whose first half was merged already.
 * @param describe Gives the message, from the names of the tasks.
 */
export function foldIfMany(
  problems: readonly TaskProblem[],
  describe: (names: string) => string,
): readonly Problem[] {
  const [first] = problems;
  if (!first || problems.length <= MOST_SEPARATE) return problems;
  const names = problems.map(({ task }) => subject(task));
  const tasks = problems.map(({ task }) => task);
  return [{ task: first.task, tasks, at: first.at, message: describe(someOf(names, MOST_NAMED)) }];
}
