import { demand, found } from '../refusal.js';
import { identity, links, pullRequestShape, userShape } from '../shapes.js';
import { acceptedBody } from './comments.js';

const REVIEW_STATES = {
  COMMENT: 'COMMENTED',
  APPROVE: 'APPROVED',
  REQUEST_CHANGES: 'CHANGES_REQUESTED',
};

export const pullRoutes = [
  {
    operation: 'pulls/get',
    route: 'GET /repos/{owner}/{repo}/pulls/{pull_number}',
    permission: 'pull-requests: read',
    handle: (request) => ({ body: pullRequestShape(pullOf(request)) }),
  },
  {
    operation: 'pulls/list',
    route: 'GET /repos/{owner}/{repo}/pulls',
    permission: 'pull-requests: read',
    handle({ repository, query: { state = 'open', base }, page }) {
      const { items, headers } = page(
        repository.pullRequests
          .filter((pull) => [pull.state, 'all'].includes(state) && (!base || pull.base === base))
          .reverse(),
      );
      return { headers, body: items.map(pullRequestShape) };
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
        comments,
      });
      return { body: reviewShape(github, review) };
    },
  },
];

function pullOf({ repository, params }) {
  return found(repository.pullRequests[params.pull_number - 1]);
}

/** Counts the lines of each hunk, where tasklint reads the headers, so that one checks the other. */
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
    user: userShape(github, author),
    author_association: 'NONE',
    commit_id: commit,
    state,
    body,
  };
}
