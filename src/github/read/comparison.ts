import type { Account } from '../../engine/index.js';
import { FAIL_FAST, type Repository } from '../api/client.js';
import { statusOf } from '../api/errors.js';
import { authorsOfCommit } from './accounts.js';
import { compareByHistory, type Comparison } from './history.js';

const PAGE_SIZE = 100;

/** `base` is a commit or a branch. Rejects with the status 404 if they share no history. */
export async function compare(
  repository: Repository,
  base: string,
  head: string,
): Promise<Comparison> {
  const { client, at } = repository;
  const query = { ...at, basehead: `${base}...${head}`, per_page: PAGE_SIZE, ...FAIL_FAST };
  try {
    const { data } = await client.rest.repos.compareCommitsWithBasehead(query);
    return {
      mergeBase: data.merge_base_commit.sha,
      tip: data.base_commit.sha,
      commitCount: data.total_commits,
      commits: data.commits.map(({ sha }) => sha),
      commitAuthors: data.commits.map(authorsOfCommit),
    };
  } catch (error) {
    if (!isDiffRefused(error)) throw error;
    return compareByHistory(repository, base, head);
  }
}

/** Pages through the comparison, since a pull request's own list of commits stops at 250. */
export async function allCommitAuthors(
  repository: Repository,
  { tip, commitCount, commitAuthors }: Comparison,
  head: string,
): Promise<Account[]> {
  const { client, at } = repository;
  const query = { ...at, basehead: `${tip}...${head}`, per_page: PAGE_SIZE, ...FAIL_FAST };
  const authors = [...commitAuthors];
  try {
    for (let page = 2; authors.length < commitCount; page++) {
      const { data } = await client.rest.repos.compareCommitsWithBasehead({ ...query, page });
      if (data.commits.length === 0) throw new Error('GitHub gave fewer than the pull request has');
      authors.push(...data.commits.map(authorsOfCommit));
    }
    return authors.flat();
  } catch (error) {
    if (!isDiffRefused(error)) throw error;
    return (await compareByHistory(repository, tip, head)).commitAuthors.flat();
  }
}

/** GitHub computes a diff for a comparison, and gives up on a large one with a 422 or a 5xx. */
function isDiffRefused(error: unknown): boolean {
  return statusOf(error) === 422 || statusOf(error) >= 500;
}
