import type { Board, Problem, Rule } from '../../model/index.js';

/** The line that opens a code fence or comment which nothing closes. */
export interface UnclosedFence extends Omit<Problem, 'message'> {
  readonly kind: 'fence' | 'comment';
  /** The text that it runs to the end of, such as "the note of API-2". By default the file. */
  readonly within?: string;
}

interface Options<B extends Board> extends Pick<Rule, 'id' | 'why' | 'severity' | 'examples'> {
  readonly fences: (board: B) => Iterable<UnclosedFence>;
}

/** For a format that judges an unclosed fence differently from the shared `fence-unclosed`. */
export function unclosedFenceRule<B extends Board>({ fences, ...rule }: Options<B>): Rule<B> {
  return {
    ...rule,
    description: 'A code fence or comment is never closed.',
    tags: ['syntax'],
    check: ({ board }) => Array.from(fences(board), unclosedFenceProblem),
  };
}

export function unclosedFenceProblem({ kind, within, ...problem }: UnclosedFence): Problem {
  const noun = kind === 'comment' ? 'comment' : 'code fence';
  const effect = within
    ? `it takes in the rest of ${within}`
    : 'the rest of the file was not checked';
  return { ...problem, message: `This ${noun} is never closed, so ${effect}. Close it.` };
}
