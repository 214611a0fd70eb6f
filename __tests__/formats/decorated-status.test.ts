import { changesOf, fixFiles, reviewFiles, tasksOf } from '../support/engine.js';
import { cleanSample, inMarkdown, variantOf } from '../ordinary-files/support.js';

describe.each([
  ['atrium', /^(status: )(done)$/m],
  ['backlog-md', /^(status: )(Done)$/m],
  ['brainfile', /^(column: )(in-progress)$/m],
  ['tasklist', /^(\*\*Status\*\*: )(Completed)$/m],
])('%s', (format, status) => {
  const clean = cleanSample(format);
  const withSign = (sign) =>
    variantOf(
      clean,
      inMarkdown((text) => text.replace(status, `$1${sign} $2`)),
    );
  const statesIn = async (files) => (await tasksOf(files)).map(({ state }) => state);

  test('a status that gains an emoji keeps its state, and is no change', async () => {
    const decorated = await withSign('🎉');
    expect(await statesIn(decorated)).toEqual(await statesIn(clean));
    expect(changesOf(await reviewFiles(clean, decorated))).toEqual([]);
  });

  test('no fix removes a cross from a status', async () => {
    const crossed = await withSign('❌');
    expect(await fixFiles(crossed)).toEqual(crossed);
  });
});

test.each(['Completed', 'shipit'])("in a team's table, a cross undoes %s", async (done) => {
  const withStatus = (status) => ({
    '.github/tasklint.yml': 'files: [{ glob: TASKS.md, format: table, done: [shipit] }]',
    'TASKS.md': `| ID | Task | Status |\n|-|-|-|\n| 1 | Log in | ${status} |\n`,
  });
  const changesTo = async (status) =>
    (await reviewFiles(withStatus(done), withStatus(status))).changes;
  expect(await changesTo(`✅ ${done}`)).toEqual([]);
  expect(await changesTo(`❌ ${done}`)).toMatchObject([{ kind: 'status', after: { done: false } }]);
});
