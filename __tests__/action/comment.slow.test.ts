import { BOT, CLEAN, MARKER, MISTAKE, PROGRESS, useAction, verdicts } from '../support/action.js';

const world = useAction();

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
});
