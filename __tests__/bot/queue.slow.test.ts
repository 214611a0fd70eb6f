import { failWith, primaryRateLimit } from '../../scripts/stand-in/faults.js';
import { mistakes, PROGRESS } from '../support/action.js';
import { checksOf, describeWithRedis, FAILED, until, useBot } from '../support/bot.js';

const times = (amount, make) => Array.from({ length: amount }, make);

/** What both queues promise. */
function commonTests(world) {
  test('20 deliveries at once leave one comment and at most 3 check runs', async () => {
    const bot = await world.start();
    const pull = world.open();
    expect(await Promise.all(times(20, () => world.deliver(pull)))).toEqual(times(20, () => 202));
    await world.drain(bot);

    expect(pull.comments).toHaveLength(1);
    expect(new Set(checksOf(pull))).toEqual(new Set([FAILED]));
    expect(checksOf(pull).length).toBeLessThanOrEqual(3);
  });

  test('pushes during a run wait for it, and then get one run', async () => {
    const bot = await world.start();
    const gate = world.hold('issues/create-comment');
    const [pull, bystander] = [world.open(), world.open()];
    await world.deliver(pull);
    await until(() => gate.count === 1);
    for (const files of [{ 'a.js': '' }, { 'b.js': '' }, PROGRESS]) {
      pull.push(files);
      await world.deliver(pull);
    }
    // It came later, so a second run would have begun by the time that it is done.
    await world.run(bystander);
    expect([checksOf(bystander), checksOf(pull)]).toEqual([[FAILED], []]);

    gate.release();
    await world.drain(bot);
    expect(world.done.filter(({ job }) => job === 'acme/shop#1')).toHaveLength(2);
    expect(checksOf(pull)).toEqual([expect.stringMatching(/^success/)]);
    expect(pull.comments).toMatchObject([{ body: expect.stringContaining('✅') }]);
  });

  test('one repository gets only half of the workers', async () => {
    const bot = await world.start({ WORKERS: '4' });
    const gate = world.hold('graphql/Blobs', { times: 2 });
    const slow = times(6, () => world.open());
    for (const pull of slow) await world.deliver(pull);
    await until(() => gate.count === 2);

    const other = world.open(undefined, { repository: world.github.createRepository('acme/blog') });
    await world.run(other);
    expect(world.done).toMatchObject([{ job: 'acme/blog#1' }]);
    const reads = world.github.requests.filter(({ path }) => path.includes('/shop/compare/'));
    expect(reads).toHaveLength(2);

    gate.release();
    await world.drain(bot);
    expect(slow.map(checksOf)).toEqual(times(6, () => [FAILED]));
  });

  test('a job whose check run could not be written is tried again', async () => {
    const bot = await world.start();
    world.github.fault('apps/create-installation-access-token', failWith(500));
    const pull = world.open();
    await world.run(pull);
    expect(bot.logged('Failed.')).toMatchObject([{ level: 'error', job: 'acme/shop#1' }]);
    expect(checksOf(pull)).toEqual([FAILED]);
  });

  test('a check run that a rate limit left in progress is ended, though its commit is old', async () => {
    const bot = await world.start();
    // With this many annotations, the run is begun by one request and completed by another.
    world.github.fault('checks/update', primaryRateLimit(3000), { times: 2 });
    const pull = world.open(mistakes(60));
    await world.deliver(pull);
    await bot.lineWith('Failed.');
    expect(checksOf(pull)).toEqual(['in_progress']);

    pull.push(PROGRESS);
    await world.run(pull);
    const conclusions = world.repository.checkRuns.map(({ conclusion }) => conclusion);
    expect(conclusions).toEqual(['cancelled', 'success']);
  });
}

describe('the in-process queue', () => {
  const world = useBot();
  commonTests(world);

  test('is finished on SIGTERM, also if the workers get the signal too', async () => {
    const bot = await world.start({ WORKERS: '2' });
    const gate = world.hold('graphql/Blobs');
    const pulls = times(4, () => world.open());
    for (const pull of pulls) await world.deliver(pull);
    await until(() => gate.count === 1);

    for (const { pid } of bot.workers) process.kill(pid, 'SIGTERM');
    bot.stop();
    await bot.lineWith('Stopping.');
    expect(await world.deliver(pulls[0])).toBe(0);
    gate.release();
    expect(await bot.ended).toBe(0);
    expect(pulls.map(checksOf)).toEqual(times(4, () => [FAILED]));
    expect(pulls.map(({ comments }) => comments.length)).toEqual([1, 1, 1, 1]);
  });

  test('gives a failed job its last attempt on SIGTERM', async () => {
    const bot = await world.start();
    world.github.fault('apps/create-installation-access-token', failWith(500), { times: 9 });
    await world.deliver(world.open());
    await bot.lineWith('Failed.');
    expect(await bot.stop()).toBe(0);
    expect(bot.logged('Failed.').length).toBeGreaterThanOrEqual(2);
  });

  test('is given up on a second signal', async () => {
    const bot = await world.start();
    const gate = world.hold('repos/compare-commits-with-basehead');
    await world.deliver(world.open());
    await until(() => gate.count === 1);
    bot.stop('SIGINT');
    await bot.lineWith('Stopping.');
    expect(await bot.stop('SIGINT')).toBe('SIGINT');
  });

  test('shows no check run in progress, which a crash would leave so', async () => {
    const bot = await world.start();
    const gate = world.hold('graphql/Blobs');
    await world.deliver(world.open());
    await until(() => gate.count === 1);
    await bot.stop('SIGKILL');
    expect(world.repository.checkRuns).toEqual([]);
  });

  test("ends what a crash left between two batches of annotations, and nobody else's", async () => {
    const bot = await world.start();
    const gate = world.hold('checks/update');
    const pull = world.open(mistakes(60));
    await world.deliver(pull);
    await until(() => gate.count === 1);
    await bot.stop('SIGKILL');
    const { checkRuns } = world.repository;
    checkRuns.push(
      { ...checkRuns[0], id: 1, author: 'github-actions[bot]' },
      { ...checkRuns[0], id: 2, externalId: '12:another' },
    );

    await world.start();
    await world.run(pull);
    expect(checksOf(pull)).toEqual([
      'cancelled: interrupted',
      'in_progress',
      'in_progress',
      'failure: 60 new errors',
    ]);
  });
});

describeWithRedis('the Redis queue', () => {
  commonTests(useBot({ redis: true }));
});
