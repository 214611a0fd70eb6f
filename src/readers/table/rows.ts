import type { TextFile, Value } from '../../model/index.js';
import { lineOf, valueAt } from '../../text/locate.js';
import { cellRanges } from '../../text/markdown/cells.js';
import type { MarkdownDocument, Table, TableRow } from '../../text/markdown/document.js';
import { orNone } from './cells.js';

/** Adjacent lines that look like rows, but that Markdown shows as text: they have no header. */
export interface CutOffRows {
  readonly rows: readonly TableRow[];
  /** Only blank lines and comments lie between these rows and their table. */
  readonly isAdjacent: boolean;
}

/** A table, with the rows that were cut off from it. */
export interface FullTable extends Table {
  readonly cutOff: readonly CutOffRows[];
}

/** A file's tables. Rows that have no header go with the nearest table above them. */
export function readFullTables(file: TextFile, document: MarkdownDocument): FullTable[] {
  const visible = { ...file, lines: document.visibleLines };
  return document.tables.map((table, index) => {
    const end = document.tables[index + 1]?.header.line ?? visible.lines.length + 1;
    return { ...table, cutOff: cutOffRows(visible, table, end) };
  });
}

/** The lines that look like rows, above a file's first table. */
export function rowsAboveTables(file: TextFile, document: MarkdownDocument): CutOffRows[] {
  const end = document.tables[0]?.header.line ?? file.lines.length + 1;
  return cutOffRows({ ...file, lines: document.visibleLines }, null, end);
}

/** A row's value in a column. Null if the table lacks the column, or the cell holds no value. */
export function cellIn({ cells }: TableRow, column: number | undefined): Value | null {
  return column === undefined ? null : orNone(cells[column]);
}

/** How many more cells a row has than its header. Markdown drops those, and pads a short row. */
export function surplusCells(row: TableRow, { header }: Table): number {
  return row.cells.length - header.cells.length;
}

/**
 * The runs of lines before line `end` that look like rows.
 * @param table The table that ends above these lines, if there is one.
 */
function cutOffRows(visible: TextFile, table: Table | null, end: number): CutOffRows[] {
  const start = table ? (table.rows.at(-1)?.line ?? table.header.line + 1) + 1 : 1;
  const unframed = table && !startsWithPipe(lineOf(visible, table.header.line)) ? table : null;
  const isRow = (text: string): boolean =>
    startsWithPipe(text) ||
    (text.includes('|') && cellRanges(text).length === unframed?.header.cells.length);

  const runs: { rows: TableRow[]; isAdjacent: boolean }[] = [];
  let isAdjacent = table !== null;
  for (let line = start; line < end; line++) {
    const text = lineOf(visible, line);
    if (!isRow(text)) {
      isAdjacent &&= text.trim() === '';
      continue;
    }
    const run = runs.at(-1);
    if (run?.rows.at(-1)?.line === line - 1) run.rows.push(rowAt(visible, line));
    else runs.push({ rows: [rowAt(visible, line)], isAdjacent });
  }
  return runs;
}

function startsWithPipe(line: string): boolean {
  return line.trimStart().startsWith('|');
}

function rowAt(file: TextFile, line: number): TableRow {
  const cells = cellRanges(lineOf(file, line)).map(([start, end]) => {
    const { text, at } = valueAt(file, line, start, end);
    return { text: text.replaceAll('\\|', '|'), at };
  });
  return { line, cells };
}
