import type { TextFile } from '../../../model/index.js';
import { readHeadline, type Headline } from './item.js';
import type { Line } from './lines.js';

const LOOSE_MARKER =
  /^\s*(?:[-*+]|\d{1,9}[.)])\s{0,4}\[ {0,3}(?:[xX>~-]|[^\0-\x7f]\ufe0f?)? {0,3}\](?: |$)/u;

/** The lines that were meant as tasks and that frame takes for text: `* [ ]`, `- []`, `-[x]`. */
export function nearMissesIn(file: TextFile, run: readonly Line[]): Headline[] {
  const found: Headline[] = [];
  // A box that is nested below an indented line of text, such as "- note:", is part of that text.
  let textIndent = Infinity;
  for (const line of run) {
    if (line.indent > textIndent) continue;
    const isMiss = LOOSE_MARKER.test(line.text);
    if (isMiss) found.push(readHeadline(file, line));
    textIndent = isMiss || line.indent === 0 ? Infinity : line.indent;
  }
  return found;
}
