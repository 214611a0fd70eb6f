import type { Task } from '../../model/index.js';
import { withBareAddresses } from '../../text/escapes.js';

/** As agents append it when they tick an item: `[46269fb]`, `(commit 46269fb)`, `46269fb`. */
const COMMIT_HASH =
  / (?:[-–—] )?(?:[[(](?:(?:commit|checkpoint|sha):? )?[\da-f]{7,40}(?:, ?[\da-f]{7,40}){0,4}[\])]|(?:commit:? )?(?=\d{0,39}[a-f])(?=[a-f]{0,39}\d)[\da-f]{7,40})$/i;
/** `Phase 12` or `12-01`, which number an item without being its id. A date is neither. */
const LABEL =
  /^(?:(?:phase|stage|step|milestone|task) \d{1,3}(?:\.\d{1,3})*|\d{1,3}(?:[-.]\d{1,3})+)\b/;
/** Chinese and Japanese put no spaces between words, so each two characters count as one. */
const WORD =
  /(?=([\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー]{2}))|\d+(?:[-.]\d+)+|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー])[\p{L}\p{M}\p{N}])+/gu;
/** Where an explanation or a note starts: at a dash or a parenthesis. */
const NOTE = / [-–—] | \(|（/;
/** One word is too little to go by, unless what follows it is set apart as a note. */
const WORD_AND_NOTE = /^[\p{L}\p{N}]+(?:[:,.]? [^\p{L}\p{N}]|[:,] )/u;
const LONGEST_COMPARED = 1000;

/** Text without what a formatter changes: escapes, spacing, and the marks of emphasis, code and addresses. */
export function withoutFormatting(text: string): string {
  return withBareAddresses(text)
    .replace(/[\\`*_~]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** What a title says, without its formatting or an appended commit hash. */
export function wordingOf({ title }: Task): string {
  return withoutFormatting(title).replace(COMMIT_HASH, '');
}

/** The id, or else a label that the title starts with. */
export function numberOf(task: Task): string | null {
  return task.key ?? task.id?.text ?? LABEL.exec(wordingOf(task).toLowerCase())?.[0] ?? null;
}

export function wordsOf(task: Task): string[] {
  return wordsIn(wordingOf(task));
}

/** The words of a title before any explanation or note. */
export function leadOf(task: Task): string[] {
  return wordsIn(wordingOf(task).split(NOTE, 1)[0] ?? '');
}

function wordsIn(wording: string): string[] {
  const text = wording.slice(0, LONGEST_COMPARED).toLowerCase();
  return Array.from(text.matchAll(WORD), ([word, twoCharacters]) => twoCharacters ?? word);
}

export interface Similarity {
  /** From 0, for no word in common, to 1. */
  readonly score: number;
  /** How many words they share, not counting the short ones. */
  readonly keywords: number;
  /** The titles alone show that the two are one task. */
  readonly isRewording: boolean;
}

/** Compares titles by their words. A word counts for less if it is short, or common in the list. */
export class TitleComparer {
  private readonly uses = new Map<string, number>();
  private readonly cache = new Map<Task, ReadonlySet<string>>();

  constructor(list: readonly Task[]) {
    for (const task of list) {
      for (const word of this.words(task)) this.uses.set(word, (this.uses.get(word) ?? 0) + 1);
    }
  }

  /** Its distinct words, in order. */
  words(task: Task): ReadonlySet<string> {
    const words = this.cache.get(task) ?? new Set(wordsOf(task));
    this.cache.set(task, words);
    return words;
  }

  compare(one: Task, other: Task): Similarity {
    const [a, b] = [this.words(one), this.words(other)];
    const [short, long] = a.size <= b.size ? [[...a], b] : [[...b], a];
    const shared = short.filter((word) => long.has(word));
    if (shared.length === 0) return { score: 0, keywords: 0, isRewording: false };

    const [common, ofShort] = [this.weigh(shared), this.weigh(short)];
    const overlap = (2 * common) / (ofShort + this.weigh(long));
    const coverage = common / ofShort;
    const keywords = shared.filter((word) => !isShort(word)).length;
    const opening = [...long].slice(0, short.length);
    const isExtended =
      short.every((word, index) => stemOf(word) === stemOf(opening[index] ?? '')) &&
      (short.length > 1 || WORD_AND_NOTE.test(wordingOf(a.size <= b.size ? other : one)));
    const isRewording =
      isExtended ||
      (keywords >= 2 && (overlap >= 0.8 || coverage === 1)) ||
      (keywords >= 3 && (overlap >= 0.6 || coverage >= 0.75));
    return { score: (overlap + coverage) / 2, keywords, isRewording };
  }

  private weigh(words: Iterable<string>): number {
    let sum = 0;
    for (const word of words) {
      sum += (isShort(word) ? 0.5 : 1) / (1 + Math.log(this.uses.get(word) ?? 1));
    }
    return sum;
  }
}

function isShort(word: string): boolean {
  return /^[a-z]{1,3}$/.test(word);
}

/** "Add" often becomes "Added" as it is ticked. */
function stemOf(word: string): string {
  return word.replace(/(?<=[a-z]{3})(?:ing|ed|es|e|s)$/, '');
}
