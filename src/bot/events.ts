import { mayHoldCommand } from '../github/index.js';
import { JOB_VERSION, parseJob, type Job } from './job.js';

interface Suite {
  readonly head_sha?: string;
  readonly head_branch?: string | null;
}

/** The fields that we use, from all kinds of payload. `parseJob` validates the result. */
interface Payload {
  readonly action?: string;
  readonly installation?: { readonly id?: number };
  readonly repository?: { readonly full_name?: string };
  readonly pull_request?: {
    readonly number?: number;
    readonly state?: string;
    readonly head?: { readonly sha?: string };
    readonly base?: { readonly sha?: string; readonly ref?: string };
  };
  readonly review?: { readonly state?: string; readonly body?: string | null };
  readonly changes?: { readonly body?: { readonly from?: string } };
  readonly merge_group?: {
    readonly head_sha?: string;
    readonly base_sha?: string;
    readonly base_ref?: string;
  };
  readonly check_run?: { readonly external_id?: string | null; readonly check_suite?: Suite };
  readonly check_suite?: Suite;
  readonly ref?: string;
  readonly before?: string;
  readonly after?: string;
  readonly created?: boolean;
  readonly deleted?: boolean;
  readonly forced?: boolean;
}

/** Returns a job's subject, or null if there is nothing to do. */
type SubjectReader = (payload: Payload) => object | null;

/** A merge queue's branch is named after the base branch and the commit that the group builds on. */
const QUEUE_BRANCH = /^gh-readonly-queue\/(.+)\/[^/]+-([\da-f]{40,64})$/;

const pullRequest: SubjectReader = ({ pull_request: pull }) =>
  pull?.state === 'closed' ? null : { kind: 'pull-request', number: pull?.number };

/** By event and action. */
const READERS = new Map<string, SubjectReader>([
  ['pull_request.opened', pullRequest],
  ['pull_request.reopened', pullRequest],
  ['pull_request.synchronize', pullRequest],
  // A new base changes the comparison, and a new title or description can name another task.
  ['pull_request.edited', pullRequest],
  ['pull_request.closed', closed],
  // A review that only comments, as our own suggestions do, matters only if it holds a command.
  [
    'pull_request_review.submitted',
    (payload) =>
      payload.review?.state === 'commented' ? ifCommand(payload) : pullRequest(payload),
  ],
  ['pull_request_review.edited', ifCommand],
  ['pull_request_review.dismissed', pullRequest],
  [
    'merge_group.checks_requested',
    ({ merge_group: group }) =>
      mergeGroup(group?.head_sha, group?.base_sha, group?.base_ref?.replace(/^refs\/heads\//, '')),
  ],
  ['check_run.rerequested', reRunOfCheck],
  ['check_suite.rerequested', ({ check_suite: suite }) => reRunOfSuite(suite)],
  ['push', push],
]);

export function mayNeedWork(event: string, action?: string | null): boolean {
  return readerFor(event, action) !== undefined;
}

/** Null if the event needs no work. Throws if the payload lacks what the work needs. */
export function jobOf(event: string, delivery: string, body: string): Job | null {
  const payload = (JSON.parse(body) ?? {}) as Payload;
  const subject = readerFor(event, payload.action)?.(payload);
  if (!subject) return null;
  return parseJob({
    version: JOB_VERSION,
    delivery,
    installation: payload.installation?.id,
    repository: payload.repository?.full_name,
    subject,
  });
}

function readerFor(event: string, action?: string | null): SubjectReader | undefined {
  return READERS.get(action ? `${event}.${action}` : event);
}

/** The pull request, if the review's text may hold a command, or may have before an edit. */
function ifCommand(payload: Payload): object | null {
  const texts = [payload.review?.body, payload.changes?.body?.from];
  return texts.some(mayHoldCommand) ? pullRequest(payload) : null;
}

function closed({ pull_request: pull }: Payload): object {
  const { number, head, base } = pull ?? {};
  return { kind: 'closed', number, head: head?.sha, base: base?.sha, branch: base?.ref };
}

function mergeGroup(head?: string, base?: string, branch?: string): object {
  return { kind: 'merge-group', head, base, branch };
}

/** The event names no pull request if that is from a fork, so our check runs carry the number. */
function reRunOfCheck({ check_run: run }: Payload): object {
  const number = /^(\d+):/.exec(run?.external_id ?? '')?.[1];
  return number ? { kind: 'pull-request', number: Number(number) } : reRunOfSuite(run?.check_suite);
}

function reRunOfSuite(suite?: Suite): object {
  const [, branch, base] = QUEUE_BRANCH.exec(suite?.head_branch ?? '') ?? [];
  return base
    ? mergeGroup(suite?.head_sha, base, branch)
    : { kind: 're-run', head: suite?.head_sha };
}

function push({ ref = '', before, after, created, deleted, forced }: Payload): object | null {
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  if (branch === undefined || created || deleted) return null;
  return { kind: 'push', branch, head: after, before: forced ? null : before };
}
