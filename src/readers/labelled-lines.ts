// Values that are written in a file's text, as in `**Status:** done`. These readers do not parse
// the Markdown, so a format's `recognise` may use them.
import type { TextFile, Value } from '../model/index.js';
import { lineOf, valueAt } from '../text/locate.js';
import { frontMatterLength } from '../text/markdown/front-matter.js';
import { scanLines } from '../text/scan.js';
import { comparableName } from './table/columns.js';

/** The line may be a quote or a list item, and the colon may be inside or outside the bold. */
const LABEL = /^ {0,3}(?:> ?)?(?:[-*+] +)?([*_]{0,2})([^:：*_`|#]{1,40})([*_]{0,2}) ?[:：]/;
const HEADING = /^ {0,3}#{1,6} +([^:：]*)[:：]?/;
/** A status further down than this many lines of text belongs to some part of the file. */
const LINES_AT_TOP = 20;

/** What follows the label of a line. `text` is empty if nothing does. */
export interface LabelledValue extends Value {
  /** In lower case, without spaces or markup: `**Depends on**:` gives `dependson`. */
  readonly label: string;
}

/** Reads a line of the form `Label: value`. The caller knows whether the line is code. */
export function readLabelledLine(file: TextFile, line: number): LabelledValue | null {
  const text = lineOf(file, line).trimEnd();
  const [start, opening = '', label = '', closing] = LABEL.exec(text) ?? [];
  if (start === undefined) return null;
  // Emphasis that is still open ends either right after the colon, or with the value.
  const open = closing ? '' : opening;
  const endsAtColon = text.startsWith(open, start.length);
  const from = start.length + (endsAtColon ? open.length : 0);
  const to = !endsAtColon && text.endsWith(open) ? text.length - open.length : text.length;
  return { ...valueAt(file, line, from, to), label: comparableName(label) };
}

/**
 * The status that a file gives itself near its top, below any front matter: on a `Status:` line,
 * or below a `Status` heading.
 * @param labels The words that may stand for "Status".
 */
export function readStatusLine(
  file: TextFile,
  labels: readonly string[] = ['status'],
): Value | null {
  const wanted = new Set(labels.map(comparableName));
  const top = linesAtTop(file);
  for (const [index, line] of top.entries()) {
    const found = readHeading(file, line) ?? readLabelledLine(file, line);
    if (!found || !wanted.has(found.label)) continue;
    if (found.text !== '') return { text: found.text, at: found.at };
    const next = top[index + 1];
    if (next === undefined || readHeading(file, next)) return null;
    const below = readLabelledLine(file, next);
    // Another label on the next line shows that the status was left empty.
    if (below && !readHeading(file, line)) return null;
    const { text, at } = below?.label.includes(found.label) ? below : valueAt(file, next);
    return { text, at };
  }
  return null;
}

/** The `Label: value` lines near the top of a file. */
export function labelledLinesAtTop(file: TextFile): LabelledValue[] {
  return linesAtTop(file).flatMap((line) => readLabelledLine(file, line) ?? []);
}

/** A heading is a label too, as in `## Status` or `## Status: done`. */
function readHeading(file: TextFile, line: number): LabelledValue | null {
  const [start, label = ''] = HEADING.exec(lineOf(file, line)) ?? [];
  if (start === undefined) return null;
  return { ...valueAt(file, line, start.length), label: comparableName(label) };
}

/** The numbers of the first lines that are not blank, code, a comment or front matter. */
function linesAtTop(file: TextFile): number[] {
  const visible = scanLines(file.text);
  const lines: number[] = [];
  const end = file.lines.length;
  for (let index = frontMatterLength(file.lines); index < end; index++) {
    if (/^\s*(?:$|<!--)/.test(visible[index] ?? '')) continue;
    if (lines.push(index + 1) === LINES_AT_TOP) break;
  }
  return lines;
}
