import type { NearMiss, TextFile } from '../../../model/index.js';
import { looksLikeId, mayBeOwnList } from '../../../readers/own-lists.js';
import { scanHeaders, type TableHeader } from '../../../readers/table/headers.js';
import { listOf } from '../../../text/wording.js';
import {
  columnsOf,
  hasTaskColumns,
  lackingColumns,
  listsSomethingElse,
  mayListTasks,
} from '../../../readers/table/task-columns.js';
import { isTaskNamed, isTaskTable } from './index.js';

export function nearMiss({ path, text }: TextFile): NearMiss | null {
  const isNamed = isTaskNamed(path);
  if (!text.includes('|') || !(isNamed || mayBeOwnList(path))) return null;
  const tables = [...scanHeaders(text)];
  if (tables.some(isTaskTable)) {
    return { reason: 'has a table of tasks, but not a name such as TASKS.md' };
  }
  if (!isNamed) return null;
  const partial = tables.filter((table) => {
    const columns = columnsOf(table);
    return !hasTaskColumns(columns) && !listsSomethingElse(table, columns);
  });
  const likeliest =
    partial.find((table) => mayListTasks(table, columnsOf(table))) ?? partial.find(isNumbered);
  return likeliest ? whatItLacks(likeliest) : null;
}

/** Its columns may be named in another language, but its first row starts with something like an id. */
function isNumbered({ cells, firstRow: [first = ''] }: TableHeader): boolean {
  return cells.length >= 3 && looksLikeId(first);
}

function whatItLacks(table: TableHeader): NearMiss {
  const columns = columnsOf(table);
  const lacking = lackingColumns(columns);
  const reason = `has a table in which no ${listOf(lacking, 'or')} column was found`;
  const taken = new Set(columns.values());
  const free = table.cells.find((_, index) => !taken.has(index));
  // Beside an id and a status, the first other column is nearly always the title.
  if (lacking.join() === 'title' && free) return { reason, fields: { title: free } };
  return { reason, hint: 'Columns with other names go under "fields" in its entry.' };
}
