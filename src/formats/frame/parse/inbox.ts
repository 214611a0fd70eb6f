import type { TextFile } from '../../../model/index.js';
import { Cursor, linesOf, type Line } from './lines.js';
import { isSectionHeading } from './track.js';

export interface InboxItem {
  readonly title: string;
  readonly body: readonly Line[];
}

/** Captured notes. They have no id or state, so they are not tasks. */
export interface Inbox {
  readonly unknownHeadings: readonly Line[];
  readonly items: readonly InboxItem[];
}

export function readInbox(file: TextFile): Inbox {
  const cursor = new Cursor(linesOf(file));
  const header = cursor.takeWhile((line) => !line.text.trimStart().startsWith('- '));
  const isItem = (line: Line): boolean => line.text.startsWith('- ');
  const items: InboxItem[] = [];
  for (let line = cursor.peek(); line; line = cursor.peek()) {
    cursor.advance();
    const body = cursor.takeWhile((next) => next.indent > 0 || !(next.afterBlank || isItem(next)));
    items.push({ title: line.text.trimStart().slice('- '.length), body });
    cursor.takeWhile((next) => !isItem(next));
  }
  return { unknownHeadings: header.filter(isSectionHeading), items };
}
