import { BOT, CLEAN, MARKER, MISTAKE, PROGRESS, useAction, verdicts } from '../support/action.js';

const world = useAction();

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

test('a near miss is named in the log and the summary, and causes no comment', async () => {
  const pull = world.open(CLEAN, { 'plan.md': '- [ ] Weigh crates\n' });
  const { log, summary } = await world.run(pull);
  expect(log).toContain("files: [{ glob: 'plan.md', format: checklist }]");
  expect(summary).toMatch(/Looked for[^]*format: checklist/);
  expect(pull.comments).toEqual([]);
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
