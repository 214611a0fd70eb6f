import type { TextFile } from '../../../model/index.js';
import { lineOf, locate, valueAt } from '../../../text/locate.js';
import type { Field, SyntaxProblem } from './tree.js';

const SEPARATORS = /[\s,]*/y;
const KEY = /([a-z][a-z\d-]*)\s*:\s*/iy;

export interface Pairs {
  readonly fields: Field[];
  readonly problems: Omit<SyntaxProblem, 'listOrItem'>[];
}

/** The offset of the next quote that is not one of a `""`, or -1. */
export function closingQuote(text: string, from: number): number {
  let offset = text.indexOf('"', from);
  while (offset !== -1 && text[offset + 1] === '"') offset = text.indexOf('"', offset + 2);
  return offset;
}

export function unescapeQuotes(text: string): string {
  return text.replaceAll('""', '"');
}

/** Reads the `key: value` pairs of a line, from an offset on. */
export function readPairs(file: TextFile, line: number, from: number): Pairs {
  const text = lineOf(file, line).trimEnd();
  const pairs: Pairs = { fields: [], problems: [] };
  const matchAt = (pattern: RegExp, offset: number): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
  const nextComma = (offset: number): number => {
    const comma = text.indexOf(',', offset);
    return comma === -1 ? text.length : comma;
  };

  const readPlain = (key: string, start: number, valueStart: number): number => {
    const end = nextComma(valueStart);
    const value = valueAt(file, line, valueStart, end);
    pairs.fields.push({ key, value, quoted: false, at: { ...value.at, column: start + 1 } });
    return end;
  };

  const readQuoted = (key: string, start: number, opening: number): number => {
    const closing = closingQuote(text, opening + 1);
    const end = closing === -1 ? text.length : closing + 1;
    const content = unescapeQuotes(text.slice(opening + 1, closing === -1 ? end : closing));
    const value = { text: content, at: locate(file, line, opening, end) };
    const field = { key, value, quoted: true, at: locate(file, line, start, end) };
    pairs.fields.push(field);
    if (closing === -1) pairs.problems.push({ kind: 'unclosed-quote', ...value, field });
    const comma = nextComma(end);
    const discarded = valueAt(file, line, end, comma);
    if (discarded.text !== '')
      pairs.problems.push({ kind: 'text-after-quote', ...discarded, field });
    return comma;
  };

  for (let offset = from; ;) {
    offset += matchAt(SEPARATORS, offset)?.[0].length ?? 0;
    if (offset >= text.length) return pairs;
    const [opening = '', key] = matchAt(KEY, offset) ?? [];
    if (key === undefined) {
      const field = pairs.fields.at(-1);
      pairs.problems.push({ kind: 'unquoted-comma', ...valueAt(file, line, offset), field });
      return pairs;
    }
    const valueStart = offset + opening.length;
    offset = (text[valueStart] === '"' ? readQuoted : readPlain)(key, offset, valueStart);
  }
}
