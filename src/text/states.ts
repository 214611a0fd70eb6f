import type { State } from '../model/index.js';

/** The words and symbols that teams use for each state. A space also stands for `-`, `_` or nothing. */
const VOCABULARY: Readonly<Record<State, { words: string; symbols: string }>> = {
  todo: {
    words:
      'to do|open|new|pending|planned|proposed|ready|draft|backlog|not started|not done|queued',
    symbols: '⬜☐⏳📋🔲',
  },
  active: {
    words: 'in progress|doing|active|started|wip|working|ongoing|under way|in development',
    symbols: '🚧🔄🔨',
  },
  blocked: {
    words: 'blocked|on hold|waiting input|waiting|paused|parked|deferred',
    symbols: '⛔⏸🛑',
  },
  review: {
    words:
      'review|in review|for review|under review|needs review|code review|ready for review|' +
      'ready for qa|in qa|ready to merge',
    symbols: '👀',
  },
  done: {
    words: 'done|completed|complete|closed|finished|shipped|resolved|fixed|merged',
    symbols: '✅✔✓☑',
  },
  dropped: {
    words: 'cancelled|canceled|scrapped|wont fix|wont do|superseded|dropped|abandoned|rejected',
    symbols: '❌✖✗✘❎🚫',
  },
};
const STATES = Object.keys(VOCABULARY) as State[];
const STATE_BY_WORDS = new Map(
  STATES.flatMap((state) =>
    VOCABULARY[state].words.split('|').map((words) => [words.replaceAll(' ', ''), state] as const),
  ),
);
const MOST_WORDS = 3;
/** Symbols as they are typed in plain text. */
const TYPED_SYMBOLS = new Map([
  ['[x]', '☑'],
  ['[ ]', '☐'],
  [':white_check_mark:', '✅'],
  [':heavy_check_mark:', '✔'],
  [':white_large_square:', '⬜'],
  [':construction:', '🚧'],
  [':x:', '❌'],
]);

/**
 * What a status means, going by its first words or else its symbol: `**DONE** (64 tests)` and `✅`
 * are done. Null for a word that is not known, and where a symbol denies that the task is done.
 */
export function stateOf(status: string): State | null {
  const plain = STATE_BY_WORDS.get(status.toLowerCase().replaceAll(' ', ''));
  if (plain) return plain;
  const { symbol, rest } = splitSymbol(status);
  const named = openings(rest)
    .map((words) => STATE_BY_WORDS.get(words))
    .findLast(Boolean);
  const shown = symbol === null ? undefined : stateOfSymbol(symbol);
  if (named === 'done' && shown && shown !== 'done') return null;
  return named ?? shown ?? null;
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

/** The first word, the first two and the first three, each in lower case and without separators. */
export function openings(text: string): string[] {
  const words = wordsOf(text).slice(0, MOST_WORDS);
  return words.map((_, last) => words.slice(0, last + 1).join(''));
}

export function wordsOf(text: string): string[] {
  const lower = text.toLowerCase().replace(/['’]/g, '');
  return lower.match(/[\p{L}\p{N}]+/gu) ?? [];
}

function stateOfSymbol(symbol: string): State | undefined {
  return STATES.find((state) => VOCABULARY[state].symbols.includes(symbol));
}
