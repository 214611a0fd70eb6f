import type { Format, Task, TaskPair } from '../../model/index.js';
import { lostBoxes } from '../../rules/box-removed.js';
import type { BoardPair } from '../boards/touched.js';
import { tasksOnlyOneFormatReads } from './other-format.js';
import { STRATEGIES } from './strategies.js';

export interface PairedTasks {
  /** For each board: its tasks at the head in order, then those that were removed. */
  readonly pairs: ReadonlyMap<BoardPair, readonly TaskPair[]>;
  /** What each task at the head was at the base. */
  readonly origins: ReadonlyMap<Task, Task>;
  /** What each task at the base is at the head. */
  readonly successors: ReadonlyMap<Task, Task>;
  /** The format of each task at the base. A task may move to a list in another. */
  readonly formerFormats: ReadonlyMap<Task, Format>;
}

/** Finds what each task at the head was at the base, by trying each strategy in turn. */
export function pairTasks(boards: readonly BoardPair[]): PairedTasks {
  const origins = new Map<Task, Task>();
  const successors = new Map<Task, Task>();
  const scopes = {
    board: boards.map((board) => [board]),
    // Features use the same ids and often the same titles, so tasks are never paired across
    // features.
    lists: [boards.filter(({ base, head }) => !(head ?? base)?.board.isFeature)],
  };

  for (const { scope, match } of STRATEGIES) {
    for (const searched of scopes[scope]) {
      if (scope !== 'board' && searched.length < 2) continue;
      const base = searched.flatMap((board) => board.base?.board.tasks ?? []);
      const head = searched.flatMap((board) => board.head?.board.tasks ?? []);
      for (const step of match) {
        const before = base.filter((task) => !successors.has(task));
        const after = head.filter((task) => !origins.has(task));
        if (before.length === 0 || after.length === 0) break;
        for (const [origin, task] of step({ base, head, before, after, origins })) {
          if (successors.has(origin) || origins.has(task)) continue;
          origins.set(task, origin);
          successors.set(origin, task);
        }
      }
    }
  }
  for (const [task, origin] of origins) {
    if (!isStockTitleReused(origin, task, successors)) continue;
    origins.delete(task);
    successors.delete(origin);
  }
  const stayed = tasksOnlyOneFormatReads(boards);
  const pairs = new Map(
    boards.map((board) => [board, pairsOf(board, { origins, successors }, stayed)]),
  );
  const formerFormats = new Map(
    boards.flatMap(
      ({ base }) => base?.board.tasks.map((task) => [task, base.format] as const) ?? [],
    ),
  );
  return { pairs, origins, successors, formerFormats };
}

/**
 * Whether a pair only shares a common title, such as "Update the tests". If the open task has
 * another owner, or another heading and id, it is a step of a new plan and not the finished task
 * reopened.
 */
function isStockTitleReused(
  before: Task,
  after: Task,
  successors: PairedTasks['successors'],
): boolean {
  if (!before.done || after.done || after.unreadable) return false;
  if (before.owner && after.owner) return successors.get(before.owner) !== after.owner;
  return (
    before.id !== null &&
    before.id.text !== after.id?.text &&
    before.group !== after.group &&
    before.at.path === after.at.path
  );
}

/** Where a problem may hide tasks on one side, a task on the other is not called added or removed. */
function pairsOf(
  { base, head }: BoardPair,
  { origins, successors }: Pick<PairedTasks, 'origins' | 'successors'>,
  stayed: ReadonlySet<Task>,
): TaskPair[] {
  const present = (head?.board.tasks ?? [])
    .map((after) => ({ before: origins.get(after) ?? null, after }))
    .filter(({ before, after }) => before !== null || (!base?.board.partial && !stayed.has(after)));
  const removed = head?.board.partial
    ? []
    : (base?.board.tasks ?? []).filter((task) => !successors.has(task) && !stayed.has(task));
  // An item that has only lost its box is still there, and has a finding of its own.
  const unboxed = base && head && lostBoxes(removed, base.board, head.board);
  const gone = removed.filter((task) => !unboxed?.has(task));
  return [...present, ...gone.map((before) => ({ before, after: null }))];
}
