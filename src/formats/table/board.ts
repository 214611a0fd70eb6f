import type { Board, BoardPlan, Search, Task } from '../../model/index.js';

export interface TablePlan extends BoardPlan {
  /** Those of every table file, since a dependency may be in another. */
  readonly entries: Search['entries'];
}

export interface RowTask extends Task {
  /** Its row has too many cells, so nothing but its id can be trusted. */
  readonly isMisaligned: boolean;
}

export interface TableBoard extends Board<RowTask> {
  /** The configuration says that the file is a table. */
  readonly hasEntry: boolean;
  /** Repeated keys that may be meant: in two tables, in a log, or on a row that is struck out. */
  readonly doubtfulKeys: ReadonlySet<string>;
}
