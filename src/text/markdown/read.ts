import { LIMITS, nestingError, type Memo, type TextFile } from '../../model/index.js';
import { DocumentBuilder } from './builder.js';
import type { MarkdownDocument } from './document.js';
import { frontMatterLength } from './front-matter.js';
import { pieceAt, PIECES } from './pieces.js';
import { StepBudget } from './budget.js';

const STEPS_PER_LINE = 2;
const PREAMBLE_CHARACTERS_PER_STEP = 100;

/**
 * Reads the block structure of a Markdown file, one line at a time. docs/markdown.md explains how.
 * Throws `LimitError` past a limit.
 */
export function readMarkdown(file: TextFile, memo: Memo): MarkdownDocument {
  return memo(memo(readerWith, memo), file);
}

/** `memo` keys its results by function, so the whole run must share this one closure. */
function readerWith(memo: Memo): (file: TextFile) => MarkdownDocument {
  return (file) => read(file, memo);
}

function read(file: TextFile, memo: Memo): MarkdownDocument {
  const budget = new StepBudget(file.path, memo);
  budget.spend(file.lines.length * STEPS_PER_LINE, 1);
  const builder = new DocumentBuilder(file, budget);
  const endLine = frontMatterLength(file.lines);
  if (endLine > 0) builder.addLiteral({ kind: 'front-matter', line: 1, endLine, closed: true });

  const parsePiece = budget.charging(PIECES);
  let preamble = '';
  for (let line = endLine + 1; line <= file.lines.length; line++) {
    const piece = parsePiece(pieceAt(file.lines, line - 1, preamble), line);
    if (piece.depth > LIMITS.nestingDepth) throw nestingError(file.path, line);
    budget.spend(preamble.length / PREAMBLE_CHARACTERS_PER_STEP, line);
    builder.addLine(line, piece.role);
    preamble = piece.preamble;
  }
  return builder.finish();
}
