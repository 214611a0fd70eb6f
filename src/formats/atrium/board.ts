import type { Board, Location, Task, Value } from '../../model/index.js';
import type { ActivityLog } from './activity-log.js';
import type { FlawedComment } from './body.js';

export const STATUSES = ['draft', 'todo', 'in_progress', 'waiting_input', 'review', 'done'];
export const PRIORITIES = ['low', 'medium', 'high'];
export const TYPES = ['frontend', 'backend', 'fullstack', 'devops'];

/** What a task file says beyond the common model. */
export interface TaskRecord {
  readonly type: Value | null;
  readonly project: Value | null;
  readonly tags: readonly string[];
  readonly branch: string | null;
  readonly pullRequest: string | null;
  readonly testStatus: Value | null;
  readonly log: ActivityLog;
  readonly flawedComments: readonly FlawedComment[];
  /** The line that closes the front matter. */
  readonly closing: Location;
  readonly hasBody: boolean;
}

export interface AtriumTask extends Task {
  readonly id: Value;
  readonly key: string;
  /** Null when the file could not be read. */
  readonly record: TaskRecord | null;
}

export interface AtriumBoard extends Board<AtriumTask> {
  /** The folder that holds the tasks. */
  readonly root: string;
  /** The folders that `projects.json` lists. Null when there is none to go by. */
  readonly projectFolders: ReadonlySet<string> | null;
  /** The ids of deleted tasks. */
  readonly trash: ReadonlySet<string>;
  /** Patterns for the names that agents have in an activity log. */
  readonly agents: readonly string[];
}

export type LiveTask = AtriumTask & { readonly record: TaskRecord };

/** Read, and not archived. Only such tasks are judged. */
export function isLive(task: AtriumTask | null): task is LiveTask {
  return task !== null && task.record !== null && !task.retired;
}
