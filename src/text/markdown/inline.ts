import { tokenizeInline } from './micromark.js';
import { occurrences, type Metered, type Parser } from './work.js';

/** Text that is not prose, as offsets like those of `slice`. */
export interface Hidden {
  readonly kind: 'code' | 'comment';
  readonly start: number;
  readonly end: number;
}

/** A `<` that may hide a backtick or a comment: any but that of a plain tag or comment. */
const INTRICATE_HTML = /<(?!\s|[^!"'<>?`]*>|!--[^<>\\`]*-->)/;
const MARKS = /[\\`]|<!--[^<>\\`]*-->/g;

export const INLINE: Parser<Hidden[]> = {
  parse: (text) =>
    tokenizeInline(text).flatMap(([event, { type, start, end }]): Hidden[] => {
      const isComment = type === 'htmlText' && text.startsWith('<!--', start.offset);
      if (event === 'exit' || (type !== 'codeText' && !isComment)) return [];
      return [{ kind: isComment ? 'comment' : 'code', start: start.offset, end: end.offset }];
    }),
  cost(text) {
    const marks = occurrences(text, /[\n<\\`]/g);
    // Each opening that is never closed sends micromark to the end of the text and back.
    const openings = occurrences(text, /<[!?]|\\`|``+/g) + 1;
    return 30 + 10 * marks + marks ** 2 / 500 + (openings * text.length) / 4;
  },
};

/** The code spans and comments of a paragraph, heading or cell. */
export function hiddenInText(text: string, line: number, parse: Metered<Hidden[]>): Hidden[] {
  if (!text.includes('`') && !text.includes('<!--')) return [];
  if (text.includes('>') && INTRICATE_HTML.test(text)) return parse(text, line);

  // Only the marks matter, and with a letter for whatever lies between them many texts are alike.
  let outline = '';
  let end = 0;
  const offsets = [0];
  for (const { index, 0: mark } of text.matchAll(MARKS)) {
    if (index > end) outline += 'a';
    offsets[outline.length] = index;
    outline += mark.length > 1 ? '<!---->' : mark;
    end = index + mark.length;
    offsets[outline.length] = end;
  }
  return parse(outline, line).map(({ kind, start, end }) => {
    return { kind, start: offsets[start] ?? 0, end: offsets[end] ?? 0 };
  });
}

/** The comments of an HTML block, in which Markdown means nothing. */
export function hiddenInHtml(html: string): Hidden[] {
  return Array.from(html.matchAll(/<!(?=--)[^]*?(?:-->|$)/g), ({ index, 0: comment }) => {
    return { kind: 'comment', start: index, end: index + comment.length };
  });
}
