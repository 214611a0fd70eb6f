import { LimitError } from '../../model/index.js';
import type { BoardPlan, FileTree, Search, TextFile } from '../../model/index.js';
import { isMarkdown } from '../../text/paths.js';
import { readFrame } from './syntax/document-metadata.js';
import { readDocument } from './syntax/document.js';
import { standardName } from './syntax/standard-fields.js';
import { withoutTrailingSuppressions } from './syntax/suppressions.js';
import type { Item } from './syntax/tree.js';

const SAMPLE_LINES = 1000;
/** Markdown takes a list that is indented this far for code. */
const CODE_INDENT = 4;

export async function recognise(
  tree: FileTree,
  { candidates, forced }: Search,
): Promise<BoardPlan[]> {
  const files = await tree.read(candidates.filter((path) => isMarkdown(path) || forced.has(path)));
  return files
    .filter((file) => forced.has(file.path) || isDeclared(file) || isLikely(file))
    .map(({ path }) => ({ key: path, paths: [path] }));
}

function isDeclared(file: TextFile): boolean {
  if (!file.text.includes('<!--') || !/embridge|syntax\s*:/i.test(file.text)) return false;
  const lines = file.unreadable ? file.text.split('\n') : file.lines;
  return readFrame(withoutTrailingSuppressions({ ...file, lines })).declared;
}

/** Any bullet list parses as Embridge, so one with no declaration must show fields that only it has. */
function isLikely(file: TextFile): boolean {
  const { text } = file;
  if (!/\b(?:id|prio) *:/i.test(text) || /^(?:---|\+\+\+) *\n/.test(text)) return false;
  if (/^[ \t]*(?:```|~~~)/m.test(text)) return false;
  try {
    const { items, slips } = readDocument({ ...file, lines: text.split('\n', SAMPLE_LINES) });
    const described = items.filter(
      (item) => rootOf(item).indent < CODE_INDENT && keysOf(item).some(standardName),
    );
    const isTelling = described.some((item) =>
      keysOf(item).some((key) => /^(?:id|prio)$/i.test(key)),
    );
    return described.length >= 2 && isTelling && slips.length <= described.length;
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

function keysOf(item: Item): string[] {
  return [...item.fields.keys()];
}

function rootOf(item: Item): Item {
  return item.parent ? rootOf(item.parent) : item;
}
