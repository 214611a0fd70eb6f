import type { Account } from '../../engine/index.js';
import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';
import { accountOf } from './accounts.js';
import { allCommitAuthors } from './comparison.js';
import type { Conversation } from './conversation/index.js';
import type { PullRequest } from './pull-requests.js';
import type { ComparedPullRequest } from './revisions.js';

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
