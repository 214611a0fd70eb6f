import type { Task } from '../../model/index.js';
import { hasOtherSubject, sharesMostWords, TitleComparer } from '../../text/words.js';
import { movesToArchive } from './archives.js';
import { isRenumbered, type Match, type Matcher } from './matchers.js';
import { wordingOf } from './titles.js';

/** So many unrelated titles in a row are a new plan, and no longer a few edits. */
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
      (before.created === null || before.created !== after.created) &&
      titles.compare(wordingOf(before), wordingOf(after)).grade === 'unrelated';
    const unrelated = new Set(matches.filter(isUnrelated));
    const isRewrite = (some: readonly Match[], least: number, size: number): boolean => {
      const amount = some.filter((match) => unrelated.has(match)).length;
      return amount >= least && amount * 2 > size;
    };
    if (isRewrite(matches, 2, Math.min(context.base.length, context.head.length))) return [];

    const idsShifted = isRenumbered(context);
    const keptOwners = new Set(Array.from(context.origins.values(), ({ owner }) => owner));
    const sharesOnlyId = ([before, after]: Match): boolean =>
      hasOtherSubject(wordingOf(before), wordingOf(after)) &&
      !movesToArchive(before, after) &&
      !keptOwners.has(before) &&
      !keepsBody(before, after);
    const isReused = (match: Match): boolean =>
      unrelated.has(match) &&
      (idsShifted || match.every(({ created }) => created !== null) || sharesOnlyId(match));
    return runsOf(matches, context.head, context.origins)
      .filter((run) => !isRewrite(run, SHORTEST_REWRITE, run.length))
      .flat()
      .filter((match) => !isReused(match));
  };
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
