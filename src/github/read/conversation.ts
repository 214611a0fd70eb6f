import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';

interface Post {
  /** A login as REST gives it. Null for a deleted account. */
  readonly author: string | null;
  /** Our own token's account wrote it. */
  readonly ours: boolean;
  readonly body: string;
}

export interface Comment extends Post {
  readonly id: number;
}

export interface Review extends Post {
  readonly state: string;
  readonly commit: string | null;
  readonly authorCanPush: boolean;
}

/** What has been said in a pull request, oldest first, and its newest commit. */
export interface Conversation {
  readonly head: string;
  readonly comments: readonly Comment[];
  readonly reviews: readonly Review[];
}

interface PostNode {
  readonly author: { readonly __typename: string; readonly login: string } | null;
  readonly body: string;
}

interface Page<T> {
  readonly nodes: readonly (T & PostNode)[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

interface Answer {
  readonly viewer: { readonly login: string };
  readonly repository: {
    readonly pullRequest: {
      readonly headRefOid: string;
      readonly comments: Page<{ readonly fullDatabaseId: string }>;
      readonly reviews: Page<{
        readonly state: string;
        readonly commit: { readonly oid: string } | null;
        readonly authorCanPushToRepository: boolean;
      }>;
    };
  };
}

// `viewer` says who we are under every kind of token. REST's `/user` refuses an installation's.
const QUERY = `
  query Conversation($owner: String!, $repo: String!, $number: Int!, $comments: String, $reviews: String) {
    viewer { login }
    repository(owner: $owner, name: $repo) {
      pullRequest(number: $number) {
        headRefOid
        comments(first: 100, after: $comments) {
          nodes { author { __typename login } body fullDatabaseId }
          pageInfo { hasNextPage endCursor }
        }
        reviews(first: 100, after: $reviews) {
          nodes { author { __typename login } body state commit { oid } authorCanPushToRepository }
          pageInfo { hasNextPage endCursor }
        }
      }
    }
  }`;

export async function readConversation(
  { client, at }: Repository,
  number: number,
): Promise<Conversation> {
  const comments: Comment[] = [];
  const reviews: Review[] = [];
  const cursors: Record<'comments' | 'reviews', string | null> = { comments: null, reviews: null };
  for (;;) {
    const { viewer, repository } = await attempting(
      'read the comments and reviews',
      'pull-requests: read',
      () => client.graphql<Answer>(QUERY, { ...at, number, ...cursors }),
    );
    const page = repository.pullRequest;
    for (const node of page.comments.nodes) {
      comments.push({ ...postOf(node, viewer.login), id: Number(node.fullDatabaseId) });
    }
    for (const node of page.reviews.nodes) {
      const { state, commit, authorCanPushToRepository: authorCanPush } = node;
      reviews.push({
        ...postOf(node, viewer.login),
        state,
        commit: commit?.oid ?? null,
        authorCanPush,
      });
    }
    if (!page.comments.pageInfo.hasNextPage && !page.reviews.pageInfo.hasNextPage) {
      return { head: page.headRefOid, comments, reviews };
    }
    cursors.comments = page.comments.pageInfo.endCursor ?? cursors.comments;
    cursors.reviews = page.reviews.pageInfo.endCursor ?? cursors.reviews;
  }
}

/** GraphQL drops `[bot]` from an author's login, and a person can have the name that remains. */
function postOf({ author, body }: PostNode, viewer: string): Post {
  const isBot = author?.__typename === 'Bot';
  const login = author && (isBot ? author.login.replace(/(?:\[bot\])?$/, '[bot]') : author.login);
  return { author: login, ours: login === viewer, body };
}
