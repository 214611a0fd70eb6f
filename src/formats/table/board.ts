import type { Board, BoardPlan, FileTree, Search, Task } from '../../model/index.js';

/** Where to look for what a table refers to in other files. All the tables of a revision share this search. */
export interface Surroundings extends Pick<Search, 'entries' | 'claimed'> {
  readonly tree: FileTree;
}

export interface TablePlan extends BoardPlan {
  readonly surroundings: Surroundings;
}

export interface RowTask extends Task {
  /** Its row has too many cells, so only its id is certain, and its status if that is in place. */
  readonly isMisaligned: boolean;
}

export type TableBoard = Board<RowTask>;
