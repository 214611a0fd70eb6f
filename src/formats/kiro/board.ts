import type { Board, Value } from '../../model/index.js';
import type { BoxTask } from '../../readers/boxes/index.js';
import type { Child } from '../../rules/factories/child-id.js';

export interface KiroBoard extends Board<BoxTask> {
  /** The numbers of requirements and criteria that the tasks cite. Of a range, these are its ends. */
  readonly citations: readonly Value[];
  /** The numbers that can be cited. Null if the spec numbers none. */
  readonly requirements: ReadonlySet<string> | null;
  /** The numbered tasks that are indented under another. */
  readonly indented: readonly Child[];
}
