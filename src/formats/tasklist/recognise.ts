import type { BoardPlan, FileTree, Search, TextFile } from '../../model/index.js';
import { fileNameOf, isMarkdown, resolvePath } from '../../text/paths.js';
import type { Options } from './settings/schema.js';
import { columnsOf, tableTitleOf } from './syntax/tables.js';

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

/** Goes by lines, since parsing every Markdown file of a repository would take too long. */
function hasTaskTable({ text }: TextFile): boolean {
  if (!/(?:current|completed) +tasks/i.test(text)) return false;
  const lines = text.split('\n');
  let closing: ((line: string) => boolean) | null = null;
  let isUnderTitle = false;
  for (const [index, line] of lines.entries()) {
    const next = lines[index + 1] ?? '';
    if (closing) {
      if (closing(line)) closing = null;
      continue;
    }
    closing = closingOf(line);
    if (/^ {0,3}#{1,6}\s/.test(line) || /^(?:=+|-+) *$/.test(next)) {
      isUnderTitle = tableTitleOf(line) !== undefined;
    } else if (isUnderTitle && line.includes('|') && /^ {0,3}[-|:][-|: ]*$/.test(next)) {
      if (isTaskHeader(line)) return true;
      isUnderTitle = false;
    }
  }
  return false;
}

/** If the line opens a code fence or a comment, the test for the line that closes it. */
function closingOf(opening: string): ((line: string) => boolean) | null {
  const fence = /^ {0,3}(?:`{3,}(?=[^`]*$)|~{3,})/.exec(opening)?.[0].trimStart();
  if (fence) return (line) => line.trim().startsWith(fence) && /^[`~]+$/.test(line.trim());
  const opensComment = /^ {0,3}<!--/.test(opening) && !opening.includes('-->');
  return opensComment ? (line) => line.includes('-->') : null;
}

/** The ID column comes first, or the table has the format's other columns too. */
function isTaskHeader(line: string): boolean {
  const columns = columnsOf(line.trim().replace(/^\|/, '').split('|'));
  const isReordered = columns.has('id') && columns.has('description') && columns.has('status');
  return columns.get('id') === 0 || isReordered;
}
