import { groupBy, type Task } from '../../../model/index.js';
import { isRenumbered, type Match, type PairingContext } from './matchers.js';
import { numberOf, TitleComparer } from './titles.js';

/** A title is compared only with the few that share one of its rarest words, to stay linear. */
const RARE_WORDS = 4;
const MOST_USES_OF_A_RARE_WORD = 12;
/** Decides between titles that are about as similar. */
const SAME_NUMBER_BONUS = 0.15;
const SAME_PLACE_BONUS = 0.05;

/** Pairs tasks whose titles are similar, the most similar first. */
export function* similarTitles(context: PairingContext): Iterable<Match> {
  const titles = new TitleComparer(context.base);
  const candidatesFor = candidateFinder(context.after, titles);
  const idsShifted = isRenumbered(context);
  const mayPair = (before: Task, after: Task): boolean =>
    !before.unreadable &&
    !after.unreadable &&
    (before.key === after.key || before.key === null || after.key === null || idsShifted) &&
    (before.key === after.key || before.created === after.created);

  const scored = context.before.flatMap((before, position) =>
    [...candidatesFor(before, position)].flatMap((after) => {
      if (!mayPair(before, after)) return [];
      const { score, isRewording } = titles.compare(before, after);
      return isRewording ? { before, after, score: score + bonus(before, after) } : [];
    }),
  );
  for (const { before, after } of scored.sort((a, b) => b.score - a.score)) yield [before, after];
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
    for (const word of titles.words(task)) {
      const users = byWord.get(word);
      if (users) users.push(task);
      else byWord.set(word, [task]);
    }
  }
  return (task, position) => {
    const sharingRareWords = [...titles.words(task)]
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
