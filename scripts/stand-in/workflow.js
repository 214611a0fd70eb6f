import { parse } from 'yaml';
import { pullRequestEvent } from './events.js';

/** A workflow file whose one job uses the Action. It runs for pull requests as GitHub runs it. */
export class Workflow {
  /** @param runAction Takes an event and `{ as, inputs, env }`, and gives what `Runner` does. */
  constructor(repository, text, runAction) {
    this.repository = repository;
    this.id = repository.github.nextId();
    this.file = parse(text);
    this.runAction = runAction;
  }

  get runs() {
    return this.repository.workflowRuns.filter(({ workflowId }) => workflowId === this.id);
  }

  /** Queues a run and gives it, or null if the workflow does not listen for the event. */
  queue(pull, name = 'pull_request', action = undefined) {
    const event = pullRequestEvent(pull, name, action);
    if (!this.file.on[name]?.types.includes(event.payload.action)) return null;
    const run = new WorkflowRun(this, pull, event);
    this.repository.workflowRuns.push(run);
    return run;
  }

  /** Queues a run, and then runs whatever is queued until nothing is. Gives the first run's job. */
  async trigger(...event) {
    const job = this.queue(...event)?.jobs[0];
    for (let next; (next = this.runs.find(({ jobs }) => jobs[0].status === 'queued'));) {
      await next.start();
      next.finish();
    }
    return job;
  }
}

class WorkflowRun {
  attempt = 1;
  /** Those that a new attempt has replaced. */
  earlierJobs = [];
  #workflow;
  #trigger;

  constructor(workflow, pull, event) {
    this.#workflow = workflow;
    this.#trigger = event;
    this.id = pull.repository.github.nextId();
    this.workflowId = workflow.id;
    this.pull = pull;
    this.head = pull.head;
    this.event = event.name;
    /** Of the newest attempt. The first uses the Action; a test may add others. */
    this.jobs = Object.entries(workflow.file.jobs).map(([key, { name = key }]) =>
      this.#queuedJob(name),
    );
  }

  get status() {
    const statuses = new Set(this.jobs.map(({ status }) => status));
    return statuses.size === 1 ? [...statuses][0] : 'in_progress';
  }

  /** Runs the Action. The job keeps its `result`, and stays in progress until `finish`. */
  async start() {
    const { file, runAction } = this.#workflow;
    const [[key, { steps }]] = Object.entries(file.jobs);
    const [job] = this.jobs;
    Object.assign(job, { status: 'in_progress', runner: `Runner ${job.id}` });
    const readOnly = this.pull.fork && this.event !== 'pull_request_target';
    const permissions = Object.fromEntries(
      Object.entries(file.permissions).map(([scope, level]) => [scope, readOnly ? 'read' : level]),
    );
    job.result = await runAction(this.#trigger, {
      as: { permissions },
      inputs: steps.at(-1).with,
      env: {
        GITHUB_RUN_ID: String(this.id),
        GITHUB_RUN_ATTEMPT: String(this.attempt),
        GITHUB_JOB: key,
        RUNNER_NAME: job.runner,
      },
    });
  }

  finish() {
    const [job] = this.jobs;
    job.status = 'completed';
    job.conclusion = job.result.exitCode === 0 ? 'success' : 'failure';
  }

  /** A new attempt has the same event, and a job with a new id. */
  queueAgain(job) {
    if (++this.attempt > 10) throw new Error('The run is started again and again.');
    this.earlierJobs.push(job);
    this.jobs[this.jobs.indexOf(job)] = this.#queuedJob(job.name);
  }

  #queuedJob(name) {
    const id = this.pull.repository.github.nextId();
    return { id, name, status: 'queued', conclusion: null, runner: null };
  }
}
