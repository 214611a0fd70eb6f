import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { eventOf, mergeGroupEvent, pullRequestEvent } from '../../scripts/stand-in/events.js';
import { pushEvent } from '../../scripts/stand-in/events.js';
import { CLEAN, CONFIG, MISTAKE, PROGRESS, todo } from '../support/action.js';
import { checksOf, FAILED, useBot } from '../support/bot.js';
import { fixture, ROOT } from '../support/engine.js';

const world = useBot({ enterprise: true });
let bot;
beforeEach(async () => {
  bot = await world.start();
});

const conclusionsOf = (pull) => checksOf(pull).map((check) => check.split(':')[0]);
const withFields = (event, fields) => ({ ...event, payload: { ...event.payload, ...fields } });
const reviewEvent = (pull, state, action) =>
  withFields(pullRequestEvent(pull, 'pull_request_review', action), { review: { state } });
const reRun = (name, part) =>
  eventOf(world.repository, name, {
    action: 'rerequested',
    [name]: { ...part, pull_requests: [] },
  });

function pushToMain(files, options) {
  const before = world.repository.git.resolve('main');
  const after = world.repository.commit('main', files);
  return pushEvent(world.repository, 'refs/heads/main', { before, after, ...options });
}

test("a fork's pull request gets a check run, a comment and suggestions", async () => {
  const pull = world.open({ 'TODO.md': `${MISTAKE['TODO.md']}- [] T009 Pay\n` }, { fork: true });
  await world.run(pullRequestEvent(pull, 'pull_request', 'opened'));

  const author = 'tasklint[bot]';
  expect(world.repository.checkRuns).toMatchObject([
    { author, name: 'Task lists', head: pull.head, conclusion: 'failure' },
  ]);
  expect(world.repository.checkRuns[0].annotations).toContainEqual(
    expect.objectContaining({ title: 'id-duplicate', path: 'TODO.md', start_line: 5 }),
  );
  const link = `${world.github.serverUrl}/acme/shop/blob/${pull.head}/TODO.md?plain=1#L5`;
  expect(pull.comments).toMatchObject([{ author, body: expect.stringContaining(link) }]);
  expect(pull.reviews).toMatchObject([{ author, comments: [{ line: 6 }] }]);
});

test('the findings and changes of every format come back from a worker', async () => {
  const formats = readdirSync(join(ROOT, 'src/formats')).filter((name) => !name.includes('.'));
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
  const edited = pullRequestEvent(pull, 'pull_request', 'edited');
  await world.run(withFields(edited, { changes: { base: { ref: { from: 'main' } } } }));
  expect(conclusionsOf(pull)).toEqual(['failure', 'success']);
});

test('a new title that names a task is reviewed', async () => {
  const pull = world.open({ 'app.js': '' });
  pull.title = 'T002: Log out';
  const edited = pullRequestEvent(pull, 'pull_request', 'edited');
  await world.run(withFields(edited, { changes: { title: { from: 'Work' } } }));
  expect(pull.comments).toMatchObject([{ body: expect.stringContaining('T002') }]);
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

test('a merge group gets a check run, which can be run again', async () => {
  const base = world.repository.commit('main', CLEAN);
  const branch = `gh-readonly-queue/main/pr-1-${base}`;
  const head = world.repository.commit(branch, MISTAKE);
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
  const adding = (title) => ({ 'TODO.md': `${CLEAN['TODO.md']}- [ ] T003 ${title}\n` });

  test('that takes an id shows the collision on its open pull requests', async () => {
    const pull = world.open(adding('Ours'));
    const [closed, elsewhere] = [world.open(), world.open(MISTAKE, { base: pull.branch })];
    closed.state = 'closed';
    await world.run(pull);
    await world.run(pushToMain(adding('Theirs')), 2);

    expect(conclusionsOf(pull)).toEqual(['success', 'failure']);
    expect(world.repository.checkRuns[1].annotations).toMatchObject([{ title: 'id-collision' }]);
    expect(pull.comments).toMatchObject([{ body: expect.stringContaining('id-collision') }]);
    await bot.stop();
    expect([checksOf(closed), checksOf(elsewhere)]).toEqual([[], []]);
  });

  test('causes new reviews only if it changed tasks or the configuration, or was forced', async () => {
    world.open();
    const queuedBy = async (event, jobs) => {
      await world.run(event, jobs);
      return world.done.findLast((record) => 'queued' in record).queued;
    };
    expect(await queuedBy(pushToMain({ 'README.md': '# Shop\n', 'app.js': '' }), 1)).toBe(0);
    expect(await queuedBy(pushToMain({ [CONFIG]: 'fail-on: never\n' }), 2)).toBe(1);
    expect(await queuedBy(pushToMain({ 'TASKS.md': todo('[ ] Pay') }), 2)).toBe(1);
    expect(await queuedBy(pushToMain({ 'TASKS.md': null }), 2)).toBe(1);
    expect(await queuedBy(pushToMain({ 'app.js': ';' }, { forced: true }), 2)).toBe(1);
  });
});

test('events that cannot change a verdict cause no work', async () => {
  const pull = world.open();
  const { repository } = world;
  const [before, after] = [pull.baseSha, pull.head];
  const events = [
    pullRequestEvent(pull, 'pull_request', 'labeled'),
    reviewEvent(pull, 'commented'),
    eventOf(repository, 'check_suite', { action: 'requested' }),
    eventOf(repository, 'check_run', { action: 'completed' }),
    eventOf(repository, 'merge_group', { action: 'destroyed' }),
    pushEvent(repository, 'refs/tags/v1', { before, after }),
    pushEvent(repository, 'refs/heads/new', { before: null, after }),
    pushEvent(repository, 'refs/heads/old', { before, after: null }),
  ];
  pull.state = 'closed';
  events.push(pullRequestEvent(pull, 'pull_request', 'closed'), reviewEvent(pull, 'approved'));
  for (const event of events) expect(await world.deliver(event)).toBe(200);
});
