import type { Board, Value } from '../../model/index.js';
import type { BoxTask } from '../../readers/boxes/index.js';
import type { Child } from '../../rules/factories/child-id.js';
import type { Targets } from '../../rules/factories/dangling-name.js';

export interface KiroBoard extends Board<BoxTask> {
  /** The numbers of requirements and criteria that the tasks cite. Of a range, these are its ends. */
  readonly citations: readonly Value[];
  /** The numbers that can be cited. Null if the spec numbers none. */
  readonly citable: Targets | null;
  /** The numbered tasks that are indented under another. */
  readonly indented: readonly Child[];
}
