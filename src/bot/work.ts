import type { Logger } from 'pino';
import { cancelAbandoned, conclusionOf, DEFAULT_NAME, openPullRequests } from '../github/index.js';
import { nameOfPullRequest, reviewAndPublish, revisionsOf } from '../github/index.js';
import type { evaluate, Log, Repository, Target } from '../github/index.js';
import { messageOf } from '../model/index.js';
import { connect } from './connect.js';
import type { GitHubApp } from './github-app.js';
import { keyOf, type Job, type Subject } from './job.js';
import type { Attempt, Handler } from './queue/queue.js';
import { webUrlOf, type Settings } from './settings.js';
import type { WorkerPool } from './workers/pool.js';

interface Services {
  readonly settings: Settings;
  readonly app: GitHubApp;
  readonly pool: WorkerPool;
  readonly logger: Logger;
}

interface JobContext extends Attempt {
  readonly settings: Settings;
  readonly repository: Repository;
  readonly evaluate: typeof evaluate;
  readonly log: Log;
}

type Closed = Extract<Subject, { kind: 'closed' }>;
type Push = Extract<Subject, { kind: 'push' }>;

/** Does a job and logs how it went. It rejects if the job should be tried again. */
export function jobHandler({ settings, app, pool, logger }: Services): Handler {
  return async (attempt) => {
    const { job } = attempt;
    const log = logger.child({
      delivery: job.delivery,
      repository: job.repository,
      job: keyOf(job),
    });
    const start = performance.now();
    const duration = (): object => ({ durationMs: Math.round(performance.now() - start) });
    try {
      const address = {
        apiUrl: settings.apiUrl,
        proxyUrl: settings.proxyUrl,
        repository: job.repository,
      };
      const tokens = app.tokensOf(job.installation);
      // Without a token, not even a failure can be posted.
      await tokens();
      const result = await perform({
        ...attempt,
        settings,
        log,
        repository: connect(address, tokens, log),
        evaluate: (_, revisions, options) =>
          pool.evaluate({ ...address, revisions, options }, tokens, log),
      });
      log.info({ ...result, ...duration() }, 'Done.');
    } catch (error) {
      log.error({ reason: messageOf(error), ...duration() }, 'Failed.');
      throw error;
    }
  };
}

/** Returns the fields to log. */
async function perform(context: JobContext): Promise<object> {
  const { subject } = context.job;
  switch (subject.kind) {
    case 'pull-request':
      return review(context, subject);
    case 'merge-group':
      return review(context, { ...subject, base: subject.branch ?? subject.base });
    case 're-run': {
      const open = await openPullRequests(context.repository);
      const atHead = open.filter(({ head }) => head === subject.head);
      return queueReviews(context, atHead);
    }
    case 'closed': {
      const open = await openPullRequests(context.repository, subject.branch);
      const clashes = open.length > 0 ? await clashesOf(context, subject) : [];
      const affected = open.filter(({ number }) => clashes.includes(nameOfPullRequest(number)));
      return queueReviews(context, affected);
    }
    case 'push': {
      const open = await openPullRequests(context.repository, subject.branch);
      return queueReviews(
        context,
        open.length > 0 && (await touchesTasks(context, subject)) ? open : [],
      );
    }
  }
}

async function review(context: JobContext, target: Target): Promise<object> {
  const { job, settings, repository, log } = context;
  const pullRequest = target.kind === 'pull-request' ? target.number : null;
  const cancelLeftovers = (head: string): Promise<void> =>
    cancelAbandoned(repository, { appId: settings.appId, name: DEFAULT_NAME, head, pullRequest });

  // A failed attempt may have left a check run in progress on a commit that is no longer the head.
  if (job.begunOn) await cancelLeftovers(job.begunOn);
  const options = {
    name: DEFAULT_NAME,
    repositoryUrl: `${webUrlOf(settings.apiUrl)}/${job.repository}`,
    engine: {},
    comment: 'auto',
    suggestions: true,
    evaluate: context.evaluate,
    // A check run is shown in progress only if the job survives a crash, since otherwise nothing
    // would end it.
    showProgress: context.survivesCrash,
    async beforeCheckRun(head: string): Promise<void> {
      // The review is worth having even if this fails.
      await Promise.all([cancelLeftovers(head), context.save({ ...job, begunOn: head })]).catch(
        (error: unknown) => {
          log.warn(messageOf(error));
        },
      );
    },
  } as const;
  const { verdict, checkRunWritten } = await reviewAndPublish(repository, target, options, log);
  const reason = verdict.outcome ? undefined : verdict.reason;
  if (!checkRunWritten) throw new Error(reason ?? 'The check run could not be written.');
  return { conclusion: conclusionOf(verdict), reason };
}

/** Whether a push changes a task file or the configuration. In doubt, it counts as yes. */
async function touchesTasks(context: JobContext, { before, head }: Push): Promise<boolean> {
  if (before === null) return true;
  const { repository } = context;
  try {
    const revisions = await revisionsOf(repository, { kind: 'range', head, bases: [before] });
    return (await context.evaluate(repository, revisions, {})).outcome.relevant;
  } catch (error) {
    context.log.warn(messageOf(error));
    return true;
  }
}

/**
 * The names of the open pull requests that a closed one clashed with. Clashes are mutual, so these
 * carry a warning that is now out of date.
 */
async function clashesOf(context: JobContext, closed: Closed): Promise<readonly string[]> {
  const { repository } = context;
  const { number, head, base, branch } = closed;
  const revisions = await revisionsOf(repository, { kind: 'range', head, bases: [base] });
  const others = { branch, number, commits: [] };
  return (await context.evaluate(repository, { ...revisions, others }, {})).outcome.clashes ?? [];
}

async function queueReviews(
  context: JobContext,
  pulls: readonly { number: number }[],
): Promise<object> {
  for (const { number } of pulls) {
    const job: Job = { ...context.job, subject: { kind: 'pull-request', number } };
    await context.add(job);
  }
  return { queued: pulls.length };
}
