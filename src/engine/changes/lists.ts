import { groupBy, isOpen, readyTasks } from '../../model/index.js';
import type {
  Board,
  Change,
  Claims,
  ListEvent,
  ListSummary,
  Progress,
  Tally,
  Task,
} from '../../model/index.js';
import { repeatedTasks } from '../../rules/copies.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import type { ComparedChange } from '../compare.js';
import { entersArchive } from '../pairing/archives.js';
import { unblocked } from './dependencies.js';

/** Where a list is: its file, or its folder if its tasks are spread over files. */
export function listPath({ plan, board }: OpenBoard): string {
  const [first] = plan.paths;
  const isOneFile =
    board.tasks.every(({ at }) => at.path === first) && !board.files.some(({ task }) => task);
  return (board.isFeature && isOneFile ? first : undefined) ?? (plan.key || '.');
}

/** What happened to a list as a whole, if anything. */
export function listEvent({ base, head }: BoardPair): ListEvent | null {
  if (!base?.board.tasks.length && !head?.board.tasks.length) return null;
  if (!head) return base && { kind: 'removed', from: null };
  if (!base) return { kind: head.board.archived ? 'archived' : 'added', from: null };
  const [from, to] = [listPath(base), listPath(head)];
  const hasMoved = from !== to && !head.tree.exists(from);
  const isArchived = head.board.archived === true || (hasMoved && entersArchive(from, to));
  if (isArchived && !base.board.archived) return { kind: 'archived', from };
  return hasMoved ? { kind: 'moved', from } : null;
}

export function summariseLists(
  boards: readonly BoardPair[],
  { described, tasks, claims }: ComparedChange,
): ListSummary[] {
  return boards.flatMap((pair) => {
    const open = pair.head ?? pair.base;
    const changes = [
      ...(described.get(pair)?.changes ?? []),
      ...unblocked(pair, tasks.pairs.get(pair) ?? []),
    ];
    return open ? summarise(pair, listPath(open), changes, claims.get(pair)) : [];
  });
}

function summarise(
  pair: BoardPair,
  path: string,
  changes: readonly Change[],
  { evidence, requirements }: Claims = { evidence: [], requirements: [] },
): ListSummary | [] {
  const { base, head } = pair;
  const board = (head ?? base)?.board;
  if (!board) return [];
  const event = listEvent(pair);
  const freed = changes.flatMap(({ kind, after }) => (kind === 'unblocked' && after ? after : []));
  const ready = freed.length > 0 ? readyTasks(board) : null;
  return {
    name: board.name || path,
    path,
    isFeature: board.isFeature ?? false,
    event,
    changes,
    evidence,
    requirements,
    open:
      board.isFeature && !board.archived && evidence.some(({ task }) => task.done)
        ? openTasks(board)
        : [],
    tally: tallyOf(board),
    formerTally: base && head && !base.board.partial ? tallyOf(base.board) : null,
    partial: board.partial,
    sections: event?.kind === 'added' ? sectionsOf(board) : [],
    ready: freed.filter((task) => ready?.has(task)),
    stillBlocked: freed.filter(({ state }) => state === 'blocked'),
  };
}

/** Leaves out drafts, copies, and a task that was archived by itself and unfinished. */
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

/** A subtask is part of its owner. */
function isCounted(task: Task): boolean {
  return !task.owner && isRequired(task);
}

/** The tasks that a list's progress is measured in. */
export function countedTasks(board: Board): Task[] {
  return plannedTasks(board).filter(isCounted);
}

/** An open task stands for its subtasks, unless some of those are done. */
function openTasks(board: Board): Task[] {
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

function tallyOf(board: Board): Tally {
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

function sectionsOf(board: Board): ListSummary['sections'] {
  const counted = countedTasks(board);
  const sections = [...groupBy(counted, ({ phase, group }) => phase ?? group ?? '').values()];
  return sections.map((tasks) => ({ name: tasks[0]?.group ?? '', total: tasks.length }));
}
