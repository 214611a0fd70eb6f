import { groupBy, isSatisfied, parentIn, readyTasks, tasksByKey } from '../model/index.js';
import type { Board, Outcome, Snapshot, Task } from '../model/index.js';
import { hasStatus, hasTag, isAssignedTo } from '../rules/task-filters.js';
import { formatNamed } from './config/catalogue.js';
import { survey } from './check.js';
import type { CheckOptions } from './options.js';

export interface ListedTask {
  readonly task: Task;
  readonly format: string;
  readonly board: Pick<Board, 'name' | 'isFeature'>;
  /** It is in an archive, or its whole board is. */
  readonly archived: boolean;
  /** Work on it can start. */
  readonly ready: boolean;
  /** The dependencies that are not done or do not exist, as written. */
  readonly waitsFor: readonly string[];
  readonly subtasks: readonly Task[];
}

/** Names are compared without regard to case, spaces and separators. */
export interface TaskFilter {
  readonly status?: string;
  readonly tag?: string;
  readonly assignee?: string;
  /** Only tasks in this format. */
  readonly inFormat?: string;
  readonly ready?: boolean;
}

export interface Listing {
  readonly tasks: readonly ListedTask[];
  /** The check of the same files. */
  readonly outcome: Outcome;
  /** A problem hides tasks, so the list may lack some. */
  readonly incomplete: boolean;
}

export async function listTasks(
  snapshot: Snapshot,
  options: CheckOptions & TaskFilter = {},
): Promise<Listing> {
  if (options.inFormat !== undefined) formatNamed(options.inFormat);
  const { outcome, boards } = await survey(snapshot, options);
  const checked = new Set(outcome.files.map(({ path }) => path));
  const tasks = boards.flatMap(({ board, format }) => {
    const ready = readyTasks(board);
    const byKey = tasksByKey(board.tasks);
    const children = groupBy(board.tasks, (task) => parentIn(byKey, task));
    return board.tasks
      .filter((task) => !task.unreadable && checked.has(task.at.path))
      .map((task) => ({
        task,
        format: format.name,
        board: { name: board.name, isFeature: board.isFeature },
        archived: task.archive !== null || board.archived === true,
        ready: ready.has(task),
        waitsFor: task.dependencies
          .filter((link) => !isSatisfied(byKey, link))
          .map(({ text }) => text),
        subtasks: children.get(task) ?? [],
      }));
  });
  const incomplete =
    outcome.findings.some(({ rule }) => rule === 'file-unreadable') ||
    boards.some(({ board }) => board.partial || board.tasks.some((task) => task.unreadable));
  return { tasks: tasks.filter((listed) => passes(listed, options)), outcome, incomplete };
}

function passes({ task, ready, format }: ListedTask, filter: TaskFilter): boolean {
  const { status, tag, assignee, inFormat = format } = filter;
  return (
    (ready || !filter.ready) &&
    format === inFormat &&
    (status === undefined || hasStatus(task, status)) &&
    (tag === undefined || hasTag(task, tag)) &&
    (assignee === undefined || isAssignedTo(task, assignee))
  );
}
