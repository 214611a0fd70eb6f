import type { Board, Location, Problem, Rule, Value } from '../../model/index.js';
import { quote, subject } from '../../text/wording.js';

/** A line that is meant as a checkbox. `readBoxLine` gives its `opening` and a `proper` one. */
export interface AlmostBox extends Pick<Problem, 'task' | 'value' | 'severity'> {
  /** The start of the line as written, which the fix replaces. */
  readonly opening: Value;
  /** What to write in place of `opening`, or a sentence to say where no fix is certain. */
  readonly correction: { readonly proper: string } | { readonly hint: string };
  readonly at: Location;
  /** A sentence on what is lost with it, where that is more than the line. */
  readonly consequence?: string;
}

interface AlmostBoxOptions<B extends Board> extends Pick<
  Rule,
  'id' | 'why' | 'severity' | 'examples'
> {
  /** The program that does not see a checkbox: GitHub, or the format's own tool. */
  readonly tool: string;
  readonly find: (board: B) => Iterable<AlmostBox>;
}

/** A rule for a line that is almost a checkbox, such as `- []` or `-[x]`. */
export function almostBoxRule<B extends Board>(options: AlmostBoxOptions<B>): Rule<B> {
  const { tool, find, ...rule } = options;
  return {
    ...rule,
    description: `A checkbox is written in a way that ${tool} takes for plain text.`,
    tags: tool === 'GitHub' ? ['syntax'] : ['syntax', 'compatibility'],
    *check({ board }) {
      for (const { opening, correction, consequence, ...problem } of find(board)) {
        const fix =
          'proper' in correction ? { at: opening.at, text: correction.proper } : undefined;
        const sentences = [
          problem.task && `${subject(problem.task)}:`,
          `${tool} takes ${quote(opening.text)} for text, not a checkbox.`,
          consequence,
          'proper' in correction ? `Write ${quote(correction.proper)}.` : correction.hint,
        ];
        yield { ...problem, fix, message: sentences.filter(Boolean).join(' ') };
      }
    },
  };
}
