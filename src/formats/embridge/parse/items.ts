import type { TextFile } from '../../../model/index.js';
import { lineOf, locate, locateLine, valueAt } from '../../../text/locate.js';
import { indentOf } from './lines.js';
import type { Item, List } from './tree.js';

const ITEM_OPENING = /^\s*(?:(-|\d+\.)(?: |$))?(\[[ xX]\](?: |$))?/;
const BARE_OPENING = /^\s*()(\[[ xX]\](?:\s|$))?/;
const COMMENT = /^(>+)\s*(?:(?:@([^\s[:]+)(?:\s+\[([^\]]+)\])?|\[([^\]]+)\])\s*:\s*)?(.*)$/s;

/** @param line The heading's line, or the first item's if the list has no heading. */
export function createList(file: TextFile, line: number, title: string | null): List {
  const at = locateLine(file, line);
  return { title, at, fields: new Map(), description: null, metadata: [], preamble: [], items: [] };
}

export function readItem(
  file: TextFile,
  line: number,
  { list, parent, isBare }: Pick<Item, 'list' | 'parent'> & { isBare: boolean },
): Item {
  const text = lineOf(file, line).trimEnd();
  const [opening = '', marker, box] = (isBare ? BARE_OPENING : ITEM_OPENING).exec(text) ?? [];
  const boxStart = opening.length - (box?.length ?? 0);
  const content = text.slice(opening.length);
  return {
    title: content.trimStart(),
    content: { text: content, at: locate(file, line, opening.length, text.length) },
    at: locateLine(file, line),
    indent: indentOf(text),
    marker: marker ? `${marker} ` : '',
    checkbox: box
      ? { ...valueAt(file, line, boxStart, boxStart + 3), checked: box[1] !== ' ' }
      : null,
    list,
    parent,
    fields: new Map(),
    description: null,
    metadata: [],
    comments: [],
  };
}

/** A line that names no author or time continues the item's last comment of its depth. */
export function addComment(file: TextFile, line: number, { comments }: Item): void {
  const [, marks = '', author = null, authorTime, time, text = ''] =
    COMMENT.exec(lineOf(file, line).trim()) ?? [];
  const timestamp = authorTime ?? time ?? null;
  const last = comments.at(-1);
  if (author === null && timestamp === null && last?.replyDepth === marks.length) {
    last.text += `\n${text}`;
  } else {
    comments.push({ line, replyDepth: marks.length, author, timestamp, text });
  }
}
