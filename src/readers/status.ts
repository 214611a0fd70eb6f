import type { FilesEntry, State, Status, Value, Vocabulary } from '../model/index.js';
import { certainMatch } from '../text/nearest.js';
import {
  contradicts,
  openings,
  splitNote,
  splitSymbol,
  stateOf,
  statusWords,
} from '../text/states.js';

export { splitSymbol, stateOf };

/**
 * The allowed status that a text stands for, or else the text. `✅ Completed` is not allowed where
 * `Completed` is, but it has that status's state, and a task that gains the emoji has not moved.
 */
export function meantStatus(text: string, allowed: readonly string[]): string {
  return allowed.includes(text) ? text : (certainMatch(text, allowed) ?? text);
}

/**
 * The state of a task in a format whose own settings say which statuses count as done. A usual word
 * for done that the settings lack has no state.
 */
export function stateGiven(isDone: boolean, status: string | undefined): State | null {
  if (isDone) return 'done';
  const state = status === undefined ? null : stateOf(status);
  return state === 'done' ? null : state;
}

/** The names that make a column or a list the finished one. Brainfile and Embridge fix these five. */
export function isDoneWord(name: string | undefined): boolean {
  return /^(?:done|completed?|finished|closed)$/i.test(name ?? '');
}

type TeamStatuses = Pick<FilesEntry, 'statuses' | 'done'>;

/**
 * Reads a status in a team's own list, where a symbol and a note may go with it. `✅ Done (64 tests)`
 * has the label `Done`, and is the same status as `done`.
 */
export function readStatus(
  value: Value | null,
  { statuses = [], done = [] }: TeamStatuses = {},
): { status: Status | null; state: State | null } {
  if (!value) return { status: null, state: null };
  const { text, at } = value;
  const { symbol, rest } = splitSymbol(text);
  const short = listedAs(text, [...statuses, ...done]) ?? labelOf(text);
  // "Closed (won't fix)" is another status than "Closed", so it keeps all its words.
  const usual = stateOf(splitSymbol(short).rest);
  const label = usual === null || rest === '' || usual === stateOf(rest) ? short : rest;
  const isDone = done.some((name) => keyOf(name) === keyOf(label));
  // `❌ Done` is not done, so a task that gains the cross has moved.
  if (symbol && (isDone || stateOf(label) === 'done') && contradicts(symbol, `done (${label})`)) {
    const denied = `${symbol} ${label}`;
    return { status: { text, at, label: denied, key: denied }, state: null };
  }
  return { status: { text, at, label, key: keyOf(label) }, state: isDone ? 'done' : stateOf(text) };
}

/** The statuses that these entries allow, if any lists some. Those under `done` are among them. */
export function statusVocabulary(entries: readonly TeamStatuses[]): Vocabulary | undefined {
  const names = entries.flatMap(({ statuses, done = [] }) => statuses?.concat(done) ?? []);
  const allowed = [...new Map(names.toReversed().map((name) => [keyOf(name), name])).values()];
  if (allowed.length === 0) return undefined;
  return { allowed: allowed.reverse(), normalise: (text) => keyOf(listedAs(text, names) ?? text) };
}

/** The form in which two names are one status. A name without words goes by its symbol. */
function keyOf(name: string): string {
  const { symbol, rest } = splitSymbol(name);
  return statusWords(rest).join('') || (symbol ?? name);
}

/** The longest of these names that a status starts with. */
function listedAs(status: string, names: readonly string[]): string | undefined {
  if (names.length === 0) return undefined;
  const { symbol, rest } = splitSymbol(status);
  const keys = [symbol, ...openings(rest), keyOf(labelOf(status)), keyOf(status)];
  return keys.map((key) => names.find((name) => keyOf(name) === key)).findLast(Boolean);
}

/** A status without its symbol and its note. Where it has no words, the symbol. */
function labelOf(status: string): string {
  const { symbol, rest } = splitSymbol(status);
  const { name } = splitNote(rest);
  return /\p{L}/u.test(name) ? name.trim() : (symbol ?? status);
}
