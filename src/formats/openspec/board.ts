import type { Board, TextFile } from '../../model/index.js';
import type { BoxTask } from '../../readers/boxes/index.js';

export interface OpenSpecBoard extends Board<BoxTask> {
  readonly list: TextFile;
  /** OpenSpec checks the numbering only under its own schema, `spec-driven`. */
  readonly hasUsualSchema: boolean;
  /** The folder of an archived change with the same name and tasks as this active one. */
  readonly archivedCopy: string | null;
}
