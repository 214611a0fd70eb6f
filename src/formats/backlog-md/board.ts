import type { Board, BoardPlan, Criterion, Task, TextFile, Value } from '../../model/index.js';
import type { BoxLine } from '../../readers/boxes/index.js';
import type { YamlMap } from '../../text/yaml/index.js';

/** The folders of a backlog that hold tasks. `archive/tasks` must be tried before `tasks`. */
export const PLACES = ['archive/tasks', 'archive/drafts', 'tasks', 'completed', 'drafts'] as const;
export type Place = (typeof PLACES)[number];

export const LIST_KEYS = [
  ...['labels', 'dependencies', 'subtasks'],
  ...['references', 'documentation', 'modified_files'],
];
export const KNOWN_KEYS = [
  ...LIST_KEYS,
  ...['id', 'title', 'status', 'priority', 'type', 'project', 'milestone', 'parent_task_id'],
  ...['assignee', 'reporter', 'created_date', 'updated_date', 'due_date', 'ordinal'],
];

/** The keys, in a task or in the settings, of a shell command that runs when a status changes. */
export const HOOK_KEYS = ['onStatusChange', 'on_status_change'];

export interface BacklogPlan extends BoardPlan {
  /** The backlog folder. */
  readonly folder: string;
  readonly prefix: string;
  readonly configPath: string | null;
  /** Files that look like tasks, in a place or with a name that Backlog.md does not load. */
  readonly unloaded: ReadonlySet<string>;
  /** The files are tasks only because the caller says so, and belong to no project. */
  readonly loose: boolean;
}

/** What a project's own settings say of its tasks. */
export interface BacklogConfig {
  readonly statuses: readonly string[];
  readonly priorities: readonly string[];
  readonly types: readonly string[];
  /** Empty where any project is allowed. */
  readonly projects: readonly string[];
  readonly hook: Value | null;
}

export interface UnbalancedMarker {
  readonly name: string;
  readonly line: number;
  readonly kind: 'repeated' | 'unopened' | 'unclosed';
}

/** What a task's body says besides its criteria. */
export interface Body {
  /** Null where a problem hides the items. */
  readonly definitionOfDone: readonly Criterion[] | null;
  /** Lines in either checklist that are meant as items, and that Backlog.md does not read. */
  readonly ignoredBoxes: readonly BoxLine[];
  readonly unbalancedMarkers: readonly UnbalancedMarker[];
}

export interface BacklogTask extends Task, Body {
  readonly file: TextFile;
  readonly frontMatter: YamlMap | null;
  readonly place: Place;
  /** Its status is a finished one. A task in `completed/` is `done` whatever its status. */
  readonly hasDoneStatus: boolean;
}

export interface BacklogBoard extends Board<BacklogTask> {
  readonly plan: BacklogPlan;
  readonly config: BacklogConfig;
  /** The settings could be read, so the allowed values are known. */
  readonly knowsValues: boolean;
  readonly doneStatuses: readonly string[];
}
