import { UsageError } from '../../model/index.js';
import { listOf, quote } from '../../text/wording.js';
import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';
import { pullRequestOf, type PullRequest, type RestPullRequest } from './pull-requests.js';

/** What to review. */
export type Target =
  /** `inEvent` is how an event describes it. Without that, the newest commit is reviewed. */
  | { readonly kind: 'pull-request'; readonly number: number; readonly inEvent?: PullRequest }
  /** Compared with the first of `bases` that shares history with it. If none does, all is new. */
  | { readonly kind: 'range'; readonly head: string; readonly bases: readonly string[] }
  /**
   * Compared with the branch that the queue merges into, and not with the entry ahead of it: a queue
   * can be set to merge a whole group if its last entry passes.
   */
  | { readonly kind: 'merge-group'; readonly head: string; readonly base: string }
  | { readonly kind: 'commit'; readonly head: string };

/** Why an event leaves nothing to review. */
export interface Skip {
  readonly skip: string;
}

export interface GitHubEvent {
  readonly name: string;
  readonly payload: object;
  /** The commit that the workflow runs on. For a pull request this is never the head. */
  readonly sha: string;
}

interface Push {
  readonly ref: string;
  readonly before: string;
  readonly after: string;
  readonly created: boolean;
  readonly deleted: boolean;
  readonly forced: boolean;
  readonly head_commit: { readonly id: string } | null;
  readonly repository: { readonly default_branch: string };
}

interface WorkflowRun {
  readonly event: string;
  readonly head_sha: string;
  readonly head_branch: string | null;
  readonly head_repository: { readonly id: number } | null;
}

interface Parts {
  readonly pull_request: RestPullRequest;
  readonly merge_group: { readonly base_ref: string; readonly head_sha: string };
  readonly workflow_run: WorkflowRun;
}

const PULL_REQUEST_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_target'];
const FULL_CHECK_EVENTS = ['workflow_dispatch', 'schedule'];
const EVENTS = [
  ...PULL_REQUEST_EVENTS,
  'merge_group',
  'push',
  'workflow_run',
  ...FULL_CHECK_EVENTS,
];

export async function targetOf(repository: Repository, event: GitHubEvent): Promise<Target | Skip> {
  const { name } = event;
  if (PULL_REQUEST_EVENTS.includes(name)) return pullRequestTarget(partOf(event, 'pull_request'));
  if (name === 'merge_group') {
    const group = partOf(event, 'merge_group');
    const base = group.base_ref.replace(/^refs\/heads\//, '');
    return { kind: 'merge-group', head: group.head_sha, base };
  }
  if (name === 'push') return pushTarget(event.payload as Push);
  if (name === 'workflow_run') return workflowRunTarget(repository, partOf(event, 'workflow_run'));
  if (FULL_CHECK_EVENTS.includes(name)) return { kind: 'commit', head: event.sha };
  throw new UsageError(`The event ${quote(name)} is not supported. Use ${listOf(EVENTS, 'or')}.`);
}

function partOf<K extends keyof Parts>({ name, payload }: GitHubEvent, key: K): Parts[K] {
  const part = (payload as Partial<Parts>)[key];
  if (!part) throw new UsageError(`The payload of the ${name} event has no ${key}.`);
  return part;
}

function pullRequestTarget(pull: RestPullRequest): Target {
  return { kind: 'pull-request', number: pull.number, inEvent: pullRequestOf(pull) };
}

function pushTarget(push: Push): Target | Skip {
  if (push.deleted) return { skip: 'The push deletes a branch or tag.' };
  const defaultBranch = push.repository.default_branch;
  const isDefault = push.ref === `refs/heads/${defaultBranch}`;
  // After a rebase, the old tip would make the default branch's new commits part of the change.
  const beforeIsUsable = !push.created && (isDefault || !push.forced);
  const bases = [...(beforeIsUsable ? [push.before] : []), ...(isDefault ? [] : [defaultBranch])];
  // For an annotated tag, `after` is not a commit.
  return { kind: 'range', head: push.head_commit?.id ?? push.after, bases };
}

/** The event names no pull request if that is from a fork, so it is looked up by its commit. */
async function workflowRunTarget(repository: Repository, run: WorkflowRun): Promise<Target | Skip> {
  if (!PULL_REQUEST_EVENTS.includes(run.event)) {
    return { skip: 'The workflow that ended did not run for a pull request.' };
  }
  const pull = await openPullRequestOf(repository, run);
  return pull
    ? pullRequestTarget(pull)
    : { skip: 'No open pull request is at that commit any more.' };
}

function openPullRequestOf(
  { client, at }: Repository,
  run: WorkflowRun,
): Promise<RestPullRequest | undefined> {
  // After a review, the run names the base repository as its source, even for a fork.
  const sourceId = run.event === 'pull_request_review' ? undefined : run.head_repository?.id;
  const query = {
    ...at,
    state: 'open',
    sort: 'updated',
    direction: 'desc',
    per_page: 100,
  } as const;
  return attempting('list the pull requests', 'pull-requests: read', async () => {
    let otherBranch: RestPullRequest | undefined;
    for await (const { data } of client.paginate.iterator(client.rest.pulls.list, query)) {
      for (const pull of data) {
        // Null once the fork is deleted, whatever the types say.
        const source = pull.head.repo as { id: number } | null;
        if (pull.head.sha !== run.head_sha || (sourceId && source?.id !== sourceId)) continue;
        if (pull.head.ref === run.head_branch) return pull;
        otherBranch ??= pull;
      }
    }
    return otherBranch;
  });
}
