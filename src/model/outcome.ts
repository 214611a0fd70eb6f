import type { Board } from './board.js';
import type { Change } from './change.js';
import type { Claims } from './evidence.js';
import type { Finding } from './finding.js';
import type { Location } from './location.js';
import type { Task } from './task.js';

export const FAIL_ON = ['new-errors', 'errors', 'warnings', 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export interface CheckedFile {
  readonly path: string;
  readonly format: string;
}

export interface Progress {
  readonly done: number;
  readonly total: number;
}

/**
 * A list's progress. `done` and `total` leave out subtasks, and tasks that are optional or dropped.
 */
export interface Tally extends Progress {
  readonly subtasks: Progress;
  readonly optional: Progress;
  readonly dropped: number;
  /** False where the file gives no task a status, so that `done` says nothing. */
  readonly hasStatuses: boolean;
  /** The checkboxes below the tasks that are steps or criteria, as opposed to subtasks. */
  readonly boxes: Progress;
}

/** What happened to a list as a whole. */
export interface ListEvent {
  readonly kind: 'added' | 'removed' | 'archived' | 'moved';
  /** Its former path. Null also for a list that is added and archived at once. */
  readonly from: string | null;
}

/** What a change does to one board. */
export interface ListSummary extends Claims {
  readonly name: string;
  /** Its file or folder: in the head, except for a removed list. */
  readonly path: string;
  readonly isFeature: boolean;
  readonly event: ListEvent | null;
  readonly changes: readonly Change[];
  /** At the head, except for a removed list. */
  readonly tally: Tally;
  /** Null unless both revisions have the list, and the base's could be read in full. */
  readonly formerTally: Tally | null;
  /** A problem hides tasks, so `tally` falls short. */
  readonly partial: boolean;
  /** For an added list: how many tasks each phase or heading has. */
  readonly sections: readonly { readonly name: string; readonly total: number }[];
  /** For a feature in which the change finishes tasks: the required tasks that stay open. */
  readonly open: readonly Task[];
  /** The tasks that the change unblocks and on which work can start. */
  readonly ready: readonly Task[];
  /** The tasks that the change unblocks, but whose status still says blocked. */
  readonly stillBlocked: readonly Task[];
}

export interface Suppression {
  readonly at: Location;
  /** Empty for every rule that can be silenced. */
  readonly rules: readonly string[];
  /** The first line that it covers, or null for the whole file. */
  readonly line: number | null;
  /** The last line that it covers, if it covers a range. */
  readonly endLine?: number;
}

/** The changed tasks that have dependencies, and their neighbours. */
export interface DependencyGraph {
  /** Changed tasks first. */
  readonly nodes: readonly {
    readonly task: Task;
    readonly changed: boolean;
    /** The name of its board, if that is a feature. */
    readonly feature: string | null;
  }[];
  readonly edges: readonly { readonly dependency: Task; readonly dependent: Task }[];
}

export interface NamedTask {
  readonly task: Task;
  /** The task at the tip of the base branch, where that is the version to show. Null if it was removed. */
  readonly upstream?: Task | null;
  readonly board: Pick<Board, 'name' | 'isFeature'>;
}

/** All that a check or a review found. Every reporter and publisher works from this. */
export interface Outcome {
  readonly conclusion: 'success' | 'failure';
  /** It compares two revisions. */
  readonly compared: boolean;
  /** There is something to tell: a task file or the configuration changed or was checked, or a task is named. */
  readonly relevant: boolean;
  /** The configuration in force is broken, so no task file was checked. */
  readonly misconfigured: boolean;
  /** In a review, the changed task files that the head still has. */
  readonly files: readonly CheckedFile[];
  /** By path, line and column. */
  readonly findings: readonly Finding[];
  /** The boards that the change touches. */
  readonly lists: readonly ListSummary[];
  /** The changes of all the lists. */
  readonly changes: readonly Change[];
  /** The change touches only task lists, and the files that are kept with them. */
  readonly onlyBookkeeping?: boolean;
  /** The tasks that the change says it is for. */
  readonly named: readonly NamedTask[];
  /** The names of the other open changes that this one clashes with. */
  readonly clashes?: readonly string[];
  readonly graph: DependencyGraph;
  /** The suppression comments that the change adds. */
  readonly suppressions: readonly Suppression[];
  /** Sentences of plain text. */
  readonly notes: readonly string[];
}
