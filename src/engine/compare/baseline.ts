import type { Task } from '../../model/index.js';
import type { GradedProblem } from '../inspect.js';
import type { BoardPair } from './boards.js';

/** The findings of the merge base. Each can account for one finding at the head. */
export class Baseline {
  private readonly counts = new Map<string, number>();
  private readonly homes = new Map<Task, number>();

  /** @param origins What each task at the head was at the base. */
  constructor(
    private readonly boards: readonly BoardPair[],
    private readonly origins: ReadonlyMap<Task, Task>,
  ) {
    for (const [index, { base }] of boards.entries()) {
      for (const task of base?.board.tasks ?? []) this.homes.set(task, index);
    }
  }

  add(board: BoardPair, problem: GradedProblem): void {
    for (const mark of this.marks(board, problem, problem.task, problem.at.path)) {
      this.counts.set(mark, (this.counts.get(mark) ?? 0) + 1);
    }
  }

  /** Whether the base had this finding too. If so, that one is used up. */
  claim(board: BoardPair, problem: GradedProblem): boolean {
    const { task, at, rule } = problem;
    if (rule === 'file-unreadable') return false;
    const origin = task && (this.origins.get(task) ?? task);
    const marks = this.marks(board, problem, origin, board.formerPaths.get(at.path) ?? at.path);
    if (!marks.every((mark) => this.counts.get(mark))) return false;
    for (const mark of marks) this.counts.set(mark, (this.counts.get(mark) ?? 0) - 1);
    return true;
  }

  /** The rule, the task or else the file, and each offending value. Lines play no part. */
  private marks(
    board: BoardPair,
    { rule, value = '' }: GradedProblem,
    task: Task | null | undefined,
    path: string,
  ): string[] {
    const subject = task
      ? `${this.homes.get(task) ?? this.boards.indexOf(board)}\0${task.key ?? task.title}`
      : path;
    const values = typeof value === 'string' ? [value] : value;
    return (values.length > 0 ? values : ['']).map((each) => `${rule}\0${subject}\0${each}`);
  }
}
