import { primaryRateLimit } from '../../scripts/stand-in/faults.js';
import { mistakes, PROGRESS } from '../support/action.js';
import { describeWithRedis, until, useBot } from '../support/bot.js';

function retryTests(world) {
  test('a delivery during a failing attempt takes its place, with no pause', async () => {
    const bot = await world.start();
    const pull = world.open(mistakes(60));
    // The attempt begins a check run, and cannot complete it.
    let hasFailed = false;
    const deliverAndFail = async () => {
      if (!hasFailed) {
        pull.push(PROGRESS);
        await world.deliver(pull, { guid: 'newer' });
      }
      hasFailed = true;
      return primaryRateLimit(3000)();
    };
    world.github.fault('checks/update', deliverAndFail, { times: 2 });
    await world.deliver(pull, { guid: 'older' });
    await until(() => world.done.length > 0);
    await world.drain(bot);

    // After a pause, the older job would have run again first.
    expect(bot.logged('Failed.')).toMatchObject([{ delivery: 'older' }]);
    expect(world.done).toMatchObject([{ delivery: 'newer' }]);
    const conclusions = world.repository.checkRuns.map(({ conclusion }) => conclusion);
    expect(conclusions).toEqual(['cancelled', 'success']);
  });
}

describe('the in-process queue', () => retryTests(useBot()));
describeWithRedis('the Redis queue', () => retryTests(useBot({ redis: true })));
