import { groupBy, tasksByKey } from '../../../model/index.js';
import { taskList, taskTable } from '../../../rules/examples.js';
import { describePlace, locateLine } from '../../../text/locate.js';
import type { Literal } from '../../../text/markdown/document.js';
import { didYouMean, listOf, shorten, subject } from '../../../text/wording.js';
import type { TaskList } from '../board.js';
import { ID_LIKE } from '../syntax/outline.js';
import { TABLE_TITLES, tableTitleOf } from '../syntax/tables.js';
import {
  blockExample,
  detailedTasks,
  hasUndefinedUse,
  validTasks,
  type ListRule,
} from './support.js';

const ROW = '| SSH0001 | Log in | Planned |';

/** In a file with no tasks, the first code fence that holds some. */
function fenceWithTasks({ source, tasks }: TaskList): Literal | undefined {
  if (tasks.length > 0) return undefined;
  const isTaskHeading = (line: string): boolean => {
    const [, text = ''] = /^ *#{2,6} (.*)/.exec(line) ?? [];
    return ID_LIKE.test(text.slice(0, text.indexOf(':'))) || tableTitleOf(text) !== undefined;
  };
  return source.document.literals.find(
    ({ kind, line, endLine }) =>
      kind === 'fence' && source.file.lines.slice(line, endLine).some(isTaskHeading),
  );
}

const noTasks: ListRule = {
  id: 'tasklist/no-tasks',
  description: 'The file has no task, in a table or under a heading.',
  why: 'Either the list was emptied by mistake, or its tasks are in a form that nothing reads.',
  severity: 'error',
  tags: ['structure'],
  examples: {
    wrong: taskList('«# Tasks»', '', 'SSH0001 is about logging in.'),
    right: taskTable('Status', ROW),
  },
  *check({ board }) {
    const { file, isConflicted } = board.source;
    if (board.tasks.length > 0 || file.unreadable || isConflicted) return;
    if (fenceWithTasks(board)) return;
    const message =
      'The file has no tasks. Add a row to a table under "## Current Tasks", and a heading such as "### SSH0001: Title".';
    yield { at: locateLine(file, 1), message };
  },
};

const tasksOnlyInCode: ListRule = {
  id: 'tasklist/tasks-only-in-code',
  description: 'The only tasks in the file are inside a code fence.',
  why: 'Code is not content, so none of them is checked or tracked.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: taskList('«~~~markdown»', '### SSH0001: Log in', '~~~'),
    right: blockExample(),
  },
  *check({ board }) {
    const fence = fenceWithTasks(board);
    if (!fence) return;
    const message =
      'The only tasks are inside this code fence, so none was checked. Remove the fence, or add the file to "ignore" if it is a sample.';
    yield { at: locateLine(board.source.file, fence.line), message };
  },
};

const fenceUnclosed: ListRule = {
  id: 'tasklist/fence-unclosed',
  description: 'A code fence or comment runs to the end of the file.',
  why: 'Every task below it is hidden, from readers and from this check. It is an error if the rest of the file needs what is hidden.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: blockExample('«~~~sh»', 'ssh host', '### SSH0002: Log out'),
    right: blockExample('~~~sh', 'ssh host', '~~~', '### SSH0002: Log out'),
  },
  *check({ board }) {
    const problem = board.problems.find(({ rule }) => rule === 'fence-unclosed');
    if (!problem || fenceWithTasks(board)) return;
    yield { ...problem, severity: board.partial && hasLooseEnds(board) ? 'error' : undefined };
  },
};

/** The rules that would report these keep quiet on a partial board, which must not then pass. */
function hasLooseEnds(board: TaskList): boolean {
  const byKey = tasksByKey(board.tasks);
  return (
    validTasks(board).some(({ block, done }) => !block && !done) ||
    detailedTasks(board).some((task) => hasUndefinedUse(task, board)) ||
    board.tasks.some(({ dependencies }) => dependencies.some(({ key }) => !byKey.has(key)))
  );
}

const tableMissing: ListRule = {
  id: 'tasklist/table-missing',
  description: 'The Current Tasks or Completed Tasks heading is absent.',
  why: 'The two tables are where readers look for the state of the list.',
  severity: 'warning',
  tags: ['structure'],
  examples: {
    wrong: taskList('«## Current Tasks»', '### SSH0001: Log in'),
    right: taskList('## Current Tasks', '## Completed Tasks', '### SSH0001: Log in'),
  },
  *check({ board }) {
    const present = new Set(board.outline.tables.map(({ title }) => title));
    const absent = TABLE_TITLES.filter((title) => !present.has(title));
    if (board.tasks.length === 0 || board.partial || absent.length === 0) return;
    const headings = absent.map((title) => `"## ${title}"`);
    const message = `The file has no ${listOf(headings, 'or')} heading. Add ${absent.length > 1 ? 'each' : 'it'}, with a table of tasks below.`;
    yield { at: locateLine(board.source.file, 1), value: absent, message };
  },
};

const braced = (name: string): string => `{{${shorten(name, 80)}}}`;

const referenceUndefined: ListRule = {
  id: 'tasklist/reference-undefined',
  description: 'A task uses a `{{reference}}` that the file does not define.',
  why: 'The passage that it stands for is nowhere to be read.',
  severity: 'error',
  tags: ['links'],
  examples: {
    wrong: blockExample('«{{rollback}}»'),
    right: blockExample('{{rollback}}', '## #{{rollback}}', 'Restore the last release.'),
  },
  *check({ board }) {
    if (board.partial) return;
    const { references } = board.outline;
    for (const task of detailedTasks(board)) {
      for (const { text, at } of task.block.whole.uses) {
        if (references.isDefined(text)) continue;
        const guess = references.guess(text);
        const hint = didYouMean(guess && braced(guess)) || ` Add a "## #${braced(text)}" section.`;
        const message = `${subject(task)} uses ${braced(text)}, which is not defined.${hint}`;
        yield { task, at, value: text, message };
      }
    }
  },
};

const referenceDuplicate: ListRule = {
  id: 'tasklist/reference-duplicate',
  description: 'A reference is defined twice.',
  why: 'Only the last definition counts, so an edit to the other has no effect.',
  severity: 'warning',
  tags: ['links'],
  examples: {
    wrong: blockExample('## #{{rollback}}', 'Restore it.', '## «#{{rollback}}»', 'Revert it.'),
    right: blockExample('## #{{rollback}}', 'Revert it.'),
  },
  *check({ board }) {
    const names = board.outline.references.definitions.map(({ name }) => name);
    for (const [first, ...later] of groupBy(names, ({ text }) => text).values()) {
      for (const { text, at } of later) {
        const message = `${braced(text)} is also defined at ${describePlace(first?.at ?? at, at)}, and only the last definition counts. Keep one.`;
        yield { at, value: text, message };
      }
    }
  },
};

export const STRUCTURE_RULES = [
  noTasks,
  tasksOnlyInCode,
  fenceUnclosed,
  tableMissing,
  referenceUndefined,
  referenceDuplicate,
];
