import { pullRequestEvent } from '../../scripts/stand-in/events.js';
import {
  BACKLOG,
  backlogTask,
  CLEAN,
  MISTAKE,
  PROGRESS,
  reportOf,
  todo,
  useAction,
} from '../support/action.js';

const world = useAction();

describe('a pull request', () => {
  test('can add, rename and remove task files', async () => {
    const base = { ...CLEAN, 'old/TODO.md': todo('[ ] Retire the fax line') };
    const pull = world.open(base, {
      'TODO.md': null,
      'docs/TODO.md': CLEAN['TODO.md'],
      'old/TODO.md': null,
      'ROADMAP.md': todo('[ ] Sell abroad'),
    });
    const job = await world.run(pull);
    const { files, changes } = reportOf(job);
    expect(files.map(({ path }) => path)).toEqual(['ROADMAP.md', 'docs/TODO.md']);
    const addedOrRemoved = changes.filter(({ kind }) => ['added', 'removed'].includes(kind));
    expect(addedOrRemoved.map(({ kind, title }) => `${kind} ${title}`).sort()).toEqual([
      'added Sell abroad',
      'removed Retire the fax line',
    ]);
    expect(pull.comments[0].body).toContain(`/blob/${pull.baseSha}/old/TODO.md?plain=1#L3`);
  });

  test('is marked in a file that it does not touch only if it broke that file', async () => {
    const base = {
      ...BACKLOG,
      ...backlogTask(1),
      ...backlogTask(2, { needs: 'TASK-1' }),
      ...backlogTask(3, { needs: 'TASK-99' }),
    };
    await world.run(world.open(base, { 'backlog/tasks/task-1 - Work.md': null }));
    expect(world.marks).toEqual([
      expect.stringMatching(/ dependency-unknown backlog\/tasks\/task-2 - Work.md:6$/),
    ]);
  });

  test('is compared with the branch that it targets now, whatever an old event says', async () => {
    world.repository.commit('main', CLEAN);
    world.repository.commit('stack/first', MISTAKE);
    world.repository.commit('second', { 'README.md': '' }, { from: 'stack/first' });
    const pull = world.repository.openPullRequest('second', { base: 'stack/first' });
    const event = pullRequestEvent(pull);
    expect((await world.run(event)).exitCode).toBe(0);

    pull.base = 'main';
    expect((await world.run(event)).exitCode).toBe(1);
  });

  test('that names a task in its title, as that is now, is told if the task stays open', async () => {
    const pull = world.open(CLEAN, { 'src/app.js': '' });
    const event = pullRequestEvent(pull);
    pull.title = 'T002: Log out';
    await world.run(event);
    expect(world.marks).toEqual(['notice policy/task-left-open TODO.md:4']);
  });

  test('that has been merged keeps its comment when it is checked again', async () => {
    const pull = world.open(CLEAN, PROGRESS);
    await world.run(pull);
    const { body } = pull.comments[0];
    world.repository.git.branches.set('main', pull.head);
    pull.state = 'closed';
    await world.run(pull);
    expect(pull.comments).toMatchObject([{ body }]);
  });
});

describe('the verdict', () => {
  const WARNING = { 'TODO.md': todo('[ ] T001 Log in', '[] T002 Log out') };

  test.each([
    ['', WARNING, 'success'],
    ['warnings', WARNING, 'failure'],
    ['never', MISTAKE, 'success'],
  ])('with fail-on "%s" is the same in every output', async (failOn, change, conclusion) => {
    const pull = world.open(CLEAN, change);
    const job = await world.run(pull, { inputs: { 'fail-on': failOn } });
    const sign = conclusion === 'success' ? '✅' : '❌';
    expect(job.exitCode).toBe(conclusion === 'success' ? 0 : 1);
    expect(job.outputs.conclusion).toBe(conclusion);
    expect(world.checkRun.conclusion).toBe(conclusion);
    expect(pull.comments[0].body).toContain(sign);
    expect(job.summary).toContain(sign);
  });
});

describe('inputs', () => {
  test('config names a file, which is read from the base branch as it is now', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    world.repository.commit('main', { 'ci/tasks.yml': 'rules:\n  id-duplicate: off\n' });
    expect((await world.run(pull, { inputs: { config: './ci/tasks.yml' } })).exitCode).toBe(0);
  });

  test('files narrows the check', async () => {
    const wrong = MISTAKE['TODO.md'];
    const pull = world.open(CLEAN, { 'a/TODO.md': wrong, 'b/TODO.md': wrong, 'c/TODO.md': wrong });
    await world.run(pull, { inputs: { files: 'a/**\n\n  c/*.md\n' } });
    expect(world.checkRun.annotations.map(({ path }) => path)).toEqual(['a/TODO.md', 'c/TODO.md']);
  });

  test('a sarif-file that cannot be written fails the job', async () => {
    const job = await world.run(world.open(CLEAN, PROGRESS), { inputs: { 'sarif-file': '.' } });
    expect(job.exitCode).toBe(1);
    expect(job.commands[0].message).toMatch(/^The sarif-file could not be written: /);
  });

  test("rules link to the Action's own repository and ref, when the runner names them", async () => {
    const pull = world.open(CLEAN, MISTAKE);
    const env = { GITHUB_ACTION_REPOSITORY: 'acme/tasklint', GITHUB_ACTION_REF: 'v1' };
    await world.run(pull, { env });
    const url = `${world.github.serverUrl}/acme/tasklint/blob/v1/docs/rules/shared.md#id-duplicate`;
    expect(pull.comments[0].body).toContain(url);
    expect(world.checkRun.annotations[0].message).toContain(url);
  });
});
