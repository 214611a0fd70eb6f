import type { NearMiss, TextFile } from '../../../model/index.js';
import { mayBeOwnList } from '../../../readers/own-lists.js';
import { scanHeaders, type TableHeader } from '../../../readers/table/headers.js';
import { listOf } from '../../../text/wording.js';
import { columnsOf, hasTaskColumns, listsSomethingElse, mayListTasks } from './columns.js';
import { isTaskNamed, isTaskTable } from './index.js';

const NEEDED = ['id', 'title', 'status'] as const;
const OTHER_ID = /^\W*(?:req|n?fr|adr|rfc|risk|tc)[-_ ]?\d/i;

export function nearMiss({ path, text }: TextFile): NearMiss | null {
  if (!mayBeOwnList(path) || !text.includes('|')) return null;
  const headers = [...scanHeaders(text)].filter(
    ({ firstRow }) => !OTHER_ID.test(firstRow[0] ?? ''),
  );
  if (headers.some(isTaskTable)) {
    return { reason: 'has a table of tasks, but not a name such as TASKS.md' };
  }
  if (!isTaskNamed(path)) return null;
  const partial = headers.filter(({ cells }) => {
    const columns = columnsOf(cells);
    return !hasTaskColumns(columns) && !listsSomethingElse(cells, columns);
  });
  const header =
    partial.find(({ cells }) => mayListTasks(cells, columnsOf(cells))) ??
    partial.find(isNumbered);
  return header ? lackingColumns(header) : null;
}

/** Its columns may be named in another language, but its first row starts with something like an id. */
function isNumbered({ cells, firstRow: [first = ''] }: TableHeader): boolean {
  return cells.length >= NEEDED.length && /^\S*\d\S*$/.test(first);
}

function lackingColumns({ cells }: TableHeader): NearMiss {
  const columns = columnsOf(cells);
  const lacking = NEEDED.filter((column) => !columns.has(column));
  const reason = `has a table in which no ${listOf(lacking, 'or')} column was found`;
  const taken = new Set(columns.values());
  const free = cells.find((_, index) => !taken.has(index));
  // Beside an id and a status, the first other column is nearly always the title.
  if (lacking.join() === 'title' && free) return { reason, fields: { title: free } };
  return { reason, hint: 'Columns with other names go under "fields" in its entry.' };
}
