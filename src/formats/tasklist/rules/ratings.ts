import type { Rule } from '../../../model/index.js';
import { readRating } from '../../../rules/ratings.js';
import { quote, subject } from '../../../text/wording.js';
import type { TaskList } from '../board.js';
import { isNonstandard, ratingConvention } from '../settings/ratings.js';
import { block, GENERIC, HEADING, listWith, taskWith } from './examples.js';
import { detailedTasks } from './tasks.js';

const SUBTASK = '#### 1. Check the key (SSH0001-1)';

export const taskRatingMissing: Rule<TaskList> = {
  id: 'tasklist/task-rating-missing',
  description: 'A completed task has no review rating, in its details or its row.',
  why: 'The rating shows that someone reviewed the work.',
  severity: 'warning',
  tags: ['fields'],
  examples: {
    given: GENERIC,
    wrong: listWith(...block(HEADING, { Status: '«Completed»' })),
    right: listWith(...block(HEADING, { Status: 'Completed' }), '**Review Rating**: 4.5'),
  },
  *check({ board }) {
    for (const task of detailedTasks(board)) {
      const { status } = task.written;
      if (status?.text !== board.settings.roles.done || task.rating) continue;
      const message = `${subject(task)} is ${status.text}, but has no rating. Add **Review Rating** to its details, or fill in its row.`;
      yield { task, at: status.at, message };
    }
  },
};

export const subtaskRatingMissing: Rule<TaskList> = {
  id: 'tasklist/subtask-rating-missing',
  description: 'A completed numbered subtask has no review rating of its own.',
  why: 'The rating shows that someone reviewed the work.',
  severity: 'error',
  tags: ['fields'],
  examples: {
    given: GENERIC,
    wrong: taskWith(SUBTASK, '**Status**: «Completed»'),
    right: taskWith(SUBTASK, '**Status**: Completed', '**Review Rating**: 4.5'),
  },
  *check({ board }) {
    for (const task of board.tasks) {
      const { status, rating } = task.written;
      if (task.subtask?.form !== 'numbered' || status?.text !== board.settings.roles.done) continue;
      if (rating) continue;
      const message = `${subject(task)} is ${status.text}, but has no rating. Add **Review Rating** under its heading.`;
      yield { task, at: status.at, message };
    }
  },
};

export const ratingNonstandard: Rule<TaskList> = {
  id: 'tasklist/rating-nonstandard',
  description: 'A rating is understandable but not a plain number: `5/5`, stars or `N/A`.',
  why: 'Tools that sort or average ratings skip it.',
  severity: 'warning',
  tags: ['fields'],
  examples: {
    given: GENERIC,
    wrong: taskWith('**Review Rating**: «4/5»'),
    right: taskWith('**Review Rating**: 4'),
  },
  *check({ board }) {
    const standard = ratingConvention(board.settings);
    for (const task of board.tasks) {
      const written = task.subtask?.form === 'titled' ? null : task.written.rating;
      for (const rating of task.isValid ? [task.tabled.rating, written] : []) {
        if (!rating || !isNonstandard(rating.text, board.settings)) continue;
        if (task.toValidate.ratings?.includes(rating)) continue;
        const { text, at } = rating;
        const plain = readRating(text)?.plain;
        const fix = plain && standard.accepts(plain) ? { at, text: plain } : undefined;
        const hint = fix ? `Write ${fix.text}` : `Use ${standard.description}, or - for none`;
        const message = `${subject(task)}: review rating ${quote(text)} is not in the standard form. ${hint}.`;
        yield { task, at, value: text, message, fix };
      }
    }
  },
};
