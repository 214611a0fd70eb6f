import { setImmediate as nextTurn } from 'node:timers/promises';
import type { OtherChanges, WantedFiles } from '../../../engine/index.js';
import { count, someOf } from '../../../text/wording.js';
import type { Repository } from '../../api/client.js';
import { causeOf } from '../../api/errors.js';
import { nameOfPullRequest, type OtherPullsFilter } from '../pull-requests.js';
import { readChangedFiles } from './files.js';
import { listOtherPulls, MOST_PULL_REQUESTS } from './list.js';
import { queryUntil, type Query } from './query.js';

/**
 * The time allowed for fetching and comparing all other pull requests. After it, the review goes on
 * without the rest.
 */
const MOST_SECONDS = 20;

/**
 * What the other open pull requests into a branch do to the wanted files. It never rejects: the
 * verdict does not depend on them, so a failure is only a note.
 */
export async function readOtherPulls(
  repository: Repository,
  filter: OtherPullsFilter,
  wanted: WantedFiles,
): Promise<OtherChanges> {
  const signal = AbortSignal.timeout(MOST_SECONDS * 1000);
  const isOutOfTime = async (): Promise<boolean> => {
    // Comparing does no I/O. Without a turn of the event loop the timer could not fire, and a
    // connection that the server has closed meanwhile would be used for the next request.
    await nextTurn();
    return signal.aborted;
  };
  try {
    const others = await read(queryUntil(repository, signal), filter, wanted);
    return { ...others, isOutOfTime };
  } catch (error) {
    const cause = signal.aborted
      ? `GitHub took more than ${count(MOST_SECONDS, 'second')}`
      : causeOf(error);
    return { changes: [], notes: [`Other open pull requests were not compared: ${cause}.`] };
  }
}

async function read(
  query: Query,
  filter: OtherPullsFilter,
  wanted: WantedFiles,
): Promise<OtherChanges> {
  const { pulls, hasMore } = await listOtherPulls(query, filter);
  const { changes, skipped } = await readChangedFiles(query, pulls, wanted);
  const numbers = skipped.map(({ number }) => `#${number}`);
  const notes = [
    hasMore && `Only the newest ${MOST_PULL_REQUESTS} other open pull requests were compared.`,
    skipped.length > 0 &&
      `Some task files of ${someOf(numbers, 5)} were not compared: they are too many, too large or not UTF-8.`,
  ];
  return {
    changes: changes.map(({ pull, base, head }) => ({
      name: nameOfPullRequest(pull.number),
      isStacked: pull.isStacked,
      base,
      head,
    })),
    notes: notes.filter((note) => note !== false),
  };
}
