import { isSatisfied, tasksByKey, type Board } from './board.js';
import type { Task } from './task.js';

/**
 * Whether a task is work that remains: not done, dropped, archived, on hold, a draft or unreadable.
 */
export function isOpen(task: Task): boolean {
  const isSetAside = task.archive !== null || task.onHold || task.draft;
  return !task.done && task.state !== 'dropped' && !isSetAside && !task.unreadable;
}

/** Whether a task's status says that it is being worked on or reviewed. */
export function isUnderWay(task: Task | null): boolean {
  return task?.state === 'active' || task?.state === 'review';
}

/** The open tasks that wait for no other: not for a dependency, their owner's, or an earlier phase. */
export function unblockedTasks(board: Board): Set<Task> {
  if (board.archived) return new Set();
  const byKey = tasksByKey(board.tasks);
  const open = board.tasks.filter(isOpen);
  const phase = currentPhase(board);
  const isFree = (task: Task): boolean =>
    task.dependencies.every((link) => isSatisfied(byKey, link)) &&
    (task.phase ?? phase) <= phase &&
    (task.owner === null || isFree(task.owner));
  return new Set(open.filter(isFree));
}

/** The tasks on which work can start: unblocked, still to do, and not part of one that is held up. */
export function readyTasks(board: Board): Set<Task> {
  const isHeldUp = (task: Task | null): boolean =>
    task !== null && (task.state === 'blocked' || task.state === 'dropped' || isHeldUp(task.owner));
  const canStart = (task: Task): boolean => task.state === 'todo' && !isHeldUp(task.owner);
  return new Set([...unblockedTasks(board)].filter(canStart));
}

/** The first phase that has required work left. */
function currentPhase({ tasks }: Board): number {
  return tasks
    .filter((task) => isOpen(task) && !task.optional)
    .reduce((first, { phase }) => Math.min(first, phase ?? Infinity), Infinity);
}
