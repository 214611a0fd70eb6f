import { groupBy, isOpen, isSatisfied, isUnderWay, parentIn } from '../../model/index.js';
import { readyTasks, tasksByKey, type Board, type Task } from '../../model/index.js';
import type { OpenBoard } from '../boards/discovery.js';
import { listPath } from '../changes/lists.js';

/** A task with what its board says about it. */
export interface ListedTask {
  readonly task: Task;
  /** The task's file, as reports show it. */
  readonly path: string;
  readonly format: string;
  /** One object for all the tasks of a board. */
  readonly board: Pick<Board, 'name' | 'isFeature'> & { readonly path: string };
  /** It is in an archive, or its whole board is. */
  readonly archived: boolean;
  /** It is work that remains to be done. */
  readonly open: boolean;
  /** It is open, and its status says that it is being worked on or reviewed. */
  readonly active: boolean;
  /** It is open, and its status says blocked or it cannot start until a dependency is done. */
  readonly blocked: boolean;
  /** Work on it can start. */
  readonly ready: boolean;
  /** The dependencies that are not done or do not exist, as written. */
  readonly waitsFor: readonly string[];
  readonly subtasks: readonly Task[];
}

/** The tasks of a board that could be read, and that are in the files that were asked for. */
export function listedTasks(found: OpenBoard, files: ReadonlySet<string>): ListedTask[] {
  const { board, format } = found;
  const path = listPath(found);
  const summary = { name: board.name || path, isFeature: board.isFeature, path };
  const ready = readyTasks(board);
  const byKey = tasksByKey(board.tasks);
  const children = groupBy(board.tasks, (task) => parentIn(byKey, task));
  // A list that gives no task a status does not say what remains.
  const isInUse = !board.archived && board.tasks.some(({ status, done }) => status ?? done);

  return board.tasks
    .filter((task) => !task.unreadable && files.has(task.at.path))
    .map((task) => {
      const open = isInUse && isOpen(task);
      const active = open && isUnderWay(task);
      const waitsFor = task.dependencies
        .filter((link) => !isSatisfied(byKey, link))
        .map(({ text }) => text);
      return {
        task,
        path: task.at.path,
        format: format.name,
        board: summary,
        archived: task.archive !== null || board.archived === true,
        open,
        active,
        blocked: open && !active && (task.state === 'blocked' || waitsFor.length > 0),
        ready: ready.has(task),
        waitsFor,
        subtasks: children.get(task) ?? [],
      };
    });
}
