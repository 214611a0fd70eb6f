import type { Board, BoardPlan, Search } from '../../model/index.js';
import type { TaskFile } from '../../readers/front-matter/index.js';

/** `key` is the board's folder. */
export interface FolderPlan extends BoardPlan {
  /** Those of `paths` that hold a task. A `files` entry takes in READMEs and notes too. */
  readonly taskPaths: readonly string[];
  readonly entries: Search['entries'];
}

export interface TaskFolder extends Board {
  /** By path. */
  readonly taskFiles: ReadonlyMap<string, TaskFile>;
  /** The front matter keys that are read, each spelt as most files of the board spell it. */
  readonly knownKeys: readonly string[];
}

/** The front matter keys that may hold each value, the preferred one first. */
export const KEYS = {
  id: ['id', 'work_package_id', 'task_id', 'issue_id', 'ticket_id'],
  title: ['title', 'name'],
  status: ['status', 'lane'],
  depends: ['dependencies', 'depends_on', 'deps', 'blocked_by', 'depends'],
  blocks: ['blocks', 'blocking'],
  parent: ['parent'],
  priority: ['priority'],
  assignee: ['assignee', 'owner', 'assigned_to'],
  tags: ['tags', 'labels'],
  created: ['created', 'created_at', 'created_date'],
};
