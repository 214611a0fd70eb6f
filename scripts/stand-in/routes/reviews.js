import { demand, found } from '../refusal.js';
import { identity, links, TIME, userShape } from '../shapes.js';
import { acceptedBody } from './comments.js';
import { pullOf } from './pulls.js';

const REVIEW_STATES = {
  COMMENT: 'COMMENTED',
  APPROVE: 'APPROVED',
  REQUEST_CHANGES: 'CHANGES_REQUESTED',
};

export const reviewRoutes = [
  {
    operation: 'pulls/list-reviews',
    route: 'GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews',
    permission: 'pull-requests: read',
    handle(request) {
      const { items, headers } = request.page(pullOf(request).reviews);
      return { headers, body: items.map((review) => reviewShape(request.github, review)) };
    },
  },
  {
    operation: 'pulls/create-review',
    route: 'POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews',
    permission: 'pull-requests: write',
    handle(request) {
      const { github, repository, actor, body } = request;
      const pull = pullOf(request);
      const { commit_id: commit = pull.head, comments = [] } = body;
      demand(!pull.locked, 'lock prevents review');
      const { git } = repository;
      const files = git.diff(git.mergeBase(git.resolve(pull.base), commit), commit);
      for (const comment of comments) {
        acceptedBody(comment);
        demand(isInDiff(files, comment), 'Line could not be resolved');
      }
      const state = REVIEW_STATES[body.event] ?? 'PENDING';
      const review = pull.addReview(actor.login, state, {
        commit,
        body: acceptedBody(body),
        comments: comments.map((comment) => ({ ...comment, id: github.nextId() })),
      });
      return { body: reviewShape(github, review) };
    },
  },
  // A review that has been submitted can be edited, but not deleted.
  {
    operation: 'pulls/update-review',
    route: 'PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}',
    permission: 'pull-requests: write',
    handle(request) {
      const review = Object.assign(reviewOf(request), { body: acceptedBody(request.body) });
      return { body: reviewShape(request.github, review) };
    },
  },
  {
    operation: 'pulls/list-comments-for-review',
    route: 'GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments',
    permission: 'pull-requests: read',
    handle(request) {
      const review = reviewOf(request);
      const { items, headers } = request.page(review.comments);
      return { headers, body: items.map((each) => commentShape(request.github, review, each)) };
    },
  },
  {
    operation: 'pulls/delete-review-comment',
    route: 'DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}',
    permission: 'pull-requests: write',
    handle({ repository, params }) {
      const isIt = ({ id }) => id === Number(params.comment_id);
      const reviews = repository.pullRequests.flatMap((pull) => pull.reviews);
      const { comments } = found(reviews.find((review) => review.comments.some(isIt)));
      comments.splice(comments.findIndex(isIt), 1);
      return { status: 204 };
    },
  },
];

function reviewOf(request) {
  return found(pullOf(request).reviews.find(({ id }) => id === Number(request.params.review_id)));
}

/** Goes by git's real diff, which tasklint only estimates from the two texts. */
function isInDiff(files, { path, line, start_line: start = line }) {
  const patch = files.find((file) => file.path === path)?.patch ?? '';
  return patch.split(/^(?=@@ )/m).some((hunk) => {
    const first = Number(/\+(\d+)/.exec(hunk)?.[1]);
    const length = hunk.split('\n').filter((text) => /^[ +]/.test(text)).length;
    return start >= first && line < first + length;
  });
}

function reviewShape(github, { id, author, state, commit, body }) {
  const link = { href: github.serverUrl };
  return {
    ...identity(id),
    ...links(github, 'html pull_request'),
    _links: { html: link, pull_request: link },
    user: author && userShape(github, author),
    author_association: 'NONE',
    commit_id: commit,
    state,
    body,
  };
}

/** This listing gives no line numbers. */
function commentShape(github, review, { id, path, body }) {
  const link = { href: github.serverUrl };
  return {
    ...reviewShape(github, review),
    ...identity(id),
    _links: { self: link, html: link, pull_request: link },
    pull_request_review_id: review.id,
    original_commit_id: review.commit,
    diff_hunk: '',
    position: 1,
    original_position: 1,
    created_at: TIME,
    updated_at: TIME,
    path,
    body,
  };
}
