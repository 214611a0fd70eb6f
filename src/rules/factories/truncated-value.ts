import type { Board, Rule, TaskOf } from '../../model/index.js';
import { truncationProblem, truncationsIn } from '../../readers/fields/index.js';
import type { TaskFile } from '../../readers/front-matter/index.js';
import { subject } from '../../text/wording.js';
import { checkedTasks } from '../checked-tasks.js';
import { isReportedMissing } from './missing-field.js';

interface Options<B extends Board> extends Pick<Rule, 'id' | 'why' | 'severity' | 'examples'> {
  readonly source: (
    task: TaskOf<B>,
    board: B,
  ) => Pick<TaskFile, 'file' | 'frontMatter'> | undefined;
}

/** Reports a value in a task's front matter that YAML cuts short at " #". */
export function truncatedValueRule<B extends Board>({ source, ...rule }: Options<B>): Rule<B> {
  return {
    ...rule,
    description: 'An unquoted value runs into a `#`, which starts a comment in YAML.',
    tags: ['syntax'],
    *check({ board }) {
      for (const task of checkedTasks(board)) {
        const taskFile = source(task, board);
        if (!taskFile) continue;
        for (const truncation of truncationsIn(taskFile.frontMatter, taskFile.file)) {
          if (isReportedMissing(task, truncation.lost.at.line)) continue;
          yield { ...truncationProblem(truncation, subject(task)), task };
        }
      }
    },
  };
}
