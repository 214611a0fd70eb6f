import { FAIL_FAST, type Repository } from '../../api/client.js';
import { accountOf } from '../accounts.js';
import { withCommands } from '../command-reviews.js';
import { stateOf } from '../pull-requests.js';
import type { Comment, Conversation, Review } from './types.js';

interface Actor {
  readonly __typename: string;
  readonly login: string;
}

interface CommentNode {
  readonly fullDatabaseId: string;
  readonly author: Actor | null;
  readonly body: string;
}

interface ReviewNode extends CommentNode {
  readonly state: string;
  readonly commit: { readonly oid: string } | null;
  readonly authorCanPushToRepository: boolean;
  readonly editor: Actor | null;
}

interface Page<T> {
  readonly nodes: readonly T[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

interface Answer {
  readonly viewer: { readonly login: string };
  readonly repository: {
    readonly pullRequests: { readonly totalCount: number };
    readonly pullRequest: {
      readonly author: Actor | null;
      readonly state: string;
      readonly title: string;
      readonly body: string;
      readonly headRefName: string;
      readonly headRefOid: string;
      readonly baseRefName: string;
      readonly baseRefOid: string;
      readonly baseRef: { readonly target: { readonly oid: string } } | null;
      readonly comments: Page<CommentNode>;
      readonly reviews: Page<ReviewNode>;
    };
  };
}

const QUERY = `
  query Conversation($owner: String!, $repo: String!, $number: Int!, $comments: String, $reviews: String) {
    viewer { login }
    repository(owner: $owner, name: $repo) {
      pullRequests(states: OPEN) { totalCount }
      pullRequest(number: $number) {
        author { __typename login }
        state title body headRefName headRefOid baseRefName baseRefOid baseRef { target { oid } }
        comments(first: 100, after: $comments) {
          nodes { fullDatabaseId author { __typename login } body }
          pageInfo { hasNextPage endCursor }
        }
        reviews(first: 100, after: $reviews) {
          nodes {
            fullDatabaseId author { __typename login } body
            state commit { oid } authorCanPushToRepository editor { __typename login }
          }
          pageInfo { hasNextPage endCursor }
        }
      }
    }
  }`;

export async function queryConversation(
  { client, at }: Repository,
  number: number,
): Promise<Conversation> {
  const comments: Comment[] = [];
  const reviews: Review[] = [];
  const cursors: Record<'comments' | 'reviews', string | null> = { comments: null, reviews: null };
  for (;;) {
    const variables = { ...at, number, ...cursors, ...FAIL_FAST };
    const { viewer, repository } = await client.graphql<Answer>(QUERY, variables);
    const pull = repository.pullRequest;
    comments.push(...pull.comments.nodes.map((node) => commentOf(node, viewer.login)));
    reviews.push(...pull.reviews.nodes.map((node) => reviewOf(node, viewer.login)));
    if (!pull.comments.pageInfo.hasNextPage && !pull.reviews.pageInfo.hasNextPage) {
      const base = { ref: pull.baseRefName, sha: pull.baseRefOid };
      const state = stateOf(
        {
          ...pull,
          head: { ref: pull.headRefName, sha: pull.headRefOid },
          base,
        },
        withCommands(reviews),
      );
      const tip = state.open ? pull.baseRef?.target.oid : undefined;
      return {
        number,
        author: accountOf({ login: loginOf(pull.author) ?? 'ghost' }),
        state,
        tip,
        openPullRequests: repository.pullRequests.totalCount,
        comments,
        reviews,
      };
    }
    cursors.comments = pull.comments.pageInfo.endCursor ?? cursors.comments;
    cursors.reviews = pull.reviews.pageInfo.endCursor ?? cursors.reviews;
  }
}

/** GraphQL drops `[bot]` from an author's login, and a person can have the name that remains. */
function loginOf(actor: Actor | null): string | null {
  if (actor?.__typename === 'Bot') return actor.login.replace(/(?:\[bot\])?$/, '[bot]');
  return actor?.login ?? null;
}

function commentOf({ fullDatabaseId, author, body }: CommentNode, viewer: string): Comment {
  const login = loginOf(author);
  return { id: Number(fullDatabaseId), author: login, ours: login === viewer, body };
}

function reviewOf(node: ReviewNode, viewer: string): Review {
  const { state, commit, authorCanPushToRepository: authorCanPush } = node;
  return {
    ...commentOf(node, viewer),
    state,
    commit: commit?.oid ?? null,
    authorCanPush,
    editor: loginOf(node.editor),
  };
}
