import {
  groupBy,
  partitionPoint,
  type Change,
  type Task,
  type TaskPair,
} from '../../../model/index.js';
import { subject } from '../../../text/wording.js';
import type { FrameBoard, FrameTask } from '../board.js';

interface KeptTask {
  readonly before: Task;
  readonly after: Task;
}

/**
 * In a backlog, and among subtasks, order is priority. This gives the fewest moves that explain the
 * new order, so a task that passes many others is one change.
 */
export function orderChanges(pairs: readonly TaskPair[], boards: readonly FrameBoard[]): Change[] {
  const ranked = new Set<Task>(boards.flatMap(({ liveTasks }) => liveTasks.filter(isRanked)));
  const kept = pairs.flatMap(({ before, after }) =>
    before && after && ranked.has(before) && ranked.has(after) ? { before, after } : [],
  );
  return [...groupBy(kept, ({ after }) => listOf(after)).values()]
    .flatMap((siblings) => [...groupBy(siblings, ({ before }) => listOf(before)).values()])
    .flatMap((siblings) => movesAmong(siblings.sort((a, b) => a.after.at.line - b.after.at.line)));
}

function isRanked({ section, done }: FrameTask): boolean {
  return section === 'Backlog' && !done;
}

function listOf({ owner, at }: Task): Task | string {
  return owner ?? at.path;
}

/** Describes each move by the furthest task that it passed. `siblings` are in their new order. */
function movesAmong(siblings: readonly KeptTask[]): Change[] {
  const unmoved = longestInOldOrder(siblings);
  const changes: Change[] = [];
  let passed = 0;
  for (const task of siblings) {
    const [above, below] = [unmoved[passed - 1], unmoved[passed]];
    if (task === below) passed++;
    else if (below && oldLine(below) < oldLine(task))
      changes.push(move(task, 'below', 'above', below));
    else if (above) changes.push(move(task, 'above', 'below', above));
  }
  return changes;
}

function move(task: KeptTask, was: string, is: string, other: KeptTask): Change {
  const name = subject(other.after);
  const [from, to] = [`${was} ${name}`, `${is} ${name}`];
  return { kind: 'detail', field: 'order', ...task, from, to, at: task.after.at };
}

/** The longest increasing subsequence of the old lines, in O(n log n). */
function longestInOldOrder(siblings: readonly KeptTask[]): KeptTask[] {
  // `ends[n]` is the task with the lowest old line that ends a subsequence of n + 1 tasks.
  const ends: KeptTask[] = [];
  const previous = new Map<KeptTask, KeptTask | undefined>();
  for (const task of siblings) {
    const length = partitionPoint(ends, (end) => oldLine(end) < oldLine(task));
    previous.set(task, ends[length - 1]);
    ends[length] = task;
  }
  const longest: KeptTask[] = [];
  for (let task = ends.at(-1); task; task = previous.get(task)) longest.push(task);
  return longest.reverse();
}

function oldLine({ before }: KeptTask): number {
  return before.at.line;
}
