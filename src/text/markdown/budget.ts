import { LimitError, LIMITS, type Memo } from '../../model/index.js';

/** A use of micromark, with an estimate of what it will cost. */
export interface CostedParser<T> {
  readonly parse: (text: string) => T;
  /** The steps that `parse` may take on this text. A step is about a microsecond. */
  readonly cost: (text: string) => number;
}

/** @param line The line to name if the budget runs out. */
export type BudgetedParse<T> = (text: string, line: number) => T;

/** Bounds the cost of reading a file. It counts steps, so the speed of the machine plays no part. */
export class StepBudget {
  private steps = 0;

  constructor(
    private readonly path: string,
    private readonly memo: Memo,
  ) {}

  /** Throws `LimitError` once the budget is used up. */
  spend(steps: number, line: number): void {
    this.steps += steps;
    if (this.steps <= LIMITS.markdownSteps) return;
    const reason = `it passes the Markdown complexity limit of ${LIMITS.markdownSteps} parsing steps. Split it.`;
    throw new LimitError(this.path, line, reason);
  }

  /**
   * Wraps a parser so that each use is charged to the budget. A text is parsed only once in a run,
   * but is charged once in each file that has it, so that a file's verdict does not depend on which
   * files were read before it.
   */
  charging<T>({ parse, cost }: CostedParser<T>): BudgetedParse<T> {
    const results = new Map<string, T>();
    return (text, line) => {
      let result = results.get(text);
      if (result === undefined) {
        this.spend(cost(text), line);
        result = this.memo(parse, text);
        results.set(text, result);
      }
      return result;
    };
  }
}

/** @param pattern Must be global. */
export function occurrences(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}
