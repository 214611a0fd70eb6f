import { constants, getPriority } from 'node:os';
import { hang } from '../../scripts/stand-in/faults.js';
import { processes } from '../../scripts/support/servers.js';
import { CLEAN, CONFIG, filesFor, MISTAKE } from '../support/action.js';
import { checksOf, FAILED, until, useBot } from '../support/bot.js';

const world = useBot();
const UNCHECKED = 'failure: could not be checked';
const reason = () => world.repository.checkRuns.at(-1).summary;
const openElsewhere = () =>
  world.open(MISTAKE, { repository: world.github.createRepository('acme/blog') });

/** Until then, the server does not know that its child has ended. */
function isReaped(pid) {
  try {
    return !process.kill(pid, 0);
  } catch {
    return true;
  }
}

/** Matching this glob against this name backtracks for years. */
function openSlow() {
  world.repository.commit('main', { ...CLEAN, [CONFIG]: `ignore: ['${'*a'.repeat(30)}*b']\n` });
  return world.open({ ...MISTAKE, [`${'a'.repeat(100)}.md`]: '' });
}

test('one worker does review after review', async () => {
  const bot = await world.start();
  await world.run(world.open());
  const [{ pid }] = bot.workers;
  await world.run(openElsewhere());
  expect(bot.workers).toMatchObject([{ pid }]);
});

test('answering comes first: workers have a low priority, and no connection stays open', async () => {
  const bot = await world.start();
  await world.run(world.open());
  const [{ pid }] = bot.workers;
  expect(getPriority(pid)).toBeGreaterThanOrEqual(constants.priority.PRIORITY_BELOW_NORMAL);
  const { headers } = await fetch(new URL('/healthz', bot.url));
  expect(headers.get('connection')).toBe('close');
});

test('a slow pattern fails its check with the reason', async () => {
  await world.start({ REVIEW_SECONDS: '2' });
  const pull = openSlow();
  await world.run(pull);
  expect(checksOf(pull)).toEqual([UNCHECKED]);
  expect(reason()).toContain('The review passed its time limit of 2 seconds.');
});

test('a slow pattern stalls no other repository, and does not outlive a killed server', async () => {
  const bot = await world.start({ WORKERS: '2', REVIEW_SECONDS: '100' });
  for (const pull of [openSlow(), world.open()]) await world.deliver(pull);
  const other = openElsewhere();
  await world.run(other);
  expect([checksOf(other), world.repository.checkRuns]).toEqual([[FAILED], []]);

  const pids = bot.workers.map(({ pid }) => pid);
  expect(pids).toHaveLength(2);
  await bot.stop('SIGKILL');
  await until(() => !processes().some(({ pid }) => pids.includes(pid)), 30);
});

test('a review that only waits is given up too', async () => {
  await world.start({ REVIEW_SECONDS: '1' });
  world.github.fault('git/get-tree', hang);
  await world.run(world.open());
  expect(reason()).toContain('The review was not done after 10 seconds.');
});

// Each file is within the engine's own limits.
test.each([
  [
    'tasks',
    filesFor(40, (number) => ({ [`${number}/TODO.md`]: `- [ ] Pay ${number}\n`.repeat(10_000) })),
  ],
  ['bytes', filesFor(22, (number) => ({ [`${number}/TODO.md`]: Buffer.alloc(1e7, number) }))],
])('too many %s for the memory limit fail only their check', async (_, files) => {
  await world.start({ REVIEW_MEMORY_MB: '256' });
  const pull = world.open(files);
  await world.run(pull);
  expect(checksOf(pull)).toEqual([UNCHECKED]);
  expect(reason()).toContain('The review passed its memory limit of 256 MB.');

  const next = world.open();
  await world.run(next);
  expect(checksOf(next)).toEqual([FAILED]);
});

test('a worker that is killed fails only its own check, and an idle one none', async () => {
  const bot = await world.start();
  const gate = world.hold('graphql/Blobs', { times: 2 });
  const [victim, bystander] = [world.open(), world.open()];
  await world.deliver(victim);
  await until(() => gate.count === 1);
  const [{ pid }] = bot.workers;
  await world.deliver(bystander);
  await until(() => gate.count === 2);

  process.kill(pid, 'SIGKILL');
  await until(() => world.done.length === 1);
  expect(reason()).toContain('The process that did the review ended (SIGKILL).');
  gate.release();
  await until(() => world.done.length === 2);
  expect([checksOf(victim), checksOf(bystander)]).toEqual([[UNCHECKED], [FAILED]]);

  const [idle] = bot.workers;
  process.kill(idle.pid, 'SIGKILL');
  await until(() => isReaped(idle.pid));
  await world.run(victim);
  expect(checksOf(victim)).toEqual([UNCHECKED, FAILED]);
});
