import type { Board, Problem, Rule, TaskOf } from '../../model/index.js';
import { misspellingProblem, type Misspelling } from '../../readers/fields/misspellings.js';
import { subject } from '../../text/wording.js';
import { checkedTasks } from '../checked-tasks.js';
import { isReportedMissing } from './missing-field.js';

/** `value` and `severity` are passed on to the problem. `value` defaults to the key as written. */
export interface MisspelledKey extends Misspelling, Pick<Problem, 'value' | 'severity'> {}

interface Options<B extends Board> extends Pick<Rule, 'id' | 'why' | 'severity' | 'examples'> {
  /** For a rule that reports only some misspellings. */
  readonly description?: string;
  /** What ignores such a key. */
  readonly tool: string;
  /** By default, all that are read and not retired. */
  readonly tasks?: (board: B) => Iterable<TaskOf<B>>;
  /** For front matter, `misspellingsIn` finds them. */
  readonly misspellings: (task: TaskOf<B>, board: B) => Iterable<MisspelledKey>;
}

/** Reports a key that was written in place of a known one. */
export function misspelledKeyRule<B extends Board>(options: Options<B>): Rule<B> {
  const { tool, tasks = checkedTasks, misspellings, ...rule } = options;
  return {
    description: 'A known key is misspelt, or in the wrong case.',
    ...rule,
    tags: ['compatibility', 'fields'],
    *check({ board }) {
      for (const task of tasks(board)) {
        for (const { key, meant, isCertain, ...own } of misspellings(task, board)) {
          if (isReportedMissing(task, key.at.line)) continue;
          const problem = misspellingProblem({ key, meant, isCertain }, subject(task), tool);
          yield { ...problem, task, ...own };
        }
      }
    },
  };
}
