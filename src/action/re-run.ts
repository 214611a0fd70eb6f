import { context } from '@actions/github/lib/utils';
import { reRunStaleJob } from '../github/index.js';
import type { Presentation, Repository, ReviewOptions } from '../github/index.js';
import { codeSpan, markdownText } from '../reporters/index.js';
import { log } from './log.js';

/** After these actions the commit is new, so no review can have started a run on it yet. */
const NEW_COMMIT_ACTIONS = ['opened', 'synchronize'];

/** Re-runs the job's entry for another event if that is out of date, or asks the reader to. */
export function staleJobHook(
  repository: Repository,
  presentation: Presentation,
): ReviewOptions['ifReviewed'] {
  const { eventName: event, runId, job: key, payload } = context;
  const own = {
    runId,
    key,
    event,
    isReRun: context.runAttempt > 1,
    runnerName: process.env.RUNNER_NAME,
  };
  const isNewCommit = NEW_COMMIT_ACTIONS.includes(payload.action ?? '') && !own.isReRun;
  if (!payload.pull_request || isNewCommit) return undefined;

  return async (verdict) => {
    const stale = await reRunStaleJob(repository, own, verdict, { ...presentation, log });
    if (!stale) return undefined;
    const job = `${stale.name} (${stale.event})`;
    const why = `It is required too, and may still show an earlier verdict. ${stale.reason}`;
    log.warn(`Re-run the job ${job}. ${why} The job is at ${stale.url}`);
    return `> **Re-run [${codeSpan(job)}](${stale.url}).** ${markdownText(why)}`;
  };
}
