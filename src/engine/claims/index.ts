import type { Claims, TaskPair } from '../../model/index.js';
import { sidesOf, type BoardPair } from '../boards/touched.js';
import { compareRequirements } from './requirements.js';
import { bookkeepingOf } from './bookkeeping.js';
import { FileFinder } from './file-finder.js';
import { findEvidence } from './evidence.js';
import type { Revision } from '../revisions/revision.js';

export interface ClaimsOfChange {
  /** For each board that the head has. */
  readonly claims: ReadonlyMap<BoardPair, Claims>;
  /** Every changed file is a task list, or is kept with one. */
  readonly onlyBookkeeping: boolean;
}

/** Compares what the boards claim with the changed paths and with the boards' specifications. */
export async function readClaims(
  pairs: ReadonlyMap<BoardPair, readonly TaskPair[]>,
  { base, head }: { readonly base: Revision; readonly head: Revision },
  changed: readonly string[],
): Promise<ClaimsOfChange> {
  const sides = [...pairs.keys()].flatMap(sidesOf);
  const isBookkeeping = bookkeepingOf(sides.map(({ board }) => board));
  const work = changed.filter((path) => !isBookkeeping(path));
  const sources = {
    finder: new FileFinder(base, head, changed),
    isBookkeeping,
    addsFiles: work.some((path) => !base.has(path)),
  };
  const requirements = await compareRequirements([...pairs.keys()], base, changed);
  const claims = new Map<BoardPair, Claims>();
  for (const [board, own] of pairs) {
    if (!board.head) continue;
    const evidence = findEvidence(board.head.board, own, sources);
    claims.set(board, { evidence, requirements: requirements.get(board) ?? [] });
  }
  return { claims, onlyBookkeeping: work.length === 0 };
}
