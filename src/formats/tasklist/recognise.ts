import type { BoardPlan, FileTree, Search, TextFile } from '../../model/index.js';
import { findColumns } from '../../readers/table/columns.js';
import { scanHeaders } from '../../readers/table/headers.js';
import { fileNameOf, isMarkdown, resolvePath } from '../../text/paths.js';
import { COLUMN_NAMES, tableTitleOf } from './settings/labels.js';
import type { Options } from './settings/options.js';

/** Each file is a board of its own: ids and references never resolve across files. */
export async function recognise(
  tree: FileTree,
  search: Search,
  options?: Options,
): Promise<BoardPlan[]> {
  const named = options?.default_path && resolvePath('', options.default_path);
  const isGiven = (path: string): boolean =>
    search.forced.has(path) || path === named || fileNameOf(path).toLowerCase() === 'tasklist.md';
  const available = new Set(tree.paths);
  const paths = search.candidates.filter((path) => available.has(path));
  const others = await tree.read(paths.filter((path) => !isGiven(path) && isMarkdown(path)));
  const found = [...paths.filter(isGiven), ...others.filter(hasTaskTable).map(({ path }) => path)];
  return found.sort().map((path) => ({ key: path, paths: [path] }));
}

function hasTaskTable({ text }: TextFile): boolean {
  if (!/(?:current|completed) +tasks/i.test(text)) return false;
  return [...scanHeaders(text)].some(
    ({ heading, cells }) => heading !== null && tableTitleOf(heading) && isTaskHeader(cells),
  );
}

/** The ID column comes first, or the table has the format's other columns too. */
function isTaskHeader(cells: readonly string[]): boolean {
  const columns = findColumns(cells, COLUMN_NAMES);
  const isReordered = columns.has('id') && columns.has('description') && columns.has('status');
  return columns.get('id') === 0 || isReordered;
}
