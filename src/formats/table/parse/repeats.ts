import { groupBy, statusKey, unique, type ParserProblem, type Task } from '../../../model/index.js';
import { comparableName } from '../../../readers/table/index.js';
import { quote, subject } from '../../../text/wording.js';
import type { TableBoard } from '../board.js';
import { NUMBER_COLUMNS, type Column } from '../recognise/columns.js';
import type { Row } from './rows.js';
import { isFirstNumber, runsOf, withKeysByRun, type Run } from './runs.js';
import { haveSameText, namesIn, statusHeading, type TaskTable } from './tables.js';

// A row is compared with only some of those that have its id, and by the start of its title, so
// that the time stays linear.
const MOST_COMPARED = 20;
const COMPARED_LENGTH = 300;

export interface SettledRows {
  /** One for each task. */
  readonly rows: readonly Row[];
  readonly doubtfulKeys: TableBoard['doubtfulKeys'];
  readonly problems: readonly ParserProblem[];
}

/** A row whose id is in a run that was read before. */
interface Repeat {
  readonly row: Row;
  readonly original: Row;
  readonly hasLikeTitle: boolean;
}

/**
 * Settles what an id means in several tables of one file: the numbering starts again, one table
 * sums up another, or the id was given out twice. The last is left for `id-duplicate`.
 */
export function settleRepeats(rows: readonly Row[]): SettledRows {
  const runs = runsOf(rows);
  const holders = new Map<string | null, readonly Row[]>();
  const recaps = new Map<Row, Row>();
  let restarts = false;
  for (const run of runs.toSorted((a, b) => fullness(b) - fullness(a))) {
    const repeats = run.flatMap((row) => repeatOf(row, holders.get(row.task.key) ?? []));
    if (startsAgain(run, repeats)) restarts = true;
    else for (const { row, original } of repeats.filter(isRecap)) recaps.set(row, original);
    for (const row of run.filter((each) => each.task.key !== null && !recaps.has(each))) {
      holders.set(
        row.task.key,
        [row, ...(holders.get(row.task.key) ?? [])].slice(0, MOST_COMPARED),
      );
    }
  }
  const kept = runs.map((run) => run.filter((row) => !recaps.has(row)));
  const settled = restarts ? withKeysByRun(kept) : kept.flat();
  const problems = [...recaps].flatMap(([recap, original]) =>
    disagree(original, recap) ? conflict(original.task, recap.task) : [],
  );
  return { rows: settled, doubtfulKeys: doubtfulKeysIn(settled), problems };
}

function repeatOf(row: Row, holders: readonly Row[]): Repeat | [] {
  const alike = holders.find(({ task }) => mayBeSame(task, row.task));
  const original = alike ?? holders[0];
  return original ? { row, original, hasLikeTitle: alike !== undefined } : [];
}

/** Plain numbers often start again. Ids with a prefix do only if several clash, from the first on. */
function startsAgain([opener]: Run, repeats: readonly Repeat[]): boolean {
  const clashes = repeats.filter(({ hasLikeTitle }) => !hasLikeTitle);
  if (!opener || clashes.length === 0 || clashes.length * 2 < repeats.length) return false;
  const isFromFirst = opener === repeats[0]?.row && isFirstNumber(opener.task);
  const arePlain = clashes.every(({ row }) => /^#?\d+[a-z]?$/.test(row.task.key ?? ''));
  if (clashes.length > 1) return arePlain || isFromFirst;
  return arePlain && (isFromFirst || NUMBER_COLUMNS.includes(nameOf(opener.table, 'id')));
}

function nameOf({ header, columns }: TaskTable, column: Column): string {
  return comparableName(header.cells[columns.get(column) ?? -1]?.text ?? '');
}

/** A summary may reword a title, but then it has columns of its own, as a section of the list has not. */
function isRecap({ row, original, hasLikeTitle }: Repeat): boolean {
  return hasLikeTitle || !haveSameText(row.table.header, original.table.header);
}

/** A repeat is certainly a mistake only between rows of one table that are not struck out. */
function doubtfulKeysIn(rows: readonly Row[]): Set<string> {
  const strict = new Set(unique(rows.map(({ table }) => table)).filter(hasRowForEachId));
  const isCertain = ({ task, table }: Row): boolean =>
    strict.has(table) && !task.text.includes(`~~${task.id?.text ?? ''}~~`);
  const doubtful = [...groupBy(rows, ({ task }) => task.key)].filter(([, holders]) => {
    const tables = holders.filter(isCertain).map(({ table }) => table);
    return holders.length > 1 && new Set(tables).size === tables.length;
  });
  return new Set(doubtful.map(([key]) => key));
}

/** An id may span rows in a table of subtasks, of an issue's tasks, or of notes without a status. */
function hasRowForEachId(table: TaskTable): boolean {
  const { columns, header } = table;
  if (namesIn(header).some((name) => /^sub-?task$/i.test(name))) return false;
  if (/^(?:issue|ticket)/.test(nameOf(table, 'id')) && nameOf(table, 'title') === 'task')
    return false;
  return columns.has('status') || !columns.has('title') || statusHeading(table) !== null;
}

/** A summary often shortens a title, so half of the shorter one's words will do. */
export function mayBeSame(a: Task, b: Task): boolean {
  const wordsOf = ({ title }: Task): Set<string> =>
    new Set(
      title
        .slice(0, COMPARED_LENGTH)
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu),
    );
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  const fewest = Math.min(first.size, second.size);
  return fewest === 0 || shared * 2 > fewest;
}

/** A task is read from the table that says most about it, and above all its status. */
function fullness([first]: Run): number {
  return first?.table.columns.has('status') ? first.table.header.cells.length : 0;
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
