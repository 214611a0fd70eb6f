import { unique } from '../../../model/index.js';
import type { Repository } from '../../api/client.js';
import { nullIfNotFound, statusOf } from '../../api/errors.js';
import { mayHoldCommand, withCommands } from '../command-reviews.js';
import { readPullRequest } from '../pull-requests.js';
import type { Comment, Conversation } from './types.js';

interface RestComment {
  readonly id: number;
  readonly user: { readonly login: string } | null;
  readonly body?: string;
}

const WORKFLOW_LOGIN = 'github-actions[bot]';

export async function listConversation(
  repository: Repository,
  number: number,
): Promise<Conversation> {
  const { client, at } = repository;
  const paged = { ...at, per_page: 100 };
  const [pull, viewer, comments, reviews] = await Promise.all([
    readPullRequest(repository, number),
    ownLogin(repository),
    client.paginate(client.rest.issues.listComments, { ...paged, issue_number: number }),
    client.paginate(client.rest.pulls.listReviews, { ...paged, pull_number: number }),
  ]);
  const commentOf = ({ id, user, body = '' }: RestComment): Comment => ({
    id,
    author: user?.login ?? null,
    ours: user?.login === viewer,
    body,
  });
  const needRights = reviews.filter(
    ({ state, body }) => state === 'APPROVED' || mayHoldCommand(body),
  );
  const writers = await writersAmong(
    repository,
    unique(needRights.flatMap(({ user }) => user?.login ?? [])),
  );
  const withRights = reviews.map((review) => ({
    ...commentOf(review),
    state: review.state,
    commit: review.commit_id,
    authorCanPush: writers.has(review.user?.login ?? ''),
    editor: null,
  }));
  return {
    ...pull,
    state: { ...pull.state, commandReviews: withCommands(withRights) },
    comments: comments.map(commentOf),
    reviews: withRights,
  };
}

/** `GET /user` refuses installation tokens, so a 403 is taken to mean the workflow's token. */
async function ownLogin({ client }: Repository): Promise<string> {
  try {
    const query = 'query Viewer { viewer { login } }';
    return (await client.graphql<{ viewer: { login: string } }>(query)).viewer.login;
  } catch {
    return client.rest.users.getAuthenticated().then(
      ({ data }) => data.login,
      (error: unknown) => {
        if (statusOf(error) === 403) return WORKFLOW_LOGIN;
        throw error;
      },
    );
  }
}

async function writersAmong(
  { client, at }: Repository,
  logins: readonly string[],
): Promise<Set<string>> {
  const writers = new Set<string>();
  for (const username of logins) {
    const request = client.rest.repos.getCollaboratorPermissionLevel({ ...at, username });
    const permission = (await nullIfNotFound(request))?.data.permission;
    if (permission === 'write' || permission === 'admin') writers.add(username);
  }
  return writers;
}
