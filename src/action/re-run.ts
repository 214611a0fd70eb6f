import { context } from '@actions/github/lib/utils';
import { reRunStaleJob } from '../github/index.js';
import type { Presentation, Repository, ReviewOptions } from '../github/index.js';
import { codeSpan, markdownText } from '../reporters/index.js';
import { log } from './log.js';

/** For a run that a review started: re-runs the `pull_request` job, or asks the reader to. */
export function staleJobHook(
  repository: Repository,
  presentation: Presentation,
): ReviewOptions['beforePublishing'] {
  const own = { runId: context.runId, key: context.job, runnerName: process.env.RUNNER_NAME };
  return async (verdict) => {
    const stale = await reRunStaleJob(repository, own, verdict, { ...presentation, log });
    if (!stale) return undefined;
    const job = `${stale.name} (${stale.event})`;
    const why = `It is required too, and may still show an earlier verdict. ${stale.reason}`;
    log.warn(`Re-run the job ${job}. ${why} The job is at ${stale.url}`);
    return `> **Re-run [${codeSpan(job)}](${stale.url}).** ${markdownText(why)}`;
  };
}
