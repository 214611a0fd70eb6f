import type { Config } from '../config/config.js';
import type { TrialMerge } from '../merge/index.js';
import type { Options } from '../options.js';
import type { Revision } from '../revisions/revision.js';

/** What a review knows when it looks at the other branches. */
export interface ParallelContext {
  readonly base: Revision;
  readonly head: Revision;
  /** Null when the base branch has not moved on, and so is `merge`. */
  readonly tip: Revision | null;
  readonly merge: TrialMerge | null;
  /** The changed paths that are to be checked. */
  readonly candidates: readonly string[];
  readonly config: Config;
  readonly options: Options;
}
