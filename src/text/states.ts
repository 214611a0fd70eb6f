import type { State } from '../model/index.js';

/** The words and signs that teams use for each state. A space also stands for `-`, `_` or nothing. */
const VOCABULARY: Readonly<Record<State, { words: string; signs: string }>> = {
  todo: {
    words:
      'to do|open|new|pending|planned|proposed|ready|draft|backlog|not started|not done|queued',
    signs: '⬜☐⏳📋🔲',
  },
  active: {
    words: 'in progress|doing|active|started|wip|working|ongoing|under way|in development',
    signs: '🚧🔄🔨',
  },
  blocked: {
    words: 'blocked|on hold|waiting input|waiting|paused|parked|deferred',
    signs: '⛔⏸🛑',
  },
  review: {
    words: 'review|in review|for review|under review|needs review|code review|ready for review',
    signs: '👀',
  },
  done: { words: 'done|completed|complete|closed|finished|shipped|resolved', signs: '✅✔✓☑' },
  dropped: {
    words: 'cancelled|canceled|scrapped|wont fix|wont do|superseded|dropped|abandoned|rejected',
    signs: '❌✖✗✘❎🚫',
  },
};
const STATES = Object.keys(VOCABULARY) as State[];
const STATE_BY_WORDS = new Map(
  STATES.flatMap((state) =>
    VOCABULARY[state].words.split('|').map((words) => [words.replaceAll(' ', ''), state] as const),
  ),
);
const MOST_WORDS = 3;

/**
 * What a status means, going by its first words or else its sign: `**DONE** (64 tests)` and `✅`
 * are done. Null for a word that is not known, and where a sign denies that the task is done.
 */
export function stateOf(status: string): State | null {
  const text = status.toLowerCase().replace(/['’]/g, '');
  const words = text.match(/[\p{L}\p{N}]+/gu)?.slice(0, MOST_WORDS) ?? [];
  const named = words
    .map((_, last) => STATE_BY_WORDS.get(words.slice(0, last + 1).join('')))
    .findLast(Boolean);
  const sign = /^[\s*_`~]*(\p{So}|\p{Extended_Pictographic})/u.exec(text)?.[1];
  const signed = sign === undefined ? undefined : stateOfSign(sign);
  if (named === 'done' && signed && signed !== 'done') return null;
  return named ?? signed ?? null;
}

/** Whether a sign in the text says the opposite of the word, as in `❌ Completed` or `✅ Planned`. */
export function contradicts(text: string, word: string): boolean {
  const named = stateOf(word);
  const signs = text.match(/\P{ASCII}/gu)?.filter((sign) => !word.includes(sign)) ?? [];
  return signs.map(stateOfSign).some((signed) => {
    if (signed === 'dropped') return named !== 'dropped' && named !== 'blocked';
    return signed !== undefined && named !== null && (signed === 'done') !== (named === 'done');
  });
}

function stateOfSign(sign: string): State | undefined {
  return STATES.find((state) => VOCABULARY[state].signs.includes(sign));
}
