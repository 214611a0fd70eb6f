import { groupBy, type Task } from '../../model/index.js';
import { sharesMostWords, TitleComparer } from '../../text/words.js';
import { movesToArchive } from './archives.js';
import { isRenumbered, type Match, type Matcher, type PairingContext } from './matchers.js';
import { areOnOtherSubjects, wordingOf } from './titles.js';

/**
 * This many unrelated titles in a row mean that the plan was rewritten, and not that tasks were
 * retitled.
 */
const SHORTEST_REWRITE = 3;

/**
 * Drops the matches whose id has gone to another task. One new title is taken for an edit, unless
 * the date of creation changed with it, ids have shifted, the tasks around it are new as well, or
 * nothing but the id is left of the old task.
 */
export function unlessIdReused(matcher: Matcher): Matcher {
  return (context) => {
    const matches = [...matcher(context)];
    if (matches.length === 0) return [];
    const titles = new TitleComparer(context.base.map(wordingOf));
    const isUnrelated = ([before, after]: Match): boolean =>
      !hasSameDate(before, after) &&
      titles.compare(wordingOf(before), wordingOf(after)).grade === 'unrelated';
    const unrelated = new Set(matches.filter(isUnrelated));
    const isRewrite = (some: readonly Match[], least: number, size: number): boolean => {
      const amount = some.filter((match) => unrelated.has(match)).length;
      return amount >= least && amount * 2 > size;
    };
    if (isRewrite(matches, 2, Math.min(context.base.length, context.head.length))) return [];

    const idsShifted = isRenumbered(context);
    const sharesOnlyId = onlyIdTest(context);
    const isReused = (match: Match): boolean =>
      sharesOnlyId(match) ||
      (unrelated.has(match) && (idsShifted || match.every(({ created }) => created !== null)));
    return runsOf(matches, context.head, context.origins)
      .filter((run) => !isRewrite(run, SHORTEST_REWRITE, run.length))
      .flat()
      .filter((match) => !isReused(match));
  };
}

/** Tells whether two tasks are on different subjects, with nothing else to show that they are one. */
function onlyIdTest({ base, origins }: PairingContext): (match: Match) => boolean {
  const byKey = groupBy(base, ({ key }) => key);
  const keptOwners = new Set(Array.from(origins.values(), ({ owner }) => owner));
  const keepsSubtasks = (before: Task): boolean => keptOwners.has(before);
  const signs = [hasSameDate, keepsSubtasks, keepsBody, movesToArchive];
  return ([before, after]) => {
    if (!areOnOtherSubjects(before, after)) return false;
    const rivals = (byKey.get(before.key ?? '') ?? []).filter((other) => other !== before);
    if (before.unreadable || after.unreadable) return rivals.length > 0;
    // Where several tasks had the id, a sign counts only if it singles out one of them.
    return !signs.some(
      (sign) => sign(before, after) && !rivals.some((rival) => sign(rival, after)),
    );
  };
}

function hasSameDate(before: Task, after: Task): boolean {
  return before.created !== null && before.created === after.created;
}

/** Whether the lines below the title are still mostly there. */
function keepsBody(before: Task, after: Task): boolean {
  const [was = '', now = ''] = [before, after].map(({ text }) => text.replace(/.*/, '').trim());
  return was !== '' && now !== '' && sharesMostWords(was, now);
}

/** Splits the matches wherever a task that is already paired stands between two. */
function runsOf(
  matches: readonly Match[],
  head: readonly Task[],
  origins: ReadonlyMap<Task, Task>,
): Match[][] {
  const byTask = new Map(matches.map((match) => [match[1], match]));
  const runs: Match[][] = [[]];
  for (const task of head) {
    const match = byTask.get(task);
    if (match) runs.at(-1)?.push(match);
    else if (origins.has(task) && runs.at(-1)?.length) runs.push([]);
  }
  return runs;
}
