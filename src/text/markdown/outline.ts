import { LIMITS } from '../../model/index.js';

const MARKER = String.raw`[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))`;
const MARKERS_PAST_THE_LIMIT = new RegExp(
  `^((?:${MARKER}){${LIMITS.nestingDepth + 1}})(?:${MARKER})+`,
);
/** Every character that can take part in opening a block, and then a box or the start of HTML. */
const OPENING = /^[-\t #)*+.:=>_`|~\d]*(?:\[[\t xX]\][\t ]*|<!--|<[^"'>]*>(?=[\t ]*[^\t ])|<[^]*)?/;
const ENDS_RARE_HTML = /\?>|\]\]>|<\/(?:pre|script|style|textarea)>/i;
const NUMBER = /(?<![a-z\d])(?:\d\d+|[2-9])/gi;
const ATTRIBUTE_VALUE = /="[^"'<>]*"/g;

/**
 * A line with its words reduced to one letter: `- [x] Ship it` gives `- [x] a`. The blocks of a
 * file stay the same, as do the columns where they start, but for the header of a table, whose
 * cells count. A file has few different outlines, so micromark has little to read.
 */
export function outlineOf(line: string): string {
  const opening = OPENING.exec(line)?.[0] ?? '';
  const rest = line.slice(opening.length);
  const marks = withoutPadding(opening)
    .replace(NUMBER, (digits) => '0'.repeat(digits.length))
    .replace(ATTRIBUTE_VALUE, '=""');
  if (rest === '') return marks;
  // A backtick stops a fence from opening, and a `>` may close an HTML block.
  const backtick = opening.includes('```') && rest.includes('`') ? '`' : '';
  if (!line.includes('>')) return `${marks}a${backtick}`;
  if (ENDS_RARE_HTML.test(line)) return line;
  const closing = line.includes('-->') ? '-->' : rest.includes('>') ? '>' : '';
  return `${marks}a${backtick}${closing}`;
}

/** Tables differ in how wide their columns are drawn, which means nothing. */
export function withoutPadding(line: string): string {
  const pipe = line.indexOf('|');
  if (pipe === -1) return line;
  return line.slice(0, pipe) + line.slice(pipe).replace(/( ) +|(--)-+/g, '$1$2');
}

/** micromark's time is quadratic in the markers of a line, and one too many proves it too deep. */
export function withBoundedDepth(line: string): string {
  return line.length > LIMITS.nestingDepth ? line.replace(MARKERS_PAST_THE_LIMIT, '$1') : line;
}
