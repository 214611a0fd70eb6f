import { groupBy, parentIn, readyTasks, tasksByKey } from '../model/index.js';
import type { Outcome, Snapshot, Task } from '../model/index.js';
import { survey } from './check.js';
import type { CheckOptions } from './options.js';

export interface ListedTask {
  readonly task: Task;
  readonly format: string;
  /** It is open, and all that it depends on is done. */
  readonly ready: boolean;
  /** The dependencies that are not done or do not exist, as written. */
  readonly waitsFor: readonly string[];
  readonly subtasks: readonly Task[];
}

export interface TaskFilter {
  /** Compared without regard to case, spaces and separators. */
  readonly status?: string;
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
        ready: ready.has(task),
        waitsFor: task.dependencies
          .filter(({ key }) => !byKey.get(key)?.done)
          .map(({ text }) => text),
        subtasks: children.get(task) ?? [],
      }));
  });
  const incomplete =
    outcome.findings.some(({ rule }) => rule === 'file-unreadable') ||
    boards.some(({ board }) => board.partial || board.tasks.some((task) => task.unreadable));
  return { tasks: tasks.filter((listed) => passes(listed, options)), outcome, incomplete };
}

function passes({ task, ready }: ListedTask, filter: TaskFilter): boolean {
  if (filter.ready && !ready) return false;
  const { status } = filter;
  if (status === undefined) return true;
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const names = [task.status?.text, task.status?.label, task.status?.key];
  return names.some((name) => name !== undefined && plain(name) === plain(status));
}
