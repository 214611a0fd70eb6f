import type { Board, BoardPlan, Link, Task } from '../../model/index.js';
import type { YamlMap } from '../../text/yaml/index.js';

export const PRIORITIES = ['low', 'medium', 'high', 'critical'];
export const TASK_ID = /^[a-z][a-z0-9]*-\d+$/;
export const COLUMN_ID = /^(?!.*--)[a-z](?:[a-z-]*[a-z])?$/;

export interface BrainfilePlan extends BoardPlan {
  readonly board: string | null;
  readonly archive: string | null;
  /** The paths of the files in `board/` and `logs/`, the ledger included. */
  readonly taskFiles: readonly string[];
  /** The file that tools open in place of this board. */
  readonly shadowedBy: string | null;
}

export interface Column {
  readonly title: string;
  readonly done: boolean;
}

/** Where a task is written: in a board or archive file, in a file of its own, or only in the ledger. */
export type Origin = 'embedded' | 'file' | 'ledger';

export interface BrainfileTask extends Task {
  readonly origin: Origin;
  /** Null for a subtask, a ledger record or a file that could not be read. */
  readonly node: YamlMap | null;
  /** The ids under `children` and `supersededBy`, for which the common model has no place. */
  readonly mentions: readonly (Link & { readonly field: string })[];
}

export interface BrainfileBoard extends Board<BrainfileTask> {
  readonly columns: ReadonlyMap<string, Column>;
  /** The board file's front matter. Null if there is none that can be read. */
  readonly settings: YamlMap | null;
  readonly strict: boolean;
  /** The declared types with their id prefixes. Null if the board has no `types`. */
  readonly types: ReadonlyMap<string, string | null> | null;
  /** Files in `board/` or `logs/` that seem to be no tasks. */
  readonly nonTaskFiles: ReadonlySet<string>;
}

/** The values of `Task.archive`. */
export const ARCHIVE = 'archive';
export const LOGS = 'logs';

/** Brainfile's own properties for a task of which only the common fields are known. */
export const NO_CONTENT = { node: null, mentions: [] } as const;
