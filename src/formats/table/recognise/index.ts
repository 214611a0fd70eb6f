import type { FileTree, Search, TextFile } from '../../../model/index.js';
import { isNoTaskList } from '../../../readers/own-lists.js';
import { scanHeaders, type TableHeader } from '../../../readers/table/headers.js';
import { isMarkdown } from '../../../text/paths.js';
import type { TablePlan } from '../board.js';
import { columnsOf, hasTaskColumns, listsSomethingElse } from './columns.js';

const TASK_NAME =
  /(?:tasks|todos?|backlog|roadmap|tracker|task[-_ ]?(?:board|list)|(?:^|\/)(?:tasks|backlog)\/(?:readme|index))\.md$/i;
/** TaskValidator's headings say what a table is, whatever its file is called. */
const TASK_HEADING = /^[^\p{L}\n]*(?:current|completed) +tasks[^\p{L}\n]*$/imu;
const PLACEHOLDER = /^(?:\\?\[[^\]]*\]|\{.*\}|\\?<[^>]*>)$/;

export async function recognise(
  tree: FileTree,
  { candidates, forced, entries }: Search,
): Promise<TablePlan[]> {
  const files = await tree.read(candidates.filter((path) => forced.has(path) || isMarkdown(path)));
  return files
    .filter((file) => forced.has(file.path) || isTaskTableFile(file))
    .map(({ path }) => ({ key: path, paths: [path], entries }));
}

export function isTaskNamed(path: string): boolean {
  return TASK_NAME.test(path) && !isNoTaskList(path);
}

export function isTaskTableFile({ path, text }: TextFile): boolean {
  const isNamed = isTaskNamed(path);
  if (!isNamed && (isNoTaskList(path) || !TASK_HEADING.test(text))) return false;
  return [...scanHeaders(text)].some(
    (header) => (isNamed || TASK_HEADING.test(header.heading ?? '')) && isTaskTable(header),
  );
}

export function isTaskTable({ cells, firstRow }: TableHeader): boolean {
  const columns = columnsOf(cells);
  const isUnfilledForm = PLACEHOLDER.test(firstRow[columns.get('title') ?? -1] ?? '');
  return hasTaskColumns(columns) && !listsSomethingElse(cells, columns) && !isUnfilledForm;
}
