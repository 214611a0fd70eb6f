import { unique, type Criterion } from '../../model/index.js';

/** Each changed criterion is compared with each new one. */
const MOST_COMPARED = 200;
/** A word, or a sign that compares numbers. */
const WORD = /[\p{L}\p{N}]+|[<>≤≥=%]/gu;
const STRUCK_OUT = /~~[^~]+~~/g;
/** A note starts with a sign or a word in capitals. Plain words would change the sentence. */
const STARTS_NOTE = /^\s*(?:[^\s\p{L}\p{N},]|\p{Lu}{2,}\b)/u;

export interface CriterionChange {
  readonly was: Criterion;
  /** Undefined if nothing has taken its place. */
  readonly now: Criterion | undefined;
}

/** The criteria that are gone or reworded, each with the new one that is most like it. */
export function changedCriteria(
  before: readonly Criterion[],
  after: readonly Criterion[],
): CriterionChange[] {
  const [olds, news] = [before, after].map(
    (list) => new Set(list.map(({ text }) => wordsOf(text))),
  );
  const gone = before.filter(({ text }) => !news?.has(wordsOf(text))).slice(0, MOST_COMPARED);
  const added = new Set(
    after.filter(({ text }) => !olds?.has(wordsOf(text))).slice(0, MOST_COMPARED),
  );

  const changed = gone.filter((was) => {
    const annotated = [...added].find((now) => addsNote(was.text, now.text));
    return !annotated || !added.delete(annotated);
  });
  const likenesses = changed.flatMap((was) =>
    [...added].map((now) => ({ was, now, shared: sharedWords(was, now) })),
  );
  const successors = new Map<Criterion, Criterion>();
  for (const { was, now } of likenesses.sort((a, b) => b.shared - a.shared)) {
    if (!successors.has(was) && added.delete(now)) successors.set(was, now);
  }
  return changed.map((was) => ({ was, now: successors.get(was) }));
}

/** The words that a rewording takes out and puts in. Equal for every hit of one search and replace. */
export function replacementIn({ was, now }: CriterionChange): string {
  const [olds = [], news = []] = [was, now].map((each) => wordsOf(each?.text ?? '').split(' '));
  const only = (words: string[], others: string[]): string =>
    unique(words.filter((word) => !others.includes(word))).join(' ');
  return `${only(olds, news)}→${only(news, olds)}`;
}

/** Without markup, case and punctuation. Words that are struck out are gone. */
function wordsOf(text: string): string {
  const shown = text.replace(STRUCK_OUT, ' ').replace(/\]\([^()]*\)/g, ']');
  return (shown.toLowerCase().match(WORD) ?? []).join(' ');
}

function addsNote(was: string, now: string): boolean {
  const words = wordsOf(was);
  const kept = now.replace(STRUCK_OUT, ' ');
  const withoutAsides = kept.replace(/\([^()]*\)|\[[^[\]]*\](?!\()|<!--.*?-->/g, '');
  return [kept, withoutAsides].some((text) => {
    const found = [...text.matchAll(WORD)].slice(0, words.split(' ').length);
    const last = found.at(-1);
    const end = last ? last.index + last[0].length : 0;
    const rest = text.slice(end).replace(/^[*_`~]+/, '');
    return wordsOf(text.slice(0, end)) === words && (rest.trim() === '' || STARTS_NOTE.test(rest));
  });
}

function sharedWords(a: Criterion, b: Criterion): number {
  const words = new Set(wordsOf(a.text).split(' '));
  return wordsOf(b.text)
    .split(' ')
    .filter((word) => words.has(word)).length;
}
