import type { Account, ChangeDescription } from '../../engine/index.js';
import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';
import { accountOf } from './accounts.js';
import type { Review } from './conversation/index.js';

/** What can change while a pull request is reviewed. */
export interface PullRequestState {
  readonly open: boolean;
  /** Its newest commit. */
  readonly head: string;
  /**
   * The base branch's name. For a closed pull request its old commit, as the branch may hold the
   * merge.
   */
  readonly base: string;
  readonly description: ChangeDescription;
  /** The reviews that may hold a `/tasklint` command. Empty until the conversation is read. */
  readonly commandReviews: readonly Review[];
}

export interface PullRequest {
  readonly number: number;
  readonly author: Account;
  readonly state: PullRequestState;
}

/** Which open pull requests a change is compared with. */
export interface OtherPullsFilter {
  /** The branch that they go into. */
  readonly branch: string;
  /** The change's own number, which is left out. */
  readonly number: number;
  /** The change's own commits, which show the pull requests that it is stacked with. */
  readonly commits: readonly string[];
}

/** In Markdown, `reporters/inert.ts` makes the number code, so GitHub notifies nobody of it. */
export function nameOfPullRequest(number: number): string {
  return `pull request #${number}`;
}

/** What we use of a pull request in a REST answer or an event. */
export interface RestPullRequest {
  readonly number: number;
  readonly state: string;
  readonly user: { readonly login: string; readonly type?: string } | null;
  readonly title: string;
  readonly body: string | null;
  readonly head: { readonly ref: string; readonly sha: string };
  readonly base: { readonly ref: string; readonly sha: string };
}

export function stateOf(
  pull: Omit<RestPullRequest, 'number' | 'user'>,
  commandReviews: readonly Review[] = [],
): PullRequestState {
  const open = pull.state.toLowerCase() === 'open';
  const description = { titles: [pull.title], branch: pull.head.ref, body: pull.body ?? '' };
  return {
    open,
    head: pull.head.sha,
    base: open ? pull.base.ref : pull.base.sha,
    description,
    commandReviews,
  };
}

export function pullRequestOf(pull: RestPullRequest): PullRequest {
  const author = accountOf(pull.user ?? { login: 'ghost' });
  return { number: pull.number, author, state: stateOf(pull) };
}

export async function readPullRequest(
  { client, at }: Repository,
  number: number,
): Promise<PullRequest> {
  const { data } = await attempting(`read pull request ${number}`, 'pull-requests: read', () =>
    client.rest.pulls.get({ ...at, pull_number: number }),
  );
  return pullRequestOf(data);
}

/** Each open pull request with its newest commit. With `base`, only those into that branch. */
export function openPullRequests(
  { client, at }: Repository,
  base?: string,
): Promise<{ number: number; head: string }[]> {
  const query = { ...at, base, state: 'open', per_page: 100 } as const;
  return attempting('list the pull requests', 'pull-requests: read', () =>
    client.paginate(client.rest.pulls.list, query, ({ data }) =>
      data.map(({ number, head }) => ({ number, head: head.sha })),
    ),
  );
}
