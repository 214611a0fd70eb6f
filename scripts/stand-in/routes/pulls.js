import { demand, found } from '../refusal.js';
import { pullRequestShape } from '../shapes.js';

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
    operation: 'pulls/create',
    route: 'POST /repos/{owner}/{repo}/pulls',
    permission: 'pull-requests: write',
    handle({ repository, actor, body: { head, base } }) {
      const [from, to] = [base, head].map((branch) => repository.git.branches.get(branch));
      demand(from && to && from !== to, `No commits between ${base} and ${head}`);
      const pull = repository.openPullRequest(head, { base, author: actor.login });
      repository.holdRuns(head, actor);
      return { status: 201, body: pullRequestShape(pull) };
    },
  },
  {
    operation: 'pulls/update',
    route: 'PATCH /repos/{owner}/{repo}/pulls/{pull_number}',
    permission: 'pull-requests: write',
    handle(request) {
      const pull = Object.assign(pullOf(request), { state: request.body.state });
      return { body: pullRequestShape(pull) };
    },
  },
];

export function pullOf({ repository, params }) {
  return found(repository.pullRequests[params.pull_number - 1]);
}
