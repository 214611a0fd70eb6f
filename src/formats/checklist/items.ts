import type { TextFile } from '../../model/index.js';
import type { MarkdownDocument } from '../../text/markdown/index.js';
import { collapseSpaces } from '../../text/wording.js';
import { findEntries, type Entry } from './boxes.js';
import { leadingId, type LeadingId } from './ids.js';

/** An entry in its place in the file. */
export interface Item extends Entry {
  readonly id: LeadingId | null;
  readonly title: string;
  /** The nearest item that it is nested in. */
  readonly owner: Item | null;
  readonly heading: string | null;
  /** The line of the heading, paragraph or list item that it is listed under. */
  readonly section: number;
}

export function findItems(file: TextFile, document: MarkdownDocument): Item[] {
  const entries = findEntries(file, document);
  const headings = new Map(document.headings.map(({ line, content }) => [line, content.text]));
  const depths = new Map(document.items.map(({ line, depth }) => [line, depth]));
  const items: Item[] = [];
  /** The list items that are open, with a box or without, and the checklist item in force in each. */
  const open: { line: number; item: Item | null }[] = [];
  let heading: string | null = null;
  let introduction = 0;

  for (const [index, source] of document.visibleLines.entries()) {
    const line = index + 1;
    const entry = entries.get(line);
    const depth = depths.get(line);
    heading = headings.get(line) ?? heading;
    if (depth !== undefined) open.splice(depth);
    else if (entry) open.splice(/^\s/.test(source) ? Math.max(open.length - 1, 1) : 0);
    else {
      if (/^[^\s>]/.test(source)) introduction = line;
      continue;
    }

    const owner = open.at(-1)?.item ?? null;
    const section = open.at(-1)?.line ?? introduction;
    const item = entry && {
      ...entry,
      ...readText(source.slice(entry.textStart), owner),
      owner,
      heading,
      section,
    };
    if (item) items.push(item);
    open.push({ line, item: item ?? owner });
  }
  return items;
}

function readText(text: string, owner: Item | null): Pick<Item, 'id' | 'title'> {
  const found = leadingId(text);
  // The steps of a task often repeat its id.
  const id = found && !isWithin(owner, found.text) ? found : null;
  // People strike an item through as they tick it, and it is still the same item.
  const title = collapseSpaces((id?.rest ?? text).replaceAll('~~', ''));
  return { id, title };
}

function isWithin(item: Item | null, id: string): boolean {
  return item !== null && (item.id?.text === id || isWithin(item.owner, id));
}
