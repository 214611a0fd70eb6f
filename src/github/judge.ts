import { check, review, type ReviewOptions } from '../engine/index.js';
import type { Outcome } from '../model/index.js';
import type { Repository } from './api/client.js';
import { lineFixesOf, type LineFix } from './line-fixes.js';
import { peopleOf } from './read/people.js';
import type { Revisions } from './read/revisions.js';
import { snapshotsOf } from './read/snapshots.js';

/** The choices that a workflow or an App makes for the engine. */
export type JudgeOptions = Pick<ReviewOptions, 'configPath' | 'configFrom' | 'failOn' | 'only'>;

export interface Judgement {
  readonly outcome: Outcome;
  readonly fixes: readonly LineFix[];
}

/**
 * All the work that depends on the content of files. It only reads, and but for the repository it
 * takes and gives plain data, so it can run in a worker that may be stopped at any time.
 */
export async function judge(
  repository: Repository,
  revisions: Revisions,
  options: JudgeOptions,
): Promise<Judgement> {
  const snapshots = await snapshotsOf(repository, revisions);
  if (!revisions.compared) return { outcome: await check(snapshots.head, options), fixes: [] };

  const { pullRequest, head } = revisions;
  const people = pullRequest && peopleOf(repository, pullRequest, head);
  const outcome = await review({ ...snapshots, people }, options);
  return { outcome, fixes: pullRequest ? await lineFixesOf(outcome.findings, snapshots.head) : [] };
}
