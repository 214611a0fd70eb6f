import { pullRequestEvent, pushEvent, workflowRunEvent } from '../../scripts/stand-in/events.js';
import { CLEAN, MISTAKE, PROGRESS, reportOf, THE_MISTAKE, useAction } from '../support/action.js';

const world = useAction();
const OTHER_MISTAKE = { 'other/TODO.md': MISTAKE['TODO.md'] };

test.each(['pull_request_target', 'pull_request_review'])(
  '%s reviews the head of the pull request, not the commit that the workflow runs on',
  async (name) => {
    const pull = world.open(CLEAN, MISTAKE, { fork: true });
    const job = await world.run(pullRequestEvent(pull, name));
    expect(job.exitCode).toBe(1);
    expect(world.checkRun.head).toBe(pull.head);
    expect(world.marks).toEqual(THE_MISTAKE);
    expect(pull.comments).toHaveLength(1);
    expect(world.github.requests.filter(({ path }) => path.includes('/fork'))).toEqual([]);
  },
);

describe('a push', () => {
  const commit = (...args) => world.repository.commit(...args);
  const push = (branch, commits) =>
    world.run(pushEvent(world.repository, `refs/heads/${branch}`, commits));

  test('of a new branch is compared with the default branch', async () => {
    commit('main', { ...CLEAN, ...OTHER_MISTAKE });
    await push('topic', { before: null, after: commit('topic', MISTAKE) });
    expect(world.marks).toEqual(THE_MISTAKE);
  });

  test('after a rebase starts from the merge base', async () => {
    commit('main', CLEAN);
    const before = commit('topic', MISTAKE);
    commit('main', OTHER_MISTAKE);
    await push('topic', {
      before,
      after: commit('topic', MISTAKE, { from: 'main' }),
      forced: true,
    });
    expect(world.marks).toEqual(THE_MISTAKE);
  });

  test('that rewrites the default branch checks everything if the old commit is gone', async () => {
    const after = commit('main', MISTAKE);
    await push('main', { before: 'e'.repeat(40), after, forced: true });
    expect(world.marks).toEqual(THE_MISTAKE);
  });

  test("of a repository's first commit takes every task file as new", async () => {
    const job = await push('main', { before: null, after: commit('main', MISTAKE) });
    expect(world.marks).toEqual(THE_MISTAKE);
    expect(reportOf(job).changes.map(({ kind }) => kind)).toEqual(['added', 'added', 'added']);
  });

  test('onto a commit with no files is checked', async () => {
    const before = commit('main', {});
    await push('main', { before, after: commit('main', MISTAKE) });
    expect(world.marks).toEqual(THE_MISTAKE);
  });

  test('of an annotated tag is checked at its commit', async () => {
    const after = commit('main', CLEAN);
    const event = pushEvent(world.repository, 'refs/tags/v1', { before: null, after });
    event.payload.after = 'a'.repeat(40);
    expect((await world.run(event)).exitCode).toBe(0);
    expect(world.checkRun.head).toBe(after);
  });

  test('that deletes a branch passes without a request', async () => {
    const job = await push('topic', { before: commit('main', MISTAKE), after: null });
    expect(job).toMatchObject({ exitCode: 0, outputs: { conclusion: 'success' } });
    expect(world.asked()).toEqual([]);
  });
});

describe('workflow_run', () => {
  test("finds a fork's pull request by its commit and repository, on any page", async () => {
    const pull = world.open(CLEAN, MISTAKE, { fork: true });
    const lookalikes = Array.from({ length: 101 }, () =>
      world.repository.openPullRequest('feature'),
    );
    await world.run(workflowRunEvent(pull));
    expect(world.checkRun.head).toBe(pull.head);
    expect(pull.comments).toHaveLength(1);
    expect(lookalikes.flatMap(({ comments }) => comments)).toEqual([]);
  });

  test('writes nothing once the pull request has moved on', async () => {
    const pull = world.open(CLEAN, MISTAKE, { fork: true });
    const event = workflowRunEvent(pull);
    pull.push(PROGRESS);
    const job = await world.run(event);
    expect(job.exitCode).toBe(0);
    expect(world.asked()).toEqual(['pulls/list']);
  });

  test('passes over a workflow that ran for something else', async () => {
    const job = await world.run(workflowRunEvent(world.open(CLEAN, MISTAKE), 'merge_group'));
    expect(job.exitCode).toBe(0);
    expect(world.asked()).toEqual([]);
  });
});
