// Which of a list's tasks count towards its progress, and how far that has come.
import { groupBy, isOpen } from '../../model/index.js';
import type { Board, ListSummary, Progress, Tally, Task } from '../../model/index.js';
import { repeatedTasks } from '../../rules/copies.js';

/**
 * The tasks that are planned work. Leaves out drafts, duplicate entries, and unfinished tasks that
 * were archived without their board.
 */
function plannedTasks({ tasks, archived }: Board): Task[] {
  const isInUse = (task: Task): boolean =>
    archived === true || (task.archive === null && !task.retired);
  const isPlanned = (task: Task): boolean =>
    isInUse(task) && (task.status !== null || task.id !== null);
  const planned = tasks.filter((task) => !task.draft && (task.done || isPlanned(task)));
  const copies = new Set(repeatedTasks(planned).flatMap((entries) => entries.slice(1)));
  return planned.filter((task) => !copies.has(task));
}

function isRequired(task: Task | null): boolean {
  return task === null || (!task.optional && task.state !== 'dropped' && isRequired(task.owner));
}

/** Subtasks are not counted, since each is part of its owner. */
function isCounted(task: Task): boolean {
  return !task.owner && isRequired(task);
}

/** The tasks that a list's progress is measured in. */
export function countedTasks(board: Board): Task[] {
  return plannedTasks(board).filter(isCounted);
}

/**
 * The required tasks that are still open. A task is listed without its subtasks, unless some of
 * them are done: then the open subtasks are listed instead.
 */
export function openTasks(board: Board): Task[] {
  const planned = plannedTasks(board).filter(isRequired);
  const open = new Set(planned.filter((task) => isOpen(task) && task.status !== null));
  const begun = new Set(planned.flatMap(({ owner, done }) => (done ? owner : [])));
  const withOpenParts = new Set([...open].map(({ owner }) => owner));
  return [...open].filter(
    (task) =>
      !(begun.has(task) && withOpenParts.has(task)) &&
      !(task.owner && open.has(task.owner) && !begun.has(task.owner)),
  );
}

function progressOf(tasks: readonly Task[]): Progress {
  return { done: tasks.filter(({ done }) => done).length, total: tasks.length };
}

export function tallyOf(board: Board): Tally {
  const tasks = plannedTasks(board);
  const counted = tasks.filter(isCounted);
  const boxes = counted
    .flatMap(({ criteria }) => criteria ?? [])
    .filter(({ hasNoBox }) => !hasNoBox);
  return {
    ...progressOf(counted),
    subtasks: progressOf(tasks.filter((task) => task.owner && isRequired(task))),
    optional: progressOf(tasks.filter((task) => task.optional && isRequired(task.owner))),
    hasStatuses: counted.some(({ status, done }) => status !== null || done),
    boxes: { done: boxes.filter(({ checked }) => checked).length, total: boxes.length },
    dropped: tasks.filter(({ owner, state }) => !owner && state === 'dropped').length,
  };
}

export function sectionsOf(board: Board): ListSummary['sections'] {
  const counted = countedTasks(board);
  const sections = [...groupBy(counted, ({ phase, group }) => phase ?? group ?? '').values()];
  return sections.map((tasks) => ({ name: tasks[0]?.group ?? '', total: tasks.length }));
}
