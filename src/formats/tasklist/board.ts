import { type RuleId } from '../../model/index.js';
import type { Board, ValuesToValidate, Location, Status, Task, Value } from '../../model/index.js';
import type { Settings } from './settings/resolve.js';
import type { Block, Outline } from './parse/outline.js';
import type { Source } from './parse/source.js';
import type { Subtask } from './parse/subtasks.js';
import type { Row } from './parse/tables.js';

/** The values that can be written both in a table and under a heading. */
export const TABLED_FIELDS = ['status', 'priority', 'rating'] as const;
export type TabledField = (typeof TABLED_FIELDS)[number];
export type FieldValues = Readonly<Record<TabledField, Value | null> & { status: Status | null }>;

/** A required label or fixed line that a block lacks. */
export interface MissingLabel {
  /** The rule that requires it. */
  readonly rule: RuleId;
  readonly name: string;
  /** Where it is written in a way that does not count: in a subtask, code or a comment. */
  readonly misplaced: Location | null;
}

/** A task or subtask, joined from the places that mention it. */
export interface ListedTask extends Task {
  readonly id: Value;
  readonly isSubtask: boolean;
  /** False if the id fits no pattern, which is then all that is reported of the task. */
  readonly isValid: boolean;
  /** Its position among the tasks that have this id, from 0, and whether there are others. */
  readonly occurrence: number;
  readonly isDuplicated: boolean;
  readonly row: Row | null;
  /** A task's details. */
  readonly block: Block | null;
  /** A subtask's details. */
  readonly subtask: Subtask | null;
  /** What the details say, which outranks the row. */
  readonly written: FieldValues;
  /** What the row says. */
  readonly tabled: FieldValues;
  readonly toValidate: ValuesToValidate & { readonly missingLabels: readonly MissingLabel[] };
  /** An inline Dependencies value that says neither "none" nor an id. */
  readonly unreadableDependencies: Value | null;
}

/** A file that has been read, but whose tasks have not been put together yet. */
export interface ListContext {
  readonly settings: Settings;
  readonly source: Source;
  readonly outline: Outline;
}

export interface TaskList extends Board<ListedTask>, ListContext {
  /** The path of an Elixir file with TaskValidator's settings, if tasklint has none for the format. */
  readonly elixirConfig: string | null;
}
