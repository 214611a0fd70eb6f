import { append, groupBy, type Task } from '../../model/index.js';
import { isTypo } from '../../text/nearest.js';
import { TitleComparer, wordsOf } from '../../text/words.js';
import { isRenumbered, type Match, type PairingContext } from './matchers.js';
import { leadOf, numberOf, wordingOf } from './titles.js';

/** A title is compared only with the few that share one of its rarest words, to stay linear. */
const RARE_WORDS = 4;
const MOST_USES_OF_A_RARE_WORD = 12;
/** Decides between titles that are about as similar. */
const SAME_NUMBER_BONUS = 0.15;
const SAME_PLACE_BONUS = 0.05;
/** When more tasks than this are replaced in a row, their place says nothing. */
const WIDEST_EDIT = 4;
/** A ticked box and then a date in brackets, as an ExecPlan records a finished step. */
const LOG_ENTRY = /^.{0,12}\[x\] \(\d{4}-\d\d-\d\d/i;

/** Pairs tasks whose titles are similar, the most similar first. */
export function* similarTitles(context: PairingContext): Iterable<Match> {
  const titles = new TitleComparer(context.base.map(wordingOf));
  const candidatesFor = candidateFinder(context.after, titles);
  const mayPair = idsAllow(context);
  const scored = context.before.flatMap((before, position) =>
    [...candidatesFor(before, position)].flatMap((after) => {
      if (!mayPair(before, after)) return [];
      const { score, grade } = titles.compare(wordingOf(before), wordingOf(after));
      return grade === 'reworded' ? { before, after, score: score + bonus(before, after) } : [];
    }),
  );
  for (const { before, after } of scored.sort((a, b) => b.score - a.score)) yield [before, after];
}

/**
 * Pairs tasks that stand between the same two neighbours, as a diff would show them. With that
 * evidence, the titles need less in common.
 */
export function* editedInPlace(context: PairingContext): Iterable<Match> {
  const { base, head, origins } = context;
  const kept = new Set(head.flatMap((task) => origins.get(task) ?? []));
  const former = gapsIn(base, (task) => (kept.has(task) ? task : undefined));
  const titles = new TitleComparer(base.map(wordingOf));
  const mayPair = idsAllow(context);
  for (const [neighbour, added] of gapsIn(head, (task) => origins.get(task))) {
    const removed = former.get(neighbour) ?? [];
    if (kept.size === 0 || Math.max(removed.length, added.length) > WIDEST_EDIT) continue;
    const scored = removed.flatMap((before) =>
      added.flatMap((after) => {
        if (!mayPair(before, after) || !before.owner !== !after.owner) return [];
        const { score, grade } = titles.compare(wordingOf(before), wordingOf(after));
        const isEdit =
          grade === 'similar' || hasSameLead(before, after) || correctsTypo(before, after);
        return isEdit ? { before, after, score } : [];
      }),
    );
    for (const { before, after } of scored.sort((a, b) => b.score - a.score)) yield [before, after];
  }
}

/**
 * A plan that is kept as a log replaces each open step with a dated report in other words. Where as
 * many entries stand as steps stood, they are paired in order.
 */
export function* loggedInPlace({ base, head, origins }: PairingContext): Iterable<Match> {
  const kept = new Set(head.flatMap((task) => origins.get(task) ?? []));
  const former = gapsIn(base, (task) => (kept.has(task) ? task : undefined));
  for (const [neighbour, entries] of gapsIn(head, (task) => origins.get(task))) {
    const steps = former.get(neighbour) ?? [];
    if (kept.size === 0 || steps.length !== entries.length) continue;
    for (const [index, step] of steps.entries()) {
      const entry = entries[index];
      if (entry && !step.done && step.key === entry.key && LOG_ENTRY.test(entry.text)) {
        yield [step, entry];
      }
    }
  }
}

/**
 * Groups the unpaired tasks by the paired task that they follow. The key is the base's version of
 * that task.
 */
function gapsIn(
  tasks: readonly Task[],
  atBase: (task: Task) => Task | undefined,
): Map<Task | 'start', Task[]> {
  let neighbour: Task | 'start' = 'start';
  return groupBy(tasks, (task) => {
    const paired = atBase(task);
    neighbour = paired ?? neighbour;
    return paired ? null : neighbour;
  });
}

/** Whether two titles open alike, and differ in the explanation that follows. */
function hasSameLead(before: Task, after: Task): boolean {
  const [one, other] = [leadOf(before), leadOf(after)];
  const length = Math.min(one.length, other.length);
  return length >= 2 && one.slice(0, length).every((word, index) => word === other[index]);
}

function correctsTypo(before: Task, after: Task): boolean {
  const [typed, corrected] = [wordsOf(wordingOf(before)), wordsOf(wordingOf(after))];
  const differing = corrected.flatMap((word, index) => (word === typed[index] ? [] : index));
  const [index = 0] = differing;
  return (
    typed.length === corrected.length &&
    differing.length === 1 &&
    isTypo(typed[index] ?? '', corrected[index] ?? '')
  );
}

/** Tasks with different ids may be one only where other ids have shifted too. */
function idsAllow(context: PairingContext): (before: Task, after: Task) => boolean {
  const idsShifted = isRenumbered(context);
  return (before, after) =>
    !before.unreadable &&
    !after.unreadable &&
    (before.key === after.key || before.key === null || after.key === null || idsShifted) &&
    (before.key === after.key || before.created === after.created);
}

function bonus(before: Task, after: Task): number {
  const number = numberOf(before);
  const isSamePlace = before.group === after.group && before.owner?.title === after.owner?.title;
  return (
    (number !== null && number === numberOf(after) ? SAME_NUMBER_BONUS : 0) +
    (isSamePlace ? SAME_PLACE_BONUS : 0)
  );
}

/** The tasks worth comparing with one: at its position, with its number, or with a rare word of it. */
function candidateFinder(
  tasks: readonly Task[],
  titles: TitleComparer,
): (task: Task, position: number) => Set<Task> {
  const byNumber = groupBy(tasks, numberOf);
  const byWord = new Map<string, Task[]>();
  for (const task of tasks) {
    for (const word of titles.words(wordingOf(task))) append(byWord, word, task);
  }
  return (task, position) => {
    const sharingRareWords = [...titles.words(wordingOf(task))]
      .map((word) => byWord.get(word) ?? [])
      .filter(({ length }) => length > 0 && length <= MOST_USES_OF_A_RARE_WORD)
      .sort((a, b) => a.length - b.length)
      .slice(0, RARE_WORDS);
    return new Set([
      ...tasks.slice(position, position + 1),
      ...(byNumber.get(numberOf(task) ?? '')?.slice(0, 1) ?? []),
      ...sharingRareWords.flat(),
    ]);
  };
}
