import type { Account, SubmittedReview } from '../../engine/index.js';
import type { Repository } from '../api/client.js';
import { attempting, nullIfNotFound } from '../api/errors.js';
import { accountOf } from './accounts.js';
import { allCommitAuthors, compare } from './comparison.js';
import type { Conversation } from './conversation/index.js';
import type { PullRequest } from './pull-requests.js';
import type { ComparedPullRequest } from './revisions.js';
import { snapshotsOf } from './snapshots.js';

/** A review that only comments leaves its author's earlier decision standing, as on GitHub. */
const DECISIONS = ['APPROVED', 'CHANGES_REQUESTED', 'DISMISSED'];

/** The author of a pull request, and those of its commits. */
export async function authorsOf(
  repository: Repository,
  pull: ComparedPullRequest,
  head: string,
): Promise<Account[]> {
  const others = await attempting('list the commits', 'contents: read', () =>
    allCommitAuthors(repository, pull.comparison, head),
  );
  return [pull.author, ...others];
}

/** Those with write access, other than the pull request's author, who have approved a commit. */
export function approversOf({ reviews }: Conversation, pull: PullRequest, head: string): Account[] {
  const decisions = reviews.filter(({ state }) => DECISIONS.includes(state));
  const latest = new Map(decisions.map((review) => [review.author, review]));
  return [...latest.values()]
    .filter(
      ({ state, commit, authorCanPush }) =>
        state === 'APPROVED' && commit === head && authorCanPush,
    )
    .flatMap(({ author }) => (author === null ? [] : [accountOf({ login: author })]))
    .filter(({ name }) => name !== pull.author.name);
}

/** The reviews that may accept a finding. An earlier commit is read only if the engine asks. */
export function submittedReviewsOf(
  repository: Repository,
  pull: ComparedPullRequest,
  head: string,
): SubmittedReview[] {
  return pull.state.commandReviews.map(({ author, authorCanPush, editor, body, commit }) => ({
    author: accountOf({ login: author ?? 'ghost' }),
    hasWriteAccess: authorCanPush,
    editor,
    body,
    isOfHead: commit === head,
    async reviewedChange() {
      if (commit === null) return null;
      // After a force push, GitHub may no longer have the commit.
      const comparison = await attempting('read the reviewed commit', 'contents: read', () =>
        nullIfNotFound(compare(repository, pull.comparison.tip, commit)),
      );
      if (!comparison) return null;
      const base = comparison.mergeBase;
      return snapshotsOf(repository, { head: commit, base, tip: base });
    },
  }));
}
