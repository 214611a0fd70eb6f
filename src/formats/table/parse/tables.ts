import type { FilesEntry, ParserProblem, TextFile, Value } from '../../../model/index.js';
import { stateOf } from '../../../readers/status.js';
import { readFullTables, rowsAboveTables, surplusCells } from '../../../readers/table/index.js';
import type { CutOffRows } from '../../../readers/table/index.js';
import { locateLine } from '../../../text/locate.js';
import type { MarkdownDocument, Table, TableRow } from '../../../text/markdown/index.js';
import { count } from '../../../text/wording.js';
import { columnsOf, hasTaskColumns, listsSomethingElse } from '../recognise/columns.js';
import { mayListTasks, type Columns } from '../recognise/columns.js';

export interface TaskTable extends Table {
  readonly columns: Columns;
  /** The nearest one above it. */
  readonly heading: Value | null;
  /** Why GitHub shows it as text, if it does. */
  readonly problems: readonly ParserProblem[];
}

type Fields = FilesEntry['fields'];

/**
 * The tables that list a file's tasks. A legend or a log is left alone, and a table that lacks an
 * id, a title or a status counts only where no other has all three.
 */
export function taskTables(
  file: TextFile,
  document: MarkdownDocument,
  fields: Fields,
): TaskTable[] {
  const tables = allTables(file, document, fields).filter(
    ({ header, columns }) => !listsSomethingElse(namesIn(header), columns),
  );
  return tables.some(({ columns }) => hasTaskColumns(columns))
    ? tables.filter((table) => hasTaskColumns(table.columns) || statusHeading(table))
    : tables.filter(({ header, columns }) => mayListTasks(namesIn(header), columns));
}

/** A heading such as "Completed", which gives the status to a table that has no column for it. */
export function statusHeading({ columns, heading }: TaskTable): Value | null {
  const needsOne = columns.has('id') && columns.has('title') && !columns.has('status');
  const isStatus =
    heading && /^\P{L}*(?:in |on |to )?\p{L}+(?: tasks)?\P{L}*$/iu.test(heading.text);
  return needsOne && isStatus && stateOf(heading.text) ? heading : null;
}

export function namesIn({ cells }: TableRow): string[] {
  return cells.map(({ text }) => text);
}

/** Rows that a blank line cut off stay in their table. Those below other text get a table of their own. */
function allTables(file: TextFile, document: MarkdownDocument, fields: Fields): TaskTable[] {
  const tables: (TaskTable & { rows: TableRow[]; problems: ParserProblem[] })[] = [];
  const headings = document.headings.toReversed();
  let heading: Value | null = null;
  const add = ({ header, rows }: Table, line: number, problems: ParserProblem[] = []): void => {
    while ((headings.at(-1)?.line ?? line) < line) heading = headings.pop()?.content ?? null;
    const columns = columnsOf(namesIn(header), fields);
    tables.push({ header, rows: [...rows], columns, heading, problems });
  };

  const addCutOff = ({ rows, isAdjacent }: CutOffRows): void => {
    const [first, second] = rows;
    const above = tables.at(-1);
    if (!first) return;
    const delimiter = second && isDelimiter(second) ? second : null;
    if (delimiter ?? hasTaskColumns(columnsOf(namesIn(first), fields))) {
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

function isDelimiter({ cells }: TableRow): boolean {
  return cells.every(({ text }) => /^:?-+:?$/.test(text));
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
