import type { Value } from '../../../model/index.js';
import { meantStatus } from '../../../readers/status.js';
import {
  cellIn,
  findColumns,
  orNone,
  readFullTables,
  surplusCells,
  withoutMarkup,
} from '../../../readers/table/index.js';
import type { Heading, TableRow } from '../../../text/markdown/document.js';
import {
  COLUMN_NAMES,
  fieldName,
  tableTitleOf,
  type Column,
  type TableTitle,
} from '../settings/labels.js';
import type { Settings } from '../settings/resolve.js';
import { unescaped, type Source } from './source.js';

/** The "Current Tasks" or "Completed Tasks" heading, with the table under it. */
export interface TaskTable {
  readonly title: TableTitle;
  readonly heading: Heading;
  readonly header: TableRow | null;
  /** The index of each column that it has. */
  readonly columns: ReadonlyMap<Column, number>;
  /** All its rows, including those that only hold a placeholder. */
  readonly lines: readonly TableRow[];
}

/** A row that names a task or subtask. A cell with no value is null. */
export interface Row extends Readonly<Record<Exclude<Column, 'id'>, Value | null>> {
  readonly id: Value;
  readonly table: TaskTable;
  /** Its values in the team's own columns, by `fieldName`. */
  readonly others: ReadonlyMap<string, Value>;
  /** How many more cells it has than the header. */
  readonly surplus: number;
  /** Surplus cells have pushed its status or priority out of their columns. */
  readonly isShifted: boolean;
}

export function readTables(source: Source): TaskTable[] {
  const { headings } = source.document;
  const tables = readFullTables(source.file, source.document);
  const byLine = new Map(tables.map((table) => [table.header.line, table]));
  return headings.flatMap((heading, index): TaskTable[] => {
    const title = /tasks/i.test(heading.content.text) && tableTitleOf(heading.content.text);
    if (!title) return [];
    const end = headings[index + 1]?.line ?? source.file.lines.length + 1;
    for (let line = heading.line; line < end; line++) {
      const table = byLine.get(line);
      if (!table) continue;
      const names = table.header.cells.map(({ text }) => text);
      const columns = findColumns(names, COLUMN_NAMES);
      // To Markdown, a comment or a blank line ends a table. The rows below it are tasks all the same.
      const cutOff = table.cutOff.flatMap(({ rows, isAdjacent }) => (isAdjacent ? rows : []));
      const lines = [...table.rows, ...cutOff];
      return [{ title, heading, header: table.header, columns, lines }];
    }
    return [{ title, heading, header: null, columns: new Map(), lines: [] }];
  });
}

export function rowsOf(table: TaskTable, settings: Settings): Row[] {
  const { header, columns, lines } = table;
  if (!header) return [];
  const known = new Set(columns.values());
  const otherColumns = [...header.cells.entries()].filter(
    ([index, { text }]) => !known.has(index) && text !== '',
  );
  return lines.flatMap((line) => {
    const first = line.cells[columns.get('id') ?? 0];
    const id = orNone(first && unescaped(withoutMarkup(first)));
    if (!id || /^\(?none\)?$|^:?-+:?$/i.test(id.text)) return [];

    const surplus = Math.max(surplusCells(line, { header, rows: lines }), 0);
    const aligned = surplus > 0 ? realigned(line, surplus, columns, settings) : line;
    const cellAt = (index: number | undefined): Value | null => {
      const value = cellIn(aligned, index);
      return value && unescaped(value);
    };
    const cell = (column: Column): Value | null => cellAt(columns.get(column));
    const others = otherColumns.flatMap(([index, name]) => {
      const value = cellAt(index);
      return value ? [[fieldName(unescaped(name).text), value] as const] : [];
    });
    return {
      table,
      id,
      description: cell('description'),
      status: cell('status'),
      priority: cell('priority'),
      assignee: cell('assignee'),
      rating: cell('rating'),
      others: new Map(others),
      surplus,
      isShifted: aligned.cells.length < line.cells.length,
    };
  });
}

/**
 * Removes the extra cells from a row that has too many, so that its status and priority are back in
 * their columns.
 */
function realigned(
  { line, cells }: TableRow,
  surplus: number,
  columns: TaskTable['columns'],
  { statuses, priorities }: Settings,
): TableRow {
  const allowedIn = new Map([
    [columns.get('status'), statuses],
    [columns.get('priority'), priorities],
  ]);
  const kept = [...cells];
  for (let index = 0; index < cells.length - surplus; index++) {
    const allowed = allowedIn.get(index);
    if (!allowed) continue;
    const left = surplus - (cells.length - kept.length);
    const shift = kept
      .slice(index, index + left + 1)
      .findIndex(({ text }) => allowed.includes(meantStatus(text, allowed)));
    if (shift > 0) kept.splice(index, shift);
  }
  return { line, cells: kept };
}
