import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pullRequestEvent } from '../../scripts/stand-in/events.js';
import { BACKLOG, backlogTask, CLEAN, CONFIG, MISTAKE } from '../support/action.js';
import { PROGRESS, reportOf, todo, useAction, workflowsIn } from '../support/action.js';

const world = useAction();

describe('a pull request', () => {
  test('with a mistake fails, and is told so on its line, in a comment and in the summary', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    const job = await world.run(pull);

    expect(job.exitCode).toBe(1);
    expect(job.outputs).toMatchObject({ conclusion: 'failure', errors: '1', warnings: '0' });
    expect(world.repository.checkRuns).toMatchObject([
      { name: 'Task lists', head: pull.head, conclusion: 'failure', title: '1 new error' },
    ]);
    expect(world.checkRun.externalId).toMatch(/^1:/);
    expect(world.checkRun.annotations).toEqual([
      {
        path: 'TODO.md',
        start_line: 5,
        end_line: 5,
        start_column: 7,
        end_column: 10,
        annotation_level: 'failure',
        title: 'id-duplicate',
        message: expect.stringContaining('T002'),
      },
    ]);
    const link = `${world.github.serverUrl}/acme/shop/blob/${pull.head}/TODO.md?plain=1#L5`;
    expect(pull.comments).toHaveLength(1);
    for (const markdown of [pull.comments[0].body, job.summary, world.checkRun.summary]) {
      expect(markdown).toContain('### ❌ Task lists: 1 new error');
      expect(markdown).toContain(link);
    }
    expect(reportOf(job)).toMatchObject({
      conclusion: 'failure',
      findings: [{ rule: 'id-duplicate', line: 5, new: true }],
    });
  });

  test('shows what blocks in the job itself, without marking its line twice', async () => {
    const workflow = world.workflow(workflowsIn('README.md')[0]);
    const pull = world.open(CLEAN, { ...MISTAKE, 'TASKS.md': todo('[] Pack') });
    await workflow.trigger(pull, 'pull_request', 'opened');
    const { result: job } = await workflow.trigger(pull, 'pull_request', 'edited');

    expect(pull.mergeBox).not.toContain(world.checkRun.workflowRun);
    expect(job.commands).toEqual([
      {
        name: 'error',
        properties: { title: 'id-duplicate' },
        message: expect.stringMatching(/^TODO.md, line 5: .*T002/),
      },
      { name: 'error', properties: {}, message: 'Task lists: 1 new error.' },
    ]);
    expect(job.log).toContain('warning in TASKS.md, line 3: ');
  });

  test('that changes no task file passes, with no comment', async () => {
    const pull = world.open(MISTAKE, { 'README.md': '# Shop\n', 'src/app.js': '' });
    const job = await world.run(pull);
    expect(job.exitCode).toBe(0);
    expect(job.commands).toEqual([]);
    expect(world.checkRun).toMatchObject({ conclusion: 'success', annotations: [] });
    expect(pull.comments).toEqual([]);
  });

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

  test('behind its base is marked on the lines of its head, and owns only its own changes', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    world.repository.commit('main', { 'TODO.md': '\n'.repeat(20) + PROGRESS['TODO.md'] });
    const job = await world.run(pull);
    expect(world.marks).toEqual(['failure id-duplicate TODO.md:5']);
    expect(job.summary).not.toContain('T001');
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

  test('is a failure, with the reason, when the configuration is broken', async () => {
    const pull = world.open({ ...CLEAN, [CONFIG]: 'fail_on: errors\n' }, PROGRESS);
    const job = await world.run(pull, { inputs: { 'fail-on': 'never' } });
    expect(job.exitCode).toBe(1);
    expect(world.checkRun.conclusion).toBe('failure');
    expect(job.summary).toContain('fail_on');
    expect(job.commands[0].message).toMatch(/^.github\/tasklint.yml, line 1: .*fail_on/);
  });
});

describe('inputs', () => {
  const LENIENT = 'rules:\n  id-duplicate: off\n';

  test('config-from decides whether a change can loosen its own gate', async () => {
    const pull = world.open(CLEAN, { ...MISTAKE, [CONFIG]: LENIENT });
    expect((await world.run(pull)).exitCode).toBe(1);
    expect((await world.run(pull, { inputs: { 'config-from': 'head' } })).exitCode).toBe(0);
  });

  test('config names a file, which is read from the base branch as it is now', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    world.repository.commit('main', { 'ci/tasks.yml': LENIENT });
    expect((await world.run(pull, { inputs: { config: './ci/tasks.yml' } })).exitCode).toBe(0);
  });

  test('files narrows the check', async () => {
    const wrong = MISTAKE['TODO.md'];
    const pull = world.open(CLEAN, { 'a/TODO.md': wrong, 'b/TODO.md': wrong, 'c/TODO.md': wrong });
    await world.run(pull, { inputs: { files: 'a/**\n\n  c/*.md\n' } });
    expect(world.checkRun.annotations.map(({ path }) => path)).toEqual(['a/TODO.md', 'c/TODO.md']);
  });

  test('sarif-file is written below the workspace', async () => {
    const inputs = { 'sarif-file': 'reports/tasks.sarif' };
    const job = await world.run(world.open(CLEAN, MISTAKE), { inputs });
    const sarif = JSON.parse(readFileSync(join(job.workspace, 'reports/tasks.sarif'), 'utf8'));
    expect(sarif.runs[0].results).toMatchObject([{ ruleId: 'id-duplicate', level: 'error' }]);
  });

  test('a sarif-file that cannot be written fails the job', async () => {
    const job = await world.run(world.open(CLEAN, PROGRESS), { inputs: { 'sarif-file': '.' } });
    expect(job.exitCode).toBe(1);
    expect(job.commands[0].message).toMatch(/^The sarif-file could not be written: /);
  });

  test.each([
    [
      { 'fail-on': 'error' },
      'The input fail-on is "error". Use new-errors, errors, warnings or never.',
    ],
    [{ suggestions: 'yes' }, 'The input suggestions is "yes". Use true or false.'],
    [{ config: '../x.yml' }, 'The input config is "../x.yml". Give a path inside the repository.'],
    [
      { 'github-token': '' },
      "The input github-token is empty. Leave it out to use the workflow's token.",
    ],
  ])('%j fails before any request', async (inputs, message) => {
    const job = await world.run(world.open(CLEAN, PROGRESS), { inputs });
    expect(job).toMatchObject({ exitCode: 1, commands: [{ name: 'error', message }] });
    expect(job.outputs.conclusion).toBe('failure');
    expect(world.asked()).toEqual([]);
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
