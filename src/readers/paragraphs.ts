import type { TextFile } from '../model/index.js';
import { lineOf } from '../text/locate.js';
import { collapseSpaces } from '../text/wording.js';

/** A blank line, or the start of a heading, item, row, quote, fence or numbered statement. */
const ENDS_PARAGRAPH = /^\s*(?:$|[#|>]|[-*+] |\d+[a-z]?\\?[.)]|\*\*|```|~~~|<!--|---)/;

/**
 * The text from an offset in a line to the end of its paragraph, on one line. It does not parse the
 * Markdown, since a specification is read on every check and is often long.
 */
export function paragraphFrom(file: TextFile, line: number, offset: number): string {
  const lines = [lineOf(file, line).slice(offset)];
  for (let next = line + 1; !ENDS_PARAGRAPH.test(lineOf(file, next)); next++) {
    lines.push(lineOf(file, next));
  }
  return collapseSpaces(lines.join(' '));
}
