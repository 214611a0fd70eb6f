import { groupBy, statusKey, type ParserProblem, type Task } from '../../../model/index.js';
import { plainTitle, quote, subject } from '../../../text/wording.js';
import type { Row } from './rows.js';
import type { TaskTable } from './tables.js';

/**
 * Settles what an id means in several tables of one file. Either the numbering starts again in each
 * table, or one table sums up the others. An id twice in one table is left for `id-duplicate`.
 */
export function settleRepeats(rows: readonly Row[]): { rows: Row[]; problems: ParserProblem[] } {
  if (numberingRestarts(rows)) return { rows: withKeysByTable(rows), problems: [] };
  const recaps = new Set<Row>();
  const problems: ParserProblem[] = [];
  for (const holders of groupBy(rows, ({ task }) => task.key).values()) {
    const firsts = [...groupBy(holders, ({ table }) => table).values()].flatMap((own) =>
      own.slice(0, 1),
    );
    const [main, ...others] = firsts.sort((a, b) => fullness(b.table) - fullness(a.table));
    for (const other of others) {
      recaps.add(other);
      if (main && disagree(main, other)) problems.push(conflict(main.task, other.task));
    }
  }
  return { rows: rows.filter((row) => !recaps.has(row)), problems };
}

/** Two tables open with one id, on different tasks. */
function numberingRestarts(rows: readonly Row[]): boolean {
  const openers = [...groupBy(rows, ({ table }) => table).values()].flatMap(
    ([first]) => first?.task ?? [],
  );
  return [...groupBy(openers, ({ key }) => key).values()].some(
    ([first, ...others]) => first && others.some((other) => !mayBeSame(first, other)),
  );
}

/** A summary often shortens a title, so half of the shorter one's words will do. */
function mayBeSame(a: Task, b: Task): boolean {
  const wordsOf = (task: Task): Set<string> => new Set(plainTitle(task).match(/[\p{L}\p{N}]+/gu));
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared * 2 > Math.min(first.size, second.size);
}

/** The key takes in the table's heading, which outlasts the adding and moving of tables. */
function withKeysByTable(rows: readonly Row[]): Row[] {
  const uses = new Map<string | null, number>();
  return [...groupBy(rows, ({ table }) => table).values()].flatMap((own) => {
    const heading = own[0]?.task.group ?? null;
    const nth = (uses.get(heading) ?? 0) + 1;
    uses.set(heading, nth);
    return own.map((row) => {
      const key = row.task.key && `${heading ?? ''}/${nth}/${row.task.key}`;
      return { ...row, task: { ...row.task, key } };
    });
  });
}

/** A task is read from the table that says most about it, and above all its status. */
function fullness({ columns, header }: TaskTable): number {
  return columns.has('status') ? header.cells.length : 0;
}

function disagree(a: Row, b: Row): boolean {
  if (![a, b].every(({ table, task }) => table.columns.has('status') && task.status)) return false;
  const { state } = a.task;
  return state && b.task.state ? state !== b.task.state : statusKey(a.task) !== statusKey(b.task);
}

function conflict(task: Task, other: Task): ParserProblem {
  const hint = mayBeSame(task, other)
    ? 'Make them agree.'
    : 'Make them agree, or give one a free id if they are two tasks.';
  return {
    rule: 'table/status-conflict',
    task,
    at: other.status?.at ?? other.at,
    message: `${subject(task)} is ${quote(other.status?.text ?? '')} here, but ${quote(task.status?.text ?? '')} at line ${task.at.line}. ${hint}`,
  };
}
