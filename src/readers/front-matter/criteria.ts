import { LIMITS, taskCountError } from '../../model/index.js';
import type { Criterion, Memo, TextFile, Value } from '../../model/index.js';
import { lineOf } from '../../text/locate.js';
import { frontMatterLength } from '../../text/markdown/front-matter.js';
import { hiddenLineTest, readMarkdown } from '../../text/markdown/index.js';
import { readBoxLine } from '../boxes/index.js';

const CRITERIA_HEADING = /^\W*(?:(?:acceptance|success) criteria|acceptance\W*$|done when)/i;
const HEADING = /^(#{1,6}) +(.*)/;
const MAY_HAVE_BOX = /\[[ xX]\\?\]/;
const MAY_HIDE_LINES = /```|~~~|<!--/;
/** An indented line that starts no block of its own. */
const WRAPPED = /^ +(?![-*+] |\d+[.)] |[<>]|```|~~~)\S/;

/**
 * The checkboxes under an "Acceptance criteria" heading in a file's body.
 * @param fallback The heading to look under where there are none.
 */
export function readCriteria(file: TextFile, memo: Memo, fallback?: RegExp): Criterion[] {
  if (!MAY_HAVE_BOX.test(file.text)) return [];
  const named = boxesUnder(CRITERIA_HEADING, file, memo);
  return named.length === 0 && fallback ? boxesUnder(fallback, file, memo) : named;
}

/** Every checkbox in a file's body, for a tool that wants them all ticked before a task is done. */
export function readAllBoxes(file: TextFile, memo: Memo): Criterion[] {
  return MAY_HAVE_BOX.test(file.text) ? boxesUnder(null, file, memo) : [];
}

/** The criterion whose text starts with `start`, and runs on over any wrapped lines. */
export function criterionFrom(start: Value, mark: string, file: TextFile): Criterion {
  const lines = [start.text];
  for (let line = start.at.line + 1; WRAPPED.test(lineOf(file, line)); line++) {
    lines.push(lineOf(file, line).trim());
  }
  return { text: lines.join(' '), at: start.at, checked: mark !== ' ' };
}

/** @param title The heading to look under, or null for the whole body. */
function boxesUnder(title: RegExp | null, file: TextFile, memo: Memo): Criterion[] {
  // Parsing the Markdown would double the time that a board takes, so it is done only for a line
  // that may be in code or a comment.
  const firstInDoubt = file.lines.findIndex((text) => MAY_HIDE_LINES.test(text)) + 1;
  const isHidden = (line: number): boolean =>
    firstInDoubt > 0 && line > firstInDoubt && hiddenLineTest(readMarkdown(file, memo))(line);

  const criteria: Criterion[] = [];
  let sectionDepth: number | null = title ? null : 0;
  for (let line = frontMatterLength(file.lines) + 1; line <= file.lines.length; line++) {
    const [, marks, heading = ''] = HEADING.exec(lineOf(file, line)) ?? [];
    if (title && marks && marks.length <= (sectionDepth ?? Infinity)) {
      const depth = title.test(heading.trim()) ? marks.length : null;
      if (depth !== sectionDepth && !isHidden(line)) sectionDepth = depth;
    }
    const box = sectionDepth === null ? null : readBoxLine(file, line);
    if (box?.kind !== 'empty' && box?.kind !== 'ticked') continue;
    if (box.content.text === '' || isHidden(line)) continue;
    if (criteria.length >= LIMITS.tasksPerFile) throw taskCountError(file.path, line);
    criteria.push(criterionFrom(box.content, box.mark, file));
  }
  return criteria;
}
