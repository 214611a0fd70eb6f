import { Buffer } from 'node:buffer';
import { failWith, graphqlRateLimit, hang } from '../../scripts/stand-in/faults.js';
import { BACKLOG, backlogTask, CLEAN, CONFIG, filesFor } from '../support/action.js';
import { PROGRESS, reportOf, todo, useAction } from '../support/action.js';

const world = useAction();

const adding = (item) => ({ 'TODO.md': `${CLEAN['TODO.md']}- [ ] ${item}\n` });
const clashes = (job) =>
  reportOf(job).findings.flatMap(({ rule, message }) =>
    rule === 'parallel-change' ? message : [],
  );
const extraRequests = () => world.asked('graphql/Other');

/** Opens another pull request. `from` is the branch that it starts from. */
function openOther(files, { from = 'main', ...options } = {}) {
  const branch = `other-${world.repository.pullRequests.length + 1}`;
  world.repository.commit(branch, files, { from });
  return world.repository.openPullRequest(branch, options);
}

describe('a clash', () => {
  test("with a fork's pull request warns, names it as code, and does not block", async () => {
    const pull = world.open(CLEAN, adding('T003 Search'));
    const fork = openOther(adding('T003 Ask @maintainer about <img src=x> #1'), { fork: true });
    const job = await world.run(pull, { inputs: { 'fail-on': 'warnings' } });

    expect([job.exitCode, world.marks]).toEqual([0, ['warning parallel-change TODO.md:5']]);
    const { body } = pull.comments[0];
    expect(body).toMatch(/in pull request `#2`\. .* T004 is free/);
    expect(body.replace(/`[^`]*`/g, '')).not.toMatch(/#\d|@maintainer|<img|\/pull\/2/);
    expect(fork.comments).toEqual([]);
  });

  test('is seen when the other moves the file of the task that it finishes', async () => {
    const [open, done] = [backlogTask(1), backlogTask(1, { status: 'Done' })];
    const [[path, text]] = Object.entries(done);
    const pull = world.open({ ...BACKLOG, ...open }, done);
    openOther({ [path]: null, [path.replace('/tasks/', '/completed/')]: text });
    expect(clashes(await world.run(pull))).toEqual([
      expect.stringContaining('TASK-1 is also finished in pull request #2'),
    ]);
  });

  test('over the number of a feature that has no list yet is seen', async () => {
    const pull = world.open(CLEAN, { 'specs/001-labels/spec.md': '# Labels\n' });
    openOther({ 'specs/001-invoices/spec.md': '# Invoices\n' });
    expect(clashes(await world.run(pull))).toEqual([expect.stringContaining('002 is free')]);
  });

  test('is seen past the first 100 files of the other, and in a repository too large to list', async () => {
    const pull = world.open(
      { ...CLEAN, ...filesFor(30, (n) => ({ [`src/${n}.js`]: '' })) },
      PROGRESS,
    );
    openOther({ ...PROGRESS, ...filesFor(120, (n) => ({ [`.a/${n}.js`]: `${n}` })) });
    world.repository.treeLimit = 31;
    expect(clashes(await world.run(pull))).toHaveLength(1);
  });
});

describe('is no clash', () => {
  test('a pull request that is closed, or goes into another branch', async () => {
    const pull = world.open(CLEAN, PROGRESS);
    world.repository.commit('release', {});
    openOther(PROGRESS).state = 'closed';
    openOther(PROGRESS, { base: 'release' });
    expect(clashes(await world.run(pull))).toEqual([]);
  });

  test('the work that both sides of a stack have, though what each adds later can be', async () => {
    const lower = world.open(CLEAN, PROGRESS);
    const more = (item) => ({ 'TODO.md': `${PROGRESS['TODO.md']}- [ ] ${item}\n` });
    const upper = openOther(more('T003 Pay'), { from: lower.branch });
    expect([clashes(await world.run(lower)), clashes(await world.run(upper))]).toEqual([[], []]);

    lower.push(more('T003 Search'));
    expect(clashes(await world.run(upper))).toEqual([
      expect.stringContaining('T003 is also the id of "Search" in pull request #1'),
    ]);
  });

  test('a branch that was merged into this one', async () => {
    const pull = world.open(CLEAN, { 'app.js': '' });
    const other = openOther(PROGRESS);
    pull.push(PROGRESS, { merge: other.branch });
    other.push({ 'README.md': '' });
    expect([clashes(await world.run(pull)), clashes(await world.run(other))]).toEqual([[], []]);
  });

  test('a stale copy of the list, even if its branch edits it and has merged the base once', async () => {
    const { repository } = world;
    repository.commit('main', CLEAN);
    const old = openOther({ 'app.js': '' });
    repository.commit('main', PROGRESS);
    old.push(PROGRESS, { merge: 'main' });
    old.push({ 'TODO.md': todo('[x] T001 Log in', '[x] T002 Log out') });
    // The base branch reopens T001, and this pull request finishes it.
    const pull = world.open(CLEAN, PROGRESS);
    old.baseSha = repository.git.resolve('main');
    expect(clashes(await world.run(pull))).toEqual([]);
    expect(extraRequests()).toHaveLength(3);
  });
});

describe('requests', () => {
  test.each([
    ['no other pull request is open', CLEAN, PROGRESS, 0],
    [
      'the change only rewords',
      CLEAN,
      { 'TODO.md': todo('[ ] T001 Log in now', '[ ] T002 Log out') },
      1,
    ],
    ['the rule is off', { ...CLEAN, [CONFIG]: 'rules: { parallel-change: off }' }, PROGRESS, 1],
  ])('are saved if %s', async (_, base, change, others) => {
    const pull = world.open(base, change);
    if (others > 0) openOther(PROGRESS);
    await world.run(pull);
    expect(extraRequests()).toEqual([]);
  });

  test('are at most five more for 40 others that each change six task files', async () => {
    const pull = world.open(
      { ...BACKLOG, ...filesFor(200, backlogTask) },
      backlogTask(201, { title: 'Ours' }),
    );
    await world.run(pull);
    const alone = world.github.requests.splice(0).length;
    for (let other = 0; other < 40; other++) {
      const finished = filesFor(5, (n) => backlogTask(other * 5 + n, { status: 'Done' }));
      openOther({ ...finished, ...backlogTask(201 + other) });
    }
    pull.comments = [];
    const job = await world.run(pull);
    expect(clashes(job)).toEqual([expect.stringMatching(/pull request #2\. .* TASK-241 is free/)]);
    expect(reportOf(job).notes).toEqual([]);
    expect(world.asked().length - alone).toBeLessThanOrEqual(5);
  });

  test('cover the newest 100 others, and a note says if there are more', async () => {
    const pull = world.open(CLEAN, PROGRESS);
    openOther(PROGRESS);
    const { branch } = openOther({ 'app.js': '' });
    for (let more = 0; more < 98; more++) world.repository.openPullRequest(branch);
    let job = await world.run(pull);
    expect([clashes(job).length, reportOf(job).notes]).toEqual([1, []]);

    world.repository.openPullRequest(branch);
    job = await world.run(pull);
    expect([clashes(job).length, reportOf(job).notes]).toEqual([
      0,
      ['Only the newest 100 other open pull requests were compared.'],
    ]);
  });
});

describe('the review goes on', () => {
  test.each([
    ['is too large', `${PROGRESS['TODO.md']}${'Some prose.\n\n'.repeat(50_000)}`],
    ['is not UTF-8', Buffer.from(`${PROGRESS['TODO.md']}Caf\xe9\n`, 'latin1')],
  ])('when a file of another pull request %s', async (_, content) => {
    const pull = world.open(CLEAN, PROGRESS);
    openOther({ 'TODO.md': content });
    openOther(PROGRESS);
    const job = await world.run(pull);
    expect(clashes(job)).toEqual([expect.stringContaining('finished in pull request #3.')]);
    expect(reportOf(job).notes).toEqual([expect.stringContaining('files of #2 were not compared')]);
    expect(pull.comments[0].body).toContain('files of `#2` were');
    expect(world.asked('git/get-blob')).toEqual([]);
  });

  test('with smaller pages when GitHub runs out of time', async () => {
    const pull = world.open(CLEAN, PROGRESS);
    const { branch } = openOther(PROGRESS);
    for (let more = 0; more < 13; more++) world.repository.openPullRequest(branch);
    world.github.graphql.mostDiffs = 12;
    expect(clashes(await world.run(pull))).toEqual([expect.stringContaining('and 11 more')]);
  });

  test.each([
    ['refuses', 'OtherPullRequests', failWith(403, 'Forbidden'), /GitHub answered 403/],
    ['fails', 'OtherFiles', failWith(500), /GitHub answered 500/],
    ['has a rate limit', 'OtherTexts', graphqlRateLimit(60), /rate limit/],
    ['does not answer', 'OtherPullRequests', hang, /GitHub took more than 20 seconds/],
  ])('at once, with a note, when GitHub %s', async (_, query, effect, cause) => {
    const pull = world.open(CLEAN, PROGRESS);
    openOther(PROGRESS);
    world.github.fault(`graphql/${query}`, effect, { times: Infinity });
    const job = await world.run(pull);
    expect(job).toMatchObject({ exitCode: 0, pauses: [] });
    expect(reportOf(job).notes).toEqual([expect.stringMatching(cause)]);
    expect(pull.comments[0].body).toContain('Other open pull requests were not compared');
  });
});
