import { groupBy } from '../../model/index.js';
import type { Board, Problem, Rule, Value } from '../../model/index.js';
import { MOST_SUGGESTIONS, nearest } from '../../text/nearest.js';
import { didYouMean, quote, subject } from '../../text/wording.js';

/** A name or path that should lead somewhere. The problem's `value` defaults to the key. */
export interface Reference extends Value, Omit<Problem, 'message'> {
  /** The form that is looked up, where that is not `text`. */
  readonly key?: string;
  /** Replaces the rule's hint, and any suggestion. */
  readonly hint?: string;
}

/** What can be mentioned. A `Set` or `Map` will do. */
export interface Targets {
  has(key: string): boolean;
  /** What a key that leads nowhere was probably meant to be. */
  suggest?(key: string): string | undefined;
}

interface Options<B extends Board> extends Pick<Rule, 'id' | 'why' | 'severity' | 'examples'> {
  /** What is mentioned: "requirement". */
  readonly noun: string;
  /** A sentence that says what to do, where there is no suggestion. */
  readonly hint?: string;
  readonly mentions: (board: B) => Iterable<Reference>;
  /** Null where they are not all known, as on a board that was only partly read. */
  readonly targets: (board: B) => Targets | null;
  /** Report each missing target once, at its first mention and with no task. */
  readonly oncePerName?: boolean;
}

/** Targets that are words, so that the nearest one is worth suggesting. */
export function namedTargets(names: Iterable<string>): Targets {
  const known = new Set(names);
  let suggestions = 0;
  return {
    has: (key) => known.has(key),
    suggest: (key) => (suggestions++ < MOST_SUGGESTIONS ? nearest(key, known) : undefined),
  };
}

/** Reports a name or path that leads to nothing. */
export function danglingNameRule<B extends Board>(options: Options<B>): Rule<B> {
  const { noun, hint = 'Correct or remove it.', mentions, targets, oncePerName, ...rule } = options;
  return {
    ...rule,
    description: `The ${noun} that is named does not exist.`,
    tags: ['links'],
    *check({ board }) {
      const known = targets(board);
      if (!known) return;
      const describe = (mention: Reference, times = 1): Problem => {
        const { text, key = text, hint: ownHint, ...problem } = mention;
        const opening = problem.task ? `${subject(problem.task)}: the` : 'The';
        const often = times > 1 ? `, and is named ${times} times` : '';
        const advice = ownHint ? ` ${ownHint}` : didYouMean(known.suggest?.(key)) || ` ${hint}`;
        const message = `${opening} ${noun} ${quote(text)} does not exist${often}.${advice}`;
        return { value: key, ...problem, message };
      };

      const dangling = [...mentions(board)].filter((mention) => !known.has(keyOf(mention)));
      if (!oncePerName) return yield* dangling.map((mention) => describe(mention));
      for (const [first, ...rest] of groupBy(dangling, keyOf).values()) {
        if (first) yield describe({ ...first, task: null }, 1 + rest.length);
      }
    },
  };
}

function keyOf({ key, text }: Reference): string {
  return key ?? text;
}
