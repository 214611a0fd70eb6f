import type { Value } from '../../../model/index.js';
import { lineOf, valueAt } from '../../../text/locate.js';
import { cellRanges } from '../../../text/markdown/cells.js';
import type { Heading, Table, TableRow } from '../../../text/markdown/document.js';
import { isBlank, withoutMarkup, type Source } from './source.js';

export const TABLE_TITLES = ['Current Tasks', 'Completed Tasks'] as const;
type TableTitle = (typeof TABLE_TITLES)[number];

const COLUMN_NAMES = {
  id: ['id', 'taskid'],
  description: ['description', 'title', 'task'],
  status: ['status'],
  priority: ['priority'],
  assignee: ['assignee'],
  rating: ['reviewrating', 'rating'],
};
export type Column = keyof typeof COLUMN_NAMES;

/** One of the two headings, with the table under it. */
export interface TaskTable {
  readonly title: TableTitle;
  readonly heading: Heading;
  readonly header: TableRow | null;
  /** The index of each column that it has. */
  readonly columns: ReadonlyMap<Column, number>;
  /** Placeholders included. */
  readonly lines: readonly TableRow[];
}

/** A row that names a task or subtask. A cell with no value is null. */
export interface Row extends Readonly<Record<Exclude<Column, 'id'>, Value | null>> {
  readonly id: Value;
  readonly table: TaskTable;
}

/** Sets aside letter case, markup and decoration such as an emoji. */
function essence(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}]/gu, '');
}

export function tableTitleOf(heading: string): TableTitle | undefined {
  const words = essence(heading);
  return TABLE_TITLES.find((title) => title.toLowerCase().replace(' ', '') === words);
}

export function columnsOf(header: readonly string[]): Map<Column, number> {
  const names = header.map(essence);
  const found = Object.entries(COLUMN_NAMES).flatMap(([column, accepted]) => {
    const index = accepted.map((name) => names.indexOf(name)).find((place) => place !== -1);
    return index === undefined ? [] : [[column as Column, index] as const];
  });
  return new Map(found);
}

export function readTables(source: Source): TaskTable[] {
  const { headings, tables } = source.document;
  const byLine = new Map(tables.map((table) => [table.header.line, table]));
  return headings.flatMap((heading, index): TaskTable[] => {
    const title = /tasks/i.test(heading.content.text) && tableTitleOf(heading.content.text);
    if (!title) return [];
    const end = headings[index + 1]?.line ?? source.file.lines.length + 1;
    for (let line = heading.line; line < end; line++) {
      const table = byLine.get(line);
      if (!table) continue;
      const columns = columnsOf(table.header.cells.map(({ text }) => text));
      const lines = [...table.rows, ...strandedRows(source, table, byLine)];
      return [{ title, heading, header: table.header, columns, lines }];
    }
    return [{ title, heading, header: null, columns: new Map(), lines: [] }];
  });
}

/** To Markdown, a comment or a blank line ends a table. The rows below it are tasks all the same. */
function* strandedRows(
  { visible }: Source,
  table: Table,
  tables: ReadonlyMap<number, Table>,
): Iterable<TableRow> {
  const isFramed = lineOf(visible, table.header.line).trimStart().startsWith('|');
  const last = table.rows.at(-1)?.line ?? table.header.line + 1;
  for (let line = last + 1; line <= visible.lines.length && !tables.has(line); line++) {
    if (isBlank(visible, line)) continue;
    const text = lineOf(visible, line);
    const cells = cellRanges(text).map(([start, end]) => valueAt(visible, line, start, end));
    const isFull = cells.length > 1 && cells.length === table.header.cells.length;
    if (!text.trimStart().startsWith('|') && (isFramed || !isFull)) return;
    yield { line, cells: cells.map(({ text, at }) => ({ text: text.replaceAll('\\|', '|'), at })) };
  }
}

export function rowsOf(table: TaskTable): Row[] {
  return table.lines.flatMap(({ cells }) => {
    const cell = (column: Column): Value | null => orNone(cells[table.columns.get(column) ?? -1]);
    const first = cells[table.columns.get('id') ?? 0];
    const id = orNone(first && withoutMarkup(first));
    if (!id || /^\(?none\)?$|^:?-+:?$/i.test(id.text)) return [];
    return {
      table,
      id,
      description: cell('description'),
      status: cell('status'),
      priority: cell('priority'),
      assignee: cell('assignee'),
      rating: cell('rating'),
    };
  });
}

/** Null for what stands for no value: nothing, or a dash. */
export function orNone(value: Value | null | undefined): Value | null {
  return value && !/^[-–—]?$/.test(value.text) ? value : null;
}
