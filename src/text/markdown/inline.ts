import { tokenizeInline } from './micromark.js';
import type { Parser, Work } from './work.js';

/** Text that is not prose, as offsets like those of `slice`. */
export interface Hidden {
  readonly kind: 'code' | 'comment';
  readonly start: number;
  readonly end: number;
}

const INLINE: Parser<Hidden[]> = {
  parse: (text) =>
    tokenizeInline(text).flatMap(([event, { type, start, end }]): Hidden[] => {
      const isComment = type === 'htmlText' && text.startsWith('<!--', start.offset);
      if (event === 'exit' || (type !== 'codeText' && !isComment)) return [];
      return [{ kind: isComment ? 'comment' : 'code', start: start.offset, end: end.offset }];
    }),
  cost: (text) => text.length,
};

/** The code spans and comments of a paragraph, heading or cell. */
export function hiddenInText(text: string, line: number, work: Work): Hidden[] {
  if (!text.includes('`') && !text.includes('<!--')) return [];
  if (text.includes('<')) return work.parse(INLINE, text, line);

  // Without HTML only backticks and backslashes matter, and that outline is the same for many texts.
  const offsets: number[] = [];
  const outline = text.replace(/[`\\]|[^`\\]+/g, (part, offset: number) => {
    offsets.push(offset);
    return part === '`' || part === '\\' ? part : 'a';
  });
  return work.parse(INLINE, outline, line).map(({ kind, start, end }) => {
    return { kind, start: offsets[start] ?? 0, end: offsets[end] ?? text.length };
  });
}

/** The comments of an HTML block, in which Markdown means nothing. */
export function hiddenInHtml(html: string): Hidden[] {
  return Array.from(html.matchAll(/<!(?=--)[^]*?(?:-->|$)/g), ({ index, 0: comment }) => {
    return { kind: 'comment', start: index, end: index + comment.length };
  });
}
