import { unique, type Guess } from '../../../model/index.js';
import { comparableName } from '../../../readers/table/index.js';
import { guessAbout } from './repeats.js';
import type { Row } from './rows.js';
import { columnName, type TaskTable } from './tables.js';
import { compareRepeat } from '../../../text/words.js';

const TIME_COLUMN = /^(?:date|time|timestamp|when)$/;
const LOG_HEADING = /^(?:task|change|activity|work|status|progress)?(?:log|history)$/;
const LOG_ENTRY =
  'is read as a log entry for the task with its id, though the titles differ, so it is not counted. If it is another task, give it a free id.';

/**
 * A log beside the list has a row for each event, with the status of that day. It holds a task only
 * if the list no longer has it, and then the last row counts.
 */
export function withoutLogEntries(rows: readonly Row[]): {
  rows: readonly Row[];
  guesses: Guess[];
} {
  const logs = new Set(unique(rows.map(({ table }) => table)).filter(isLog));
  const listed = rows.filter(({ table }) => !logs.has(table));
  if (listed.length === 0) return { rows, guesses: [] };
  const latest = new Map([...rows, ...listed].map((row) => [row.task.key, row]));
  const isEntry = (row: Row): boolean => logs.has(row.table) && latest.get(row.task.key) !== row;
  const mayBeTask = (row: Row): boolean => {
    const { task, table } = latest.get(row.task.key) ?? row;
    // A log's "Description" tells of the event, so it is expected to differ from the title.
    const column = columnName(row.table, 'title');
    const hasTitles = column !== 'description' && column === columnName(table, 'title');
    return hasTitles && !['same', 'shortened'].includes(compareRepeat(task.title, row.task.title));
  };
  return {
    rows: rows.filter((row) => !isEntry(row)),
    guesses: rows
      .filter((row) => isEntry(row) && mayBeTask(row))
      .map((row) => guessAbout(row, LOG_ENTRY)),
  };
}

function isLog({ header, heading }: TaskTable): boolean {
  return (
    TIME_COLUMN.test(comparableName(header.cells[0]?.text ?? '')) ||
    LOG_HEADING.test(comparableName(heading?.text ?? ''))
  );
}
