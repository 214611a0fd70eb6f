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

/** Both versions of a board. Undefined if the change does not touch it. */
export function pairOf(open: OpenBoard, { touched }: MentionContext): BoardPair | undefined {
  return touched.find(({ head }) => head === open);
}
