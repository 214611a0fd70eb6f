import { groupBy } from '../../../model/index.js';
import { taskList } from '../../../rules/examples.js';
import { quote, someOf, subject } from '../../../text/wording.js';
import { locateAny } from '../gaps.js';
import { bold, COMPLETED_SECTIONS, LABELS, TEST_SECTIONS, TYPESPEC_SECTIONS } from '../sections.js';
import { keyOf } from '../syntax/passage.js';
import { blockExample, boldList, detailedTasks, gapRule, type ListRule } from './support.js';

const MARKED_HEADING = taskList('### «SSH0001: Log in»');
const ERROR_REFERENCE = ['{{error-handling}}', '## #{{error-handling}}', 'Return tagged tuples.'];

const filledIn = (labels: readonly string[]): string[] =>
  labels.map((label) => `${bold(label)}: …`);
const addThem = (names: string[]): string =>
  `lacks ${boldList(names)}. Add ${names.length > 1 ? 'them' : 'it'}, written out or in a reference.`;

const fieldMisplaced: ListRule = {
  id: 'tasklist/field-misplaced',
  description:
    'What a task needs is there only in a subtask, in code, in a comment or in mid-line.',
  why: "TaskValidator accepts it, but a reader does not find it where the task's own fields are.",
  severity: 'warning',
  tags: ['fields'],
  examples: {
    wrong: blockExample('**Status**: Planned, «**Priority**»: High'),
    right: blockExample('**Status**: Planned', '**Priority**: High'),
  },
  *check({ board }) {
    for (const task of detailedTasks(board)) {
      const gaps = task.toValidate.gaps.filter(
        ({ rule }) => board.settings.levels.get(rule) !== 'off',
      );
      for (const together of groupBy(gaps, ({ misplaced }) => misplaced?.line ?? null).values()) {
        const at = together[0]?.misplaced;
        if (!at) continue;
        const names = together.map(({ name }) => name);
        const message = `${subject(task)} has ${boldList(names)} only here, in a subtask, code, a comment or mid-line. Start a line of the task's own text with ${names.length > 1 ? 'each' : 'it'}.`;
        yield { task, at, value: names, message };
      }
    }
  },
};

const dependenciesMissing = gapRule({
  id: 'tasklist/dependencies-missing',
  description: 'A task does not say what it depends on.',
  why: 'A reader cannot tell a task that is free to start from one that nobody thought through.',
  severity: 'error',
  tags: ['links'],
  examples: { wrong: MARKED_HEADING, right: blockExample('**Dependencies**: None') },
  explain: () => 'has no Dependencies. Add "**Dependencies**: None", or the ids that it waits for.',
});

const dependenciesFormat: ListRule = {
  id: 'tasklist/dependencies-format',
  description: 'An inline Dependencies value is neither None nor a list of ids.',
  why: 'A dependency in prose cannot be checked or followed.',
  severity: 'error',
  tags: ['links'],
  examples: {
    wrong: blockExample('**Dependencies**: «the key task»', '### SSH0002: Keys'),
    right: blockExample('**Dependencies**: SSH0002', '### SSH0002: Keys'),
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

const errorHandlingMissing = gapRule({
  id: 'tasklist/error-handling-missing',
  description: 'A task has no error handling section or reference.',
  why: 'The format has every task commit to the way that its code fails.',
  severity: 'error',
  tags: ['elixir'],
  examples: { wrong: MARKED_HEADING, right: blockExample(...ERROR_REFERENCE) },
  explain: () =>
    'has no error handling. Use a reference such as {{error-handling}}, or write out the **Error Handling** section.',
});

const errorHandlingIncomplete = gapRule({
  id: 'tasklist/error-handling-incomplete',
  description: 'Error handling that is written out lacks some of its 17 fixed lines.',
  why: 'TaskValidator looks for each line word for word.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    wrong: blockExample('«**Error Handling**»', 'Return tagged tuples.'),
    right: blockExample(...ERROR_REFERENCE),
  },
  place: ({ block }, { outline }) =>
    locateAny(block.own, [keyOf(LABELS.errorHandling)], outline.references),
  explain: (names) =>
    `lacks ${someOf(names.map(quote), 4)} in its error handling. Add ${names.length > 1 ? 'those lines' : 'that line'}, or use a reference such as {{error-handling}}.`,
});

const completedSectionsMissing = gapRule({
  id: 'tasklist/completed-sections-missing',
  description: 'A completed task lacks one of the four sections that record how it went.',
  why: 'The next person to touch the code learns from them what was built and why.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    wrong: blockExample('**Status**: «Completed»'),
    right: blockExample('**Status**: Completed', ...filledIn(COMPLETED_SECTIONS)),
  },
  place: ({ status }) => status?.at,
  explain: (names, _task, { settings }) => `is ${settings.roles.done}, but ${addThem(names)}`,
});

const testSectionsMissing = gapRule({
  id: 'tasklist/test-sections-missing',
  description: 'A task lacks ExUnit Test Requirements or Integration Test Scenarios.',
  why: 'They say how anyone will know that the work is done.',
  severity: 'warning',
  tags: ['elixir'],
  examples: { wrong: MARKED_HEADING, right: blockExample(...filledIn(TEST_SECTIONS)) },
  explain: addThem,
});

const typespecSectionsMissing = gapRule({
  id: 'tasklist/typespec-sections-missing',
  description: 'A task lacks one of the three typespec sections.',
  why: 'They say which types the work must declare, document and verify.',
  severity: 'warning',
  tags: ['elixir'],
  examples: { wrong: MARKED_HEADING, right: blockExample(...filledIn(TYPESPEC_SECTIONS)) },
  explain: addThem,
});

export const SECTION_RULES = [
  fieldMisplaced,
  dependenciesMissing,
  dependenciesFormat,
  errorHandlingMissing,
  errorHandlingIncomplete,
  completedSectionsMissing,
  testSectionsMissing,
  typespecSectionsMissing,
];
