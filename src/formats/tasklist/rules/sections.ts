import { groupBy, type Files, type Rule } from '../../../model/index.js';
import { quote, someOf, subject } from '../../../text/wording.js';
import type { TaskList } from '../board.js';
import { locateAny } from '../parse/missing-labels.js';
import {
  COMPLETED_SECTIONS,
  keyOf,
  LABELS,
  TEST_SECTIONS,
  TYPESPEC_SECTIONS,
} from '../settings/labels.js';
import {
  block,
  filledIn,
  GENERIC,
  genericWith,
  HEADING,
  listWith,
  MARKED_TASK,
  tableWith,
  taskWith,
} from './examples.js';
import { boldList, checkLabels } from './missing-labels.js';
import { detailedTasks } from './tasks.js';

const RATING = '**Review Rating**: 4.5';
const ERROR_REFERENCE = ['{{error-handling}}', '## #{{error-handling}}', 'Return tagged tuples.'];

const dependingOn = (value: string): Files =>
  tableWith(
    ['| SSH0001 | Log in | Planned |', '| SSH0002 | Make keys | Planned |'],
    ...block(HEADING, { Dependencies: value }),
  );
const addThem = (names: string[]): string =>
  `lacks ${boldList(names)}. Add ${names.length > 1 ? 'them' : 'it'}, written out or in a reference.`;

export const fieldMisplaced: Rule<TaskList> = {
  id: 'tasklist/field-misplaced',
  description:
    'What a task needs is there only in a subtask, in code, in a comment or in mid-line.',
  why: "TaskValidator accepts it, but a reader does not find it where the task's own fields are.",
  severity: 'warning',
  tags: ['fields'],
  examples: {
    given: GENERIC,
    wrong: listWith(
      ...block(HEADING, { Description: 'Accept a key. «**Priority**»: High', Priority: null }),
    ),
    right: taskWith(),
  },
  *check({ board }) {
    for (const task of detailedTasks(board)) {
      const missing = task.toValidate.missingLabels.filter(
        ({ rule }) => board.settings.levels.get(rule) !== 'off',
      );
      for (const together of groupBy(
        missing,
        ({ misplaced }) => misplaced?.line ?? null,
      ).values()) {
        const at = together[0]?.misplaced;
        if (!at) continue;
        const names = together.map(({ name }) => name);
        const message = `${subject(task)} has ${boldList(names)} only here, in a subtask, code, a comment or mid-line. Start a line of the task's own text with ${names.length > 1 ? 'each' : 'it'}.`;
        yield { task, at, value: names, message };
      }
    }
  },
};

export const dependenciesMissing: Rule<TaskList> = {
  id: 'tasklist/dependencies-missing',
  description: 'A task does not say what it depends on.',
  why: 'A reader cannot tell a task that is free to start from one that nobody thought through.',
  severity: 'error',
  tags: ['links'],
  examples: {
    given: GENERIC,
    wrong: listWith(...block(`«${HEADING}»`, { Dependencies: null })),
    right: taskWith(),
  },
  check: checkLabels(
    'tasklist/dependencies-missing',
    () => 'has no Dependencies. Add "**Dependencies**: None", or the ids that it waits for.',
  ),
};

export const dependenciesFormat: Rule<TaskList> = {
  id: 'tasklist/dependencies-format',
  description: 'An inline Dependencies value is neither None nor a list of ids.',
  why: 'A dependency in prose cannot be checked or followed.',
  severity: 'error',
  tags: ['links'],
  examples: {
    given: GENERIC,
    wrong: dependingOn('«the key task»'),
    right: dependingOn('SSH0002'),
  },
  *check({ board }) {
    for (const task of detailedTasks(board)) {
      if (!task.unreadableDependencies) continue;
      const { text, at } = task.unreadableDependencies;
      const message = `${subject(task)}: dependencies ${quote(text)} name no task. Write None, or ids with commas between them.`;
      yield { task, at, value: text, message };
    }
  },
};

export const errorHandlingMissing: Rule<TaskList> = {
  id: 'tasklist/error-handling-missing',
  description: 'A task has no error handling section or reference.',
  why: 'The format has every task commit to the way that its code fails.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    given: genericWith('tasklist/error-handling-missing', 'error'),
    wrong: MARKED_TASK,
    right: taskWith(...ERROR_REFERENCE),
  },
  check: checkLabels(
    'tasklist/error-handling-missing',
    () =>
      'has no error handling. Use a reference such as {{error-handling}}, or write out the **Error Handling** section.',
  ),
};

export const errorHandlingIncomplete: Rule<TaskList> = {
  id: 'tasklist/error-handling-incomplete',
  description: 'Error handling that is written out lacks some of its 17 fixed lines.',
  why: 'TaskValidator looks for each line word for word.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    given: genericWith('tasklist/error-handling-incomplete', 'error'),
    wrong: taskWith('«**Error Handling**»', 'Return tagged tuples.'),
    right: taskWith(...ERROR_REFERENCE),
  },
  check: checkLabels(
    'tasklist/error-handling-incomplete',
    (names) =>
      `lacks ${someOf(names.map(quote), 4)} in its error handling. Add ${names.length > 1 ? 'those lines' : 'that line'}, or use a reference such as {{error-handling}}.`,
    ({ block }, { outline }) =>
      locateAny(block.own, [keyOf(LABELS.errorHandling)], outline.references),
  ),
};

export const completedSectionsMissing: Rule<TaskList> = {
  id: 'tasklist/completed-sections-missing',
  description: 'A completed task lacks one of the four sections that record how it went.',
  why: 'The next person to touch the code learns from them what was built and why.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    given: genericWith('tasklist/completed-sections-missing', 'error'),
    wrong: listWith(...block(HEADING, { Status: '«Completed»' }), RATING),
    right: listWith(
      ...block(HEADING, { Status: 'Completed' }),
      RATING,
      ...filledIn(COMPLETED_SECTIONS),
    ),
  },
  check: checkLabels(
    'tasklist/completed-sections-missing',
    (names, _task, { settings }) => `is ${settings.roles.done}, but ${addThem(names)}`,
    ({ status }) => status?.at,
  ),
};

export const testSectionsMissing: Rule<TaskList> = {
  id: 'tasklist/test-sections-missing',
  description: 'A task lacks ExUnit Test Requirements or Integration Test Scenarios.',
  why: 'They say how anyone will know that the work is done.',
  severity: 'warning',
  tags: ['elixir'],
  examples: {
    given: genericWith('tasklist/test-sections-missing', 'warning'),
    wrong: MARKED_TASK,
    right: taskWith(...filledIn(TEST_SECTIONS)),
  },
  check: checkLabels('tasklist/test-sections-missing', addThem),
};

export const typespecSectionsMissing: Rule<TaskList> = {
  id: 'tasklist/typespec-sections-missing',
  description: 'A task lacks one of the three typespec sections.',
  why: 'They say which types the work must declare, document and verify.',
  severity: 'warning',
  tags: ['elixir'],
  examples: {
    given: genericWith('tasklist/typespec-sections-missing', 'warning'),
    wrong: MARKED_TASK,
    right: taskWith(...filledIn(TYPESPEC_SECTIONS)),
  },
  check: checkLabels('tasklist/typespec-sections-missing', addThem),
};
