import { extend } from '../../../model/index.js';
import type { TextFile } from '../../../model/index.js';
import { withoutEscapes } from '../../../text/escapes.js';
import { lineOf, locate, locateLine, valueAt } from '../../../text/locate.js';
import { indentOf } from './lines.js';
import type { Item, List } from './tree.js';

// A formatter may have escaped the brackets of a box, and put spaces between a comment's marks.
const ITEM_OPENING = /^\s*(?:([-*]|\d+\.)(?: |$))?(?:(\\?\[[ xX]\\?\])(?: |$))?/d;
const BARE_OPENING = /^\s*()(?:(\\?\[[ xX]\\?\])(?:\s|$))?/d;
const COMMENT = /^(>(?: ?>)*)\s*(?:(?:@([^\s[:]+)(?:\s+\[([^\]]+)\])?|\[([^\]]+)\])\s*:\s*)?(.*)$/s;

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
  const match = (isBare ? BARE_OPENING : ITEM_OPENING).exec(text);
  const [opening = '', marker] = match ?? [];
  const boxRange = match?.indices?.[2];
  const box = boxRange && valueAt(file, line, ...boxRange);
  const content = text.slice(opening.length);
  return {
    title: content.trimStart(),
    content: { text: content, at: locate(file, line, opening.length, text.length) },
    at: locateLine(file, line),
    indent: indentOf(text),
    marker: marker ? `${marker} ` : '',
    checkbox: box ? extend(box, { checked: /x/i.test(box.text) }) : null,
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
    COMMENT.exec(withoutEscapes(lineOf(file, line).trim())) ?? [];
  const timestamp = authorTime ?? time ?? null;
  const replyDepth = marks.replaceAll(' ', '').length;
  const last = comments.at(-1);
  if (author === null && timestamp === null && last?.replyDepth === replyDepth) {
    last.text += `\n${text}`;
  } else {
    comments.push({ line, replyDepth, author, timestamp, text });
  }
}
