import { unique, type Criterion } from '../../model/index.js';
import { stateOf } from '../../text/states.js';
import { addsNote, exactWording, sharedWords } from '../../text/words.js';

/** Bounds the work, as each changed criterion is compared with each new one. */
const MOST_COMPARED = 200;
const STRUCK_OUT = /~~[^~]+~~/g;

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
    (list) => new Set(list.map(({ text }) => wordingOf(text))),
  );
  const gone = before.filter(({ text }) => !news?.has(wordingOf(text))).slice(0, MOST_COMPARED);
  const added = new Set(
    after.filter(({ text }) => !olds?.has(wordingOf(text))).slice(0, MOST_COMPARED),
  );

  const changed = gone.filter((was) => {
    const annotated = [...added].find((now) => isAnnotated(was.text, now.text));
    return !annotated || !added.delete(annotated);
  });
  const likenesses = changed.flatMap((was) =>
    [...added].map((now) => ({ was, now, shared: sharedWords(was.text, now.text) })),
  );
  const successors = new Map<Criterion, Criterion>();
  for (const { was, now } of likenesses.sort((a, b) => b.shared - a.shared)) {
    if (!successors.has(was) && added.delete(now)) successors.set(was, now);
  }
  return changed.map((was) => ({ was, now: successors.get(was) }));
}

/** The words that a rewording takes out and puts in. Equal for every hit of one search and replace. */
export function replacementIn({ was, now }: CriterionChange): string {
  const [olds = [], news = []] = [was, now].map((each) => wordingOf(each?.text ?? '').split(' '));
  const only = (words: string[], others: string[]): string =>
    unique(words.filter((word) => !others.includes(word))).join(' ');
  return `${only(olds, news)}→${only(news, olds)}`;
}

/** A criterion as it reads: without struck-out words and the addresses of links. */
function shownText(text: string): string {
  return text.replace(STRUCK_OUT, ' ').replace(/\]\([^()]*\)/g, ']');
}

function wordingOf(text: string): string {
  return exactWording(shownText(text));
}

/** Whether a criterion only gains a note: at its end, or in brackets anywhere. */
function isAnnotated(was: string, now: string): boolean {
  const withoutAsides = now.replace(/(?<!\])\([^()]*\)|\[[^[\]]*\](?!\()|<!--.*?-->/g, '');
  const withoutVerdict = now.replace(/ \p{Lu}{2,}$/u, (word) =>
    stateOf(word) === 'done' ? '' : word,
  );
  return [now, withoutAsides, withoutVerdict].some((text) =>
    addsNote(shownText(was), shownText(text)),
  );
}
