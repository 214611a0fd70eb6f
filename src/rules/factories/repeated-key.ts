import { groupBy } from '../../model/index.js';
import type { Board, Problem, Rule, Value } from '../../model/index.js';
import { describePlace } from '../../text/locate.js';
import { quote } from '../../text/wording.js';

/** One use of a key. A repeat's members are passed on to its problem, with `text` as the default `value`. */
export interface KeyUse extends Value, Omit<Problem, 'message'> {
  /** Replaces the rule's hint. */
  readonly hint?: string;
}

interface Options<B extends Board> extends Pick<Rule, 'id' | 'why' | 'severity' | 'examples'> {
  /** What is repeated: "column id". */
  readonly noun: string;
  /** A sentence that says what to do. */
  readonly hint: string;
  /** By default `ids`. */
  readonly tags?: Rule['tags'];
  /** The lists of uses, each in the order of the files. A key must be unique within its list. */
  readonly scopes: (board: B) => Iterable<Iterable<KeyUse>>;
}

/** Reports each use of a name, id or key after the first. */
export function repeatedKeyRule<B extends Board>(options: Options<B>): Rule<B> {
  const { noun, hint: usualHint, scopes, tags = ['ids'], ...rule } = options;
  return {
    ...rule,
    description: `The same ${noun} appears twice.`,
    tags,
    *check({ board }) {
      for (const uses of scopes(board)) {
        for (const [first, ...repeats] of groupBy(uses, ({ text }) => text).values()) {
          if (!first) continue;
          for (const { text, hint = usualHint, ...problem } of repeats) {
            const place = describePlace(first.at, problem.at);
            const message = `The ${noun} ${quote(text)} also appears at ${place}. ${hint}`;
            yield { value: text, ...problem, message };
          }
        }
      }
    },
  };
}
