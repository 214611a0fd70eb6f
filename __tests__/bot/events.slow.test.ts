import {
  eventOf,
  mergeGroupEvent,
  pullRequestEvent,
  reviewEvent,
} from '../../scripts/stand-in/events.js';
import { CLEAN, CONFIG, MISTAKE, PROGRESS, todo } from '../support/action.js';
import { checksOf, conclusionsOf, FAILED, useBot } from '../support/bot.js';
import { FORMATS } from '../../src/formats/index.js';
import { fixture } from '../support/engine.js';

const world = useBot({ enterprise: true });
beforeEach(() => world.start());

const reRun = (name, part) =>
  eventOf(world.repository, name, {
    action: 'rerequested',
    [name]: { ...part, pull_requests: [] },
  });

test('the findings and changes of every format come back from a worker', async () => {
  const formats = FORMATS.map(({ name }) => name);
  expect(formats.length).toBeGreaterThan(6);
  for (const format of formats) {
    const repository = world.github.createRepository(`acme/${format}`);
    repository.commit('main', { 'README.md': '# Shop\n' });
    const pull = world.open(fixture(`${format}/clean`), { repository });
    await world.run(pull);
    expect([format, ...conclusionsOf(pull)]).toEqual([format, 'success']);
    expect(pull.comments[0].body).toMatch(/added/i);
  }
});

test('a late delivery is about the newest commit, and a repeated one adds no comment', async () => {
  const pull = world.open();
  const late = pullRequestEvent(pull);
  pull.push(PROGRESS);
  await world.run(pull);
  await world.run(late);
  await world.run(late);
  expect(conclusionsOf(pull)).toEqual(['success', 'success', 'success']);
  expect(world.repository.checkRuns).toHaveLength(3);
  expect(pull.comments).toMatchObject([{ body: expect.stringContaining('✅') }]);
});

test('a change of base is reviewed against the new one', async () => {
  const pull = world.open();
  world.repository.commit('release', {}, { from: pull.branch });
  pull.push({ 'README.md': '# Shop\n' });
  await world.run(pull);
  pull.base = 'release';
  await world.run(pullRequestEvent(pull, 'pull_request', 'edited'));
  expect(conclusionsOf(pull)).toEqual(['failure', 'success']);
});

test("an approval lets an agent's work pass, until it is dismissed", async () => {
  const config = 'policy:\n  agents: [Copilot]\nrules:\n  policy/agent-completed: error\n';
  world.repository.commit('main', { ...CLEAN, [CONFIG]: config });
  const pull = world.open(PROGRESS, { author: 'Copilot' });
  await world.run(pull);
  const review = pull.addReview('maintainer', 'APPROVED');
  await world.run(reviewEvent(pull, 'approved'));
  review.state = 'DISMISSED';
  await world.run(reviewEvent(pull, 'dismissed', 'dismissed'));
  expect(conclusionsOf(pull)).toEqual(['failure', 'success', 'failure']);
});

test('a review that accepts a finding passes the check, until the line is edited away', async () => {
  world.repository.commit('main', { ...CLEAN, [CONFIG]: 'rules: { policy/task-removed: error }' });
  const pull = world.open({ 'TODO.md': todo('[ ] T001 Log in') });
  await world.run(pull);
  const body = '/tasklint accept policy/task-removed Sessions now expire';
  const review = pull.addReview('maintainer', 'COMMENTED', { body });
  await world.run(reviewEvent(pull, 'commented', 'submitted', { body }));
  expect(conclusionsOf(pull)).toEqual(['failure', 'success']);
  expect(pull.comments[0].body).toContain('Sessions now expire');

  pull.push({ 'src/session.js': '' });
  await world.run(pull);
  review.body = 'No.';
  await world.run(reviewEvent(pull, 'commented', 'edited', { body: 'No.', from: body }));
  expect(conclusionsOf(pull)).toEqual(['success', 'failure']);
});

test('a merge group answers for the entries ahead of it, also when it is run again', async () => {
  world.repository.commit('main', CLEAN);
  const base = world.repository.commit('gh-readonly-queue/main/pr-1', MISTAKE);
  const branch = `gh-readonly-queue/main/pr-2-${base}`;
  const head = world.repository.commit(branch, { 'README.md': 'Shop\n' }, { from: base });
  await world.run(mergeGroupEvent(world.repository, { base, head }));
  const suite = { head_sha: head, head_branch: branch };
  const [{ externalId }] = world.repository.checkRuns;
  await world.run(reRun('check_run', { external_id: externalId, check_suite: suite }));
  await world.run(reRun('check_suite', suite));
  expect(checksOf({ repository: world.repository, head })).toEqual([FAILED, FAILED, FAILED]);
});

test("both re-run buttons find a fork's pull request, which their events do not name", async () => {
  const [other, pull] = [world.open(), world.open(MISTAKE, { fork: true })];
  await world.run(pull);
  const suite = { head_sha: pull.head, head_branch: null };
  const [{ externalId }] = world.repository.checkRuns;
  await world.run(reRun('check_run', { external_id: externalId, check_suite: suite }));
  await world.run(reRun('check_suite', suite), 2);
  expect([checksOf(pull), checksOf(other)]).toEqual([[FAILED, FAILED, FAILED], []]);
});

describe('a push to a base branch', () => {
  test('causes new reviews only if it changed tasks or the configuration, or was forced', async () => {
    world.open();
    const queuedBy = async (event, jobs) => {
      await world.run(event, jobs);
      return world.done.findLast((record) => 'queued' in record).queued;
    };
    expect(await queuedBy(world.pushToMain({ 'README.md': '# Shop\n', 'app.js': '' }), 1)).toBe(0);
    expect(await queuedBy(world.pushToMain({ [CONFIG]: 'fail-on: never\n' }), 2)).toBe(1);
    expect(await queuedBy(world.pushToMain({ 'TASKS.md': todo('[ ] Pay') }), 2)).toBe(1);
    expect(await queuedBy(world.pushToMain({ 'TASKS.md': null }), 2)).toBe(1);
    expect(await queuedBy(world.pushToMain({ 'app.js': ';' }, { forced: true }), 2)).toBe(1);
  });
});
