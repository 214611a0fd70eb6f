import { tasksByKey, type Rule } from '../../../model/index.js';
import { taskList } from '../../../rules/examples.js';
import { unclosedFenceRule } from '../../../rules/factories/unclosed-fence.js';
import { locateLine } from '../../../text/locate.js';
import { unclosedLiteral, type Literal } from '../../../text/markdown/document.js';
import { listOf } from '../../../text/wording.js';
import type { TaskList } from '../board.js';
import { ID_LIKE } from '../parse/outline.js';
import { TABLE_TITLES, tableTitleOf } from '../settings/labels.js';
import { block, GENERIC, listWith, tableWith, taskWith } from './examples.js';
import { detailedTasks, hasUndefinedUse, validTasks } from './tasks.js';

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

export const noTasks: Rule<TaskList> = {
  id: 'tasklist/no-tasks',
  description: 'The file has no task, in a table or under a heading.',
  why: 'Either the list was emptied by mistake, or its tasks are in a form that nothing reads.',
  severity: 'error',
  tags: ['structure'],
  examples: {
    given: GENERIC,
    wrong: taskList('«# Tasks»', '', 'SSH0001 is about logging in.'),
    right: tableWith(['| SSH0001 | Log in | Planned |']),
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

export const tasksOnlyInCode: Rule<TaskList> = {
  id: 'tasklist/tasks-only-in-code',
  description: 'The only tasks in the file are inside a code fence.',
  why: 'Code is not content, so none of them is checked or tracked.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    given: GENERIC,
    wrong: listWith('«~~~markdown»', ...block(), '~~~'),
    right: taskWith(),
  },
  *check({ board }) {
    const fence = fenceWithTasks(board);
    if (!fence) return;
    const message =
      'The only tasks are inside this code fence, so none was checked. Remove the fence, or add the file to "ignore" if it is a sample.';
    yield { at: locateLine(board.source.file, fence.line), message };
  },
};

export const fenceUnclosed = unclosedFenceRule<TaskList>({
  id: 'tasklist/fence-unclosed',
  why: 'Every task below it is hidden, from readers and from this check. It is an error if the rest of the file needs what is hidden.',
  severity: 'warning',
  examples: {
    given: GENERIC,
    wrong: taskWith('«~~~sh»', 'ssh host'),
    right: taskWith('~~~sh', 'ssh host', '~~~'),
  },
  *fences(board) {
    const { file, document, isConflicted } = board.source;
    const open = unclosedLiteral(document);
    if (!open || isConflicted || fenceWithTasks(board)) return;
    yield {
      kind: open.kind === 'comment' ? 'comment' : 'fence',
      at: locateLine(file, open.line),
      severity: board.partial && needsHiddenText(board) ? 'error' : undefined,
    };
  },
});

/**
 * Whether the list refers to a block, a reference or a task that the unclosed fence may hide. The
 * usual rules do not report those on a partly read board, so the fence is then an error.
 */
function needsHiddenText(board: TaskList): boolean {
  const byKey = tasksByKey(board.tasks);
  return (
    validTasks(board).some(({ block, done }) => !block && !done) ||
    detailedTasks(board).some((task) => hasUndefinedUse(task, board)) ||
    board.tasks.some(({ dependencies }) => dependencies.some(({ key }) => !byKey.has(key)))
  );
}

export const tableMissing: Rule<TaskList> = {
  id: 'tasklist/table-missing',
  description: 'The Current Tasks or Completed Tasks heading is absent.',
  why: 'The two tables are where readers look for the state of the list.',
  severity: 'warning',
  tags: ['structure'],
  examples: {
    given: GENERIC,
    wrong: taskList('«## Current Tasks»', ...block()),
    right: taskWith(),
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
