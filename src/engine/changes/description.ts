import type { Change, Task } from '../../model/index.js';
import { frontMatterLength } from '../../text/markdown/front-matter.js';
import { withoutFormatting } from '../../text/words.js';

/**
 * Lines that are not part of a description: checkboxes (criteria or subtasks), headings, comments,
 * table rows and rules.
 */
const NO_DESCRIPTION = /^\s*(?:(?:[-*+]|\d+[.)]) +\\?\[.?\\?\]|#{1,6} |<!--|\||-{3})/;
const MARKER = /^\s*(?:[-*+>]|\d+[.)]) /;
/** Without front matter, a task's values are written among its lines, each after a label. */
const LABELLED = /\p{L}[*_]{0,2}[:：]/u;

/** Bounds the work, as each edited line is searched for in the whole of the other version. */
const MOST_LINES = 200;

/** The lines that are written for a task itself, in one revision. */
export type LinesOf = (task: Task) => string[];

/**
 * The change to the text below a task's title, as the lines removed and added. Notes are appended
 * all the time, so added lines alone are reported only for a task with front matter that has no
 * other change.
 */
export function descriptionChange(
  [before, after]: readonly [Task, Task],
  [linesBefore, linesAfter]: readonly [LinesOf, LinesOf],
  others: readonly Change[],
): Change | [] {
  // Criteria are null where a conflict leaves two versions of the text.
  if (before.text === after.text || !before.criteria || !after.criteria) return [];
  if (before.fields.has('description') || after.fields.has('description')) return [];
  // A line that holds only a changed value, below its label, is already reported as that value's
  // change.
  const values = new Set(others.flatMap(({ from, to }) => [from, to]));
  const edited = (lines: readonly string[]): string | null =>
    lines.filter((line) => !values.has(line)).join('\n') || null;
  const from = edited(linesMissingFrom(after, before, linesBefore));
  const to = edited(linesMissingFrom(before, after, linesAfter));
  const countsNotes = others.length === 0 && after.text.startsWith('---');
  if (from === null && (to === null || !countsNotes)) return [];
  return { kind: 'detail', field: 'description', before, after, from, to, at: after.at };
}

/** The lines of a task's description that its other version lacks, however that is wrapped. */
function linesMissingFrom(other: Task, task: Task, linesOf: LinesOf): string[] {
  const lines = linesOf(task);
  const frontMatter = frontMatterLength(lines);
  const [title = '', otherText = ''] = [task.title, other.text].map(withoutFormatting);
  const otherLines = new Set(other.text.split('\n'));
  return lines
    .slice(frontMatter || 1)
    .filter((line) => !otherLines.has(line) && !NO_DESCRIPTION.test(line))
    .filter((line) => frontMatter > 0 || !LABELLED.test(line))
    .slice(0, MOST_LINES)
    .map((line) => withoutFormatting(line.replace(MARKER, '')))
    .filter((line) => !title.includes(line) && !otherText.includes(line));
}
