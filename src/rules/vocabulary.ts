import type { Problem, Task, Value, Vocabulary } from '../model/index.js';
import { certainMatch, nearest } from '../text/nearest.js';
import { didYouMean, listOf, quote, subject } from '../text/wording.js';

const MOST_LISTED = 20;

/** A problem for each of a task's values that is not among those allowed. */
export function* outsideVocabulary(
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
    const isVerbatim = at.endLine === at.line && at.endColumn - at.column === text.length;
    const fix = certain !== undefined && isVerbatim ? { at, text: certain } : undefined;
    yield { task, at, value: text, message, fix };
  }
}
