import { READ_ONLY } from '../../scripts/stand-in/index.js';
import { CLEAN, missingPermissions, MISTAKE, PROGRESS, useAction } from '../support/action.js';

const world = useAction();
const as = { permissions: READ_ONLY };

test("a fork's pull request gets its marks, the summary, the exit code and one line on why", async () => {
  const pull = world.open(CLEAN, MISTAKE, { fork: true });
  const job = await world.run(pull, { as });

  expect(job.exitCode).toBe(1);
  expect(job.commands).toEqual([
    {
      name: 'error',
      properties: {
        title: 'id-duplicate',
        file: 'TODO.md',
        line: '5',
        endLine: '5',
        col: '7',
        endColumn: '10',
      },
      message: expect.stringContaining('T002'),
    },
    { name: 'error', properties: {}, message: 'Task lists: 1 new error.' },
  ]);
  expect(job.summary).toContain('### ❌ Task lists: 1 new error');
  expect(missingPermissions(job)).toEqual([
    expect.stringContaining('checks: write and pull-requests: write'),
  ]);
});

test("Dependabot's clean pull request passes without a warning", async () => {
  const job = await world.run(world.open(CLEAN, PROGRESS, { author: 'dependabot[bot]' }), { as });
  expect(job).toMatchObject({ exitCode: 0, commands: [] });
  expect(missingPermissions(job)).toHaveLength(1);
});
