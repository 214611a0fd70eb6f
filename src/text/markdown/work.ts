import { LimitError, LIMITS, type Memo } from '../../model/index.js';

export interface Parser<T> {
  readonly parse: (text: string) => T;
  /** The steps that `parse` may take, judged beforehand. A step is about a microsecond. */
  readonly cost: (text: string) => number;
}

/** Bounds the cost of reading a file. It counts steps, so the speed of the machine plays no part. */
export class Work {
  private steps = 0;

  constructor(
    private readonly path: string,
    private readonly memo: Memo,
  ) {}

  spend(steps: number, line: number): void {
    this.steps += steps;
    if (this.steps <= LIMITS.markdownSteps) return;
    const reason = `it passes the Markdown complexity limit of ${LIMITS.markdownSteps} parsing steps. Split it.`;
    throw new LimitError(this.path, line, reason);
  }

  /** Parses each text once in a run, and charges for it once in a file, whichever file came first. */
  metered<T>({ parse, cost }: Parser<T>): Metered<T> {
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

export type Metered<T> = (text: string, line: number) => T;

export function occurrences(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}
