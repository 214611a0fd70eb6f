import type { FilesEntry, ParserProblem, TextFile, Value } from '../../../model/index.js';
import { prefixOf } from '../../../readers/own-lists.js';
import { stateOf } from '../../../readers/status.js';
import type { TableHeader } from '../../../readers/table/headers.js';
import {
  cellIn,
  comparableName,
  readFullTables,
  rowsAboveTables,
  surplusCells,
} from '../../../readers/table/index.js';
import type { CutOffRows } from '../../../readers/table/index.js';
import { locateLine } from '../../../text/locate.js';
import type { MarkdownDocument, Table, TableRow } from '../../../text/markdown/index.js';
import { count } from '../../../text/wording.js';
import {
  columnsOf,
  hasTaskColumns,
  listsSomethingElse,
} from '../../../readers/table/task-columns.js';
import { mayListTasks, type Column, type Columns } from '../../../readers/table/task-columns.js';
import { readId } from './cells.js';

/** A heading that is a status and little more: "✅ Recently completed tasks (May)". */
const STATUS_HEADING =
  /^\P{L}*(?:recently )?((?:in |on |to )?\p{L}+)(?: tasks| items| work)?(?: \([^()]*\))?\P{L}*$/iu;

export interface TaskTable extends Table {
  readonly columns: Columns;
  /** The nearest heading above it. */
  readonly heading: Value | null;
  /** Why GitHub shows it as text, if it does. */
  readonly problems: readonly ParserProblem[];
}

type Fields = FilesEntry['fields'];

/**
 * The tables that list a file's tasks, without legends and the like. If some table has an id, a title
 * and a status, a table that lacks one of those columns counts only if its heading or its ids show
 * that it continues the list.
 */
export function taskTables(
  file: TextFile,
  document: MarkdownDocument,
  fields: Fields,
): TaskTable[] {
  const all = allTables(file, document, fields);
  const tables = all.filter((table) => !listsSomethingElse(outlineOf(table), table.columns));
  const full = tables.filter(({ columns }) => hasTaskColumns(columns));
  // Without a full table, the file is only here because the user named it, so a looser test applies.
  if (full.length === 0)
    return all.filter((table) => mayListTasks(outlineOf(table), table.columns));

  const prefixes = new Set(full.map(firstPrefix));
  return tables.flatMap((table) => {
    const { columns } = table;
    if (hasTaskColumns(columns) || statusHeading(table)) return table;
    const prefix = firstPrefix(table);
    const hasLikeIds = Boolean(prefix) && prefixes.has(prefix);
    const title = columnName(table, 'title');
    if (title) return hasLikeIds || (prefix && title === 'task') ? table : [];
    return hasLikeIds && columns.has('status') ? withTitleAfterId(table) : [];
  });
}

/** The status that a heading such as "Completed" gives to a table that has no column for it. */
export function statusHeading({ columns, heading }: TaskTable): Value | null {
  const needsOne = columns.has('id') && columns.has('title') && !columns.has('status');
  const text = STATUS_HEADING.exec(heading?.text ?? '')?.[1];
  return needsOne && heading && text && stateOf(text) ? { text, at: heading.at } : null;
}

/** What the header calls a column, in its comparable form. Empty if the table lacks the column. */
export function columnName(table: TaskTable, column: Column): string {
  return comparableName(table.header.cells[table.columns.get(column) ?? -1]?.text ?? '');
}

export function namesIn({ cells }: TableRow): string[] {
  return cells.map(({ text }) => text);
}

export function haveSameText(a: TableRow, b: TableRow): boolean {
  return (
    a.cells.length === b.cells.length &&
    a.cells.every(({ text }, index) => text === b.cells[index]?.text)
  );
}

export function isDelimiter({ cells }: TableRow): boolean {
  return cells.every(({ text }) => /^:?-+:?$/.test(text));
}

/** A parsed table in the form that the recogniser's tests take. */
function outlineOf({
  header,
  rows: [first],
  heading,
}: Table & { heading?: Value | null }): TableHeader {
  return {
    line: header.line,
    cells: namesIn(header),
    firstRow: first ? namesIn(first) : [],
    heading: heading?.text ?? null,
  };
}

function firstPrefix({ rows: [first], columns }: TaskTable): string | null {
  const { id } = readId(first ? cellIn(first, columns.get('id')) : null);
  return id && /\d/.test(id.text) ? prefixOf(id.text) : null;
}

function withTitleAfterId(table: TaskTable): TaskTable {
  const next = (table.columns.get('id') ?? 0) + 1;
  const isTaken = [...table.columns.values()].includes(next);
  return isTaken ? table : { ...table, columns: new Map([...table.columns, ['title', next]]) };
}

/** Rows that a blank line cut off stay in their table. Those below other text get a table of their own. */
function allTables(file: TextFile, document: MarkdownDocument, fields: Fields): TaskTable[] {
  const tables: (TaskTable & { rows: TableRow[]; problems: ParserProblem[] })[] = [];
  const headings = document.headings.toReversed();
  let heading: Value | null = null;
  const add = ({ header, rows }: Table, line: number, problems: ParserProblem[] = []): void => {
    while ((headings.at(-1)?.line ?? line) < line) heading = headings.pop()?.content ?? null;
    const columns = columnsOf(outlineOf({ header, rows }), fields);
    tables.push({ header, rows: [...rows], columns, heading, problems });
  };

  const addCutOff = ({ rows, isAdjacent }: CutOffRows): void => {
    const [first, second] = rows;
    const above = tables.at(-1);
    if (!first) return;
    const delimiter = second && isDelimiter(second) ? second : null;
    if (delimiter ?? hasTaskColumns(columnsOf(outlineOf({ header: first, rows: [] }), fields))) {
      const table = { header: first, rows: rows.slice(delimiter ? 2 : 1) };
      add(table, first.line, [unrenderedProblem(file, table, delimiter)]);
    } else if (above && isAdjacent) {
      above.rows = above.rows.concat(rows);
      above.problems.push(cutOffProblem(file, first, rows.length, above));
    } else if (above && surplusCells(first, above) === 0) {
      const problem = cutOffProblem(file, first, rows.length, above);
      add({ header: above.header, rows }, first.line, [problem]);
    }
  };

  rowsAboveTables(file, document).forEach(addCutOff);
  for (const table of readFullTables(file, document)) {
    add(table, table.header.line);
    table.cutOff.forEach(addCutOff);
  }
  return tables;
}

function cutOffProblem(file: TextFile, first: TableRow, rows: number, table: Table): ParserProblem {
  const [these, them] = rows === 1 ? ['This row is', 'it'] : [`These ${rows} rows are`, 'them'];
  return {
    rule: 'table/row-outside',
    at: locateLine(file, first.line),
    value: 'cut off',
    message: `${these} cut off from the header at line ${table.header.line}, so GitHub shows ${them} as text. Remove what lies between, or repeat the header.`,
  };
}

function unrenderedProblem(
  file: TextFile,
  table: Table,
  delimiter: TableRow | null,
): ParserProblem {
  const columns = table.header.cells.length;
  const hint =
    delimiter && surplusCells(delimiter, table) === 0
      ? 'Put a blank line above it, and check its indent.'
      : `Follow its header with a row of dashes that has ${count(columns, 'cell')} too.`;
  return {
    rule: 'table/row-outside',
    at: locateLine(file, table.header.line),
    value: 'no table',
    message: `GitHub shows this table as text. ${hint}`,
  };
}
