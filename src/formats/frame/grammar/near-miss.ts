import type { TextFile } from '../../../model/index.js';
import { readHeadline, type Headline } from './item.js';
import type { Line } from './lines.js';

const LOOSE_MARKER =
  /^\s*(?:[-*+]|\d{1,9}[.)])\s{0,4}\[ {0,3}(?:[xX>~-]|[^\0-\x7f]\ufe0f?)? {0,3}\](?: |$)/u;

/** Reads a line that was meant as a task and that frame takes for text: `* [ ]`, `- []`, `-[x]`. */
export function readNearMiss(file: TextFile, line: Line): Headline | null {
  return !line.isTask && LOOSE_MARKER.test(line.text) ? readHeadline(file, line) : null;
}
