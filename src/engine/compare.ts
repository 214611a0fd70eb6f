import type { ChangedFiles } from '../model/index.js';
import { touchedBoards, type BoardPair } from './boards/touched.js';
import { describeChanges, type BoardChanges } from './changes/tasks.js';
import { readClaims, type ClaimsOfChange } from './claims/index.js';
import type { Config } from './config/config.js';
import { selecting, type PathTest } from './config/globs.js';
import { tryMerge, type TrialMerge } from './merge/trial.js';
import type { ReviewOptions } from './options.js';
import type { PairedTasks } from './pairing/index.js';
import { pairWithKnownStates } from './pairing/presumed-states.js';
import { changedPaths } from './revisions/differences.js';
import type { Revision } from './revisions/revision.js';

/** What a review starts from. */
export interface ReviewScope {
  /** The merge base. */
  readonly base: Revision;
  readonly head: Revision;
  /** The base branch as it is now. Null if it has not moved on. */
  readonly tip: Revision | null;
  readonly config: Config;
  /**
   * The configuration that the change adds, if the base has none. It applies to the boards that the
   * change creates.
   */
  readonly adopted: Config | null;
  /** The configuration as the change leaves it, so that no note asks for what it already adds. */
  readonly proposed: Config;
  readonly options: ReviewOptions;
}

/** The facts about a change, before any rule has judged it. The later steps of a review work from these. */
export interface ComparedChange extends ReviewScope, ClaimsOfChange {
  readonly files: ChangedFiles;
  /** The changed paths that are to be checked. */
  readonly candidates: readonly string[];
  readonly isCandidate: PathTest;
  readonly boards: readonly BoardPair[];
  readonly tasks: PairedTasks;
  readonly described: ReadonlyMap<BoardPair, BoardChanges>;
  /** Null if the base branch has not moved on, or the change touches no board. */
  readonly merge: TrialMerge | null;
}

/** Finds the boards that a change touches, pairs their tasks, and reads off what happened to them. */
export async function compare(scope: ReviewScope): Promise<ComparedChange> {
  const { base, head, tip, config, adopted, options } = scope;
  const changed = changedPaths(base, head);
  const candidates = changed.filter(selecting(options.only));
  const found = await touchedBoards({ base, head, candidates }, config, adopted);
  const { boards, tasks } = pairWithKnownStates(found);
  const merge =
    tip && boards.length > 0 ? await tryMerge(boards, { base, head, tip, changed }) : null;
  const described = new Map<BoardPair, BoardChanges>();
  for (const board of boards) described.set(board, await describeChanges(board, tasks));
  const claims = await readClaims(tasks.pairs, scope, changed);
  const files: ChangedFiles = { changed, has: (path) => head.has(path) };
  const candidateSet = new Set(candidates);
  const isCandidate: PathTest = (path) => candidateSet.has(path);
  return { ...scope, ...claims, files, candidates, isCandidate, boards, tasks, described, merge };
}
