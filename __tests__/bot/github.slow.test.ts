import { pullRequestEvent, pushEvent } from '../../scripts/stand-in/events.js';
import { failWith, precededBy } from '../../scripts/stand-in/faults.js';
import { PROGRESS } from '../support/action.js';
import { checksOf, describeWithRedis, FAILED, until, useBot } from '../support/bot.js';

describe('an installation token', () => {
  const world = useBot();
  const refused = () => world.github.requests.filter(({ answer }) => answer.status === 401);

  test('serves many reviews', async () => {
    await world.start();
    await world.run(world.open());
    await world.run(world.open());
    expect(world.app.tokens).toHaveLength(1);
  });

  test('is replaced before it expires', async () => {
    await world.start();
    world.app.tokenSeconds = 0;
    const renewal = precededBy(() => (world.app.tokenSeconds = 3600));
    world.github.fault('apps/create-installation-access-token', renewal, { skip: 1 });
    const pull = world.open();
    await world.run(pull);
    expect([checksOf(pull), world.app.tokens.length, refused()]).toEqual([[FAILED], 2, []]);
  });

  test.each([
    'repos/compare-commits-with-basehead',
    'git/get-tree',
    'checks/create',
    'issues/create-comment',
  ])('is replaced if it expires just before %s', async (operation) => {
    await world.start();
    world.github.fault(
      operation,
      precededBy(() => world.github.tokens.clear()),
    );
    const pull = world.open();
    await world.run(pull);
    expect([checksOf(pull), pull.comments.length]).toEqual([[FAILED], 1]);
    expect(refused()[0].operation).toBe(operation);
    expect(world.app.tokens).toHaveLength(2);
  });
});

describe('at the start', () => {
  const world = useBot();
  const redelivered = () => world.app.deliveries.filter(({ redelivery }) => redelivery);

  test('what failed while it was down is delivered again, once', async () => {
    const [old, missed, recovered] = [world.open(), world.open(), world.open()];
    await world.deliver(old, { time: Date.now() - 4 * 24 * 3600 * 1000 });
    await world.deliver(missed, { guid: 'missed' });
    await world.deliver(missed, { guid: 'missed' });
    await world.deliver(recovered, { guid: 'recovered' });
    await world.deliver(recovered, { guid: 'recovered' });
    world.app.deliveries.at(-1).status = 202;
    // These fill the first page, and would cause no work.
    const labelled = pullRequestEvent(old, 'pull_request', 'labeled');
    for (let sent = 0; sent < 100; sent++) await world.deliver(labelled);
    const earlier = redelivered().length;

    const gate = world.hold('apps/list-webhook-deliveries');
    const starting = world.start();
    await until(() => world.app.url);
    gate.release();
    const bot = await starting;
    await until(() => world.done.length === 1);
    await bot.stop();
    expect(redelivered().slice(earlier)).toMatchObject([{ guid: 'missed', status: 202 }]);
    expect([old, missed, recovered].map(checksOf)).toEqual([[], [FAILED], []]);

    expect((await world.start()).logged('Caught up.')).toMatchObject([{ redelivered: 0 }]);
  });

  test('a redelivery that GitHub refuses does not stop the others', async () => {
    for (const guid of ['first', 'second']) await world.deliver(world.open(), { guid });
    world.github.fault('apps/redeliver-webhook-delivery', failWith(422));
    const bot = await world.start();
    expect(bot.logged('GitHub would not redeliver.')).toMatchObject([{ delivery: 'first' }]);
    expect(bot.logged('Caught up.')).toMatchObject([{ redelivered: 1 }]);
  });
});

/** docs/app.md works out its rate limit figures from these. */
function budgetTest(world, { writes }) {
  async function costOf(event) {
    world.github.requests.length = 0;
    await world.run(event);
    const requests = world.github.requests.filter(({ path }) => !path.startsWith('/app/'));
    const rest = requests.filter(({ path }) => path !== '/graphql');
    return {
      rest: rest.length,
      graphql: requests.length - rest.length,
      writes: rest.filter(({ method }) => method !== 'GET').length,
    };
  }
  const cost = (reads, graphql, comments) => ({
    rest: reads + writes + comments,
    graphql,
    writes: writes + comments,
  });

  test('a review takes a known number of requests', async () => {
    await world.start();
    const first = world.open({ 'app.js': '' });
    expect(await costOf(first)).toEqual(cost(4, 2, 0));
    first.state = 'closed';
    const pull = world.open();
    expect(await costOf(pull)).toEqual(cost(4, 4, 1));

    const before = world.repository.git.resolve('main');
    const after = world.repository.commit('main', { 'README.md': '# Shop\n' });
    const push = (branch) => pushEvent(world.repository, `refs/heads/${branch}`, { before, after });
    expect(await costOf(push('main'))).toEqual({ rest: 4, graphql: 1, writes: 0 });
    expect(await costOf(push(pull.branch))).toEqual({ rest: 1, graphql: 0, writes: 0 });

    pull.push(PROGRESS);
    expect(await costOf(pull)).toEqual(cost(5, 3, 1));

    // Another pull request that touches no task file takes one query to rule out.
    first.state = 'open';
    pull.push({ 'README.md': '' });
    expect(await costOf(pull)).toEqual(cost(5, 4, 1));
  });
}

describe('with the in-process queue', () => budgetTest(useBot(), { writes: 1 }));
describeWithRedis('with Redis', () => budgetTest(useBot({ redis: true }), { writes: 2 }));
