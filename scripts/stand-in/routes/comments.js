import { demand, found, Refusal } from '../refusal.js';
import { identity, links, TIME, userShape } from '../shapes.js';

export const commentRoutes = [
  {
    operation: 'issues/list-comments',
    route: 'GET /repos/{owner}/{repo}/issues/{issue_number}/comments',
    permission: 'pull-requests: read',
    handle({ github, repository, params, page }) {
      const { items, headers } = page(
        found(repository.pullRequests[params.issue_number - 1]).comments,
      );
      return { headers, body: items.map((comment) => commentShape(github, comment)) };
    },
  },
  {
    operation: 'issues/create-comment',
    route: 'POST /repos/{owner}/{repo}/issues/{issue_number}/comments',
    permission: 'pull-requests: write',
    handle({ github, repository, params, actor, body }) {
      const pull = found(repository.pullRequests[params.issue_number - 1]);
      if (pull.locked) throw new Refusal(403, 'Unable to create comment because issue is locked.');
      const comment = pull.addComment(actor.login, acceptedBody(body));
      return { status: 201, body: commentShape(github, comment) };
    },
  },
  // A token that may write can change anyone's comment.
  {
    operation: 'issues/update-comment',
    route: 'PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}',
    permission: 'pull-requests: write',
    handle(request) {
      const { comment } = commentOf(request);
      comment.body = acceptedBody(request.body);
      return { body: commentShape(request.github, comment) };
    },
  },
  {
    operation: 'issues/delete-comment',
    route: 'DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}',
    permission: 'pull-requests: write',
    handle(request) {
      const { pull, comment } = commentOf(request);
      pull.comments.splice(pull.comments.indexOf(comment), 1);
      return { status: 204 };
    },
  },
];

export function acceptedBody({ body }) {
  demand(body?.trim(), 'body cannot be blank');
  demand(body.length <= 65_536, 'body is too long (maximum is 65536 characters)');
  return body.trim();
}

function commentOf({ repository, params }) {
  const isIt = ({ id }) => id === Number(params.comment_id);
  const pull = found(repository.pullRequests.find(({ comments }) => comments.some(isIt)));
  return { pull, comment: pull.comments.find(isIt) };
}

function commentShape(github, { id, author, body }) {
  return {
    ...identity(id),
    ...links(github, 'html issue'),
    body,
    user: author && userShape(github, author),
    created_at: TIME,
    updated_at: TIME,
  };
}
