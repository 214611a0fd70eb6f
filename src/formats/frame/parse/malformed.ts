import type { TextFile } from '../../../model/index.js';
import { readBoxLine } from '../../../readers/boxes/line.js';
import { readHeadline, type Headline } from './item.js';
import type { Line } from './lines.js';

/** The lines that were meant as tasks and that frame takes for text: `* [ ]`, `- []`, `-[x]`. */
export function malformedTasksIn(file: TextFile, run: readonly Line[]): Headline[] {
  const found: Headline[] = [];
  // A box that is nested below an indented line of text, such as "- note:", is part of that text.
  let textIndent = Infinity;
  for (const line of run) {
    if (line.indent > textIndent) continue;
    const isMalformed = isAlmostTask(file, line);
    if (isMalformed) found.push(readHeadline(file, line));
    textIndent = isMalformed || line.indent === 0 ? Infinity : line.indent;
  }
  return found;
}

function isAlmostTask(file: TextFile, { text, at }: Line): boolean {
  const box = readBoxLine(file, at.line);
  // A quotation is the track's description, whatever it holds.
  return box !== null && box.kind !== 'other' && !text.trimStart().startsWith('>');
}
