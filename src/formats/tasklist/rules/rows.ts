import type { Problem, Rule, Value } from '../../../model/index.js';
import { locateLine } from '../../../text/locate.js';
import { count, quote, subject } from '../../../text/wording.js';
import type { ListedTask, TaskList } from '../board.js';
import { movedInTableOnly } from '../changes.js';
import { block, GENERIC, genericWith, HEADING, tableWith } from './examples.js';
import { detailedTasks, validTasks } from './tasks.js';

const PLANNED = '| SSH0001 | Log in | Planned |';
const COMPLETED = '| SSH0001 | Log in | Completed |';
const IN_REVIEW = block(HEADING, { Status: 'Review' });

type Compared = 'status' | 'priority';

export const tableMismatch: Rule<TaskList> = {
  id: 'tasklist/table-mismatch',
  description: "A task's row and its details disagree on the status or priority.",
  why: 'The details count, so the table misleads whoever reads only that.',
  severity: 'warning',
  tags: ['structure'],
  examples: {
    given: GENERIC,
    wrong: tableWith(['| SSH0001 | Log in | «Planned» |'], ...IN_REVIEW),
    right: tableWith(['| SSH0001 | Log in | Review |'], ...IN_REVIEW),
  },
  *check({ board, change }) {
    // A task that comes from another board may be in another format.
    const known = new Set<ListedTask | null>(change?.base?.tasks);
    const pairs = change?.pairs.filter(({ before }) => known.has(before));
    const earlier = new Map(pairs?.map(({ before, after }) => [after, before]));
    for (const task of board.tasks) {
      if (!task.isValid || task.isDuplicated) continue;
      for (const field of ['status', 'priority'] as const) {
        const [cell, written] = [task.tabled[field], task.written[field]];
        if (!cell || !written || agree(task, field, cell, written, board)) continue;
        const isFiled = field === 'status' && task.row?.table.title === 'Completed Tasks';
        const details = `line ${written.at.line} says ${quote(written.text)}`;
        const message = isFiled
          ? `${subject(task)} is under Completed Tasks, but ${details}. Move the row or change the status.`
          : `${subject(task)}: the table gives the ${field} ${quote(cell.text)}, but ${details}. Make them agree.`;
        const canFix = !isFiled && isBehind(task, earlier.get(task) ?? null, field, board);
        const fix = canFix ? { at: cell.at, text: written.text } : undefined;
        yield { task, at: cell.at, value: `${field}: ${cell.text}, ${written.text}`, message, fix };
      }
    }
  },
};

/**
 * Whether a cell agrees with the details. A value that is not allowed counts as agreeing, as
 * another rule reports it. A checkbox is compared only on whether the task is done.
 */
function agree(
  task: ListedTask,
  field: Compared,
  cell: Value,
  written: Value,
  { settings }: TaskList,
): boolean {
  const allowed = field === 'status' ? settings.statuses : settings.priorities;
  if (!allowed.includes(cell.text) || !allowed.includes(written.text)) return true;
  if (task.subtask?.form !== 'checkbox') return cell.text === written.text;
  return task.subtask.checked === (cell.text === settings.roles.done);
}

/**
 * Whether the cell is the stale copy. If it is ahead of the details instead, it holds someone's
 * update, which a fix must not undo.
 */
function isBehind(
  task: ListedTask,
  before: ListedTask | null,
  field: Compared,
  { settings: { roles, statuses } }: TaskList,
): boolean {
  const [cell, written] = [task.tabled[field]?.text, task.written[field]?.text];
  if (before && movedInTableOnly(before, task, field)) return false;
  if (field === 'priority') return true;
  if (before && before.written.status?.text === cell && before.tabled.status?.text === cell)
    return true;
  const rank = (status = ''): number => {
    if (status === roles.planned) return -1;
    return status === roles.done ? statuses.length : statuses.indexOf(status);
  };
  return rank(cell) < rank(written);
}

export const taskNotInTable: Rule<TaskList> = {
  id: 'tasklist/task-not-in-table',
  description: 'A task has details but no row.',
  why: 'Whoever reads the tables does not learn that it exists.',
  severity: 'warning',
  tags: ['structure'],
  examples: {
    given: GENERIC,
    wrong: tableWith([PLANNED], ...block('«SSH0002: Log out»')),
    right: tableWith([PLANNED, '| SSH0002 | Log out | Planned |'], ...block('SSH0002: Log out')),
  },
  *check({ board }) {
    if (board.outline.rows.length === 0 || board.partial) return;
    for (const task of detailedTasks(board)) {
      if (task.row || task.occurrence > 0) continue;
      const table = task.done ? 'Completed Tasks' : 'Current Tasks';
      yield {
        task,
        at: task.at,
        message: `${subject(task)} is in no table. Add a row for it under ${table}.`,
      };
    }
  },
};

function* rowsWithoutDetails(board: TaskList, done: boolean): Iterable<Problem> {
  if (board.partial) return;
  for (const task of validTasks(board)) {
    if (task.block || task.occurrence > 0 || task.done !== done) continue;
    const message = `${subject(task)} has a row but no details. Add a section that starts with "### ${task.id.text}: " and its title.`;
    yield { task, at: task.at, message };
  }
}

export const taskDetailsMissing: Rule<TaskList> = {
  id: 'tasklist/task-details-missing',
  description: 'An unfinished task has a row but no details.',
  why: 'Nothing says what the work is, or what it depends on.',
  severity: 'error',
  tags: ['structure'],
  examples: {
    given: genericWith('tasklist/task-details-missing', 'error'),
    wrong: tableWith(['| «SSH0001» | Log in | Planned |']),
    right: tableWith([PLANNED], ...block()),
  },
  check: ({ board }) => rowsWithoutDetails(board, false),
};

export const completedDetailsMissing: Rule<TaskList> = {
  id: 'tasklist/completed-details-missing',
  description: 'A completed task has a row but no details.',
  why: 'The record of how it was done is gone. Switch this off if you move details to an archive.',
  severity: 'warning',
  tags: ['structure'],
  examples: {
    given: genericWith('tasklist/completed-details-missing', 'warning'),
    wrong: tableWith(['| «SSH0001» | Log in | Completed |']),
    right: tableWith(
      [COMPLETED],
      ...block(HEADING, { Status: 'Completed' }),
      '**Review Rating**: 4.5',
    ),
  },
  check: ({ board }) => rowsWithoutDetails(board, true),
};

export const cellCount: Rule<TaskList> = {
  id: 'tasklist/cell-count',
  description: 'A row has more cells than its header.',
  why: 'GitHub drops the last cells. It is an error if the status or priority of a current task lands in another column.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    given: GENERIC,
    wrong: tableWith(['«| SSH0001 | Log in | out | Planned |»']),
    right: tableWith(['| SSH0001 | Log in \\| out | Planned |']),
  },
  *check({ board }) {
    for (const task of board.tasks) {
      if (!task.row?.surplus) continue;
      const { id, table, surplus, isShifted } = task.row;
      const expected = table.header?.cells.length ?? 0;
      const message = `${subject(task)}: this row has ${expected + surplus} cells, but its header has ${expected}. Remove ${count(surplus, 'cell')}, or write \\| for a pipe in the text.`;
      const severity = isShifted && table.title === 'Current Tasks' ? 'error' : undefined;
      yield { task, at: locateLine(board.source.file, id.at.line), message, severity };
    }
  },
};
