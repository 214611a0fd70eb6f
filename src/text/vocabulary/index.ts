// The one vocabulary of all formats: what teams call the states of a task and the columns of a table.
import type { State } from '../../model/index.js';
import { ENGLISH } from './english.js';
import type { Language } from './language.js';
import { TRANSLATIONS } from './translations.js';

export { COLUMNS, type Column } from './language.js';

const LANGUAGES = [ENGLISH, ...TRANSLATIONS];

export const SYMBOLS: Readonly<Record<State, string>> = {
  todo: '⬜☐⏳📋🔲',
  active: '🚧🔄🔨',
  blocked: '⛔⏸🛑',
  review: '👀',
  done: '✅✔✓☑',
  dropped: '❌✖✗✘❎🚫',
};

/** Symbols as they are typed in plain text. */
export const TYPED_SYMBOLS: ReadonlyMap<string, string> = new Map([
  ['[x]', '☑'],
  ['[ ]', '☐'],
  [':white_check_mark:', '✅'],
  [':heavy_check_mark:', '✔'],
  [':white_large_square:', '⬜'],
  [':construction:', '🚧'],
  [':x:', '❌'],
]);

/** The phrases that all languages have for one thing, English first, each without its spaces. */
export function phrasesFor(pick: (language: Language) => string | undefined): string[] {
  return LANGUAGES.flatMap((language) => pick(language)?.replaceAll(' ', '').split('|') ?? []);
}
