import type { Board, BoardPlan, Location, Task, Value } from '../../model/index.js';
import type { TaskFile } from '../../readers/front-matter/index.js';

export const STATUSES = ['draft', 'todo', 'in_progress', 'waiting_input', 'review', 'done'];
export const PRIORITIES = ['low', 'medium', 'high'];
export const TYPES = ['frontend', 'backend', 'fullstack', 'devops'];

/** The keys that Atrium sets by itself as a task is worked on. */
export const AUTOMATIC_KEYS = [
  ...['activity_log', 'created_at', 'started_at', 'reviewed_at', 'done_at'],
  ...['e2e_run', 'claude_session_id'],
];
export const KNOWN_KEYS = [
  ...['id', 'title', 'status', 'priority', 'type', 'assignee', 'component', 'due_date', 'project'],
  ...['tags', 'files_affected', 'parent_task', 'depends_on'],
  ...['github_branch', 'github_pr_url', 'e2e_status', 'e2e_suite'],
  ...AUTOMATIC_KEYS,
];

export interface AtriumPlan extends BoardPlan {
  readonly root: string;
  /** Deleted tasks, which are known by name and never read. */
  readonly trash: readonly string[];
}

export interface LogEntry {
  readonly action: string;
  /** The same for one entry in two revisions, however its timestamp is written. */
  readonly identity: string;
}

export interface MalformedEntry {
  readonly at: Location;
  /** Sentences: what is wrong, and how to fix it. */
  readonly reason: string;
}

export interface ActivityLog {
  /** Where `activity_log` is written, if it is. */
  readonly at: Location | null;
  /** The entries that can be read, oldest first. */
  readonly entries: readonly LogEntry[];
  readonly malformed: readonly MalformedEntry[];
}

/** An agent's comment, `- **[Name]**: …`, that lacks its Reasoning or Changes bullet. */
export interface IncompleteComment extends Value {
  readonly absent: readonly string[];
  readonly misindented: readonly string[];
}

/** What a task file says beyond the common model. */
export interface TaskRecord {
  readonly type: Value | null;
  readonly project: Value | null;
  readonly branch: string | null;
  readonly pullRequest: string | null;
  readonly testStatus: Value | null;
  readonly log: ActivityLog;
  readonly incompleteComments: readonly IncompleteComment[];
  /** The line that closes the front matter. */
  readonly closing: Location;
  readonly hasBody: boolean;
}

export interface AtriumTask extends Task {
  readonly id: Value;
  readonly key: string;
  readonly source: Pick<TaskFile, 'file' | 'frontMatter'>;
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

/** Whether a task could be read and is not archived. Rules look only at such tasks. */
export function isLive(task: AtriumTask | null): task is LiveTask {
  return task !== null && task.record !== null && !task.retired;
}
