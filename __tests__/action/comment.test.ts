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
  const pull = world.open(CLEAN, { 'work.md': '- [ ] Weigh crates\n' });
  const { log, summary } = await world.run(pull);
  expect(log).toContain("files: [{ glob: 'work.md', format: checklist }]");
  expect(summary).toMatch(/Looked for[^]*format: checklist/);
  expect(pull.comments).toEqual([]);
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

describe('the comment input', () => {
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
