import type { Board } from '../../model/index.js';
import type { BoxTask } from '../../readers/boxes/index.js';

export interface ChecklistTask extends BoxTask {
  /** Its id is part of the file's own numbering, so no other item may have it. */
  readonly numbered: boolean;
}

export type Checklist = Board<ChecklistTask>;
