import { found, may, NOT_ACCESSIBLE, Refusal } from '../refusal.js';
import { identity, links, repositoryShape, TIME } from '../shapes.js';

export const actionRoutes = [
  {
    operation: 'actions/list-workflow-runs-for-repo',
    route: 'GET /repos/{owner}/{repo}/actions/runs',
    handle(request) {
      const { repository, query, page } = request;
      const all = readableRuns(request).filter(({ head }) => head === (query.head_sha ?? head));
      const { items, headers } = page(all.reverse());
      const shapes = items.map((run) => runShape(repository, run));
      return { headers, body: { total_count: all.length, workflow_runs: shapes } };
    },
  },
  {
    operation: 'actions/list-jobs-for-workflow-run',
    route: 'GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs',
    handle(request) {
      const run = found(
        readableRuns(request).find(({ id }) => id === Number(request.params.run_id)),
      );
      const { items, headers } = request.page(run.jobs);
      const shapes = items.map((job) => jobShape(request.repository, run, job));
      return { headers, body: { total_count: run.jobs.length, jobs: shapes } };
    },
  },
  {
    operation: 'actions/re-run-job-for-workflow-run',
    route: 'POST /repos/{owner}/{repo}/actions/jobs/{job_id}/rerun',
    permission: 'actions: write',
    handle({ repository, params }) {
      const isIt = ({ id }) => id === Number(params.job_id);
      const run = found(
        repository.workflowRuns.find((each) => [...each.jobs, ...each.earlierJobs].some(isIt)),
      );
      if (run.status !== 'completed') {
        throw new Refusal(403, 'The workflow run containing this job is already running');
      }
      const job = run.jobs.find(isIt);
      if (!job) throw new Refusal(403, 'Only jobs from the current attempt can be re-run');
      run.queueAgain(job);
      return { status: 201, body: {} };
    },
  },
];

function readableRuns({ repository, actor }) {
  if (repository.public || may(actor, 'actions: read')) return repository.workflowRuns;
  throw new Refusal(403, NOT_ACCESSIBLE);
}

function runShape(repository, run) {
  const repo = repositoryShape(repository);
  const { pull } = run;
  const side = (ref, sha) => ({ ref, sha, repo });
  const own = { ...identity(pull.id), url: repo.url, number: pull.number };
  const sides = { head: side(pull.branch, run.head), base: side(pull.base, pull.baseSha) };
  return {
    ...identity(run.id),
    ...links(repository.github, 'html jobs logs check_suite artifacts cancel rerun workflow'),
    workflow_id: run.workflowId,
    path: '.github/workflows/tasklint.yml',
    display_title: pull.branch,
    event: run.event,
    status: run.status,
    conclusion: null,
    run_number: 1,
    run_attempt: run.attempt,
    head_branch: pull.branch,
    head_sha: run.head,
    head_commit: null,
    pull_requests: pull.fork ? [] : [{ ...own, ...sides }],
    repository: repo,
    head_repository: repo,
    created_at: TIME,
    updated_at: TIME,
  };
}

function jobShape({ github, fullName }, run, job) {
  return {
    ...identity(job.id),
    ...links(github, 'run check_run'),
    html_url: `${github.serverUrl}/${fullName}/actions/runs/${run.id}/job/${job.id}`,
    run_id: run.id,
    name: job.name,
    workflow_name: null,
    head_branch: run.pull.branch,
    head_sha: run.head,
    status: job.status,
    conclusion: job.conclusion,
    created_at: TIME,
    started_at: TIME,
    completed_at: job.conclusion && TIME,
    labels: [],
    runner_id: null,
    runner_name: job.runner,
    runner_group_id: null,
    runner_group_name: null,
  };
}
