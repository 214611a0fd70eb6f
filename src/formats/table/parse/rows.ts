import { createTask } from '../../../model/index.js';
import type { FilesEntry, ParserProblem, TextFile, Value } from '../../../model/index.js';
import type { UnlinkedTask } from '../../../readers/links.js';
import { looksLikeId } from '../../../readers/own-lists.js';
import { readStatus, stateOf } from '../../../readers/status.js';
import { cellIn, comparableName, orNone } from '../../../readers/table/index.js';
import { lineOf, locateLine, valueAt } from '../../../text/locate.js';
import type { TableRow } from '../../../text/markdown/index.js';
import { plainText } from '../../../text/plain-text.js';
import { count, subject } from '../../../text/wording.js';
import type { RowTask } from '../board.js';
import type { Column } from '../../../readers/table/task-columns.js';
import { criteriaIn, mentionsIn, plainCell, readId, statusIn, tagsIn } from './cells.js';
import { haveSameText, isDelimiter, statusHeading, type TaskTable } from './tables.js';

const TOTAL = /^(?:sub)?totals?:?$/i;
const FIELD_NAMES = new Map([
  ['due', 'due'],
  ['duedate', 'due'],
  ['deadline', 'due'],
  ['milestone', 'milestone'],
  ['type', 'type'],
]);
/** These columns change with every edit of a row, so they are not reported as fields. */
const TIMESTAMP = /^(?:last)?(?:updated?|modified)(?:at|on)?$/;

export interface Row extends UnlinkedTask<RowTask> {
  readonly table: TaskTable;
  readonly cells: readonly Value[];
  /** In a file whose numbering starts again, the part within which its id is unique. */
  readonly scope?: string;
  readonly problems: readonly ParserProblem[];
}

export interface RowContext {
  readonly file: TextFile;
  /** The file with its comments turned to spaces. */
  readonly visible: TextFile;
  readonly entry: FilesEntry | undefined;
}

export function readRows(table: TaskTable, context: RowContext): Row[] {
  const rows = withoutLabels(table.rows.flatMap((row) => readRow(row, table, context) ?? []));
  // Where a symbol beside the id stands for the status, a row without one is still to do.
  const usesSymbols = !table.columns.has('status') && rows.some(({ task }) => task.status);
  return rows.map((row) =>
    usesSymbols && !row.task.status && !row.task.isMisaligned
      ? { ...row, task: { ...row.task, state: 'todo' } }
      : row,
  );
}

/** Where most ids have a number, a word such as "Bonus" in their column is no id. */
function withoutLabels(rows: Row[]): Row[] {
  const isWord = ({ task }: Row): boolean => /^\p{L}{3,}$/u.test(task.key ?? '');
  const numbered = rows.filter(({ task }) => /\d/.test(task.key ?? ''));
  if (rows.filter(isWord).length > numbered.length) return rows;
  return rows.map((row) =>
    isWord(row) ? { ...row, task: { ...row.task, id: null, key: null } } : row,
  );
}

/** Null for a row that is no task. */
function readRow(written: TableRow, table: TaskTable, context: RowContext): Row | null {
  const { file, visible, entry } = context;
  const row = withoutComments(written, table, visible);
  const cell = (column: Column): Value | null => cellIn(row, table.columns.get(column));
  const { id, symbol } = readId(cell('id'));
  const title = plainCell(cell('title'))?.text ?? '';
  if (isNoTask(row, table, id, title)) return null;

  const isMisaligned = row.cells.length > table.header.cells.length;
  const symbolStatus = symbol && stateOf(symbol.text) ? symbol : null;
  const status = table.columns.has('status')
    ? statusIn(cell('status'))
    : (symbolStatus ?? statusHeading(table));
  const values = isMisaligned ? statusInPlace(status, entry) : valuesOf(row, table, status, entry);
  const at = locateLine(file, row.line);
  const group = table.heading && plainText(table.heading.text);
  const text = lineOf(file, row.line);
  const task = Object.assign(createTask({ id, title, at, group, text, ...values }), {
    isMisaligned,
  });
  return {
    table,
    cells: row.cells,
    task,
    dependsOn: isMisaligned ? [] : mentionsIn(cell('depends')),
    blocks: isMisaligned ? [] : mentionsIn(cell('blocks')),
    problems: cellCountProblems(row, table, task),
  };
}

/** A comment or an empty cell after the last column loses nothing, so it is no extra cell. */
function withoutComments({ line, cells }: TableRow, table: TaskTable, visible: TextFile): TableRow {
  const shown = cells.map((cell) => {
    if (!cell.text.includes('<!--')) return cell;
    const { text, at } = valueAt(visible, line, cell.at.column - 1, cell.at.endColumn - 1);
    return { text: text.replaceAll('\\|', '|'), at };
  });
  if (isShifted(shown, table)) return { line, cells: shown };
  const used = shown.findLastIndex(({ text }) => text !== '') + 1;
  return { line, cells: shown.slice(0, Math.max(used, table.header.cells.length)) };
}

/** A pipe within a cell has pushed the status one column on, even if only an empty cell falls off. */
function isShifted(cells: readonly Value[], { header, columns }: TaskTable): boolean {
  const column = columns.get('status');
  if (column === undefined || cells.length <= header.cells.length) return false;
  const holdsStatus = (index: number): boolean => Boolean(stateOf(cells[index]?.text ?? ''));
  return !holdsStatus(column) && holdsStatus(column + cells.length - header.cells.length);
}

/** An empty row, a total, a heading within the table, its header again, or the rest of the row above. */
function isNoTask(row: TableRow, table: TaskTable, id: Value | null, title: string): boolean {
  const [first, second] = row.cells.filter(orNone);
  if (!first || TOTAL.test(plainText(first.text)) || isDelimiter(row)) return true;
  if (haveSameText(row, table.header)) return true;
  // A lone id is a task that is not filled in yet. Any other lone cell is a heading or a note.
  if (!second) return !id || !looksLikeId(id.text);
  if (id) return false;
  const isEmpty = (column: Column): boolean =>
    row.cells[table.columns.get(column) ?? -1]?.text === '';
  return !/[\p{L}\p{N}]/u.test(title) || (isEmpty('id') && isEmpty('status'));
}

/** In a row with too many cells, the status column counts if it holds a status, since GitHub shows that. */
function statusInPlace(written: Value | null, entry: FilesEntry | undefined): Partial<RowTask> {
  const read = readStatus(written, entry);
  return read.state === null ? {} : read;
}

function valuesOf(
  row: TableRow,
  table: TaskTable,
  written: Value | null,
  entry: FilesEntry | undefined,
): Partial<RowTask> {
  const cell = (column: Column): Value | null => cellIn(row, table.columns.get(column));
  const { status, state } = readStatus(written, entry);
  const criteria = criteriaIn(cell('criteria'));
  const isValidated = entry?.statuses && table.columns.has('status');
  return {
    status,
    state,
    priority: plainCell(cell('priority')),
    assignee: plainCell(cell('assignee')),
    tags: tagsIn(cell('tags')),
    criteria,
    fields: otherCells(row, table, criteria.length > 0),
    toValidate: { statuses: status && isValidated ? [status] : [] },
  };
}

/** Criteria without boxes have no ticks to follow, so they count as a field. */
function otherCells(row: TableRow, table: TaskTable, hasCriteria: boolean): Map<string, string> {
  const known = [...table.columns].filter(([column]) => hasCriteria || column !== 'criteria');
  const taken = new Set(known.map(([, index]) => index));
  const fields = new Map<string, string>();
  for (const [index, { text }] of table.header.cells.entries()) {
    const name = comparableName(text);
    const value = taken.has(index) || TIMESTAMP.test(name) ? null : plainCell(cellIn(row, index));
    if (value && name)
      fields.set(FIELD_NAMES.get(name) ?? plainText(text).toLowerCase(), value.text);
  }
  return fields;
}

function cellCountProblems(row: TableRow, { header }: TaskTable, task: RowTask): ParserProblem[] {
  const [found, wanted] = [row.cells.length, header.cells.length];
  if (found === wanted) return [];
  const consequence = task.isMisaligned
    ? `GitHub drops the rest, and ${task.status ? 'only its status was read' : 'its status is unknown'}. Remove a cell, or write a pipe within one as \\|.`
    : 'Its values may be in the wrong columns. Add what is missing, even if empty.';
  return [
    {
      rule: 'table/cell-count',
      task,
      at: task.at,
      value: task.isMisaligned ? 'long' : 'short',
      message: `${subject(task)}: the row has ${count(found, 'cell')}, and its header has ${wanted}. ${consequence}`,
    },
  ];
}
