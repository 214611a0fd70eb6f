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

/** A row's value in a column. Null if the table lacks the column, or the cell holds no value. */
export function cellIn({ cells }: TableRow, column: number | undefined): Value | null {
  return column === undefined ? null : orNone(cells[column]);
}

/** How many more cells a row has than its header. Markdown drops those, and pads a short row. */
export function surplusCells(row: TableRow, { header }: Table): number {
  return row.cells.length - header.cells.length;
}

function cutOffRows(visible: TextFile, table: Table, end: number): CutOffRows[] {
  const hasOuterPipes = startsWithPipe(lineOf(visible, table.header.line));
  const runs: { rows: TableRow[]; isAdjacent: boolean }[] = [];
  let isAdjacent = true;
  for (let line = (table.rows.at(-1)?.line ?? table.header.line + 1) + 1; line < end; line++) {
    const text = lineOf(visible, line);
    if (text.trim() === '') continue;
    const mayBeRow = startsWithPipe(text) || (!hasOuterPipes && text.includes('|'));
    const row = mayBeRow ? rowAt(visible, line) : null;
    if (!row || (!startsWithPipe(text) && surplusCells(row, table) !== 0)) {
      isAdjacent = false;
      continue;
    }
    const run = runs.at(-1);
    if (run?.rows.at(-1)?.line === line - 1) run.rows.push(row);
    else runs.push({ rows: [row], isAdjacent });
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
