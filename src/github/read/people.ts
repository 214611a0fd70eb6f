import type { Account, People } from '../../engine/index.js';
import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';
import { commitAuthorsOf, compare, accountOf } from './comparison.js';
import { readConversation, type Review } from './conversation.js';
import type { ComparedPullRequest } from './revisions.js';

/** A review that only comments leaves its author's earlier opinion standing, as on GitHub. */
const OPINIONS = ['APPROVED', 'CHANGES_REQUESTED', 'DISMISSED'];

export function peopleOf(repository: Repository, pull: ComparedPullRequest, head: string): People {
  return {
    authors: () =>
      attempting('list the commits', 'contents: read', () => authors(repository, pull, head)),
    approvers: async () => {
      const { reviews } = await readConversation(repository, pull.number);
      return approvers(reviews, head).filter(({ name }) => name !== pull.author.name);
    },
  };
}

/** Pages through a comparison, since a pull request's own list of commits stops at 250. */
async function authors(
  repository: Repository,
  pull: ComparedPullRequest,
  head: string,
): Promise<Account[]> {
  const found = [...pull.commitAuthors];
  for (let page = 2; found.length < pull.commitCount; page++) {
    const more = commitAuthorsOf(await compare(repository, pull.base, head, page));
    if (more.length === 0) throw new Error('GitHub gave fewer than the pull request has');
    found.push(...more);
  }
  return [...new Map([pull.author, ...found].map((person) => [person.name, person])).values()];
}

function approvers(reviews: readonly Review[], head: string): Account[] {
  const opinions = reviews.filter(({ state }) => OPINIONS.includes(state));
  const latest = new Map(opinions.map((review) => [review.author, review]));
  return [...latest.values()].flatMap(({ author, state, commit, authorCanPush }) =>
    author !== null && state === 'APPROVED' && commit === head && authorCanPush
      ? [accountOf({ login: author })]
      : [],
  );
}
