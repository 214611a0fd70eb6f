import { groupBy, unique, type Excuse } from '../../../model/index.js';
import type { Row } from './rows.js';
import { columnName, namesIn, statusHeading, type TaskTable } from './tables.js';

/** A repeated id is certainly a mistake only between rows of one table that are not struck out. */
export function excusedRepeats(rows: readonly Row[]): Map<string, Excuse> {
  const strict = new Set(unique(rows.map(({ table }) => table)).filter(hasRowForEachId));
  const reasonFor = (sameId: readonly Row[]): string | null => {
    const standing = sameId.filter(({ task }) => !task.text.includes(`~~${task.id?.text ?? ''}~~`));
    const tables = standing.map(({ table }) => table).filter((table) => strict.has(table));
    if (unique(tables).length < tables.length) return null;
    if (standing.length < 2) return 'one of the rows is struck out';
    return tables.length < 2
      ? 'a table here may have several rows for one id'
      : 'the rows are in different tables';
  };
  return new Map(
    [...groupBy(rows, ({ task }) => task.key)].flatMap(([key, sameId]) => {
      const reason = sameId.length > 1 ? reasonFor(sameId) : null;
      return reason === null ? [] : [[key, { severity: 'warning', reason }] as const];
    }),
  );
}

/** An id may span rows in a table of subtasks, of an issue's tasks, or of notes without a status. */
function hasRowForEachId(table: TaskTable): boolean {
  const { columns, header } = table;
  const listsIssues = /^(?:issue|ticket)/.test(columnName(table, 'id'));
  if (listsIssues && columnName(table, 'title') === 'task') return false;
  if (namesIn(header).some((name) => /^sub-?task$/i.test(name))) return false;
  return columns.has('status') || !columns.has('title') || statusHeading(table) !== null;
}
