import { groupBy, unique } from '../../model/index.js';
import { pathsRead } from '../boards/discovery.js';
import { pairBoards, sidesOf, type BoardPair } from '../boards/touched.js';
import { Listing } from '../revisions/listing.js';
import type { Revision } from '../revisions/revision.js';
import { mergeFiles, type MergeFailure, type Sides } from './files.js';

/** One board, as merging the change would leave it. */
export interface MergedBoard {
  /** What the merge does to the base branch: `base` is the board at its tip, and `head` in the merge. */
  readonly landing: BoardPair;
  /** Why `landing.head` is not what git would give. */
  readonly failure: MergeFailure | null;
}

/** The change, merged in memory with the base branch as it is now. */
export interface TrialMerge extends Sides {
  readonly merged: Revision;
  /**
   * Keyed by the board of the reviewed change. A board that is in neither the tip nor the merge is
   * left out.
   */
  readonly boards: ReadonlyMap<BoardPair, MergedBoard>;
  /** The head's path of each file that the base branch has moved, by its path in the merge. */
  readonly headPaths: ReadonlyMap<string, string>;
}

/** Merges once for all the boards, and follows each to the base branch, wherever it has moved there. */
export async function tryMerge(boards: readonly BoardPair[], sides: Sides): Promise<TrialMerge> {
  const { base, head, tip, changed } = sides;
  const { files, failures, moves } = await mergeFiles(boards, sides);
  const merged = tip.mergedWith(head, changed, files);
  Listing.link([base, head, tip, merged].map(({ listing }) => listing));
  const inMerge = (path: string): string => moves.get(path) ?? path;
  // The head's paths come first, so that a board is found by where it is now.
  const pathsOf = (pair: BoardPair): string[] =>
    [pair.head, pair.base].flatMap((open) => open?.plan.paths.map(inMerge) ?? []);

  const found = new Map<BoardPair, MergedBoard>();
  for (const [config, own] of groupBy(boards, (pair) => pair.config)) {
    const candidates = unique([...own.flatMap(pathsOf), ...files.keys()]);
    const landings = await pairBoards({ base: tip, head: merged, candidates }, config);
    const byPath = new Map(landings.flatMap((pair) => pathsOf(pair).map((path) => [path, pair])));
    for (const pair of own) {
      const [landing] = pathsOf(pair).flatMap((path) => byPath.get(path) ?? []);
      if (!landing) continue;
      const read = pathsRead(sidesOf(landing));
      const [failure = null] = [...read].flatMap((path) => failures.get(path) ?? []);
      found.set(pair, { landing, failure });
    }
  }
  const headPaths = new Map(Array.from(moves, ([from, to]) => [to, from]));
  return { ...sides, merged, boards: found, headPaths };
}
