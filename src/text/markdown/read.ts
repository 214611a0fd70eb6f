import { LIMITS, nestingError, type Memo, type TextFile } from '../../model/index.js';
import { DocumentBuilder } from './builder.js';
import type { MarkdownDocument } from './document.js';
import { pieceAt, PIECES } from './pieces.js';
import { Work } from './work.js';

const STEPS_PER_LINE = 2;
const PREAMBLE_CHARACTERS_PER_STEP = 100;

/** Reads the block structure of a Markdown file. Throws `LimitError` past a limit. */
export function readMarkdown(file: TextFile, memo: Memo): MarkdownDocument {
  return memo(memo(readerWith, memo), file);
}

/** One function for the whole run, since `memo` keeps results by the function that gave them. */
function readerWith(memo: Memo): (file: TextFile) => MarkdownDocument {
  return (file) => read(file, memo);
}

function read(file: TextFile, memo: Memo): MarkdownDocument {
  const work = new Work(file.path, memo);
  work.spend(file.lines.length * STEPS_PER_LINE, 1);
  const builder = new DocumentBuilder(file, work);
  const endLine = frontMatterLength(file.lines);
  if (endLine > 0) builder.addLiteral({ kind: 'front-matter', line: 1, endLine, closed: true });

  const parsePiece = work.metered(PIECES);
  let preamble = '';
  for (let line = endLine + 1; line <= file.lines.length; line++) {
    const step = parsePiece(pieceAt(file.lines, line - 1, preamble), line);
    if (step.depth > LIMITS.nestingDepth) throw nestingError(file.path, line);
    work.spend(preamble.length / PREAMBLE_CHARACTERS_PER_STEP, line);
    builder.addLine(line, step.role);
    preamble = step.preamble;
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
