import { LimitError, LIMITS, type Memo } from '../../model/index.js';

/** What reading one file may cost. It counts steps, not time, so a file passes everywhere or nowhere. */
export class Work {
  private steps = 0;
  private readonly charged = new Set<unknown>();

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

  /** Parses a text once in a run, and charges for it once in a file, whichever file came first. */
  parse<T>(parser: Parser<T>, text: string, line: number): T {
    if (!this.charged.has(text)) {
      this.charged.add(text);
      this.spend(parser.cost(text), line);
    }
    return this.memo(parser.parse, text);
  }
}

export interface Parser<T> {
  readonly parse: (text: string) => T;
  /** An estimate of the steps that `parse` will take. */
  readonly cost: (text: string) => number;
}
