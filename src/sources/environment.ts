import { readFileSync } from 'node:fs';
import type { BaseRef } from './base.js';
import type { Refs } from './history.js';
import { realPath } from './paths.js';

type Environment = NodeJS.ProcessEnv;

/** The fields that we read of the event that started a workflow. */
interface GitHubEvent {
  readonly before?: string;
  readonly merge_group?: { readonly base_ref?: string };
  readonly pull_request?: { readonly base?: { readonly ref?: string } };
  readonly repository?: { readonly default_branch?: string };
}

/** What pre-commit is asked to compare: by `--from-ref` and `--to-ref`, or by a push. */
export function preCommitRefs(env: Environment): Refs | undefined {
  const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head } = env;
  // A post-checkout hook gets the old and the new branch in the same variables, but a checkout is
  // not a change to review.
  return base && head && !env.PRE_COMMIT_CHECKOUT_TYPE ? { base, head } : undefined;
}

/** The base that a CI job names, if `root` is the repository that the job is for. */
export function ciBase(env: Environment, root: string): BaseRef | undefined {
  const isCheckout = (folder = ''): boolean => folder === '' || realPath(folder) === root;
  return (
    (isCheckout(env.CI_PROJECT_DIR) ? gitLabBase(env) : undefined) ??
    (isCheckout(env.GITHUB_WORKSPACE) ? gitHubBase(env) : undefined)
  );
}

export function isMergeQueue(env: Environment): boolean {
  return env.GITHUB_EVENT_NAME === 'merge_group';
}

function gitLabBase(env: Environment): BaseRef | undefined {
  // Commit ids come first: a runner reuses its clone, whose `origin/main` may be stale.
  const mergeRequest = [
    env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA,
    env.CI_MERGE_REQUEST_DIFF_BASE_SHA,
    ...branch(env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME),
  ].flatMap((ref) => (ref ? [ref] : []));
  if (mergeRequest.length > 0) return mergeRequest;
  return pushBase(env.CI_COMMIT_BRANCH, env.CI_DEFAULT_BRANCH, env.CI_COMMIT_BEFORE_SHA);
}

/** Gitea and Forgejo set the same variables. */
function gitHubBase(env: Environment): BaseRef | undefined {
  if (env.GITHUB_BASE_REF) return branch(env.GITHUB_BASE_REF);
  const event = readEvent(env.GITHUB_EVENT_PATH);
  if (event.pull_request?.base?.ref) return branch(event.pull_request.base.ref);
  // Not `base_sha`, which is the entry ahead in the queue and may not have had to pass.
  const queueBase = event.merge_group?.base_ref?.replace(/^refs\/heads\//, '');
  if (queueBase) return branch(queueBase);
  return pushBase(env.GITHUB_REF_NAME, event.repository?.default_branch, event.before);
}

/** The default branch, or for a push to that branch, its commit before the push. */
function pushBase(pushed = '', defaultBranch = '', before = ''): BaseRef | undefined {
  if (defaultBranch === '') return undefined;
  // All zeros when the push creates the branch.
  return pushed === defaultBranch && /[^0]/.test(before) ? before : branch(defaultBranch);
}

function branch(name = ''): string[] {
  return name === '' ? [] : [`origin/${name}`, name];
}

function readEvent(path = ''): GitHubEvent {
  try {
    return { ...(JSON.parse(readFileSync(path, 'utf8')) as GitHubEvent) };
  } catch {
    // A container may inherit the variable without the file.
    return {};
  }
}
