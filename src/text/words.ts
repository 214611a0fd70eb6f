// How alike two texts are, judged by their words. Every such guess, and its threshold, is here.
import { withBareAddresses } from './escapes.js';

/** Words beyond this many characters are not compared, which bounds the work for one text. */
const LONGEST_COMPARED = 1000;
/** A text of this many words is unlikely to be written twice by chance, as "Write tests" is. */
const DISTINCTIVE_WORDS = 4;

/**
 * A word, or a number with its dots and dashes. Chinese and Japanese
 * put no spaces between words, so there every two adjacent characters count as a word.
 */
const WORD =
  /(?=([\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー]{2}))|\d+(?:[-.]\d+)+|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー])[\p{L}\p{M}\p{N}])+/gu;
/** What carries meaning when texts are compared exactly: words, a minus, and signs that compare numbers. */
const TERM = /[\p{L}\p{M}\p{N}]+|[<>≤≥=%]|(?<=^|\s)-(?=\d)/gu;

/**
 * The ways in which a note is set apart from the text before it. Anything else goes on with the
 * sentence and may change its meaning: `1` to `1.9`, or `works` to `works ONLY for CSV`.
 */
const NOTE_OPENINGS = [
  /^[.;:!]?$/,
  // A new sentence or clause.
  /^(?:[.;:!]\s|[。；：])/,
  // A bracket, dash or symbol. After a space, any sign that is not arithmetic.
  /^[.;:!]?(?:[(（—–→\p{So}]|\s+(?:<!--|[^\s\p{L}\p{N},+/&<>≤≥=%]))/u,
  // A label, as in `NOTE: slow` or `pr:#41`.
  /^\s+(?:\p{Lu}{2,}:|\p{L}+:\S)/u,
];

/** Text without what a formatter changes: escapes, spacing, Unicode normal form, and inline marks. */
export function withoutFormatting(text: string): string {
  return withBareAddresses(text.normalize())
    .replace(/[\\`*_~]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** In lower case and in order, for weighing how alike two texts are. */
export function wordsOf(text: string): string[] {
  const compared = text.slice(0, LONGEST_COMPARED).normalize().toLowerCase();
  return Array.from(compared.matchAll(WORD), ([word, twoCharacters]) => twoCharacters ?? word);
}

/** Equal for two texts that differ only in markup, letter case and punctuation, however long they are. */
export function exactWording(text: string): string {
  return (text.normalize().toLowerCase().match(TERM) ?? []).join(' ');
}

export function isDistinctive(text: string): boolean {
  return wordsOf(text).length >= DISTINCTIVE_WORDS;
}

/** Whether `now` says what `was` did, and at most adds a note that is set apart from it. */
export function addsNote(was: string, now: string): boolean {
  const wording = exactWording(was);
  const text = now.normalize();
  const last = [...text.matchAll(TERM)].slice(0, wording.split(' ').length).at(-1);
  const end = last ? last.index + last[0].length : 0;
  const rest = text
    .slice(end)
    .replace(/^[*_`~)\]"']+/, '')
    .trimEnd();
  return (
    exactWording(text.slice(0, end)) === wording && NOTE_OPENINGS.some((each) => each.test(rest))
  );
}

/** How many distinct words two texts have in common. */
export function sharedWords(one: string, other: string): number {
  const words = new Set(wordsOf(one));
  return new Set(wordsOf(other).filter((word) => words.has(word))).size;
}

/** Whether over half of the shorter text's words are in the other. An empty text is like any. */
export function sharesMostWords(one: string, other: string): boolean {
  const fewest = Math.min(...[one, other].map((text) => new Set(wordsOf(text)).size));
  return fewest === 0 || sharedWords(one, other) * 2 > fewest;
}

export type RepeatLikeness = 'same' | 'shortened' | 'reworded' | 'different';

/** How the title in a summary compares with the task's own. A title and the same with a note count as `shortened`. */
export function compareRepeat(title: string, repeat: string): RepeatLikeness {
  if (title === '' || repeat === '' || exactWording(title) === exactWording(repeat)) return 'same';
  const addsNoWord = sharedWords(title, repeat) === new Set(wordsOf(repeat)).size;
  if (addsNoWord || addsNote(title, repeat)) return 'shortened';
  return sharesMostWords(title, repeat) ? 'reworded' : 'different';
}

/** Whether a remark may be about a task: it shares a keyword with the title, or is one word, as "works" is. */
export function mayBeAbout(title: string, remark: string): boolean {
  const [known, words] = [new Set(wordsOf(title).map(stemOf)), wordsOf(remark)];
  const sharesKeyword = words.some((word) => isKeyword(word) && known.has(stemOf(word)));
  return words.length <= 1 || sharesKeyword || sharesMostWords(title, remark);
}

/** Whether each text has several keywords, and none is in both. One word may just be a synonym. */
export function hasOtherSubject(one: string, other: string): boolean {
  const [a = [], b = []] = [one, other].map((text) => wordsOf(text).filter(isKeyword).map(stemOf));
  return a.length > 1 && b.length > 1 && !a.some((word) => b.includes(word));
}

export interface Likeness {
  /** From 0, for no word in common, to 1. */
  readonly score: number;
  /**
   * - `reworded`: the titles alone show that the two are one task.
   * - `similar`: they are one task if something else agrees, such as their place in the list.
   * - `related`: they are on one subject.
   * - `unrelated`: they are about different things.
   */
  readonly grade: 'reworded' | 'similar' | 'related' | 'unrelated';
}

/**
 * Each row is enough for a rewording: the fewer keywords two titles share, the more of their weight
 * those must make up. `overlap` is the share of both titles, and `coverage` that of the shorter one.
 * The figures were set by replaying real histories.
 */
const REWORDED = [
  { keywords: 2, overlap: 0.8, coverage: 1 },
  { keywords: 3, overlap: 0.6, coverage: 0.75 },
];
const SIMILAR = { keywords: 3, score: 0.35 };
const RELATED_SCORE = 0.3;
/** A title of one word is too little to go by, unless what follows it is set apart as a note. */
const WORD_AND_NOTE = /^[\p{L}\p{N}]+(?:[:,.]? [^\p{L}\p{N}]|[:,] )/u;

/** Compares titles by their words. A word counts for less if it is short, or common in the list. */
export class TitleComparer {
  private readonly uses = new Map<string, number>();
  private readonly cache = new Map<string, ReadonlySet<string>>();

  /** @param list The titles of the list, without their formatting. */
  constructor(list: readonly string[]) {
    for (const title of list) {
      for (const word of this.words(title)) this.uses.set(word, (this.uses.get(word) ?? 0) + 1);
    }
  }

  /** A title's distinct words, in order. */
  words(title: string): ReadonlySet<string> {
    const words = this.cache.get(title) ?? new Set(wordsOf(title));
    this.cache.set(title, words);
    return words;
  }

  compare(one: string, other: string): Likeness {
    if (this.words(one).size > this.words(other).size) return this.compare(other, one);
    const [short, long] = [[...this.words(one)], this.words(other)];
    const shared = short.filter((word) => long.has(word));
    if (shared.length === 0) return { score: 0, grade: 'unrelated' };

    const [common, ofShort] = [this.weigh(shared), this.weigh(short)];
    const overlap = (2 * common) / (ofShort + this.weigh(long));
    const coverage = common / ofShort;
    const score = (overlap + coverage) / 2;
    const keywords = shared.filter(isKeyword).length;
    const opening = [...long].slice(0, short.length);
    const isExtended =
      short.every((word, index) => stemOf(word) === stemOf(opening[index] ?? '')) &&
      (short.length > 1 || WORD_AND_NOTE.test(other));
    const isReworded = REWORDED.some(
      (least) =>
        keywords >= least.keywords && (overlap >= least.overlap || coverage >= least.coverage),
    );
    if (isExtended || isReworded) return { score, grade: 'reworded' };
    if (keywords >= SIMILAR.keywords && score >= SIMILAR.score) return { score, grade: 'similar' };
    return { score, grade: score >= RELATED_SCORE ? 'related' : 'unrelated' };
  }

  private weigh(words: Iterable<string>): number {
    let sum = 0;
    for (const word of words) {
      sum += (isKeyword(word) ? 1 : 0.5) / (1 + Math.log(this.uses.get(word) ?? 1));
    }
    return sum;
  }
}

/** Most English words of three letters or fewer, such as "the" and "add", say little. */
export function isKeyword(word: string): boolean {
  return !/^[a-z]{1,3}$/.test(word);
}

/** "Add" often becomes "Added" as it is ticked. */
function stemOf(word: string): string {
  return word.replace(/(?<=[a-z]{3})(?:ing|ed|es|e|s)$/, '');
}
