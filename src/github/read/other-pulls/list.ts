import { statusOf, wasAnswered } from '../../api/errors.js';
import type { OtherPullsFilter } from '../pull-requests.js';
import type { Query } from './query.js';

export const MOST_PULL_REQUESTS = 100;
/** GitHub computes a diff for each pull request on a page, and gives a query ten seconds. */
const PAGE_SIZE = 25;
const SMALLEST_PAGE = 6;

export interface OtherPull {
  readonly number: number;
  readonly head: string;
  /** Its newest commit that the reviewed pull request has too, or else its merge base. */
  readonly base: string;
  /** `base` is a commit of the reviewed pull request. */
  readonly isStacked: boolean;
  /** The files that it changes. A renamed file is listed under its new path only. */
  readonly paths: readonly string[];
  /** GitHub listed only the first 100 files, or none. */
  readonly hasMorePaths: boolean;
}

interface Nodes<T> {
  readonly nodes: readonly T[];
}

interface PullNode {
  readonly number: number;
  readonly headRefOid: string;
  readonly baseRefOid: string;
  readonly files: (Nodes<{ readonly path: string }> & { readonly totalCount: number }) | null;
  readonly commits: Nodes<{ readonly commit: { readonly oid: string } }>;
  readonly newest: Nodes<{
    readonly commit: { readonly history: Nodes<{ readonly oid: string }> };
  }>;
}

interface Page extends Nodes<PullNode | null> {
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

// Ordered by creation time, because an update during the paging would move a pull request to an
// earlier page.
const QUERY = `
  query OtherPullRequests($owner: String!, $repo: String!, $base: String!, $size: Int!, $cursor: String) {
    repository(owner: $owner, name: $repo) {
      pullRequests(states: OPEN, baseRefName: $base, first: $size, after: $cursor,
                   orderBy: { field: CREATED_AT, direction: DESC }) {
        pageInfo { hasNextPage endCursor }
        nodes {
          number headRefOid baseRefOid
          files(first: 100) { totalCount nodes { path } }
          commits(last: 100) { nodes { commit { oid } } }
          newest: commits(last: 1) { nodes { commit { history(first: 100) { nodes { oid } } } } }
        }
      }
    }
  }`;

/** The newest open pull requests into the branch, without the reviewed one. */
export async function listOtherPulls(
  query: Query,
  { branch, number, commits }: OtherPullsFilter,
): Promise<{ pulls: OtherPull[]; hasMore: boolean }> {
  const nodes: PullNode[] = [];
  let [size, hasNextPage] = [PAGE_SIZE, true];
  let cursor: string | null = null;
  // Fetch one pull request more than the limit, to learn whether any are left out.
  while (hasNextPage && nodes.length <= MOST_PULL_REQUESTS) {
    try {
      const room = MOST_PULL_REQUESTS + 2 - nodes.length;
      const variables = { base: branch, size: Math.min(size, room), cursor };
      const page: Page = (await query<{ pullRequests: Page }>(QUERY, variables)).pullRequests;
      nodes.push(...page.nodes.flatMap((node) => (node && node.number !== number ? node : [])));
      ({ hasNextPage, endCursor: cursor } = page.pageInfo);
    } catch (error) {
      if (!wasTooHeavy(error) || size <= SMALLEST_PAGE) throw error;
      size = Math.floor(size / 2);
    }
  }
  const ours = new Set(commits);
  return {
    pulls: nodes.slice(0, MOST_PULL_REQUESTS).map((node) => pullOf(node, ours)),
    hasMore: nodes.length > MOST_PULL_REQUESTS,
  };
}

/** GitHub answers 502 or 504 when a query runs out of time, and has an error type for other limits. */
function wasTooHeavy(error: unknown): boolean {
  const { errors = [] } = error as { errors?: readonly { type?: string }[] };
  return (
    (wasAnswered(error) && [502, 504].includes(statusOf(error))) ||
    errors.some(({ type }) => type === 'RESOURCE_LIMITS_EXCEEDED')
  );
}

/**
 * GraphQL has no field for the merge base. It is the newest commit in the head's history that is not
 * one of the pull request's own. If the first 100 are all its own, the base branch as it was at the
 * last push is the nearest to it that is known.
 */
function pullOf(node: PullNode, ours: ReadonlySet<string>): OtherPull {
  const own = new Set(node.commits.nodes.map(({ commit }) => commit.oid));
  const history = node.newest.nodes[0]?.commit.history.nodes.map(({ oid }) => oid) ?? [];
  const shared = history.find((commit) => ours.has(commit));
  const paths = node.files?.nodes.map(({ path }) => path) ?? [];
  return {
    number: node.number,
    head: node.headRefOid,
    base: shared ?? history.find((commit) => !own.has(commit)) ?? node.baseRefOid,
    isStacked: shared !== undefined,
    paths,
    hasMorePaths: paths.length < (node.files?.totalCount ?? Infinity),
  };
}
