import type { Rule } from '../model/index.js';
import { quote, subject } from '../text/wording.js';
import { checkedTasks } from './checked-tasks.js';
import {
  BACKLOG_CONFIG,
  configuration,
  GENERIC_PRESET,
  numberedTask,
  taskTable,
} from './examples.js';
import { missingFieldProblem } from './factories/missing-field.js';
import { unlistedValueRule } from './factories/unlisted-value.js';
import { readRating } from './ratings.js';

export const fieldMissing: Rule = {
  id: 'field-missing',
  description: 'A required field is absent.',
  why: 'Tools skip the task, or show it with a default that nobody chose.',
  severity: 'error',
  tags: ['fields'],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: { 'backlog/tasks/task-1 - Mail.md': '«---»\nid: TASK-1\ntitle: Mail\n---' },
    right: numberedTask(1, 'Mail', 'To Do'),
  },
  *check({ board }) {
    for (const task of checkedTasks(board)) {
      for (const { name, ...absence } of task.toValidate.missing ?? []) {
        yield missingFieldProblem(task, name, { ...absence, value: name });
      }
    }
  },
};

export const statusInvalid = unlistedValueRule({
  id: 'status-invalid',
  why: 'The task drops out of every view and count that goes by status.',
  severity: 'error',
  examples: {
    given: configuration(GENERIC_PRESET),
    wrong: taskTable('Status', '| SSH0001 | Log in | «Doing» |'),
    right: taskTable('Status', '| SSH0001 | Log in | In Progress |'),
  },
  field: 'status',
  vocabulary: (board) => board.conventions.statuses,
  values: (task) => task.toValidate.statuses,
});

export const priorityInvalid = unlistedValueRule({
  id: 'priority-invalid',
  why: 'The task cannot be sorted or filtered with the rest.',
  severity: 'error',
  examples: {
    given: configuration(GENERIC_PRESET),
    wrong: taskTable('Status | Priority', '| SSH0001 | Log in | Planned | «Urgent» |'),
    right: taskTable('Status | Priority', '| SSH0001 | Log in | Planned | Critical |'),
  },
  field: 'priority',
  vocabulary: (board) => board.conventions.priorities,
  values: (task) => task.toValidate.priorities,
});

export const ratingInvalid: Rule = {
  id: 'rating-invalid',
  description: 'A review rating is not a score from 1 to 5.',
  why: 'It cannot be compared with other ratings.',
  severity: 'error',
  tags: ['fields'],
  examples: {
    given: configuration(GENERIC_PRESET),
    wrong: taskTable('Status | Review Rating', '| SSH0001 | Log in | Review | «7» |'),
    right: taskTable('Status | Review Rating', '| SSH0001 | Log in | Review | 4.5 |'),
  },
  *check({ board }) {
    const { ratings } = board.conventions;
    if (!ratings) return;
    for (const task of checkedTasks(board)) {
      for (const { text, at } of task.toValidate.ratings ?? []) {
        if (ratings.accepts(text)) continue;
        const opening = `${subject(task)}: review rating ${quote(text)}`;
        const plain = readRating(text)?.plain;
        const message = /^\d,\d/.test(text)
          ? `${opening} has a comma, so it could be a decimal or two ratings. Write a decimal point, as in ${text.slice(0, 3).replace(',', '.')}.`
          : `${opening} is not allowed. Use ${ratings.description}.`;
        const fix = plain && ratings.accepts(plain) ? { at, text: plain } : undefined;
        yield { task, at, value: text, message, fix };
      }
    }
  },
};

export const dateInvalid: Rule = {
  id: 'date-invalid',
  description: 'A date is in no form that the format reads, or names a day that does not exist.',
  why: 'Tools sort it wrongly, roll it over into the next month, or refuse the file.',
  severity: 'warning',
  tags: ['fields'],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: numberedTask(1, 'Mail', 'To Do', 'due_date: «2026-02-30»'),
    right: numberedTask(1, 'Mail', 'To Do', 'due_date: 2026-02-28'),
  },
  *check({ board }) {
    for (const task of checkedTasks(board)) {
      for (const { field, text, at, form } of task.toValidate.dates ?? []) {
        const isWellFormed = form.pattern.test(text);
        if (isWellFormed && exists(text)) continue;
        const problem = isWellFormed ? 'is not on the calendar' : 'cannot be read as a date';
        const message = `${subject(task)}: ${field} ${quote(text)} ${problem}. Write a date such as ${form.example}.`;
        yield { task, at, value: `${field}: ${text}`, message };
      }
    }
  },
};

/**
 * Whether a date is on the calendar. A date that does not start with the year is ambiguous, so it
 * passes.
 */
function exists(text: string): boolean {
  const parts = /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt ]+(\d\d?):(\d\d)(?::(\d\d))?)?/.exec(text);
  if (!parts) return true;
  const part = (index: number): number => Number(parts[index] ?? 0);
  const day = new Date(Date.UTC(part(1), part(2) - 1, part(3)));
  const isDay = day.getUTCMonth() === part(2) - 1 && day.getUTCDate() === part(3);
  return isDay && part(4) < 24 && part(5) < 60 && part(6) <= 60;
}
