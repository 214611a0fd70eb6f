import type { Board, Task } from '../model/index.js';

/** The tasks that rules look at. */
export function checkedTasks<T extends Task>(board: Board<T>): T[] {
  return board.tasks.filter((task) => !task.retired && !task.unreadable);
}
