import { unique } from '../../../model/index.js';
import { comparableName } from '../../../readers/table/index.js';
import type { Row } from './rows.js';
import type { TaskTable } from './tables.js';

const TIME_COLUMN = /^(?:date|time|timestamp|when)$/;
const LOG_HEADING = /^(?:task|change|activity|work|status|progress)?(?:log|history)$/;

/**
 * A log beside the list has a row for each event, with the status of that day. It holds a task only
 * if the list no longer has it, and then the last row counts.
 */
export function withoutLogEntries(rows: readonly Row[]): readonly Row[] {
  const logs = new Set(unique(rows.map(({ table }) => table)).filter(isLog));
  const listed = rows.filter(({ table }) => !logs.has(table));
  if (listed.length === 0) return rows;
  const latest = new Map([...rows, ...listed].map((row) => [row.task.key, row]));
  return rows.filter((row) => !logs.has(row.table) || latest.get(row.task.key) === row);
}

function isLog({ header, heading }: TaskTable): boolean {
  return (
    TIME_COLUMN.test(comparableName(header.cells[0]?.text ?? '')) ||
    LOG_HEADING.test(comparableName(heading?.text ?? ''))
  );
}
