import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import type { ComparedChange } from '../compare.js';
import type { People } from '../options.js';
import type { Upstream } from '../parallel/index.js';

export interface MentionContext extends ComparedChange {
  /** The boards that the report shows. */
  readonly touched: readonly BoardPair[];
  readonly upstream: Upstream;
  readonly people?: People | null;
}

/** The pair of a board that the change touches. */
export function pairOf(open: OpenBoard, { touched }: MentionContext): BoardPair | undefined {
  return touched.find(({ head }) => head === open);
}
