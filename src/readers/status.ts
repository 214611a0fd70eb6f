import type { State } from '../model/index.js';
import { certainMatch } from '../text/nearest.js';
import { stateOf } from '../text/states.js';

export { stateOf };

/**
 * The allowed status that a text stands for, or else the text. `✅ Completed` is not allowed where
 * `Completed` is, but it has that status's state, and a task that gains the emoji has not moved.
 */
export function meantStatus(text: string, allowed: readonly string[]): string {
  return allowed.includes(text) ? text : (certainMatch(text, allowed) ?? text);
}

/** The state of a task in a format whose own settings say which statuses count as done. */
export function stateGiven(isDone: boolean, status: string | undefined): State | null {
  if (isDone) return 'done';
  const state = status === undefined ? null : stateOf(status);
  return state === 'done' ? null : state;
}
