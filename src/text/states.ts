// What a status means, for every format. A status is a name, with perhaps a symbol before it and a
// note after it: `✅ Done (64 tests)`.
import { STATES, type State } from '../model/index.js';
import { phrasesFor, SYMBOLS, TYPED_SYMBOLS } from './vocabulary/index.js';

const STATE_BY_PHRASE = new Map(
  STATES.flatMap((state) =>
    phrasesFor(({ states }) => states[state]).map((phrase) => [phrase, state] as const),
  ),
);
const QUALIFIERS = new Set(phrasesFor(({ qualifiers }) => qualifiers));
/** No phrase of the vocabulary is longer. */
const MOST_WORDS = 4;
/** Whatever follows these words says what the task is ready or waits for, and so decides. */
const TAKES_OBJECT = new Set(['ready', 'pending']);
/** Issue trackers use these words both for work that is done and for work that is given up. */
const LEAVES_OUTCOME_OPEN = new Set(['closed', 'resolved']);
/** A task in one of these states has begun and is not over, whatever words follow. */
const UNDER_WAY: readonly State[] = ['active', 'blocked', 'review'];
/** The states to which a second status may narrow the first, as in "Closed (won't fix)". */
const NARROWS_TO: Readonly<Partial<Record<State, readonly State[]>>> = {
  todo: ['active', 'blocked', 'review', 'dropped'],
  active: ['blocked', 'review'],
  done: ['review', 'dropped'],
};
const NOTE_START = /[(\]<,;:–—（，；：、]| - |\. | (?:on )?\d{4}-\d/;
const ARROW = /→|->|=>/;

/**
 * What a status means, going by its words or else its symbol: `**DONE** (64 tests)` and `✅` are
 * done. Null if the words are not known, or if a symbol denies that the task is done.
 */
export function stateOf(status: string): State | null {
  const plain = STATE_BY_PHRASE.get(status.toLowerCase().replaceAll(' ', ''));
  if (plain) return plain;
  const { symbol, rest } = splitSymbol(status);
  const named = stateOfWords(rest);
  const shown = symbol === null ? undefined : stateOfSymbol(symbol);
  if (named === 'done' && shown && shown !== 'done') return null;
  return named ?? shown ?? null;
}

function stateOfWords(text: string): State | null {
  const { name, note } = splitNote(text);
  // "In progress → Done" records a move.
  const [, target] = name.split(ARROW).slice(-2);
  const first = (target === undefined ? null : leadingPhrase(target)) ?? leadingPhrase(name);
  if (!first) return null;
  const isStatus = keepsMeaning(first) || UNDER_WAY.includes(first.state);
  const tail = first.following.join(' ').replace(/^as /, '');
  return (
    narrowed(first, tail) ??
    narrowed(first, splitNote(note).name) ??
    (isStatus ? first.state : null)
  );
}

/** The state of a second status, if the text is one and says more than the first. */
function narrowed(first: LeadingPhrase, text: string): State | null {
  const second = leadingPhrase(text);
  if (!second || !NARROWS_TO[first.state]?.includes(second.state)) return null;
  // A longer note on finished work describes that work: "Done (skipped 2 tests)".
  const isFinished = first.state === 'done' && !LEAVES_OUTCOME_OPEN.has(first.phrase);
  return (isFinished ? second.following.length === 0 : keepsMeaning(second)) ? second.state : null;
}

interface LeadingPhrase {
  readonly phrase: string;
  readonly state: State;
  readonly following: readonly string[];
}

/** The longest phrase of the vocabulary that a text starts with. */
function leadingPhrase(text: string): LeadingPhrase | null {
  const found = openings(text).flatMap((phrase, last) => {
    const state = STATE_BY_PHRASE.get(phrase);
    return state ? { phrase, state, following: statusWords(text).slice(last + 1) } : [];
  });
  return found.at(-1) ?? null;
}

/**
 * "Fixed in v2" and "Merged PR 12" add a detail to the status. In "Complete rewrite needed", the
 * first word is not a status at all.
 */
function keepsMeaning({ phrase, following: [next, second = ''] }: LeadingPhrase): boolean {
  if (next === undefined) return true;
  return !TAKES_OBJECT.has(phrase) && (QUALIFIERS.has(next) || /\d/.test(next + second));
}

/** Whether a symbol in the text says the opposite of the word, as in `❌ Completed` or `✅ Planned`. */
export function contradicts(text: string, word: string): boolean {
  const named = stateOf(word);
  const symbols = text.match(/\P{ASCII}/gu)?.filter((symbol) => !word.includes(symbol)) ?? [];
  return symbols.map(stateOfSymbol).some((shown) => {
    if (shown === 'dropped') return named !== 'dropped' && named !== 'blocked';
    return shown !== undefined && named !== null && (shown === 'done') !== (named === 'done');
  });
}

/** The symbol that a status starts with, and the text after it. */
export function splitSymbol(status: string): { symbol: string | null; rest: string } {
  const found = /^[\s*_`~]*(?:(\p{So}|\p{Extended_Pictographic})\ufe0f?|(\[[ x]\]|:\w+:))/iu.exec(
    status,
  );
  const symbol = found?.[1] ?? TYPED_SYMBOLS.get(found?.[2]?.toLowerCase() ?? '');
  if (!found || !symbol) return { symbol: null, rest: status };
  return { symbol, rest: status.slice(found[0].length).trimStart() };
}

/** Splits `Done (64 tests)` at the bracket, punctuation mark or date that starts its note. */
export function splitNote(text: string): { name: string; note: string } {
  const bare = text.replace(/^\[/, '');
  const found = NOTE_START.exec(bare);
  if (!found) return { name: bare, note: '' };
  return { name: bare.slice(0, found.index), note: bare.slice(found.index + found[0].length) };
}

/** The first word, the first two and so on, each in lower case and without separators. */
export function openings(text: string): string[] {
  const words = statusWords(text).slice(0, MOST_WORDS);
  return words.map((_, last) => words.slice(0, last + 1).join(''));
}

/** A number is a word of its own, since Chinese and Japanese put no space before a date. */
export function statusWords(text: string): string[] {
  const lower = text.normalize().toLowerCase().replace(/['’]/g, '');
  return lower.match(/\p{L}+|\p{N}+/gu) ?? [];
}

function stateOfSymbol(symbol: string): State | undefined {
  return STATES.find((state) => SYMBOLS[state].includes(symbol));
}
