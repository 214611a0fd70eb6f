import type { Board } from './board.js';
import type { Change } from './change.js';
import type { Finding } from './finding.js';
import type { Location } from './location.js';
import type { Task } from './task.js';

export const FAIL_ON = ['new-errors', 'errors', 'warnings', 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export interface CheckedFile {
  readonly path: string;
  readonly format: string;
}

export interface Tally {
  readonly done: number;
  readonly total: number;
}

export interface Suppression {
  readonly at: Location;
  /** Empty for every rule that can be silenced. */
  readonly rules: readonly string[];
  /** The first line that it covers, or null for the whole file. */
  readonly line: number | null;
  /** The last, where it covers a range. */
  readonly endLine?: number;
}

/** The changed tasks that have dependencies, and their neighbours. */
export interface DependencyGraph {
  /** Changed tasks first. */
  readonly nodes: readonly { readonly task: Task; readonly changed: boolean }[];
  readonly edges: readonly { readonly dependency: Task; readonly dependent: Task }[];
}

export interface NamedTask {
  readonly task: Task;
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
  readonly changes: readonly Change[];
  /** The tasks that the change says it is for, as the head has them. */
  readonly named: readonly NamedTask[];
  readonly progress: { readonly before: Tally; readonly after: Tally } | null;
  readonly graph: DependencyGraph;
  /** Those that the change adds. */
  readonly suppressions: readonly Suppression[];
  /** Sentences of plain text. */
  readonly notes: readonly string[];
}
