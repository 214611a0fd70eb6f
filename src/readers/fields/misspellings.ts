import type { Edit, Problem, Value } from '../../model/index.js';
import { isOneEditApart, isOneSwapApart } from '../../text/nearest.js';
import { quote } from '../../text/wording.js';
import type { YamlMap } from '../../text/yaml/index.js';
import { entryOf, looseKey } from './keys.js';

/** A key that was written in place of a known one. */
export interface Misspelling {
  readonly key: Value;
  readonly meant: string;
  /** It is safe to rename: only `meant` can have been meant, and that key is not there too. */
  readonly isCertain: boolean;
}

/**
 * The shortest key in which typos are recognised. In a shorter one, an edit too often gives another
 * word: `time` and `tile`, `tag` and `tax`.
 */
const SHORTEST_WITH_TYPOS = 5;
/** Two swapped letters, as in `tpye`, or a plural are safe to recognise in a shorter key too. */
const SHORTEST_WITH_SWAPS = 4;
/** Words that are one edit from a common key, and that teams use as keys of their own. */
const OTHER_WORDS = new Set([
  'stats',
  'states',
  'issued',
  'tasked',
  'ticketed',
  'contact',
  'contest',
  'content',
  'protect',
  'roles',
  'tracks',
]);

/** The keys of a mapping that are a known key in another case, with other separators, or mistyped. */
export function misspellingsIn(map: YamlMap | null, known: readonly string[]): Misspelling[] {
  const found: Misspelling[] = [];
  const corrected = new Set<string>();
  for (const [written, { key }] of map?.entries ?? []) {
    if (known.includes(written)) continue;
    const loose = looseKey(written);
    const meant =
      known.find((name) => looseKey(name) === loose) ??
      known.find((name) => isTypoOf(written, name) && !entryOf(map, name));
    if (meant === undefined) continue;
    const isFree = !map?.entries.has(meant) && !corrected.has(meant);
    corrected.add(meant);
    found.push({ key, meant, isCertain: isFree && !differInNumber(loose, looseKey(meant)) });
  }
  return found;
}

/** Whether a key is one typo away from a known one, and is unlikely to be a team's own. */
export function isTypoOf(written: string, known: string): boolean {
  const [typed, name] = [looseKey(written), looseKey(known)];
  if (differInNumber(typed, name)) return name.length >= SHORTEST_WITH_SWAPS;
  if (typed === name || OTHER_WORDS.has(typed) || /\d/.test(typed)) return false;
  if (name.length < SHORTEST_WITH_TYPOS) {
    return name.length >= SHORTEST_WITH_SWAPS && isOneSwapApart(typed, name);
  }
  // Another first or last letter makes another word: `reported` is not `reporter`.
  const hasOtherEnding = [name, name.slice(0, -1)].includes(typed.slice(0, -1));
  return typed.startsWith(name.charAt(0)) && !hasOtherEnding && isOneEditApart(typed, name);
}

/**
 * Whether one key is the plural of the other, as with `label` and `labels`. The value may need to
 * change too, so such a key is not fixed.
 */
function differInNumber(a: string, b: string): boolean {
  return a === `${b}s` || b === `${a}s`;
}

export function spellingFix({ key, meant, isCertain }: Misspelling): Edit | undefined {
  return isCertain ? { at: key.at, text: meant } : undefined;
}

/** @param tool What ignores the key. */
export function spellingHint({ key, meant }: Misspelling, tool: string): string {
  return `${tool} ignores the key ${quote(key.text)}. Write ${meant}.`;
}

/** @param subject How the message opens. */
export function misspellingProblem(found: Misspelling, subject: string, tool: string): Problem {
  const message = `${subject}: ${spellingHint(found, tool)}`;
  return { at: found.key.at, value: found.key.text, message, fix: spellingFix(found) };
}
