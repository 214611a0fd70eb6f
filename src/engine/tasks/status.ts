import { outermostOwner, type Outcome, type Snapshot, type Task } from '../../model/index.js';
import type { OpenBoard } from '../boards/discovery.js';
import { listPath } from '../changes/lists.js';
import { countedTasks } from '../changes/tally.js';
import { survey, type Survey } from '../check.js';
import type { CheckOptions } from '../options.js';
import { listedTasks, type ListedTask } from './listed.js';
import { hasUnreadParts, unreadFiles, type UnreadFile } from './unread.js';

/** Where one list stands. A subtask is part of its task, and is not counted by itself. */
export interface ListStatus {
  readonly name: string;
  /** Its file or folder. */
  readonly path: string;
  /** The files that it is made of, from the root of the snapshot. */
  readonly files: readonly string[];
  readonly format: string;
  /** An `idle` list is not finished and has no open task: it is empty, on hold or has no statuses. */
  readonly stage: 'in-use' | 'finished' | 'idle' | 'archived';
  readonly done: number;
  readonly total: number;
  /** A task whose subtask is being worked on is represented by that subtask. */
  readonly active: readonly ListedTask[];
  readonly blocked: readonly ListedTask[];
  readonly ready: readonly ListedTask[];
  /** The day on which it last changed, as `2026-03-31`. Only a source with a history knows it. */
  readonly changed: string | null;
}

export interface Status {
  readonly lists: readonly ListStatus[];
  readonly outcome: Outcome;
  readonly unread: readonly UnreadFile[];
}

export async function readStatus(snapshot: Snapshot, options: CheckOptions = {}): Promise<Status> {
  return statusOf(await survey(snapshot, options, hasUnreadParts));
}

/** As `readStatus`, but its outcome is a full check. */
export async function checkWithStatus(snapshot: Snapshot, options: CheckOptions): Promise<Status> {
  return statusOf(await survey(snapshot, options));
}

function statusOf(found: Survey): Status {
  const lists = found.boards.map(statusOfList);
  return { lists, outcome: found.outcome, unread: unreadFiles(found) };
}

function statusOfList(open: OpenBoard): ListStatus {
  const { board, format, plan } = open;
  const path = listPath(open);
  const counted = new Set(countedTasks(board));
  const done = [...counted].filter((task) => task.done).length;
  const remaining = (board.archived ? [] : listedTasks(open, new Set(plan.paths))).filter(
    (listed) => listed.open,
  );

  // The first match wins, and a task comes before its subtasks.
  const active = new Map<Task, ListedTask>();
  const blocked = new Map<Task, ListedTask>();
  for (const listed of remaining) {
    const task = outermostOwner(listed.task);
    if (listed.active && !active.has(task)) active.set(task, listed);
    const isHeldUp = listed.task === task ? listed.blocked : listed.task.state === 'blocked';
    if (isHeldUp && !blocked.has(task)) blocked.set(task, listed);
  }
  const canStart = ({ task, ready }: ListedTask): boolean =>
    ready && counted.has(task) && !active.has(task) && !blocked.has(task);

  const hasWork =
    board.partial || active.size > 0 || remaining.some(({ task }) => counted.has(task));
  const isFinished = done > 0 && done === counted.size;
  return {
    name: board.name || path,
    path,
    files: plan.paths,
    format: format.name,
    stage: board.archived ? 'archived' : hasWork ? 'in-use' : isFinished ? 'finished' : 'idle',
    done,
    total: counted.size,
    active: [...active.values()],
    blocked: [...blocked].flatMap(([task, listed]) => (active.has(task) ? [] : listed)),
    ready: remaining.filter(canStart),
    changed: null,
  };
}
