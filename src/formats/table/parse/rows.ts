import { createTask } from '../../../model/index.js';
import type { Criterion, FilesEntry, ParserProblem } from '../../../model/index.js';
import type { TextFile, Value } from '../../../model/index.js';
import type { UnlinkedTask } from '../../../readers/links.js';
import { readStatus, splitSign } from '../../../readers/status.js';
import { cellIn, comparableName, orNone, partOf } from '../../../readers/table/index.js';
import { lineOf, locateLine, valueAt } from '../../../text/locate.js';
import type { TableRow } from '../../../text/markdown/index.js';
import { plainText } from '../../../text/plain-text.js';
import { count, subject } from '../../../text/wording.js';
import type { RowTask } from '../board.js';
import type { Column } from '../recognise/columns.js';
import { statusHeading, type TaskTable } from './tables.js';

/** What people write in the id column of a row that has no id yet, or is no task. */
const NO_ID = /^(?:\(?(?:none|tbd|n\/a|new)\)?|(?:\w+-)?(?:x{2,}|n{3,}|\?+)|[^\p{L}\p{N}]*)$/iu;
const TOTAL = /^(?:sub)?totals?:?$/i;
const LIST_SEPARATOR = /[,;+&]|<br ?\/?>| and /gi;
const LINE_BREAK = /<br ?\/?>/gi;
const FIELD_NAMES = new Map([
  ['due', 'due'],
  ['duedate', 'due'],
  ['deadline', 'due'],
  ['milestone', 'milestone'],
  ['type', 'type'],
]);
/** They change with every edit of a row. */
const TIMESTAMP = /^(?:last)?(?:updated?|modified)(?:at|on)?$/;

export interface Row extends UnlinkedTask<RowTask> {
  readonly table: TaskTable;
  readonly problems: readonly ParserProblem[];
}

export interface RowContext {
  readonly file: TextFile;
  /** The file with its comments turned to spaces. */
  readonly visible: TextFile;
  readonly entry: FilesEntry | undefined;
}

export function readRows(table: TaskTable, context: RowContext): Row[] {
  const rows = table.rows.flatMap((row) => readRow(row, table, context) ?? []);
  // Where a sign before the id stands for the status, a row without one is still to do.
  const usesSigns = !table.columns.has('status') && rows.some(({ task }) => task.status);
  return rows.map((row) =>
    usesSigns && !row.task.status && !row.task.isMisaligned ? { ...row, task: { ...row.task, state: 'todo' } } : row,
  );
}

/** Null for a row that is no task: empty, a total, or a heading within the table. */
function readRow(written: TableRow, table: TaskTable, context: RowContext): Row | null {
  const { file, visible, entry } = context;
  const row = withoutComments(written, table, visible);
  const cell = (column: Column): Value | null => cellIn(row, table.columns.get(column));
  const { id, sign } = readId(cell('id'));
  const title = plain(cell('title'))?.text ?? '';
  if (isNoTask(row, id, title)) return null;

  const isMisaligned = row.cells.length > table.header.cells.length;
  const status = table.columns.has('status') ? cell('status') : (sign ?? statusHeading(table));
  const values = isMisaligned ? {} : valuesOf(row, table, plain(status), entry);
  const at = locateLine(file, row.line);
  const group = table.heading && plainText(table.heading.text);
  const text = lineOf(file, row.line);
  const task = { ...createTask({ id, title, at, group, text, ...values }), isMisaligned };
  return {
    table,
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
  const used = shown.findLastIndex(({ text }) => text !== '') + 1;
  return { line, cells: shown.slice(0, Math.max(used, table.header.cells.length)) };
}

function isNoTask(row: TableRow, id: Value | null, title: string): boolean {
  const [only, second] = row.cells.filter(orNone);
  if (!only || TOTAL.test(plainText(only.text))) return true;
  if (second) return !id && title === '';
  // A lone id is a task that is not filled in yet. Any other lone cell is a heading or a note.
  return !id || !/^\S*\d\S*$/.test(id.text);
}

/** Some lists put a sign before the id, in place of a status column: `✅ T12`. */
function readId(cell: Value | null): { id: Value | null; sign: Value | null } {
  if (!cell) return { id: null, sign: null };
  const whole = plainText(cell.text);
  const { sign, rest } = splitSign(whole);
  return {
    id: NO_ID.test(rest) ? null : placed(cell, rest.replace(/^\[([^\]]+)\]$/, '$1')),
    sign: sign === null ? null : placed(cell, whole.slice(0, whole.length - rest.length).trim()),
  };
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
    priority: plain(cell('priority')),
    assignee: plain(cell('assignee')),
    tags: partsOf(cell('tags'), /,/g).map(({ text }) => plainText(text)),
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
    const value = taken.has(index) || TIMESTAMP.test(name) ? null : plain(cellIn(row, index));
    if (value && name)
      fields.set(FIELD_NAMES.get(name) ?? plainText(text).toLowerCase(), value.text);
  }
  return fields;
}

function criteriaIn(cell: Value | null): Criterion[] {
  return partsOf(cell, LINE_BREAK).flatMap(({ text, at }) => {
    const [, mark, rest] = /^(?:[-*] )?\[([ xX])\] (.+)/.exec(plainText(text)) ?? [];
    return rest === undefined ? [] : { text: rest, at, checked: mark !== ' ' };
  });
}

/** What may be ids in a cell: its items, without notes in parentheses, or a run of ids with spaces. */
function mentionsIn(cell: Value | null): Value[] {
  if (!cell) return [];
  const text = cell.text.replace(/(?<!\])\([^()]*\)/g, (note) => ' '.repeat(note.length));
  return partsOf({ ...cell, text }, LIST_SEPARATOR).flatMap((item) => {
    const words = splitSign(plainText(item.text)).rest.split(/\s+/);
    const ids = words.filter((word) => /[\p{L}\p{N}]/u.test(word));
    const isRun = words.every((word) => /\d/.test(word));
    return (isRun ? ids : [ids.join(' ')]).map((id) => placed(item, id));
  });
}

function partsOf(cell: Value | null, separator: RegExp): Value[] {
  if (!cell) return [];
  const blanked = cell.text.replace(separator, (found) => '\n'.repeat(found.length));
  return Array.from(blanked.matchAll(/\S[^\n]*/g), ({ 0: part, index }) =>
    partOf(cell, index, part.trimEnd()),
  );
}

function plain(cell: Value | null): Value | null {
  return cell && orNone(placed(cell, plainText(cell.text)));
}

/** Text that was taken from a cell, with its exact place where it stands there unchanged. */
function placed(cell: Value, text: string): Value {
  const offset = cell.text.indexOf(text);
  return offset === -1 ? { text, at: cell.at } : partOf(cell, offset, text);
}

function cellCountProblems(row: TableRow, { header }: TaskTable, task: RowTask): ParserProblem[] {
  const [found, wanted] = [row.cells.length, header.cells.length];
  if (found === wanted) return [];
  const consequence = task.isMisaligned
    ? 'GitHub drops the rest, and its status is unknown. Remove a cell, or write a pipe within one as \\|.'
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
