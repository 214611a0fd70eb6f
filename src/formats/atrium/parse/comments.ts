import { LIMITS, taskCountError } from '../../../model/index.js';
import type { Memo, TextFile } from '../../../model/index.js';
import { valueAt } from '../../../text/locate.js';
import { readMarkdown } from '../../../text/markdown/index.js';
import type { IncompleteComment } from '../board.js';

const PARTS = ['Reasoning', 'Changes'];
const PART_INDENT = '  ';
const OPENING = /^- \*\*\[[^\]]*\](?:\*\*:|:\*\*)/;
const LABELLED_BULLET = /^([ \t]*)[-*+] +\*\*(\w+):?\*\*/;

/** The comments under the Comments heading that lack a part. */
export function readIncompleteComments(file: TextFile, memo: Memo): IncompleteComment[] {
  // Parsing the Markdown is slow, so it is done only if the raw lines show an incomplete comment.
  if (incompleteAmong(file, file.lines, 1).length === 0) return [];
  const { headings, visibleLines } = readMarkdown(file, memo);
  const heading = headings.find(({ content }) => content.text.toLowerCase() === 'comments');
  if (!heading) return [];
  const next = headings.find(({ line, depth }) => line > heading.line && depth <= heading.depth);
  const section = visibleLines.slice(heading.line, next && next.line - 1);
  return incompleteAmong(file, section, heading.line + 1);
}

function incompleteAmong(
  file: TextFile,
  lines: readonly string[],
  firstLine: number,
): IncompleteComment[] {
  /** For each comment's line, the indent of each bullet below it by its label. */
  const comments = new Map<number, Map<string, string>>();
  let current: Map<string, string> | null = null;
  for (const [index, text] of lines.entries()) {
    const [, indent = '', label] = LABELLED_BULLET.exec(text.toLowerCase()) ?? [];
    if (OPENING.test(text)) {
      current = new Map();
      comments.set(firstLine + index, current);
      if (comments.size > LIMITS.tasksPerFile) throw taskCountError(file.path, firstLine + index);
    } else if (label !== undefined) {
      if (!current?.has(label)) current?.set(label, indent);
    } else if (/^[-*+] /.test(text)) current = null;
  }
  return [...comments].flatMap(([line, indents]) => {
    const lacking = PARTS.filter((part) => indents.get(part.toLowerCase()) !== PART_INDENT);
    const misindented = lacking.filter((part) => indents.has(part.toLowerCase()));
    const absent = lacking.filter((part) => !misindented.includes(part));
    return lacking.length > 0 ? { ...valueAt(file, line), absent, misindented } : [];
  });
}
