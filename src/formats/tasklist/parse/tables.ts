import type { Value } from '../../../model/index.js';
import {
  cellIn,
  findColumns,
  orNone,
  readFullTables,
  withoutMarkup,
} from '../../../readers/table/index.js';
import type { Heading, TableRow } from '../../../text/markdown/document.js';
import { COLUMN_NAMES, tableTitleOf, type Column, type TableTitle } from '../settings/labels.js';
import type { Source } from './source.js';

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

export function rowsOf(table: TaskTable): Row[] {
  return table.lines.flatMap((line) => {
    const cell = (column: Column): Value | null => cellIn(line, table.columns.get(column));
    const first = line.cells[table.columns.get('id') ?? 0];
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
