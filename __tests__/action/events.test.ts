import { parse } from 'yaml';
import {
  eventOf,
  mergeGroupEvent,
  pushEvent,
  workflowRunEvent,
} from '../../scripts/stand-in/events.js';
import { CLEAN, MISTAKE, THE_MISTAKE, useAction, workflowsIn } from '../support/action.js';

const world = useAction();
const OTHER_MISTAKE = { 'other/TODO.md': MISTAKE['TODO.md'] };

test('a merge queue is checked without a checkout, under the same name and with no comment', async () => {
  const pull = world.open({ ...CLEAN, ...OTHER_MISTAKE }, MISTAKE);
  const head = world.repository.commit('gh-readonly-queue/main/pr-1', MISTAKE);
  const job = await world.run(mergeGroupEvent(world.repository, { base: pull.baseSha, head }));
  expect(job.exitCode).toBe(1);
  expect(world.checkRun).toMatchObject({ name: 'Task lists', head, conclusion: 'failure' });
  expect(world.marks).toEqual(THE_MISTAKE);
  expect(pull.comments).toEqual([]);
});

describe('a push', () => {
  const commit = (...args) => world.repository.commit(...args);
  const push = (branch, commits) =>
    world.run(pushEvent(world.repository, `refs/heads/${branch}`, commits));

  test('is compared with the commit before it', async () => {
    const before = commit('main', { ...CLEAN, ...OTHER_MISTAKE });
    commit('main', MISTAKE);
    const after = commit('main', { 'README.md': '' });
    await push('main', { before, after });
    expect(world.checkRun.head).toBe(after);
    expect(world.marks).toEqual(THE_MISTAKE);
  });
});

describe('workflow_run', () => {
  test('finds it after a review too, when the event names the base repository as the source', async () => {
    const pull = world.open(CLEAN, MISTAKE, { fork: true });
    world.repository.git.branches.set('copy', pull.head);
    const lookalike = world.repository.openPullRequest('copy');
    await world.run(workflowRunEvent(pull, 'pull_request_review'));
    expect([pull.comments.length, lookalike.comments.length]).toEqual([1, 0]);
  });

  test.each(['pull_request', 'pull_request_review'])(
    "after %s, the job in docs/forks.md runs for a fork, and not for the repository's own branch",
    (trigger) => {
      const [job] = Object.values(parse(workflowsIn('docs/forks.md')[0]).jobs);
      // This condition means the same in JavaScript.
      const holds = new Function('github', `return ${job.if}`);
      const runsFor = (fork) => {
        const { payload } = workflowRunEvent(world.open(CLEAN, MISTAKE, { fork }), trigger);
        return holds({ event: payload, repository: world.repository.fullName });
      };
      expect([true, false].map(runsFor)).toEqual([true, false]);
    },
  );
});

test.each(['workflow_dispatch', 'schedule'])(
  '%s checks everything, and gives the status',
  async (name) => {
    world.repository.commit('main', MISTAKE);
    const head = world.repository.commit('main', { 'README.md': '' });
    const job = await world.run(eventOf(world.repository, name));
    expect(job.exitCode).toBe(1);
    expect(world.checkRun).toMatchObject({ head, title: '1 error' });
    expect(job.summary).toMatch(/^### ❌[^]+\n### 1 list in use: [^]+\*\*Can start/);
    expect(job.summary.split('Can start')[1]).toContain(`/blob/${head}/TODO.md?plain=1#L`);
  },
);

test('any other event fails, and names those that work', async () => {
  world.repository.commit('main', CLEAN);
  const job = await world.run(eventOf(world.repository, 'issue_comment'));
  expect(job.exitCode).toBe(1);
  expect(job.commands).toMatchObject([
    {
      message: expect.stringMatching(
        /^The event "issue_comment" is not supported. Use pull_request, /,
      ),
    },
  ]);
});
