import type { Repository } from '../api/client.js';
import { attempting, nullIfNotFound } from '../api/errors.js';
import { compare } from './comparison.js';
import type { Comparison } from './history.js';
import type { OtherPullsFilter, PullRequest } from './pull-requests.js';
import type { Target } from './target.js';

/** A target whose commit is known. */
export type ResolvedTarget =
  | Exclude<Target, { kind: 'pull-request' }>
  | { readonly kind: 'pull-request'; readonly head: string; readonly pullRequest: PullRequest };

/** The commits to evaluate. Plain data, so that it can be sent to a worker. */
export interface Revisions {
  readonly head: string;
  /** False when everything in the head is checked, with nothing to compare it with. */
  readonly compared: boolean;
  /** The merge base. Null for a first commit. */
  readonly base: string | null;
  /** The base branch as it is now. */
  readonly tip: string | null;
  readonly pullRequest: ComparedPullRequest | null;
  readonly inMergeQueue?: boolean;
  /** The open pull requests to compare with. Absent if it is known that there are none. */
  readonly others?: OtherPullsFilter;
}

export interface ComparedPullRequest extends PullRequest {
  readonly comparison: Comparison;
}

/** A pull request at a commit, which is by default its newest. */
export function atCommit(pullRequest: PullRequest, head = pullRequest.state.head): ResolvedTarget {
  return { kind: 'pull-request', head, pullRequest };
}

export function revisionsOf(repository: Repository, target: ResolvedTarget): Promise<Revisions> {
  const { head } = target;
  return attempting('find the merge base', 'contents: read', async () => {
    switch (target.kind) {
      case 'commit':
        return { head, compared: false, base: null, tip: null, pullRequest: null };
      case 'range': {
        const base = await firstMergeBase(repository, target.bases, head);
        return { head, compared: true, base, tip: base, pullRequest: null };
      }
      case 'merge-group': {
        const { mergeBase: base } = await compare(repository, target.base, head);
        return { head, compared: true, base, tip: base, pullRequest: null, inMergeQueue: true };
      }
      case 'pull-request': {
        const comparison = await compare(repository, target.pullRequest.state.base, head);
        const pullRequest = { ...target.pullRequest, comparison };
        const { number, state } = pullRequest;
        const { commits } = comparison;
        return {
          others: state.open ? { branch: state.base, number, commits } : undefined,
          head,
          compared: true,
          base: comparison.mergeBase,
          tip: comparison.tip,
          pullRequest,
        };
      }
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
    if (comparison) return comparison.mergeBase;
  }
  return null;
}
