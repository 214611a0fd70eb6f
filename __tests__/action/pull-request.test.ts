import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CLEAN,
  CONFIG,
  MISTAKE,
  PROGRESS,
  reportOf,
  todo,
  useAction,
  workflowsIn,
} from '../support/action.js';

const world = useAction();

describe('a pull request', () => {
  test("links a finished task's file to its place in the diff", async () => {
    const list = (box) => ({ 'TODO.md': todo(`${box} Add src/cart.ts`) });
    const pull = world.open(list('[ ]'), { ...list('[x]'), 'src/cart.ts': 'export {};' });
    const job = await world.run(pull);
    const url = `${world.github.serverUrl}/acme/shop/pull/${pull.number}/files#diff-${hash('sha256', 'src/cart.ts')}`;
    for (const markdown of [pull.comments[0].body, job.summary]) {
      expect(markdown).toContain(`[\`src/cart.ts\`](${url}) (new)`);
    }
  });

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

  test('behind its base is marked on the lines of its head, and owns only its own changes', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    world.repository.commit('main', { 'TODO.md': '\n'.repeat(20) + PROGRESS['TODO.md'] });
    const job = await world.run(pull);
    expect(world.marks).toEqual(['failure id-duplicate TODO.md:5']);
    expect(job.summary).not.toContain('T001');
  });
});

describe('the verdict', () => {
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

  test('sarif-file is written below the workspace', async () => {
    const inputs = { 'sarif-file': 'reports/tasks.sarif' };
    const job = await world.run(world.open(CLEAN, MISTAKE), { inputs });
    const sarif = JSON.parse(readFileSync(join(job.workspace, 'reports/tasks.sarif'), 'utf8'));
    expect(sarif.runs[0].results).toMatchObject([{ ruleId: 'id-duplicate', level: 'error' }]);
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
});
