// Events as `{ name, payload, sha }`: GitHub's own example payloads, with our repository laid over.
import { createRequire } from 'node:module';
import { pullRequestShape, repositoryShape } from './shapes.js';

const definitions = createRequire(import.meta.url)('@octokit/webhooks-examples');

function example(name, action) {
  const { examples } = definitions.find((definition) => definition.name === name);
  return examples.find((payload) => payload.action === action) ?? examples[0];
}

/** Any event. `sha` is what a runner would give as `GITHUB_SHA`. */
export function eventOf(repository, name, fields = {}) {
  const known = definitions.some((definition) => definition.name === name);
  const payload = {
    ...(known && example(name, fields.action)),
    repository: repositoryShape(repository),
    ...fields,
  };
  return { name, payload, sha: repository.git.resolve(repository.defaultBranch) };
}

/** Also `pull_request_target` and `pull_request_review`. In none of them is `sha` the head. */
export function pullRequestEvent(pull, name = 'pull_request', action = undefined) {
  const review = name === 'pull_request_review';
  const event = eventOf(pull.repository, review ? name : 'pull_request', {
    action: action ?? (review ? 'submitted' : 'synchronize'),
    pull_request: pullRequestShape(pull),
    ...(!review && { number: pull.number }),
  });
  return { ...event, name };
}

/** `state` is in lower case, as in a payload. `from` is the text before an edit. */
export function reviewEvent(pull, state, action, { body = null, from } = {}) {
  const event = pullRequestEvent(pull, 'pull_request_review', action);
  const review = { ...event.payload.review, state, body };
  const changes = from === undefined ? undefined : { body: { from } };
  return { ...event, payload: { ...event.payload, review, changes } };
}

/** `before` is null for a new ref, and `after` for a deleted one. */
export function pushEvent(repository, ref, { before, after, forced = false }) {
  const zeros = '0'.repeat((before ?? after).length);
  const event = eventOf(repository, 'push', {
    ref,
    before: before ?? zeros,
    after: after ?? zeros,
    created: !before,
    deleted: !after,
    forced,
    head_commit: after && { id: after },
  });
  return { ...event, sha: after ?? event.sha };
}

/** `base` is the entry ahead in the queue or, for the first entry, the tip of the default branch. */
export function mergeGroupEvent(repository, { base, head }) {
  const action = 'checks_requested';
  const group = {
    ...example('merge_group', action).merge_group,
    base_ref: `refs/heads/${repository.defaultBranch}`,
    base_sha: base,
    head_sha: head,
  };
  return { ...eventOf(repository, 'merge_group', { action, merge_group: group }), sha: head };
}

/** The end of a workflow that ran for a pull request. After a review, it never names the fork. */
export function workflowRunEvent(pull, trigger = 'pull_request') {
  const { head, base } = pullRequestShape(pull);
  const run = {
    ...example('workflow_run', 'completed').workflow_run,
    event: trigger,
    head_sha: head.sha,
    head_branch: head.ref,
    head_repository: trigger === 'pull_request_review' ? base.repo : head.repo,
    pull_requests: pull.fork ? [] : [{ number: pull.number }],
  };
  return eventOf(pull.repository, 'workflow_run', { action: 'completed', workflow_run: run });
}
