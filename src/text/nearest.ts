import { distance } from 'fastest-levenshtein';
import { contradicts } from './states.js';

const LONGEST_COMPARED = 100;
/** Each suggestion looks at every candidate, so a rule makes only this many and stays linear. */
export const MOST_SUGGESTIONS = 50;

/** The candidate that `text` is most likely a typo of, if any is close. */
export function nearest(text: string, candidates: Iterable<string>): string | undefined {
  const typed = lettersAndDigits(text);
  if (typed === '' || typed.length > LONGEST_COMPARED) return undefined;
  let best: string | undefined;
  // The distance must be less than the text's length, since one edit turns any single character
  // into any other.
  let bestDistance = Math.min(typed.length, Math.max(1, Math.floor(typed.length / 3)) + 1);
  for (const candidate of candidates) {
    const word = lettersAndDigits(candidate);
    const found = typoDistance(typed, word);
    if (found < bestDistance && !isOpposite(typed, word)) [best, bestDistance] = [candidate, found];
  }
  return best;
}

/**
 * The one candidate that `text` can only have meant: it differs in case, separators or decoration
 * that does not contradict it, or by one typo in a long word. Safe to write in its place.
 */
export function certainMatch(text: string, candidates: readonly string[]): string | undefined {
  const typed = lettersAndDigits(text);
  if (typed === '' || /[?!~❓❔]/u.test(text)) return undefined;
  const same = candidates.filter((candidate) => lettersAndDigits(candidate) === typed);
  const matches =
    same.length > 0 ? same : candidates.filter((word) => isTypo(typed, lettersAndDigits(word)));
  const [match, other] = matches;
  return match === undefined || other !== undefined || contradicts(text, match) ? undefined : match;
}

/**
 * Whether a text is one typo away from a long word. The first letter and any digits must be right,
 * as they can make another word: Locked is not Blocked.
 */
export function isTypo(typed: string, word: string): boolean {
  if (word.length < 6 || !word.startsWith(typed.charAt(0)) || /\d/.test(typed + word)) return false;
  return isOneEditApart(typed, word);
}

/** One letter is added, dropped or changed, or two neighbours are swapped. */
export function isOneEditApart(a: string, b: string): boolean {
  return Math.abs(a.length - b.length) <= 1 && typoDistance(a, b) <= 1;
}

function isOpposite(typed: string, word: string): boolean {
  return typed !== word && typed.replace(/^(?:not|un)/, '') === word;
}

function lettersAndDigits(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Edit distance, except that swapping two neighbours counts as less than any other typo. */
function typoDistance(a: string, b: string): number {
  return isOneSwapApart(a, b) ? 0.5 : distance(a, b);
}

/** The two differ only in the order of two neighbouring letters. */
export function isOneSwapApart(a: string, b: string): boolean {
  if (a.length !== b.length || a === b) return false;
  let first = 0;
  while (a[first] === b[first]) first++;
  return a.slice(0, first) + a.charAt(first + 1) + a.charAt(first) + a.slice(first + 2) === b;
}
