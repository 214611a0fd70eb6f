import { tokenizeInline } from './micromark.js';
import { occurrences, type BudgetedParse, type CostedParser } from './budget.js';

/** A code span or a comment, as offsets like those of `slice`. */
export interface Hidden {
  readonly kind: 'code' | 'comment';
  readonly start: number;
  readonly end: number;
}

/** Any `<` but that of a plain tag or comment. It may start HTML that holds a backtick or `<!--`. */
const COMPLEX_HTML = /<(?!\s|[^!"'<>?`]*>|!--[^<>\\`]*-->)/;
/** Backticks, plain comments, and the backslashes that may escape them. */
const MARKS = /(?<!\\)\\+(?=`|<!--)|`|<!--[^<>\\`]*-->/g;
/** What may open a code span, a comment or a tag that ends on a later line. */
const LEFT_OPEN = /`|<[!?]|<[a-z/](?!(?:[^<>"']|"[^"<>]*"|'[^'<>]*')*>)/i;

export const INLINE: CostedParser<Hidden[]> = {
  parse: (text) =>
    tokenizeInline(text).flatMap(([event, { type, start, end }]): Hidden[] => {
      const isComment = type === 'htmlText' && text.startsWith('<!--', start.offset);
      if (event === 'exit' || (type !== 'codeText' && !isComment)) return [];
      return [{ kind: isComment ? 'comment' : 'code', start: start.offset, end: end.offset }];
    }),
  cost(text) {
    const marks = occurrences(text, /[\n<\\`]/g);
    // For each opening that is never closed, micromark reads to the end of the text and then
    // backtracks.
    const openings = occurrences(text, /<[!?]|\\`|``+/g) + 1;
    return 30 + 10 * marks + marks ** 2 / 500 + (openings * text.length) / 4;
  },
};

/**
 * The code spans and comments of a paragraph, heading or cell. micromark's time is quadratic in a
 * paragraph's length, so it is given a line at a time, and more only while something is left open.
 */
export function hiddenInText(text: string, line: number, parse: BudgetedParse<Hidden[]>): Hidden[] {
  if (!text.includes('\n')) return hiddenInPart(text, line, parse);
  const lines = text.split('\n');
  const all: Hidden[] = [];
  for (let first = 0, offset = 0, count = 1; first < lines.length;) {
    const part = lines.slice(first, first + count).join('\n');
    const hidden = hiddenInPart(part, line, parse);
    if (first + count < lines.length && leavesOpen(part, hidden)) {
      count *= 2;
      continue;
    }
    for (const { kind, start, end } of hidden)
      all.push({ kind, start: offset + start, end: offset + end });
    [first, offset, count] = [first + count, offset + part.length + 1, 1];
  }
  return all;
}

function leavesOpen(text: string, hidden: readonly Hidden[]): boolean {
  const starts = [0, ...hidden.map(({ end }) => end)];
  return starts.some((start, index) => LEFT_OPEN.test(text.slice(start, hidden[index]?.start)));
}

function hiddenInPart(text: string, line: number, parse: BudgetedParse<Hidden[]>): Hidden[] {
  if (!text.includes('`') && !text.includes('<!--')) return [];
  if (text.includes('>') && COMPLEX_HTML.test(text)) return parse(text, line);

  // Only the marks matter, so the words between them become one letter. Many texts then share an
  // outline, which is parsed once.
  let outline = '';
  let end = 0;
  const offsets = [0];
  // A loop over `exec`, because `matchAll` copies the pattern on each call.
  for (let match = MARKS.exec(text); match; match = MARKS.exec(text)) {
    const { index, 0: mark } = match;
    if (index > end) outline += 'a';
    offsets[outline.length] = index;
    outline += mark.startsWith('<') ? '<!---->' : mark;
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
