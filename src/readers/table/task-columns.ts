import type { FilesEntry } from '../../model/index.js';
import { comparableName, findColumns } from './columns.js';
import type { TableHeader } from './headers.js';
import { COLUMNS, phrasesFor, type Column } from '../../text/vocabulary/index.js';

export type { Column };
export type Columns = ReadonlyMap<Column, number>;

const COLUMN_NAMES = Object.fromEntries(
  COLUMNS.map((column) => [column, phrasesFor(({ columns }) => columns[column])]),
) as Record<Column, string[]>;
/** These hold the id where no other column does. They may only count the rows. */
export const NUMBER_COLUMNS = phrasesFor(({ rowNumbers }) => rowNumbers);
/** Columns that hold the id in some tables, and the title or a link in others. */
const MAY_HOLD_IDS = /^(?:task|ticket|story|item|key)$/;
const ID_CELL = /^(?:task |[a-z][\w.]*-|[a-z]{1,3})?\d+[a-z]?(?:[.-][\w.-]+)?$/i;

/** Columns that only a risk register, a test plan or a list of scheduled jobs has. */
const FOREIGN_COLUMN = /^(?:likelihood|probability|mitigations?|expected(?:results?)?|cron)$/;
/** Column names that show that a table lists something other than tasks. */
const OTHER_SUBJECT = /^(?:risk|requirement|decision|adr|question|assumption|testcase)s?$/;
const OTHER_HEADING =
  /^\P{L}*(?:(?:open|known|key|(?:non-)?functional|architecture|design) )?(?:risks|requirements|decisions|questions|assumptions|test cases|risk register|decision log)\P{L}*$/iu;
const OTHER_ID = /^\W*(?:req|n?fr|adr|rfc|risk|tc)[-_ ]?\d/i;

/** A configured name comes first, and no other column may take it. */
export function columnsOf(table: TableHeader, fields: FilesEntry['fields'] = {}): Columns {
  const configured: Partial<Record<Column, string>> = fields;
  const reserved = new Set(Object.values(configured).map(comparableName));
  const free = new Set(table.cells.map(comparableName).filter((name) => !reserved.has(name)));
  const names = { ...COLUMN_NAMES, id: idColumnsOf(table) };
  for (const column of COLUMNS) {
    const usual = names[column].filter((name) => free.has(name));
    names[column] = [configured[column] ?? [], usual].flat();
  }
  return findColumns(table.cells, names);
}

/**
 * The names that may hold the id, the preferred one first. Beside a Task column, several rows share
 * one story and may share one issue, so a story is never the id and an issue is the last choice.
 */
function idColumnsOf(table: TableHeader): string[] {
  const named = [...COLUMN_NAMES.id, ...columnsWithIds(table)];
  if (!table.cells.some((name) => comparableName(name) === 'task'))
    return [...named, ...NUMBER_COLUMNS];
  const own = named.filter((name) => !/story|issue|ticket/i.test(name));
  return [...own, ...NUMBER_COLUMNS, ...named.filter((name) => /issue|ticket/i.test(name))];
}

/** In `Task | Description | Status`, only the rows show whether "Task" is the id or the title. */
function columnsWithIds({ cells, firstRow }: TableHeader): string[] {
  const names = cells.map(comparableName);
  const hasOtherTitle = (index: number): boolean =>
    names.toSpliced(index, 1).some((name) => COLUMN_NAMES.title.includes(name));
  return names.filter(
    (name, index) =>
      MAY_HOLD_IDS.test(name) &&
      ID_CELL.test(withoutMarks(firstRow[index] ?? '')) &&
      hasOtherTitle(index),
  );
}

/** The text of a cell that is in bold, in code or a link, found without loading the Markdown code. */
function withoutMarks(cell: string): string {
  return /^[*`~[]*([^*`~[\]]+)[*`~]*(?:\]\(|$)/.exec(cell)?.[1] ?? '';
}

export function hasTaskColumns(columns: Columns): boolean {
  return lackingColumns(columns).length === 0;
}

/** Which of the columns that make a table of tasks are not among these. */
export function lackingColumns(columns: Columns): Column[] {
  return (['id', 'title', 'status'] as const).filter((column) => !columns.has(column));
}

/** The name of one of a table's columns, in its comparable form. Empty if the table lacks it. */
export function nameOfColumn({ cells }: TableHeader, columns: Columns, column: Column): string {
  return comparableName(cells[columns.get(column) ?? -1] ?? '');
}

/** Whether it is a risk register, a table of requirements or the like. */
export function listsSomethingElse(table: TableHeader, columns: Columns): boolean {
  const [id, title] = [nameOfColumn(table, columns, 'id'), nameOfColumn(table, columns, 'title')];
  if (id.startsWith('task') || title.startsWith('task')) return false;
  const names = table.cells.map(comparableName);
  const isTitleVague = title === 'description' || title === 'summary' || title === '';
  const subjects = isTitleVague ? names.slice(0, columns.get('title') ?? 2) : [];
  return (
    subjects.some((name) => OTHER_SUBJECT.test(name)) ||
    names.some((name) => FOREIGN_COLUMN.test(name)) ||
    OTHER_HEADING.test(table.heading ?? '') ||
    (title !== 'feature' && OTHER_ID.test(table.firstRow[columns.get('id') ?? -1] ?? ''))
  );
}

/** A weaker test than `hasTaskColumns`, for a file that is already known to list tasks. */
export function mayListTasks(table: TableHeader, columns: Columns): boolean {
  if (columns.has('id')) {
    return columns.has('title') || columns.has('status') || columns.has('depends');
  }
  // `Status | Description` is a legend.
  const title = nameOfColumn(table, columns, 'title');
  return columns.has('status') && title !== '' && title !== 'description';
}
