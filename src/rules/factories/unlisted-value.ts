import type { Board, Problem, Rule, Task, TaskOf, Value, Vocabulary } from '../../model/index.js';
import { isVerbatim } from '../../text/locate.js';
import { certainMatch, nearest } from '../../text/nearest.js';
import { didYouMean, listOf, quote, subject } from '../../text/wording.js';
import { checkedTasks } from '../checked-tasks.js';

interface Options<B extends Board> extends Pick<Rule, 'id' | 'why' | 'severity' | 'examples'> {
  /** What a message calls the value: "type". */
  readonly field: string;
  /** Undefined where any value is allowed, or the list is not known. */
  readonly vocabulary: (board: B) => Vocabulary | undefined;
  readonly values: (task: TaskOf<B>) => Value | readonly Value[] | null | undefined;
}

const MOST_LISTED = 20;

/** Reports a value that is not in a list, with a fix where it is a misspelling of one that is. */
export function unlistedValueRule<B extends Board>(options: Options<B>): Rule<B> {
  const { field, vocabulary, values, ...rule } = options;
  return {
    ...rule,
    description: `A ${field} is not one that the board allows.`,
    tags: ['fields'],
    *check({ board }) {
      const allowed = vocabulary(board);
      if (!allowed) return;
      for (const task of checkedTasks(board)) {
        yield* outsideVocabulary(task, field, [values(task) ?? []].flat(), allowed);
      }
    },
  };
}

function* outsideVocabulary(
  task: Task,
  field: string,
  values: readonly Value[],
  { allowed, normalise = (text: string): string => text }: Vocabulary,
): Iterable<Problem> {
  for (const { text, at } of values) {
    if (allowed.some((word) => normalise(word) === normalise(text))) continue;
    const found = text === '' ? 'is empty' : `${quote(text)} is not allowed`;
    const shown = allowed.length > MOST_LISTED ? [...allowed.slice(0, MOST_LISTED), '…'] : allowed;
    const certain = certainMatch(text, allowed);
    const hint = didYouMean(certain ?? nearest(text, allowed));
    const message = `${subject(task)}: ${field} ${found}. Use ${listOf(shown, 'or')}.${hint}`;
    const fix =
      certain !== undefined && isVerbatim({ text, at }) ? { at, text: certain } : undefined;
    yield { task, at, value: text, message, fix };
  }
}
