import { LIMITS } from '../../model/index.js';

const MARKER = String.raw`[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))`;
const MARKERS_PAST_THE_LIMIT = new RegExp(
  `^((?:${MARKER}){${LIMITS.nestingDepth + 1}})(?:${MARKER})+`,
);
/** A line whose words can open or close an HTML block, or stop a fence from opening. */
const WORDS_MATTER = /^[^a-z]*(?:<|```)|-->|[?\]]>|<\/(?:pre|script|style|textarea)>/i;
/** From a letter, other than the x of a box, up to whatever could end a table cell. */
const WORDS = /(?!(?<=\[)[xX]\])[a-zA-Z\x80-\uffff][^|\\>]*/g;
const NUMBER = /\d\d+|[2-9]/g;

/**
 * A line with its words reduced to one letter: `- [x] Ship it` gives `- [x] a`. The blocks of a
 * file stay the same, as do the columns where they start. Outlines are short and they repeat, so
 * micromark has little to read.
 */
export function outlineOf(line: string): string {
  // micromark's time is quadratic in the markers of a line, and one too many proves it too deep.
  const bounded =
    line.length > LIMITS.nestingDepth ? line.replace(MARKERS_PAST_THE_LIMIT, '$1') : line;
  if (WORDS_MATTER.test(bounded)) return bounded;
  return bounded.replace(WORDS, 'a').replace(NUMBER, (digits) => '0'.repeat(digits.length));
}
