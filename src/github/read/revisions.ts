import type { Account } from '../../engine/index.js';
import type { Repository } from '../api/client.js';
import { attempting, nullIfNotFound } from '../api/errors.js';
import { commitAuthorsOf, compare, hunksOf, accountOf, type Hunks } from './comparison.js';
import type { Target } from './target.js';

export interface PullRequest {
  readonly number: number;
  readonly author: Account;
  /** What to compare with: the base branch, or once closed, the commit that it was at. */
  readonly base: string;
}

/** A target whose head is settled. */
export type Subject =
  | Exclude<Target, { kind: 'pull-request' }>
  | { readonly kind: 'pull-request'; readonly head: string; readonly pullRequest: PullRequest };

/** The commits to judge. Plain data, so that it can be sent to a worker. */
export interface Revisions {
  readonly head: string;
  /** False when everything in the head is checked, with nothing to compare it with. */
  readonly compared: boolean;
  /** The merge base. Null for a first commit. */
  readonly base: string | null;
  /** The base branch as it is now. */
  readonly tip: string | null;
  readonly pullRequest: ComparedPullRequest | null;
}

export interface ComparedPullRequest extends PullRequest {
  readonly hunks: Hunks;
  /** The authors of the first page of commits. */
  readonly commitAuthors: readonly Account[];
  readonly commitCount: number;
}

/** Reads a pull request afresh, because an event may be old and its base branch another by now. */
export async function subjectOf({ client, at }: Repository, target: Target): Promise<Subject> {
  if (target.kind !== 'pull-request') return target;
  const { number } = target;
  const { data } = await attempting(`read pull request ${number}`, 'pull-requests: read', () =>
    client.rest.pulls.get({ ...at, pull_number: number }),
  );
  const base = data.state === 'open' ? data.base.ref : data.base.sha;
  const pullRequest = { number, author: accountOf(data.user), base };
  return { kind: 'pull-request', head: target.head ?? data.head.sha, pullRequest };
}

export function revisionsOf(repository: Repository, subject: Subject): Promise<Revisions> {
  const { head } = subject;
  const alone = { head, base: null, tip: null, pullRequest: null };
  return attempting('find the merge base', 'contents: read', async () => {
    switch (subject.kind) {
      case 'commit':
        return { ...alone, compared: false };
      case 'range': {
        const base = await firstMergeBase(repository, subject.bases, head);
        return { ...alone, compared: true, base, tip: base };
      }
      case 'pull-request':
        return pullRequestRevisions(repository, subject.pullRequest, head);
    }
  });
}

async function firstMergeBase(
  repository: Repository,
  bases: readonly string[],
  head: string,
): Promise<string | null> {
  for (const base of bases) {
    const comparison = await nullIfNotFound(compare(repository, base, head));
    if (comparison) return comparison.merge_base_commit.sha;
  }
  return null;
}

async function pullRequestRevisions(
  repository: Repository,
  pullRequest: PullRequest,
  head: string,
): Promise<Revisions> {
  const comparison = await compare(repository, pullRequest.base, head);
  return {
    head,
    compared: true,
    base: comparison.merge_base_commit.sha,
    tip: comparison.base_commit.sha,
    pullRequest: {
      ...pullRequest,
      hunks: hunksOf(comparison),
      commitAuthors: commitAuthorsOf(comparison),
      commitCount: comparison.total_commits,
    },
  };
}
