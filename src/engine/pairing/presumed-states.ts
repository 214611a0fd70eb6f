import type { Board, Task } from '../../model/index.js';
import type { BoardPair } from '../boards/touched.js';
import { pairTasks, type PairedTasks } from './index.js';

/**
 * Pairs the tasks, and gives each task that is only presumed done the state that it had at the base.
 * Archiving an open task then does not finish it.
 */
export function pairWithKnownStates(found: readonly BoardPair[]): {
  boards: readonly BoardPair[];
  tasks: PairedTasks;
} {
  const tasks = pairTasks(found);
  const boards = found.map((pair) => {
    const { head } = pair;
    const board = head && withFormerStates(head.board, tasks);
    return head && board ? { ...pair, head: { ...head, board } } : pair;
  });
  const isCorrected = boards.some((pair, index) => pair !== found[index]);
  return { boards, tasks: isCorrected ? pairTasks(boards) : tasks };
}

/** A copy of the board with the corrected tasks. Null if there are none. */
function withFormerStates(board: Board, { origins }: PairedTasks): Board | null {
  const copies = new Map<Task | null | undefined, Task>();
  for (const task of board.tasks) {
    const before = origins.get(task);
    const isUnproven = task.presumedDone && !before?.done;
    const owner = copies.get(task.owner) ?? task.owner;
    if (isUnproven) copies.set(task, { ...task, owner, state: before?.state ?? null, done: false });
    else if (owner !== task.owner) copies.set(task, { ...task, owner });
  }
  if (copies.size === 0) return null;
  const corrected = <T extends { task?: Task | null }>(item: T): T => ({
    ...item,
    task: copies.get(item.task) ?? item.task,
  });
  return {
    ...board,
    tasks: board.tasks.map((task) => copies.get(task) ?? task),
    files: board.files.map(corrected),
    problems: board.problems.map(corrected),
  };
}
