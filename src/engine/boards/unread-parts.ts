// A team's own list may keep some tasks in a table and others as boxes. A format reads one shape.
import { ownFiles, type Board, type Guess, type TextFile } from '../../model/index.js';
import { looksLikeId, prefixOf } from '../../readers/own-lists.js';
import { cellsOf, scanHeaders, type TableHeader } from '../../readers/table/headers.js';
import { columnsOf, listsSomethingElse, mayListTasks } from '../../readers/table/task-columns.js';
import { locateLine } from '../../text/locate.js';
import { scanLines } from '../../text/scan.js';
import { collapseSpaces } from '../../text/wording.js';
import type { OpenBoard } from './discovery.js';

const BOX = /^ {0,3}(?:[-*+]|\d{1,9}[.)]) \[[ xX]\] \S/;
const BOX_IN_TABLE_FILE =
  'was not checked: it is a checkbox in a file that is read as a table. To check the boxes instead, give the file a "files" entry with "format: checklist".';
const UNREAD_ROW =
  'was not checked: it is in a table that is not read as tasks. To check it, give the table ID, Task and Status columns, or name its columns under "fields" in a "files" entry with "format: table".';

/** The boxes and table rows of a team's own list that look like tasks, and that no task takes up. */
export function unreadParts({ format, board }: OpenBoard): Guess[] {
  const [file, other] = ownFiles(board);
  if (!format.fallback || !file || other || board.partial) return [];
  const isTable = format.name === 'table';
  if (!isTable && !file.text.includes('|')) return [];
  const isRead = new Uint8Array(file.lines.length + 2);
  for (const { range, owner } of board.tasks)
    if (!owner) isRead.fill(1, range.line, range.endLine + 1);

  const lines = scanLines(file.text);
  const boxes = isTable ? lines.flatMap((text, index) => (BOX.test(text) ? index + 1 : [])) : [];
  const unread = (numbers: readonly number[], reading: string): Guess[] =>
    numbers.flatMap((line) => {
      const subject = collapseSpaces(lines[line - 1] ?? '');
      return isRead[line] ? [] : { at: locateLine(file, line), subject, reading };
    });
  return [
    ...unread(boxes, BOX_IN_TABLE_FILE),
    ...unread(taskLikeRows(file, lines, board, isRead), UNREAD_ROW),
  ];
}

/** The line numbers of the rows that may be tasks, in the tables of which no row was read. */
function taskLikeRows(
  file: TextFile,
  lines: readonly string[],
  { tasks }: Board,
  isRead: Uint8Array,
): number[] {
  const ids = new Set(tasks.flatMap(({ id }) => id?.text ?? []));
  const prefixes = new Set([...ids].map(prefixOf).filter(Boolean));
  return [...scanHeaders(file.text)].flatMap((table) => {
    const rows: number[] = [];
    for (let line = table.line + 2; lines[line - 1]?.includes('|'); line++) rows.push(line);
    if (rows.some((line) => isRead[line]) || !mayHoldTasks(table, prefixes)) return [];
    // A row with the id of a known task only describes that task, so it is not an unread task.
    const column = columnsOf(table).get('id') ?? 0;
    return rows.filter((line) => !ids.has(bareId(cellsOf(lines[line - 1] ?? '')[column])));
  });
}

/** @param prefixes Those of the ids of the tasks that were read. */
function mayHoldTasks(table: TableHeader, prefixes: ReadonlySet<string>): boolean {
  const columns = columnsOf(table);
  const id = bareId(table.firstRow[columns.get('id') ?? 0]);
  if (looksLikeId(id) && prefixes.has(prefixOf(id))) return true;
  if (listsSomethingElse(table, columns)) return false;
  // The columns may be named in a language that the vocabulary lacks.
  const hasIds = table.cells.length >= 3 && /^\p{L}{1,10}-\d/u.test(id) && columns.size <= 1;
  return hasIds || (columns.has('status') && mayListTasks(table, columns));
}

/** An id cell without its markup. */
function bareId(cell = ''): string {
  return cell.replace(/\]\(.*|[*`~[]/g, '');
}
