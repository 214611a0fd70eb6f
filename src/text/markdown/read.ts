import type { Memo, TextFile } from '../../model/index.js';
import { DocumentBuilder } from './builder.js';
import type { MarkdownDocument } from './document.js';
import { LONGEST_PIECE, readRoles } from './pieces.js';
import { Work } from './work.js';

/**
 * Reads the block structure of a Markdown file. Throws `LimitError` past a limit.
 * @param longestPiece How many lines micromark is given at once. It has no effect on the result.
 */
export function readMarkdown(
  file: TextFile,
  memo: Memo,
  longestPiece = LONGEST_PIECE,
): MarkdownDocument {
  const work = new Work(file.path, memo);
  work.spend(file.lines.length, 1);
  const builder = new DocumentBuilder(file, work);
  const endLine = frontMatterLength(file.lines);
  if (endLine > 0) builder.addLiteral({ kind: 'front-matter', line: 1, endLine, closed: true });
  for (const [line, role] of readRoles(file, endLine, longestPiece, work)) {
    builder.addLine(line, role);
  }
  return builder.finish();
}

/** Two thematic breaks look like front matter too, so what lies between must start with a key. */
function frontMatterLength(lines: readonly string[]): number {
  const isFence = (line: string): boolean => line.trimEnd() === '---';
  if (!isFence(lines[0] ?? '')) return 0;
  const closing = lines.findIndex((line, index) => index > 0 && isFence(line));
  const first = lines.slice(1, closing).find((line) => !/^\s*(?:#|$)/.test(line));
  const startsWithKey =
    first === undefined ? closing === 1 : /^["']?[\p{L}_$][^:]*:(?:\s|$)/u.test(first);
  return startsWithKey ? closing + 1 : 0;
}
