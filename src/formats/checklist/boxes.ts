import { LIMITS, taskCountError } from '../../model/index.js';
import type { Edit, TextFile, Value } from '../../model/index.js';
import { locate } from '../../text/locate.js';
import type { MarkdownDocument } from '../../text/markdown/index.js';

/** A list marker and a box, however they are spaced. A bracket after it would make a link. */
const BOX_LINE =
  /^([ \t>]*(?:[-*+]|\d{1,9}[.)]))([ \t]*)(\[(?: {0,3}(?:x {0,3})?|[-~/>!?])\])(?![([:])([ \t]*)(?=\S)/i;
/** Editors such as Obsidian give these a meaning, so they are written on purpose. */
const CUSTOM_STATE = /[-~/>!?]/;

/** A line that its author meant as a checklist item. */
export interface Entry {
  readonly box: Value;
  readonly checked: boolean;
  /** The offset in the line at which its text starts. */
  readonly textStart: number;
  /** Set if GitHub shows the brackets as text. There is a fix if only their spacing is at problem. */
  readonly flaw: { readonly fix?: Edit } | null;
}

/** Cheap, for recognition: it does not know code from prose. */
export function hasBox(text: string): boolean {
  return /(?:^|[ \t>])(?:[-*+]|\d[.)])[ \t]*\[ {0,3}(?:x {0,3})?\]/im.test(text);
}

/** The entry on each line that has one. */
export function findEntries(file: TextFile, document: MarkdownDocument): Map<number, Entry> {
  const entries = new Map<number, Entry>();
  const add = (entry: Entry): void => {
    const { line } = entry.box.at;
    if (entries.set(line, entry).size > LIMITS.tasksPerFile) throw taskCountError(file.path, line);
  };
  for (const { box } of document.items) {
    if (!box) continue;
    const textStart = box.at.endColumn - 1;
    add({ box, checked: box.checked, textStart, flaw: null });
  }
  for (const [index, text] of document.visibleLines.entries()) {
    const entry = entries.has(index + 1) ? null : unrenderedEntry(file, index + 1, text);
    // The inside of a code span that runs over several lines is no entry.
    if (entry && document.proseLines[index]?.[entry.box.at.column - 1] === '[') add(entry);
  }
  return entries;
}

function unrenderedEntry(file: TextFile, line: number, text: string): Entry | null {
  const match = BOX_LINE.exec(text);
  if (!match) return null;
  const [whole, marker = '', before = '', brackets = '', after = ''] = match;
  const isStarred = before !== '' && after === '' && /^\\?\*\s/.test(text.slice(whole.length));
  const isCustom = isStarred || CUSTOM_STATE.test(brackets);
  // `- []string` is a type, and `*[x]*` is emphasis.
  const isProse = brackets === '[]' || isCustom || text[whole.length] === marker.at(-1);
  if (after === '' && isProse && !isStarred) {
    return null;
  }

  const start = marker.length + before.length;
  const end = start + brackets.length;
  const tick = /x/i.exec(brackets)?.[0];
  const box = { text: brackets, at: locate(file, line, start, end) };
  const mended = `${before ? '' : ' '}[${tick ?? ' '}]${after ? '' : ' '}`;
  const flaw = mended === brackets ? {} : { fix: { at: box.at, text: mended } };
  return { box, checked: tick !== undefined, textStart: end, flaw: isCustom ? null : flaw };
}
