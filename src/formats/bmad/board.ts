import type { Board, BoardPlan, Task, TextFile } from '../../model/index.js';
import type { StatedStatus } from '../../rules/factories/status-conflict.js';

/** `key` is the tracker's path, or without a tracker the folder of the stories. */
export interface BmadPlan extends BoardPlan {
  readonly tracker: string | null;
}

/** An entry of the tracker, a story, or a box in a story. */
export interface BmadTask extends Task {
  /** For a story that has a file: that file, and the status that it gives itself. */
  readonly story?: StatedStatus & { readonly file: TextFile };
}

export type BmadBoard = Board<BmadTask>;
