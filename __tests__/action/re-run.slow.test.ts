// A job that runs on two events is two entries in the merge box, and both must pass.
import { failAfterWriting, failWith, precededBy } from '../../scripts/stand-in/faults.js';
import {
  CLEAN,
  CONFIG,
  GUARDED,
  PROGRESS,
  useAction,
  warningsOf,
  workflowsIn,
} from '../support/action.js';

const world = useAction();
const [WITH_REVIEWS] = workflowsIn('docs/policy.md');
const WITHOUT_PERMISSION = WITH_REVIEWS.replace('  actions: write\n', '');

const reRuns = () => world.asked('actions/re-run').length;

/** An agent's pull request that finishes a task, with its `pull_request` run queued. */
function open(text = WITH_REVIEWS, options = {}) {
  const workflow = world.workflow(text);
  const pull = world.open(GUARDED, PROGRESS, { author: 'agent[bot]', ...options });
  const first = workflow.queue(pull);
  const review = async (state) => {
    pull.addReview('maintainer', state);
    const action = state === 'DISMISSED' ? 'dismissed' : 'submitted';
    return (await workflow.trigger(pull, 'pull_request_review', action)).result;
  };
  return { workflow, pull, first, review };
}

async function openBlocked(...settings) {
  const opened = open(...settings);
  await opened.first.start();
  opened.first.finish();
  expect(opened.pull.canMerge()).toBe(false);
  return opened;
}

test('an approval lets the pull request merge, and its dismissal turns both entries red', async () => {
  const { pull, review } = await openBlocked();
  expect(warningsOf(await review('APPROVED'))).toEqual([]);
  expect([pull.canMerge(), reRuns()]).toEqual([true, 1]);

  await review('DISMISSED');
  expect(pull.mergeBox.map(({ jobs }) => jobs[0].conclusion)).toEqual(['failure', 'failure']);
  expect(reRuns()).toBe(2);
});

test('a review that leaves the verdict as it was starts nothing', async () => {
  const { review } = await openBlocked();
  await review('COMMENTED');
  expect(reRuns()).toBe(0);
});

test('of several runs for the commit, only the one in the merge box is started again', async () => {
  const { workflow, pull, first, review } = await openBlocked();
  const otherWorkflow = world.workflow(WITH_REVIEWS.replace('  tasklint:', '  other:'));
  await workflow.trigger(pull, 'pull_request', 'edited');
  otherWorkflow.queue(pull);
  workflow.queue(world.repository.openPullRequest('feature')).jobs[0].status = 'waiting';
  await review('APPROVED');
  expect(workflow.runs.map(({ attempt }) => attempt)).toEqual([1, 2, 1, 1]);
  expect(first.attempt).toBe(1);
});

test('the job is found by the name that it is shown with, and no other is started', async () => {
  const named = WITH_REVIEWS.replace('    runs-on', '    name: Plan (strict)\n    runs-on');
  const { pull, first, review } = await openBlocked(named);
  const tests = { id: 1, name: 'tests', status: 'completed', conclusion: 'failure' };
  first.jobs.push(tests);
  await review('APPROVED');
  expect(pull.canMerge('Plan (strict)')).toBe(true);
  expect(first.jobs[1]).toBe(tests);
});

describe('a run that began before the approval', () => {
  test('is waited for, and then started again', async () => {
    const { pull, first, review } = open();
    await first.start();
    const finish = precededBy(() => first.finish());
    world.github.fault('actions/list-workflow-runs-for-repo', finish, { skip: 2 });
    await review('APPROVED');
    expect(pull.canMerge()).toBe(true);
  });

  test('is named if it does not end in two minutes', async () => {
    const { first, review } = open();
    await first.start();
    const job = await review('APPROVED');
    expect(job.exitCode).toBe(0);
    expect(job.summary).toContain(`/actions/runs/${first.id}/job/`);
    expect(job.pauses.reduce((sum, seconds) => sum + seconds)).toBe(120);
  });

  test('is not waited for while it is only queued', async () => {
    const { workflow, pull } = open();
    pull.addReview('maintainer', 'APPROVED');
    const run = workflow.queue(pull, 'pull_request_review');
    await run.start();
    expect(run.jobs[0].result).toMatchObject({ exitCode: 0, commands: [], pauses: [] });
  });
});

describe('the job is started once, with no warning', () => {
  const startedByAnother = (run) => precededBy(() => run.queueAgain(run.jobs[0]));

  test.each([
    ['after a 5xx', () => failWith(502)],
    ['after a 5xx for a request that worked', () => failAfterWriting],
    ["when another review's run is quicker", startedByAnother],
  ])('%s', async (_, effectOn) => {
    const { pull, first, review } = await openBlocked();
    world.github.fault('actions/re-run-job-for-workflow-run', effectOn(first));
    expect(warningsOf(await review('APPROVED'))).toEqual([]);
    expect([pull.canMerge(), first.attempt]).toEqual([true, 2]);
  });
});

describe('where the job cannot be started', () => {
  const expectAdvice = (markdown, run) => {
    expect(markdown).toMatch(/Re-run \[`tasklint \(pull_request\)`\]\(http/);
    expect(markdown).toContain(`/acme/shop/actions/runs/${run.id}`);
  };

  test.each([
    ['private', false],
    ['public', true],
  ])('without actions: write in a %s repository, the comment links it', async (_, isPublic) => {
    world.repository.public = isPublic;
    const { workflow, pull, first, review } = await openBlocked(WITHOUT_PERMISSION);
    await review('COMMENTED');
    const job = await review('APPROVED');
    expect(job.exitCode).toBe(0);
    expectAdvice(job.summary, first);
    expectAdvice(pull.comments[0].body, first);
    expect(pull.comments[0].body).toContain('actions: write');

    first.queueAgain(first.jobs[0]);
    await workflow.trigger(pull, 'pull_request', 'labeled');
    expect(pull.canMerge()).toBe(true);
    expect(pull.comments[0].body).not.toContain('Re-run');
  });

  test('on a fork, the job summary and a warning link it', async () => {
    const { first, review } = await openBlocked(WITH_REVIEWS, { fork: true });
    const job = await review('APPROVED');
    expectAdvice(job.summary, first);
    expect(warningsOf(job)).toEqual([expect.stringContaining(`/job/${first.jobs[0].id}`)]);
  });

  test('because GitHub fails, the verdict stays', async () => {
    const { first, review } = await openBlocked();
    world.github.fault('actions/re-run-job-for-workflow-run', failWith(500), { times: Infinity });
    const job = await review('APPROVED');
    expect(job.exitCode).toBe(0);
    expectAdvice(job.summary, first);
  });
});

test('a review of a commit that has been superseded starts nothing', async () => {
  const { workflow, pull } = await openBlocked();
  pull.addReview('maintainer', 'APPROVED');
  const run = workflow.queue(pull, 'pull_request_review');
  pull.push({ 'README.md': '' });
  await run.start();
  expect(world.asked('actions/')).toEqual([]);
});

describe("a review's entry that is red when the author corrects the cause", () => {
  /** Its title names a task that it leaves open, which here is an error. */
  async function openAndReview(text) {
    const workflow = world.workflow(text);
    const base = { ...CLEAN, [CONFIG]: 'rules:\n  policy/task-left-open: error\n' };
    const pull = Object.assign(world.open(base, { 'src/a.js': '' }), { title: 'T001 Log in' });
    await workflow.trigger(pull);
    pull.addReview('maintainer', 'COMMENTED');
    await workflow.trigger(pull, 'pull_request_review');
    expect(pull.mergeBox.map(({ jobs }) => jobs[0].conclusion)).toEqual(['failure', 'failure']);
    pull.title = 'Tidy up';
    return { workflow, pull, reviewRun: workflow.runs[1] };
  }

  test('is re-run once, and the pull request can merge', async () => {
    const { workflow, pull } = await openAndReview(WITH_REVIEWS);
    await workflow.trigger(pull, 'pull_request', 'edited');
    expect([pull.canMerge(), reRuns()]).toEqual([true, 1]);
  });

  test('is named if the token may not re-run it', async () => {
    const { workflow, pull, reviewRun } = await openAndReview(WITHOUT_PERMISSION);
    await workflow.trigger(pull, 'pull_request', 'edited');
    expect(pull.comments[0].body).toContain('Re-run [`tasklint (pull_request_review)`]');
    expect(pull.comments[0].body).toContain(`/actions/runs/${reviewRun.id}`);
  });

  test('starts no loop if it stays red, and is named then', async () => {
    const { workflow, pull, reviewRun } = await openAndReview(WITH_REVIEWS);
    // As when another step fails the job on reviews alone.
    reviewRun.finish = () =>
      Object.assign(reviewRun.jobs[0], { status: 'completed', conclusion: 'failure' });
    await workflow.trigger(pull, 'pull_request', 'edited');
    const edit = workflow.runs.at(-1);
    edit.queueAgain(edit.jobs[0]);
    await edit.start();
    expect(reRuns()).toBe(1);
    expect(pull.comments[0].body).toContain('Re-run [`tasklint (pull_request_review)`]');
  });

  test('is not looked for after a push, or where nobody has reviewed', async () => {
    const workflow = world.workflow(WITH_REVIEWS);
    const pull = world.open(CLEAN, PROGRESS);
    await workflow.trigger(pull, 'pull_request', 'edited');
    pull.addReview('maintainer', 'COMMENTED');
    pull.push({ 'README.md': '' });
    await workflow.trigger(pull);
    expect(world.asked('actions/')).toEqual([]);
  });
});
