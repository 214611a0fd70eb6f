// GitHub lists a job once for each event that it ran on, and requires every entry. A review starts
// a run of its own, so each of the two entries keeps its old verdict until it is re-run.
import type { RestEndpointMethodTypes } from '@octokit/rest';
import { messageOf } from '../model/index.js';
import type { Repository } from './api/client.js';
import { attempting, GitHubError, isAlreadyRunning, statusOf } from './api/errors.js';
import type { Log } from './api/log.js';
import { wait } from './api/retry.js';
import { originOf } from './publish/external-id.js';
import type { Presentation, Verdict } from './publish/verdict.js';
import { checkRunsNamed } from './read/check-runs.js';

type Actions = RestEndpointMethodTypes['actions'];
type Job = Actions['listJobsForWorkflowRun']['response']['data']['jobs'][number];
type Run = Actions['listWorkflowRunsForRepo']['response']['data']['workflow_runs'][number];

/** The job that this code runs in, as its runner describes it. */
interface OwnJob {
  readonly runId: number;
  readonly event: string;
  /** Its run is on its second attempt, or a later one. */
  readonly isReRun: boolean;
  /** Its key in the workflow file, which is also its name unless it has `name:` or a matrix. */
  readonly key: string;
  readonly runnerName: string | undefined;
}

/** A job that a person has to re-run. */
interface StaleJob {
  readonly name: string;
  readonly event: string;
  readonly url: string;
  /** Why it was not started, as a sentence. */
  readonly reason: string;
}

/** Why a job could not be re-run just now. */
interface Obstacle {
  readonly reason: string;
  readonly isTemporary: boolean;
}

interface Context extends Pick<Presentation, 'name' | 'repositoryUrl'> {
  readonly repository: Repository;
  readonly own: OwnJob;
  readonly number: number;
  readonly head: string;
  readonly conclusion: string;
  /** The events of the job's other entry. */
  readonly otherEvents: readonly string[];
  /** A review started this run, and a review can change the verdict. */
  readonly mayDependOnReview: boolean;
  readonly log: Log;
}

const REVIEW_EVENT = 'pull_request_review';
const PULL_REQUEST_EVENTS = ['pull_request', 'pull_request_target'];
const POLL_SECONDS = 5;
const MOST_POLLS = 24;
const NOT_ENDED: Obstacle = { reason: 'Its run had not ended yet.', isTemporary: true };
const WOULD_LOOP: Obstacle = {
  reason: 'This job was re-run itself, so to rule out a loop it starts no other.',
  isTemporary: false,
};
const NO_PERMISSION =
  'To re-run it itself, tasklint needs the permission actions: write, which a fork never gets.';

/**
 * Re-runs the job's other entry if its conclusion differs from the verdict. Returns that job only if
 * it could not be re-run.
 */
export async function reRunStaleJob(
  repository: Repository,
  own: OwnJob,
  verdict: Verdict,
  options: Pick<Context, 'name' | 'repositoryUrl' | 'log'>,
): Promise<StaleJob | null> {
  if (!verdict.outcome) return null;
  const { head, pullRequest } = verdict.revisions;
  if (!pullRequest?.state.open || pullRequest.state.head !== head) return null;
  // If this entry is red, the merge is blocked whatever the review's entry shows.
  if (own.event !== REVIEW_EVENT && verdict.outcome.conclusion === 'failure') return null;
  const context = {
    ...options,
    repository,
    own,
    number: pullRequest.number,
    head,
    conclusion: verdict.outcome.conclusion,
    otherEvents: own.event === REVIEW_EVENT ? PULL_REQUEST_EVENTS : [REVIEW_EVENT],
    mayDependOnReview:
      own.event === REVIEW_EVENT &&
      (verdict.approvers !== undefined ||
        verdict.outcome.findings.some(({ accepted, acceptable }) => accepted ?? acceptable)),
  };
  try {
    return await attempting('find the job to re-run', 'actions: write', () => reRun(context));
  } catch (error) {
    return fromCheckRuns(context, reasonFor(error));
  }
}

async function reRun(context: Context): Promise<StaleJob | null> {
  const name = await ownName(context);
  for (let polls = 0; ; polls++) {
    const run = await runInMergeBox(context);
    const job = run && (await jobsOf(context, run.id)).find((each) => each.name === name);
    if (!run || !job || !mayBeStale(job, context)) return null;
    // GitHub re-runs a job only once its whole run has ended.
    const obstacle = run.status === 'completed' ? await start(context, job) : NOT_ENDED;
    if (!obstacle) return null;
    if (!obstacle.isTemporary || polls === MOST_POLLS) {
      return { name, event: run.event, url: job.html_url ?? run.html_url, reason: obstacle.reason };
    }
    await wait(POLL_SECONDS);
  }
}

/**
 * Whether a job's conclusion may differ from the verdict. A queued job will see the review, but one
 * in progress may have read the reviews before it was submitted.
 */
function mayBeStale(job: Job, { conclusion, mayDependOnReview }: Context): boolean {
  if (job.status === 'completed')
    return job.conclusion !== conclusion && job.conclusion !== 'skipped';
  return job.status === 'in_progress' && mayDependOnReview;
}

async function start({ repository, own, log }: Context, job: Job): Promise<Obstacle | null> {
  // A review's run may start the `pull_request` job, which must not then start the review's again.
  if (own.event !== REVIEW_EVENT && own.isReRun) return WOULD_LOOP;
  const { client, at } = repository;
  try {
    await client.rest.actions.reRunJobForWorkflowRun({ ...at, job_id: job.id });
  } catch (error) {
    // Another review's run may have re-run the job first, or a request that got a 5xx may have
    // worked. The next poll shows whether it did.
    const isTemporary = isAlreadyRunning(error) || statusOf(error) >= 500;
    const reason = reasonFor(new GitHubError('re-run the job', 'actions: write', error));
    return { reason, isTemporary };
  }
  log.info(`The verdict has changed, so the job ${job.name} of run ${job.run_id} is being re-run.`);
  return null;
}

/** The name that GitHub shows for our job. The runner tells only its key. */
async function ownName(context: Context): Promise<string> {
  const { runId, key, runnerName } = context.own;
  const running = (await jobsOf(context, runId)).filter(({ status }) => status !== 'completed');
  return running.find((job) => job.runner_name === runnerName)?.name ?? key;
}

/** The run of the other entry: this workflow's newest for the pull request's commit. */
async function runInMergeBox(context: Context): Promise<Run | undefined> {
  const { repository, own, number, head, otherEvents } = context;
  const { client, at } = repository;
  const query = { ...at, head_sha: head, per_page: 100 };
  const runs = await client.paginate(client.rest.actions.listWorkflowRunsForRepo, query);
  const workflow = runs.find(({ id }) => id === own.runId)?.workflow_id;
  if (workflow === undefined) throw new Error('GitHub does not list this run');
  return runs
    .filter((run) => run.workflow_id === workflow && otherEvents.includes(run.event))
    .filter(
      ({ pull_requests: pulls }) => !pulls?.length || pulls.some((pull) => pull.number === number),
    )
    .sort((a, b) => b.id - a.id)[0];
}

function jobsOf({ repository: { client, at } }: Context, runId: number): Promise<Job[]> {
  const query = { ...at, run_id: runId, per_page: 100 };
  return client.paginate(client.rest.actions.listJobsForWorkflowRun, query);
}

/** For a token that may not list workflow runs: finds the stale run from our own check runs. */
async function fromCheckRuns(context: Context, reason: string): Promise<StaleJob | null> {
  const { repository, repositoryUrl, number, own, otherEvents } = context;
  const checkRuns = await checkRunsNamed(repository, context.name, context.head).catch(() => []);
  const [newest] = checkRuns
    // A re-run leaves a second check run for the same workflow run. The later one must win the tie.
    .sort((a, b) => b.id - a.id)
    .flatMap(({ external_id: id, conclusion }) => {
      const { pullRequest, workflowRun: run } = originOf(id) ?? {};
      const isCandidate = pullRequest === number && run && otherEvents.includes(run.event);
      return isCandidate ? [{ ...run, conclusion }] : [];
    })
    .sort((a, b) => b.id - a.id);
  // Without a check run, as on a fork, only the review can have changed the verdict.
  const mayDiffer = newest ? newest.conclusion !== context.conclusion : context.mayDependOnReview;
  if (!mayDiffer) return null;
  const url = `${repositoryUrl}/${newest ? `actions/runs/${newest.id}` : `pull/${number}/checks`}`;
  return { name: own.key, event: newest?.event ?? 'pull_request', url, reason };
}

function reasonFor(error: unknown): string {
  return error instanceof GitHubError && error.missing ? NO_PERMISSION : messageOf(error);
}
