import {
  eventOf,
  pullRequestEvent,
  pushEvent,
  reviewEvent,
} from '../../scripts/stand-in/events.js';
import { CLEAN, MISTAKE } from '../support/action.js';
import { checksOf, conclusionsOf, useBot } from '../support/bot.js';

const world = useBot({ enterprise: true });
let bot;
beforeEach(async () => {
  bot = await world.start();
});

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

test('a new title that names a task is reviewed', async () => {
  const pull = world.open({ 'app.js': '' });
  pull.title = 'T002: Log out';
  await world.run(pullRequestEvent(pull, 'pull_request', 'edited'));
  expect(pull.comments).toMatchObject([{ body: expect.stringContaining('T002') }]);
});

describe('a push to a base branch', () => {
  const adding = (title) => ({ 'TODO.md': `${CLEAN['TODO.md']}- [ ] T003 ${title}\n` });

  test('that takes an id shows the collision on its open pull requests', async () => {
    const pull = world.open(adding('Ours'));
    const [closed, elsewhere] = [world.open(), world.open(MISTAKE, { base: pull.branch })];
    closed.state = 'closed';
    await world.run(pull);
    await world.run(world.pushToMain(adding('Theirs')), 2);

    expect(conclusionsOf(pull)).toEqual(['success', 'failure']);
    expect(world.repository.checkRuns[1].annotations).toMatchObject([{ title: 'id-collision' }]);
    expect(pull.comments).toMatchObject([{ body: expect.stringContaining('id-collision') }]);
    await bot.stop();
    expect([checksOf(closed), checksOf(elsewhere)]).toEqual([[], []]);
  });
});

test('events that cannot change a verdict cause no work', async () => {
  const pull = world.open();
  const { repository } = world;
  const [before, after] = [pull.baseSha, pull.head];
  const events = [
    pullRequestEvent(pull, 'pull_request', 'labeled'),
    reviewEvent(pull, 'commented'),
    reviewEvent(pull, 'approved', 'edited', { body: 'Good.', from: 'God.' }),
    eventOf(repository, 'check_suite', { action: 'requested' }),
    eventOf(repository, 'check_run', { action: 'completed' }),
    eventOf(repository, 'merge_group', { action: 'destroyed' }),
    pushEvent(repository, 'refs/tags/v1', { before, after }),
    pushEvent(repository, 'refs/heads/new', { before: null, after }),
    pushEvent(repository, 'refs/heads/old', { before, after: null }),
  ];
  pull.state = 'closed';
  events.push(pullRequestEvent(pull, 'pull_request', 'edited'), reviewEvent(pull, 'approved'));
  for (const event of events) expect(await world.deliver(event)).toBe(200);
});
