import { checkWithStatus, review } from '../engine/index.js';
import type { Account, OtherChanges, ReviewOptions, Status, WantedFiles } from '../engine/index.js';
import type { Outcome } from '../model/index.js';
import type { Repository } from './api/client.js';
import { lineFixesOf, type LineFix } from './line-fixes.js';
import { readConversation } from './read/conversation/index.js';
import { approversOf, authorsOf, submittedReviewsOf } from './read/people.js';
import type { Revisions } from './read/revisions.js';
import { snapshotsOf } from './read/snapshots.js';

/** The engine's options that the Action's inputs can set. */
export type EngineOptions = Pick<ReviewOptions, 'configPath' | 'configFrom' | 'failOn' | 'only'>;

export interface Evaluation {
  readonly outcome: Outcome;
  readonly fixes: readonly LineFix[];
  /** Who had approved the commit. Absent if the outcome does not depend on that. */
  readonly approvers?: readonly Account[];
  /** Where the work stands. Only a run that checks every list has it. */
  readonly status?: Omit<Status, 'outcome'>;
}

/**
 * Reads the files and runs the engine on them. It writes nothing to GitHub, and apart from
 * `repository` it takes and returns plain data, so the App can run it in a worker and kill that.
 */
export async function evaluate(
  repository: Repository,
  revisions: Revisions,
  options: EngineOptions,
): Promise<Evaluation> {
  const snapshots = await snapshotsOf(repository, revisions);
  if (!revisions.compared) {
    const { outcome, ...status } = await checkWithStatus(snapshots.head, options);
    return { outcome, status, fixes: [] };
  }

  const { pullRequest, head, inMergeQueue, others: filter } = revisions;
  const others =
    filter &&
    (async (wanted: WantedFiles): Promise<OtherChanges> =>
      (await import('./read/other-pulls/index.js')).readOtherPulls(repository, filter, wanted));
  if (!pullRequest) {
    const outcome = await review({ ...snapshots, others }, { ...options, inMergeQueue });
    return { outcome, fixes: [] };
  }

  let approvers: Account[] | undefined;
  const people = {
    authors: () => authorsOf(repository, pullRequest, head),
    async approvers(): Promise<Account[]> {
      const conversation = await readConversation(repository, pullRequest.number);
      return (approvers = approversOf(conversation, pullRequest, head));
    },
  };
  const { description } = pullRequest.state;
  const reviews = submittedReviewsOf(repository, pullRequest, head);
  const outcome = await review({ ...snapshots, people, reviews, description, others }, options);
  return { outcome, fixes: await lineFixesOf(outcome.findings, snapshots), approvers };
}
