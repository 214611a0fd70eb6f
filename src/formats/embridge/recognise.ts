import { LimitError } from '../../model/index.js';
import type { BoardPlan, FileTree, Search, TextFile } from '../../model/index.js';
import { isMarkdown } from '../../text/paths.js';
import { readFrame } from './syntax/document-metadata.js';
import { readDocument, type Document } from './syntax/document.js';
import { standardName } from './syntax/standard-fields.js';
import { withoutTrailingSuppressions } from './syntax/suppressions.js';
import type { Item } from './syntax/tree.js';

const SAMPLE_LINES = 1000;
const SAMPLE_LENGTH = 200_000;
/** Markdown takes a list that is indented this far for code. */
const CODE_INDENT = 4;

export async function recognise(
  tree: FileTree,
  { candidates, forced }: Search,
): Promise<BoardPlan[]> {
  const files = await tree.read(candidates.filter((path) => isMarkdown(path) || forced.has(path)));
  return files
    .filter(
      (file) => forced.has(file.path) || isDeclared(file) || isLikely(file) || mayBeDeclared(file),
    )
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
  const { items, slips } = readSample(file);
  const described = items.filter(isDescribed);
  const isTelling = described.some((item) =>
    keysOf(item).some((key) => /^(?:id|prio)$/i.test(key)),
  );
  return described.length >= 2 && isTelling && slips.length <= described.length;
}

/** A declaration belongs at the end, which a cut file lacks. So it is enough to start as tasks do. */
function mayBeDeclared(file: TextFile): boolean {
  if (!file.cut) return false;
  const { items, slips } = readSample(file);
  const tasks = items.filter((item) => item.checkbox !== null || isDescribed(item));
  return tasks.length >= 2 && tasks.length * 2 >= items.length && slips.length <= tasks.length;
}

function readSample(file: TextFile): Pick<Document, 'items' | 'slips'> {
  const text = file.text.slice(0, SAMPLE_LENGTH);
  try {
    return readDocument({ ...file, text, lines: text.split('\n', SAMPLE_LINES) });
  } catch (error) {
    if (error instanceof LimitError) return { items: [], slips: [] };
    throw error;
  }
}

function isDescribed(item: Item): boolean {
  return rootOf(item).indent < CODE_INDENT && keysOf(item).some(standardName);
}

function keysOf(item: Item): string[] {
  return [...item.fields.keys()];
}

function rootOf(item: Item): Item {
  return item.parent ? rootOf(item.parent) : item;
}
