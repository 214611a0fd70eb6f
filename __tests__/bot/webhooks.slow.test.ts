import { checksOf, FAILED, until, useBot } from '../support/bot.js';

const world = useBot();
let bot;
beforeEach(async () => {
  bot = await world.start();
  world.github.requests.length = 0;
});

test('the signature is that of the bytes as they were sent', async () => {
  const pull = world.open();
  const spaced = JSON.stringify({ ...JSON.parse(world.payloadOf(pull)), note: 'é 漢 🙂' }, null, 3);
  expect(await world.post(spaced)).toBe('202 Queued.');
  await bot.stop();
  expect(checksOf(pull)).toEqual([FAILED]);
});

test('an oversized body is refused, with or without a declared length', async () => {
  const body = world.payloadOf(world.open()).padEnd(25 * 1024 * 1024 + 1);
  const stream = new Blob([body]).stream();
  expect(await world.post(body)).toBe('413 The body is larger than 25 MB.');
  expect(await world.post(stream, world.app.sign(body))).toBe('413 The body is larger than 25 MB.');
  expect(world.github.requests).toEqual([]);
  expect(await world.post(body.slice(0, -1))).toBe('202 Queued.');
});

test('a signed payload that cannot be used is refused with the reason', async () => {
  expect(await world.post('payload=%7B%7D')).toBe(
    '400 The payload cannot be used. It is not JSON.',
  );
  expect(await world.post('{"action":"opened"}')).toBe(
    '400 The payload cannot be used. Missing or not understood: installation, repository, subject.number.',
  );
  expect(await world.post('null')).toBe('200 Nothing to do.');
  expect(await world.post('{"zen":"Hello"}', undefined, 'ping')).toBe('200 Nothing to do.');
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
