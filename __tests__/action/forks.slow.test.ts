import { failWith } from '../../scripts/stand-in/faults.js';
import { READ_ONLY, READ_WRITE } from '../../scripts/stand-in/index.js';
import {
  CLEAN,
  missingPermissions,
  MISTAKE,
  mistakes,
  PROGRESS,
  todo,
  useAction,
} from '../support/action.js';

const world = useAction();
const as = { permissions: READ_ONLY };

test('a token that may write is used, whoever opened the pull request', async () => {
  const pull = world.open(CLEAN, PROGRESS, { author: 'dependabot[bot]', fork: true });
  expect(missingPermissions(await world.run(pull))).toEqual([]);
  expect(pull.comments).toHaveLength(1);
});

test('past ten marks, the worst come first and the rest are counted', async () => {
  const warnings = todo(...Array.from({ length: 15 }, (_, index) => `[] Item ${index}`));
  const pull = world.open(CLEAN, { 'A/TODO.md': warnings, ...mistakes(60) }, { fork: true });
  const job = await world.run(pull, { as });

  const levels = job.commands.map(({ name }) => name);
  expect(levels).toEqual([...Array(9).fill('error'), ...Array(10).fill('warning'), 'error']);
  expect(job.log).toContain('56 more problems could not be marked');
  expect(job.summary.match(/id-duplicate/g).length).toBeGreaterThanOrEqual(60);
});

test('each permission is tried by itself', async () => {
  const pull = world.open(CLEAN, MISTAKE);
  const job = await world.run(pull, { as: { permissions: { ...READ_WRITE, checks: 'read' } } });
  expect(pull.comments).toHaveLength(1);
  expect(missingPermissions(job)).toEqual([expect.stringContaining('lacks checks: write.')]);
});

test('a review that is refused with 404 counts as a missing permission', async () => {
  world.github.fault('pulls/create-review', failWith(404, 'Not Found'));
  const job = await world.run(world.open(CLEAN, { 'TODO.md': todo('[] Log in') }));
  expect(job).toMatchObject({ exitCode: 0, commands: [] });
  expect(missingPermissions(job)).toHaveLength(1);
});
