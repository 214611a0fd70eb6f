import { pullRequestEvent } from '../../scripts/stand-in/events.js';
import { precededBy, together } from '../../scripts/stand-in/faults.js';
import { CLEAN, CONFIG, MISTAKE, PROGRESS, useAction, warningsOf } from '../support/action.js';

const world = useAction();
const MARKER = '<!-- tasklint Task%20lists -->';
const BOT = 'github-actions[bot]';
const verdicts = (pull) => pull.comments.map(({ body }) => /### (.*)/.exec(body)?.[1] ?? body);

test('one comment follows the pull request, also when no task file remains in it', async () => {
  const pull = world.open(CLEAN, MISTAKE);
  await world.run(pull);
  const [{ id }] = pull.comments;

  pull.push(PROGRESS);
  await world.run(pull);
  expect(verdicts(pull)).toEqual(['✅ Task lists: no problems']);

  pull.push(CLEAN);
  await world.run(pull);
  expect(verdicts(pull)).toEqual(['✅ Task lists: no task files changed']);
  expect(pull.comments[0].id).toBe(id);
});

test.each([BOT, 'release-app[bot]', 'maintainer'])(
  'as %s, the comment is found again and not written when nothing changed',
  async (login) => {
    const pull = world.open(CLEAN, MISTAKE);
    await world.run(pull, { as: { login } });
    await world.run(pull, { as: { login } });
    expect(pull.comments).toMatchObject([{ author: login }]);
    expect(world.asked('issues/')).toEqual(['issues/create-comment']);
  },
);

test('it is found on any page', async () => {
  const pull = world.open(CLEAN, PROGRESS);
  for (let number = 0; number < 230; number++) pull.addComment('contributor', 'Ping');
  pull.addReview('maintainer', 'COMMENTED');
  const ours = pull.addComment(BOT, `${MARKER}\nOld`);
  await world.run(pull);
  expect(pull.comments).toHaveLength(231);
  expect(ours.body).toContain('✅');
});

test("another's copy of the marker is left alone", async () => {
  const pull = world.open(CLEAN, PROGRESS);
  for (const author of ['contributor', 'github-actions', 'other-app[bot]', null]) {
    pull.addComment(author, `${MARKER}\nCopy`);
  }
  pull.addComment(BOT, `Another workflow quotes:\n${MARKER}`);
  const others = structuredClone(pull.comments);
  await world.run(pull);
  expect(pull.comments).toMatchObject([...others, { author: BOT }]);
});

test('two check names keep two comments', async () => {
  const pull = world.open(CLEAN, MISTAKE);
  await world.run(pull, { inputs: { 'check-name': 'Tasks --> strict' } });
  await world.run(pull, { inputs: { 'check-name': 'Tasks', 'fail-on': 'never' } });
  expect(verdicts(pull)).toEqual([
    '❌ Tasks `-->` strict: 1 new error',
    '✅ Tasks: passed with 1 error',
  ]);
  expect(pull.comments[0].body).toMatch(/^<!-- tasklint [\w%]+ -->\n/);
});

describe('overlapping runs', () => {
  test('a run for a superseded commit does not restore its old result', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    const { head } = pull;
    const event = pullRequestEvent(pull);
    pull.push(PROGRESS);
    await world.run(pull);
    const job = await world.run(event);

    expect(verdicts(pull)).toEqual(['✅ Task lists: no problems']);
    expect(job.exitCode).toBe(1);
    expect(world.checkRun).toMatchObject({ head, conclusion: 'failure' });
  });

  test('one that is overtaken while it creates the comment takes its own away', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    const overtake = () => pull.push(PROGRESS) && world.run(pull);
    world.github.fault('issues/create-comment', precededBy(overtake));
    await world.run(pull);
    expect(verdicts(pull)).toEqual(['✅ Task lists: no problems']);
  });

  test.each([
    ['a push', (pull) => pull.push(PROGRESS), 'no problems'],
    ['a push that undoes the change', (pull) => pull.push(CLEAN), 'no task files changed'],
    ['another base branch', (pull) => (pull.base = 'release'), 'no task files changed'],
    [
      'a new configuration on the base branch',
      () => world.repository.commit('main', { [CONFIG]: 'fail-on: never\n' }),
      'passed with 1 error',
    ],
  ])('the newest verdict stands when %s overtakes an edit', async (_, happen, verdict) => {
    const pull = world.open(CLEAN, MISTAKE);
    world.repository.git.branches.set('release', pull.head);
    pull.addComment(BOT, `${MARKER}\nOld`);
    const overtake = () => happen(pull) && world.run(pull);
    world.github.fault('issues/update-comment', precededBy(overtake));
    await world.run(pull);
    expect(verdicts(pull)).toEqual([`✅ Task lists: ${verdict}`]);
  });

  test('a failure is not left standing by a newer run that found no comment to correct', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    const overtake = () => pull.push(CLEAN) && world.run(pull);
    world.github.fault('issues/create-comment', precededBy(overtake));
    await world.run(pull);
    expect(verdicts(pull)).toEqual(['✅ Task lists: no task files changed']);
  });

  test('a comment that is deleted just before its edit is written anew', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    pull.addComment(BOT, `${MARKER}\nOld`);
    world.github.fault(
      'issues/update-comment',
      precededBy(() => pull.comments.pop()),
    );
    await world.run(pull);
    expect(verdicts(pull)).toEqual(['❌ Task lists: 1 new error']);
  });

  test('two at once end with one comment', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    // Neither creates its comment until both have seen that there is none.
    world.github.fault('issues/create-comment', together(2), { times: 2 });
    const jobs = await Promise.all([world.run(pull), world.run(pull)]);

    expect(verdicts(pull)).toEqual(['❌ Task lists: 1 new error']);
    expect(jobs.flatMap(warningsOf)).toEqual([]);
  });

  test('duplicates that earlier runs left are removed, and the oldest is kept', async () => {
    const pull = world.open(CLEAN, PROGRESS);
    const [{ id }] = [1, 2, 3].map((number) => pull.addComment(BOT, `${MARKER}\n${number}`));
    await world.run(pull);
    expect(pull.comments).toMatchObject([{ id, body: expect.stringContaining('✅') }]);
  });
});

describe('the comment input', () => {
  test('on-failure starts a comment only for a failure, and then keeps it true', async () => {
    const options = { inputs: { comment: 'on-failure' } };
    const pull = world.open(CLEAN, PROGRESS);
    await world.run(pull, options);
    expect(pull.comments).toEqual([]);

    pull.push(MISTAKE);
    await world.run(pull, options);
    pull.push(PROGRESS);
    await world.run(pull, options);
    expect(verdicts(pull)).toEqual(['✅ Task lists: no problems']);
  });

  test('never starts none, but keeps an existing one true', async () => {
    const options = { inputs: { comment: 'never' } };
    const pull = world.open(CLEAN, MISTAKE);
    await world.run(pull, options);
    expect(pull.comments).toEqual([]);

    pull.addComment(BOT, `${MARKER}\nAll is well`);
    await world.run(pull, options);
    expect(verdicts(pull)).toEqual(['❌ Task lists: 1 new error']);
  });
});
