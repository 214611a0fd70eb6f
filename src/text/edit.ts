import { Buffer } from 'node:buffer';
import type { Edit, TextFile } from '../model/index.js';
import { decode, detectEncoding, encode } from './encoding.js';
import { withPlainSpaces } from './text-file.js';

/**
 * Applies edits to a file and keeps every other byte. Of edits that overlap, the first is applied.
 * Returns null if the encoding is unknown, would lose bytes, or cannot hold the new text.
 */
export function applyEdits(bytes: Uint8Array, edits: readonly Edit[]): Uint8Array | null {
  const encoding = detectEncoding(bytes);
  if (encoding === null) return null;
  const raw = decode(bytes, encoding);
  if (Buffer.compare(encode(raw, encoding), bytes) !== 0) return null;

  const lineStarts = [raw.startsWith('\ufeff') ? 1 : 0];
  for (const end of raw.matchAll(/\r\n?|\n/g)) lineStarts.push(end.index + end[0].length);
  const offset = (line: number, column: number): number =>
    (lineStarts[line - 1] ?? raw.length) + column - 1;

  let result = '';
  let position = 0;
  let previousStart = -1;
  for (const { at, text } of edits.toSorted(byPosition)) {
    const start = offset(at.line, at.column);
    if (start < position || start === previousStart) continue;
    result += raw.slice(position, start) + text;
    position = offset(at.endLine, at.endColumn);
    previousStart = start;
  }
  result += raw.slice(position);
  const edited = encode(result, encoding);
  return decode(edited, encoding) === result ? edited : null;
}

/**
 * Parsers see a plain space for each no-break space, so a fix that only quotes a value would replace
 * them. Gives such a fix the spaces that the file has.
 */
export function withSavedSpaces(fix: Edit, file: TextFile | undefined): Edit {
  const { line, column, endColumn } = fix.at;
  const saved = file?.savedLines?.[line - 1]?.slice(column - 1, endColumn - 1);
  const unquoted = (text: string): string => text.replace(/['"\\[\]]/g, '');
  if (saved === undefined || unquoted(withPlainSpaces(saved)) !== unquoted(fix.text)) return fix;
  const spaces = saved.match(/\p{Zs}/gu) ?? [];
  return { ...fix, text: fix.text.replace(/\p{Zs}/gu, (space) => spaces.shift() ?? space) };
}

function byPosition(a: Edit, b: Edit): number {
  return a.at.line - b.at.line || a.at.column - b.at.column;
}
