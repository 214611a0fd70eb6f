import type { TextFile } from '../../../model/index.js';
import { lineOf } from '../../../text/locate.js';
import { isStructure } from './lines.js';
import type { LineRange } from './tree.js';

export interface HtmlComment extends LineRange {
  readonly closed: boolean;
}

const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;

function isOneLineComment(text: string): boolean {
  return text.startsWith('<!--') && text.endsWith('-->');
}

/** The comments that have only blank lines and other comments between them and an edge of the file. */
export function boundaryComments(file: TextFile): { comments: HtmlComment[]; body: LineRange } {
  const last = file.lines.length;
  const top = walk(file, 1, last, 1);
  const bottom = walk(file, last, top.stop, -1);
  return {
    comments: [...top.comments, ...bottom.comments.reverse()],
    body: { line: top.stop, endLine: bottom.stop },
  };
}

function walk(
  file: TextFile,
  from: number,
  to: number,
  step: 1 | -1,
): { comments: HtmlComment[]; stop: number } {
  const [near, far] = step === 1 ? ['<!--', '-->'] : ['-->', '<!--'];
  const isWithin = (line: number): boolean => (to - line) * step >= 0;
  const comments: HtmlComment[] = [];
  let line = from;
  for (; isWithin(line); line += step) {
    const text = lineOf(file, line).trim();
    if (text === '') continue;
    let other = line;
    if (text === near) {
      while (isWithin(other) && lineOf(file, other).trim() !== far) other += step;
    }
    if (text === near ? !isWithin(other) : !isOneLineComment(text)) break;
    comments.push({ line: Math.min(line, other), endLine: Math.max(line, other), closed: true });
    line = other;
  }
  return { comments, stop: line };
}

/**
 * The comments in the body that start at the margin. Those in fenced code are skipped: Embridge
 * gives fences no meaning, but a page that quotes a declaration is not declaring itself.
 */
export function innerComments(file: TextFile, body: LineRange): HtmlComment[] {
  const comments: HtmlComment[] = [];
  let fence: string | undefined;
  for (let line = body.line; line <= body.endLine; line++) {
    const text = lineOf(file, line).trimEnd();
    const marks = FENCE.exec(text)?.[1];
    if (fence !== undefined) {
      if (marks?.startsWith(fence) && marks === text.trimStart()) fence = undefined;
    } else if (marks !== undefined) {
      fence = marks;
    } else if (isOneLineComment(text)) {
      comments.push({ line, endLine: line, closed: true });
    } else if (text === '<!--') {
      comments.push(commentFrom(file, line, body.endLine));
    }
  }
  return comments;
}

/** A comment that is never closed is taken to end before the next item, heading or comment. */
function commentFrom(file: TextFile, line: number, lastLine: number): HtmlComment {
  let endLine = line;
  while (endLine < lastLine) {
    const next = lineOf(file, endLine + 1);
    if (next.trim() === '-->') return { line, endLine: endLine + 1, closed: true };
    if (next.trim() === '<!--' || isStructure(next)) break;
    endLine++;
  }
  return { line, endLine, closed: false };
}
