import { pullRequestEvent } from '../../scripts/stand-in/events.js';
import { checksOf, FAILED, until, useBot } from '../support/bot.js';

const world = useBot();
let bot;
beforeEach(async () => {
  bot = await world.start();
  world.github.requests.length = 0;
});

const payloadOf = (pull) =>
  JSON.stringify({
    ...pullRequestEvent(pull).payload,
    installation: { id: world.app.installation },
  });

async function post(body, signature = world.app.sign(body), event = 'pull_request') {
  const headers = { 'x-github-event': event, 'x-hub-signature-256': signature };
  const response = await fetch(bot.url, { method: 'POST', headers, body, duplex: 'half' });
  return `${response.status} ${(await response.json()).message}`;
}

test('a wrong signature does nothing', async () => {
  const body = payloadOf(world.open());
  const right = world.app.sign(body);
  const answers = [
    await post(body, world.app.sign(body, 'another secret')),
    await post(body, ''),
    await post(body, right.slice(0, -1)),
    await post(body, `${right.slice(0, -1)}é`),
    await post(`${body} `, right),
    await post('', right),
    await post(Buffer.from([0xff]), world.app.sign('\ufffd')),
  ];
  expect(new Set(answers)).toEqual(new Set(['401 The signature does not match WEBHOOK_SECRET.']));
  expect(await bot.stop()).toBe(0);
  expect(world.github.requests).toEqual([]);
});

test('the signature is that of the bytes as they were sent', async () => {
  const pull = world.open();
  const spaced = JSON.stringify({ ...JSON.parse(payloadOf(pull)), note: 'é 漢 🙂' }, null, 3);
  expect(await post(spaced)).toBe('202 Queued.');
  await bot.stop();
  expect(checksOf(pull)).toEqual([FAILED]);
});

test('an oversized body is refused, with or without a declared length', async () => {
  const body = payloadOf(world.open()).padEnd(25 * 1024 * 1024 + 1);
  const stream = new Blob([body]).stream();
  expect(await post(body)).toBe('413 The body is larger than 25 MB.');
  expect(await post(stream, world.app.sign(body))).toBe('413 The body is larger than 25 MB.');
  expect(world.github.requests).toEqual([]);
  expect(await post(body.slice(0, -1))).toBe('202 Queued.');
});

test('a signed payload that cannot be used is refused with the reason', async () => {
  expect(await post('payload=%7B%7D')).toBe('400 The payload cannot be used. It is not JSON.');
  expect(await post('{"action":"opened"}')).toBe(
    '400 The payload cannot be used. Missing or not understood: installation, repository, subject.number.',
  );
  expect(await post('null')).toBe('200 Nothing to do.');
  expect(await post('{"zen":"Hello"}', undefined, 'ping')).toBe('200 Nothing to do.');
});

test('it has two routes', async () => {
  expect(await bot.health()).toBe(200);
  expect((await fetch(bot.url)).status).toBe(404);
  expect((await fetch(`${bot.origin}/`, { method: 'POST' })).status).toBe(404);
});

test('it answers before it works', async () => {
  const gate = world.hold('apps/create-installation-access-token');
  const pull = world.open();
  expect(await world.deliver(pull)).toBe(202);
  await until(() => gate.count === 1);
  expect(checksOf(pull)).toEqual([]);
  gate.release();
  await until(() => checksOf(pull).length === 1);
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
