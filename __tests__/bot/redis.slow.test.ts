import { PROGRESS } from '../support/action.js';
import { checksOf, describeWithRedis, FAILED, until, useBot } from '../support/bot.js';

describeWithRedis('instances that share a Redis', () => {
  const world = useBot({ redis: true });

  test('with one of two killed mid-job, every pull request ends with a completed check and one comment', async () => {
    const victim = await world.start({ WORKERS: '6' });
    // It dies while reading for two pull requests, and after it has commented on a third.
    const commented = world.hold('graphql/Conversation', { skip: 1 });
    const pulls = Array.from({ length: 8 }, () => world.open());
    await world.deliver(pulls[0]);
    await until(() => commented.count === 1);
    const reading = world.hold('graphql/Blobs', { times: 2 });
    for (const pull of pulls.slice(1, 3)) await world.deliver(pull);
    await until(() => reading.count === 2);
    expect(pulls.slice(0, 3).map(checksOf)).toEqual([[FAILED], ['in_progress'], ['in_progress']]);

    const survivor = await world.start();
    for (const pull of pulls.slice(3)) await world.deliver(pull, { url: victim.url });
    await victim.stop('SIGKILL');
    pulls[2].push({ 'README.md': '# Shop\n' });
    await world.deliver(pulls[2]);
    await world.drain(survivor);

    for (const pull of pulls) {
      expect([checksOf(pull).at(-1), pull.comments.length]).toEqual([FAILED, 1]);
    }
    expect(checksOf(pulls[1])).toEqual(['cancelled: interrupted', FAILED]);
    expect(world.repository.checkRuns.filter(({ status }) => status !== 'completed')).toEqual([]);
  });

  test('never review one pull request at the same time', async () => {
    const [first, second] = [await world.start(), await world.start()];
    const gate = world.hold('graphql/Blobs');
    const [pull, bystander] = [world.open(), world.open()];
    await world.deliver(pull, { url: first.url });
    await until(() => gate.count === 1);
    await world.deliver(pull, { url: second.url });
    await world.run(bystander);
    expect(checksOf(pull)).toEqual(['in_progress']);
    gate.release();
    await world.drain(first);
    expect([checksOf(pull), pull.comments.length]).toEqual([[FAILED, FAILED], 1]);
  });

  test('on SIGTERM, one finishes its running job and leaves the rest to the next', async () => {
    const bot = await world.start({ WORKERS: '2' });
    const gate = world.hold('graphql/Blobs');
    const pulls = [world.open(), world.open()];
    for (const pull of pulls) await world.deliver(pull);
    await until(() => gate.count === 1);
    bot.stop();
    await bot.lineWith('Stopping.');
    gate.release();
    expect(await bot.ended).toBe(0);
    expect(checksOf(pulls[0])).toEqual([FAILED]);

    await world.drain(await world.start());
    expect(pulls.map(checksOf)).toEqual([[FAILED], [FAILED]]);
  });

  test('while Redis is down they answer 503, and afterwards catch up', async () => {
    const bot = await world.start();
    const [before, during] = [world.open(), world.open(PROGRESS)];
    await world.run(before);
    await world.redis.stop();
    expect([await world.deliver(during), await bot.health()]).toEqual([503, 503]);

    await world.redis.start();
    await until(() => during.comments.length === 1);
    expect(await bot.health()).toBe(200);
    await world.drain(bot);
    expect(bot.stderr).toBe('');
  });

  test('one can start and stop while Redis is down, and logs no password', async () => {
    await world.redis.stop();
    const REDIS_URL = world.redis.url.replace('//', '//default:hunter2@');
    const bot = await world.launch({ REDIS_URL }).listening();
    expect(await world.deliver(world.open(), { url: bot.url })).toBe(503);
    await bot.lineWith('Redis failed.');
    expect(await bot.stop()).toBe(0);
    expect(bot.logged('Redis failed.')).toHaveLength(1);
    expect(bot.lines.join('\n') + bot.stderr).not.toContain('hunter2');
  });

  test('one that started before Redis works once it is there', async () => {
    await world.redis.stop();
    const bot = await world.launch().listening();
    await bot.lineWith('Redis failed.');
    await world.redis.start();
    await bot.lineWith('Caught up.');
    world.app.url = bot.url;
    const pull = world.open();
    await world.run(pull);
    expect(checksOf(pull)).toEqual([FAILED]);
  });

  test.each(['before', 'after'])('one finishes its job if Redis goes %s SIGTERM', async (when) => {
    const bot = await world.start();
    const gate = world.hold('repos/compare-commits-with-basehead');
    const pull = world.open();
    await world.deliver(pull);
    await until(() => gate.count === 1);
    if (when === 'before') await world.redis.stop();
    bot.stop();
    await bot.lineWith('Stopping.');
    await world.redis.stop();
    gate.release();
    expect(await bot.ended).toBe(0);
    expect(checksOf(pull)).toEqual([FAILED]);
  });

  // These jobs may be in someone's Redis. Add to them, and never change one.
  test('read the stored jobs of version 1, and keep those of a later one', async () => {
    const pull = world.open();
    const [base, head] = [pull.baseSha, pull.head];
    const { installation } = world.app;
    const common = { version: 1, delivery: 'stored', installation, repository: 'acme/shop' };
    const jobs = [
      { ...common, subject: { kind: 'pull-request', number: 1 }, begunOn: base },
      { ...common, subject: { kind: 'merge-group', head, base } },
      { ...common, subject: { kind: 're-run', head: base } },
      { ...common, subject: { kind: 'push', branch: 'other', head, before: null } },
      { ...common, version: 2 },
    ];
    const later = { attempts: 2, backoff: { type: 'fixed', delay: 3_600_000 } };
    await world.redis.withQueue((queue) =>
      queue.addBulk(jobs.map((data) => ({ name: 'stored', data, opts: later }))),
    );
    const bot = await world.start();
    await bot.lineWith('A job is not one that this release reads.');
    await until(() => world.done.length === 4);
    await bot.stop();

    expect(checksOf(pull)).toEqual([FAILED, FAILED]);
    const kept = await world.redis.withQueue((queue) => queue.getDelayed());
    expect(kept.map(({ data }) => data)).toEqual([jobs.at(-1)]);
  });
});
