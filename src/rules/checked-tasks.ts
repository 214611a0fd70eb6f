import { nameOf, type Board, type Task } from '../model/index.js';
import { shorten } from '../text/wording.js';

/** The tasks that rules look at. */
export function checkedTasks<T extends Task>(board: Board<T>): T[] {
  return board.tasks.filter((task) => !task.retired && !task.unreadable);
}

/** How a message opens when it is about a task. */
export function subject(task: Task): string {
  return shorten(nameOf(task), 80) || 'A task with no title';
}
