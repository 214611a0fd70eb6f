import type { ChangedFiles, Claims, TaskPair } from '../../model/index.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import type { Config } from '../config/config.js';
import type { Options, People } from '../options.js';
import type { Upstream } from '../parallel/index.js';
import type { Revision } from '../revisions/revision.js';

export interface MentionContext {
  readonly head: Revision;
  readonly config: Config;
  readonly options: Options;
  readonly files: ChangedFiles;
  readonly touched: readonly BoardPair[];
  readonly pairs: ReadonlyMap<BoardPair, readonly TaskPair[]>;
  readonly claims: ReadonlyMap<BoardPair, Claims>;
  readonly upstream: Upstream;
  readonly people?: People | null;
}

/** The pair of a board that the change touches. */
export function pairOf(open: OpenBoard, { touched }: MentionContext): BoardPair | undefined {
  return touched.find(({ head }) => head === open);
}
