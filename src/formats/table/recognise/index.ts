import type { FileTree, Search, TextFile } from '../../../model/index.js';
import { isPlaceholderText, isRecord, isSample } from '../../../readers/own-lists.js';
import {
  scanHeaders,
  scanUndelimitedHeaders,
  type TableHeader,
} from '../../../readers/table/headers.js';
import { isMarkdown } from '../../../text/paths.js';
import type { TablePlan } from '../board.js';
import {
  columnsOf,
  hasTaskColumns,
  listsSomethingElse,
  nameOfColumn,
} from '../../../readers/table/task-columns.js';

const TASK_NAME =
  /(?:tasks|todos?|backlog|roadmap|tracker|task[-_ ]?(?:board|list)|(?:^|\/)(?:tasks|backlog)\/(?:readme|index))\.md$/i;
/** TaskValidator's headings say what a table is, whatever its file is called. */
const TASK_HEADING = /^[^\p{L}\n]*(?:current|completed) +tasks[^\p{L}\n]*$/imu;
/** Far quicker than `TASK_HEADING` to search every Markdown file for. */
const TASK_HEADING_WORDS = /(?:current|completed) +tasks/i;
/** These names are read even in a folder of decisions or specifications. */
const PLAIN_NAME = /(?:tasks|todos?)\.md$/i;

export async function recognise(
  tree: FileTree,
  { candidates, forced, entries, claimed }: Search,
): Promise<TablePlan[]> {
  const files = await tree.read(candidates.filter((path) => forced.has(path) || isMarkdown(path)));
  const surroundings = { tree, entries, claimed };
  return files
    .filter((file) => forced.has(file.path) || isTaskTableFile(file))
    .map(({ path }) => ({ key: path, paths: [path], surroundings }));
}

export function isTaskNamed(path: string): boolean {
  return TASK_NAME.test(path) && !isSample(path) && (PLAIN_NAME.test(path) || !isRecord(path));
}

export function isTaskTableFile({ path, text }: TextFile): boolean {
  if (isTaskNamed(path)) {
    return [...scanHeaders(text), ...scanUndelimitedHeaders(text)].some(isTaskTable);
  }
  if (!TASK_HEADING_WORDS.test(text) || isSample(path) || isRecord(path)) return false;
  return [...scanHeaders(text)].some((table) => isTaskTable(table) && isBoardSection(table));
}

export function isTaskTable(table: TableHeader): boolean {
  const columns = columnsOf(table);
  const isUnfilledForm = isPlaceholderText(table.firstRow[columns.get('title') ?? -1] ?? '');
  return hasTaskColumns(columns) && !listsSomethingElse(table, columns) && !isUnfilledForm;
}

/** A report may have a "Completed Tasks" table too, but with row numbers in place of ids. */
function isBoardSection(table: TableHeader): boolean {
  const hasIds = nameOfColumn(table, columnsOf(table), 'id').endsWith('id');
  return hasIds && TASK_HEADING.test(table.heading ?? '');
}
