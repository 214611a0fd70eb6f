import type { Task } from '../../model/index.js';
import type { GradedProblem } from './inspect.js';
import type { BoardPair } from '../boards/touched.js';

/** The problems of the merge base. Each makes one equal problem at the head an old finding. */
export class Baseline {
  private readonly counts = new Map<string, number>();
  private readonly boardIndexes = new Map<Task, number>();

  /** @param origins What each task at the head was at the base. */
  constructor(
    private readonly boards: readonly BoardPair[],
    private readonly origins: ReadonlyMap<Task, Task>,
  ) {
    for (const [index, { base }] of boards.entries()) {
      for (const task of base?.board.tasks ?? []) this.boardIndexes.set(task, index);
    }
  }

  add(board: BoardPair, problem: GradedProblem): void {
    for (const signature of this.signatures(board, problem, problem.task, problem.at.path)) {
      this.counts.set(signature, (this.counts.get(signature) ?? 0) + 1);
    }
  }

  /** Whether the base had this problem too. If so, the base's is used up. */
  consume(board: BoardPair, problem: GradedProblem): boolean {
    const { task, at, rule } = problem;
    if (rule.isFatal) return false;
    const origin = task && (this.origins.get(task) ?? task);
    const signatures = this.signatures(
      board,
      problem,
      origin,
      board.formerPaths.get(at.path) ?? at.path,
    );
    if (!signatures.every((signature) => this.counts.get(signature))) return false;
    for (const signature of signatures)
      this.counts.set(signature, (this.counts.get(signature) ?? 0) - 1);
    return true;
  }

  /** What makes two problems equal: the rule, the task (or else the file) and each value. Not the line. */
  private signatures(
    board: BoardPair,
    { rule, value = '' }: GradedProblem,
    task: Task | null | undefined,
    path: string,
  ): string[] {
    const subject = task
      ? `${this.boardIndexes.get(task) ?? this.boards.indexOf(board)}\0${task.key ?? task.title}`
      : path;
    const values = typeof value === 'string' ? [value] : value;
    return (values.length > 0 ? values : ['']).map((each) => `${rule.id}\0${subject}\0${each}`);
  }
}
