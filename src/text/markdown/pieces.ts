import { LIMITS, nestingError, type TextFile } from '../../model/index.js';
import { rolesOf, type LineRole } from './line-roles.js';
import { tokenizeBlocks } from './micromark.js';
import { OpenBlocks } from './open-blocks.js';
import { outlineOf } from './outline.js';
import type { Parser, Work } from './work.js';

export const LONGEST_PIECE = 32;
/** A table's header and a box at the end of a line are known only by the lines that follow. */
const LOOKAHEAD = 2;

const BLOCKS: Parser<LineRole[]> = {
  parse: (piece) => rolesOf(piece.split('\n'), tokenizeBlocks(piece)),
  cost: (piece) => piece.length,
};

/**
 * The role of each line from index `first` on. micromark's cost grows faster than its input, so it
 * is given a few lines at a time, behind a preamble that reopens the blocks open at the cut.
 */
export function* readRoles(
  file: TextFile,
  first: number,
  longestPiece: number,
  work: Work,
): Generator<[line: number, role: LineRole]> {
  const open = new OpenBlocks();
  for (let start = first, end; start < file.lines.length; start = end) {
    end = endOfPiece(file.lines, start, longestPiece);
    const lookahead = file.lines[end - 1] === '' ? 0 : LOOKAHEAD;
    const outlines = file.lines.slice(start, end + lookahead).map(outlineOf);
    const preamble = open.preamble();
    const roles = work.parse(BLOCKS, `${[...preamble, ...outlines].join('\n')}\n`, start + 1);

    for (const [index, role] of roles
      .slice(preamble.length, preamble.length + end - start)
      .entries()) {
      open.advance(outlines[index] ?? '', role);
      if (open.depth > LIMITS.nestingDepth) throw nestingError(file.path, start + index + 1);
      yield [start + index + 1, role];
    }
  }
}

/** The lines themselves decide the cuts, so after an edit they soon fall where they did before. */
function endOfPiece(lines: readonly string[], start: number, longest: number): number {
  const last = Math.min(start + longest, lines.length);
  for (let end = start + 1; end < last; end++) {
    const { length } = lines[end - 1] ?? '';
    if (length === 0 || (end - start >= longest / 4 && length % 8 === 0)) return end;
  }
  return last;
}
