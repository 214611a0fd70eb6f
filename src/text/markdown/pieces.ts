import { rolesOf, type LineRole } from './line-roles.js';
import { tokenizeBlocks } from './micromark.js';
import { OpenBlocks } from './open-blocks.js';
import { EMPTY_CELL, outlineOf } from './outline.js';
import { occurrences, type CostedParser } from './budget.js';

/** Marks the end of the line whose role is wanted. A file that holds a NUL is never parsed. */
const END_OF_LINE = '\0';
const MAY_DELIMIT_TABLE = /^(?=[-\t :>|]+$)(?=[^-]*-)[^|:]*[|:]/;
const ENDS_IN_BOX = /\[[\t xX]\][\t ]*$/;

export interface ParsedPiece {
  readonly role: LineRole;
  /** How many block quotes and list items are open after the line. */
  readonly depth: number;
  /** Lines that put micromark in the state that it is in after the line. */
  readonly preamble: string;
}

/**
 * What micromark needs to tell the role of one line: a preamble that reopens the blocks around it,
 * the line's outline, and the lines below if they can change its meaning. micromark's cost grows
 * faster than its input, while pieces are short and recur, within a file and across revisions.
 */
export function pieceAt(lines: readonly string[], index: number, preamble: string): string {
  const outline = (at: number): string => outlineOf(lines[at] ?? '', mayHeadTable(lines, at));
  const line = outline(index);
  // A box counts only if text follows it. That text may be on the next line, unless the next line
  // is a table's header.
  const below = ENDS_IN_BOX.test(line)
    ? `${outline(index + 1)}\n${outline(index + 2)}\n`
    : mayHeadTable(lines, index)
      ? `${outline(index + 1)}\n`
      : '';
  return preamble + line + END_OF_LINE + below;
}

function mayHeadTable(lines: readonly string[], index: number): boolean {
  const next = lines[index + 1] ?? '';
  return MAY_DELIMIT_TABLE.test(next) && !EMPTY_CELL.test(next);
}

export const PIECES: CostedParser<ParsedPiece> = {
  parse(piece) {
    const source = piece.replace(END_OF_LINE, '\n');
    const lines = piece.slice(0, piece.indexOf(END_OF_LINE)).split('\n');
    const roles = rolesOf(lines, tokenizeBlocks(source));
    const open = new OpenBlocks();
    for (const [index, role] of roles.entries()) open.advance(lines[index] ?? '', role);
    const [role] = roles.slice(-1) as [LineRole];
    return { role, depth: open.depth, preamble: open.preamble() };
  },
  cost(piece) {
    const cells = occurrences(piece, /\|/g);
    const quotes = occurrences(piece, />/g);
    const marks = occurrences(piece, /[\t\n|]|(?<!>) {1,4}|([^\w >])\1*/g);
    return 400 + 40 * marks + 20 * quotes + piece.length / 2 + cells ** 2 / 20;
  },
};
