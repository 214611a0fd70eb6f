import { useBot } from '../support/bot.js';

const world = useBot();
let bot;
beforeEach(async () => {
  bot = await world.start();
  world.github.requests.length = 0;
});

test('a wrong signature does nothing', async () => {
  const body = world.payloadOf(world.open());
  const right = world.app.sign(body);
  const answers = [
    await world.post(body, world.app.sign(body, 'another secret')),
    await world.post(body, ''),
    await world.post(body, right.slice(0, -1)),
    await world.post(body, `${right.slice(0, -1)}é`),
    await world.post(`${body} `, right),
    await world.post('', right),
    await world.post(Buffer.from([0xff]), world.app.sign('\ufffd')),
  ];
  expect(new Set(answers)).toEqual(new Set(['401 The signature does not match WEBHOOK_SECRET.']));
  expect(await bot.stop()).toBe(0);
  expect(world.github.requests).toEqual([]);
});

test('it has two routes', async () => {
  expect(await bot.health()).toBe(200);
  expect((await fetch(bot.url)).status).toBe(404);
  expect((await fetch(`${bot.origin}/`, { method: 'POST' })).status).toBe(404);
});

test('the log is JSON with the delivery, the repository and the duration, and no secret', async () => {
  await world.deliver(world.open(), { guid: 'delivery-1' });
  await bot.stop();

  const common = {
    delivery: 'delivery-1',
    repository: 'acme/shop',
    durationMs: expect.any(Number),
  };
  expect(bot.logged('Queued.')).toMatchObject([{ ...common, event: 'pull_request', status: 202 }]);
  expect(bot.logged('Done.')).toMatchObject([
    { ...common, level: 'info', job: 'acme/shop#1', conclusion: 'failure' },
  ]);
  expect(bot.stderr).toBe('');
  const { secret, privateKey } = world.app;
  const credentials = world.github.requests.map(
    ({ headers }) => headers.authorization.split(' ')[1],
  );
  for (const hidden of [secret, privateKey.split('\n')[3], ...credentials]) {
    expect(bot.lines.join('\n')).not.toContain(hidden);
  }
});
