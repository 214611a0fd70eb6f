import { UsageError } from '../../model/index.js';
import { listOf, quote } from '../../text/wording.js';
import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';

/** What to review. */
export type Target =
  /** Without `head`, the pull request's newest commit. */
  | { readonly kind: 'pull-request'; readonly number: number; readonly head?: string }
  /** Compared with the first of `bases` that shares history with it. If none does, all is new. */
  | { readonly kind: 'range'; readonly head: string; readonly bases: readonly string[] }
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
  readonly head_repository: { readonly id: number } | null;
}

interface Parts {
  readonly pull_request: { readonly number: number; readonly head: { readonly sha: string } };
  readonly merge_group: { readonly base_sha: string; readonly head_sha: string };
  readonly workflow_run: WorkflowRun;
}

const PULL_REQUEST_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_target'];
const WHOLE_EVENTS = ['workflow_dispatch', 'schedule'];
const EVENTS = [...PULL_REQUEST_EVENTS, 'merge_group', 'push', 'workflow_run', ...WHOLE_EVENTS];

export async function targetOf(repository: Repository, event: GitHubEvent): Promise<Target | Skip> {
  const { name } = event;
  if (PULL_REQUEST_EVENTS.includes(name)) {
    const { number, head } = partOf(event, 'pull_request');
    return { kind: 'pull-request', number, head: head.sha };
  }
  if (name === 'merge_group') {
    const group = partOf(event, 'merge_group');
    return { kind: 'range', head: group.head_sha, bases: [group.base_sha] };
  }
  if (name === 'push') return pushTarget(event.payload as Push);
  if (name === 'workflow_run') return workflowRunTarget(repository, partOf(event, 'workflow_run'));
  if (WHOLE_EVENTS.includes(name)) return { kind: 'commit', head: event.sha };
  throw new UsageError(`The event ${quote(name)} is not supported. Use ${listOf(EVENTS, 'or')}.`);
}

function partOf<K extends keyof Parts>({ name, payload }: GitHubEvent, key: K): Parts[K] {
  const part = (payload as Partial<Parts>)[key];
  if (!part) throw new UsageError(`The payload of the ${name} event has no ${key}.`);
  return part;
}

function pushTarget(push: Push): Target | Skip {
  if (push.deleted) return { skip: 'The push deletes a branch or tag.' };
  const trunk = push.repository.default_branch;
  const isTrunk = push.ref === `refs/heads/${trunk}`;
  // After a rebase, comparing with the old tip would count all that the trunk gained as a change.
  const beforeIsUsable = !push.created && (isTrunk || !push.forced);
  const bases = [...(beforeIsUsable ? [push.before] : []), ...(isTrunk ? [] : [trunk])];
  // For an annotated tag, `after` is not a commit.
  return { kind: 'range', head: push.head_commit?.id ?? push.after, bases };
}

/** The event names no pull request if that is from a fork, so it is looked up by its commit. */
async function workflowRunTarget(repository: Repository, run: WorkflowRun): Promise<Target | Skip> {
  if (!PULL_REQUEST_EVENTS.includes(run.event)) {
    return { skip: 'The workflow that ended did not run for a pull request.' };
  }
  const number = await openPullRequestAt(repository, run.head_sha, run.head_repository?.id);
  return number === null
    ? { skip: 'No open pull request is at that commit any more.' }
    : { kind: 'pull-request', number, head: run.head_sha };
}

function openPullRequestAt(
  { client, at }: Repository,
  commit: string,
  headRepositoryId?: number,
): Promise<number | null> {
  const query = {
    ...at,
    state: 'open',
    sort: 'updated',
    direction: 'desc',
    per_page: 100,
  } as const;
  return attempting('list the pull requests', 'pull-requests: read', async () => {
    for await (const { data } of client.paginate.iterator(client.rest.pulls.list, query)) {
      const match = data.find(({ head }) => {
        // Null once the fork is deleted, whatever the types say.
        const source = head.repo as { id: number } | null;
        return head.sha === commit && (!headRepositoryId || source?.id === headRepositoryId);
      });
      if (match) return match.number;
    }
    return null;
  });
}
