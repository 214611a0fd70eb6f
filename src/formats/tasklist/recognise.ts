import type { BoardPlan, FileTree, Search, TextFile } from '../../model/index.js';
import { findProjectMarkers } from '../../readers/project.js';
import { findColumns } from '../../readers/table/columns.js';
import { scanHeaders } from '../../readers/table/headers.js';
import { fileNameOf, insideAny, isMarkdown, resolvePath } from '../../text/paths.js';
import { scanLines } from '../../text/scan.js';
import { DEFAULT_ID } from './settings/ids.js';
import { COLUMN_NAMES, tableTitleOf } from './settings/labels.js';
import type { Options } from './settings/options.js';

const BLOCK_HEADING = new RegExp(String.raw`^ {0,3}#{3,6} +[*_\x60[]*${DEFAULT_ID}\b[^:\s]* *:`);
const ANY_ID = new RegExp(String.raw`\b${DEFAULT_ID}\b`);
const TEMPLATE = /(?:^|\/)[._]*templates?\/|(?:^|[-_./])template\.md$/i;
const DOCS_FOLDER = /(?:^|\/)(?:docs?|documentation|guides?|manual|reference|website|wiki)\//i;

/** Each file is a board of its own: ids and references never resolve across files. */
export async function recognise(
  tree: FileTree,
  { candidates, forced }: Search,
  options?: Options,
): Promise<BoardPlan[]> {
  const named = options?.default_path && resolvePath('', options.default_path);
  const isGiven = (path: string): boolean => forced.has(path) || path === named;
  const files = await tree.read(
    candidates.filter((path) => isGiven(path) || (isMarkdown(path) && !TEMPLATE.test(path))),
  );
  const found: string[] = [];
  const blockless: string[] = [];
  for (const file of files) {
    const { path, text, unreadable } = file;
    if (isGiven(path) || (expects(path) && unreadable)) found.push(path);
    else if (!hasListName(path) && !hasTaskTable(file)) continue;
    else if (scanLines(text).some((line) => BLOCK_HEADING.test(line))) found.push(path);
    else if (expects(path) || (hasTaskTable(file) && (options?.id_regex ?? ANY_ID.test(text)))) {
      blockless.push(path);
    }
  }
  // A file with no block of details could be any team's table or checklist. It is a TaskList.md
  // only if the format is configured, or the project is in Elixir.
  found.push(...(options ? blockless : await inElixirProjects(tree, blockless)));
  return found.sort().map((path) => ({ key: path, paths: [path] }));
}

/** A TaskList.md, but not a template, or a page of documentation such as `docs/tasklist.md`. */
export function expects(path: string): boolean {
  const isPage = path.endsWith('/tasklist.md') && DOCS_FOLDER.test(path);
  return hasListName(path) && !isPage && !TEMPLATE.test(path);
}

function hasListName(path: string): boolean {
  return fileNameOf(path).toLowerCase() === 'tasklist.md';
}

async function inElixirProjects(tree: FileTree, paths: readonly string[]): Promise<string[]> {
  if (paths.length === 0) return [];
  const roots = (await findProjectMarkers(tree, paths, ['mix.exs'])).map(({ root }) => root);
  return paths.filter(insideAny(roots));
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
