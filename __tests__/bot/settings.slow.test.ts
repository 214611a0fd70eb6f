import { generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import { useBot } from '../support/bot.js';
import { tempFolder } from '../support/cli.js';

const world = useBot();
const pemOf = ({ privateKey }) => privateKey.export({ type: 'pkcs8', format: 'pem' });

test.each([
  [
    { PRIVATE_KEY: pemOf(generateKeyPairSync('ec', { namedCurve: 'P-256' })) },
    'PRIVATE_KEY is not an RSA private key.',
  ],
  [
    { PRIVATE_KEY: '', PRIVATE_KEY_PATH: 'absent.pem' },
    'PRIVATE_KEY_PATH cannot be read (ENOENT).',
  ],
  [{ PRIVATE_KEY_PATH: 'absent.pem' }, 'Set only one of PRIVATE_KEY and PRIVATE_KEY_PATH.'],
])('it refuses a key that it cannot use (%#)', async (settings, message) => {
  expect(await world.refusal(settings)).toContain(message);
});

test('it says so when its port is taken', async () => {
  const PORT = new URL(world.github.serverUrl).port;
  expect(await world.refusal({ PORT })).toMatch(/Cannot listen at HOST and PORT: .*EADDRINUSE/);
});

test('the key can be in a file, or on one line', async () => {
  const { privateKey } = world.app;
  const path = join(tempFolder({ 'key.pem': privateKey }), 'key.pem');
  await world.start({ PRIVATE_KEY: undefined, PRIVATE_KEY_PATH: path });
  await world.start({ PRIVATE_KEY: privateKey.replaceAll('\n', '\\n') });
  expect(world.github.requests.map(({ answer }) => answer.status ?? 200)).toEqual([200, 200]);
});

test("a key that is not the App's shows in the log at the start", async () => {
  const PRIVATE_KEY = pemOf(generateKeyPairSync('rsa', { modulusLength: 2048 }));
  const line = await world.launch({ PRIVATE_KEY }).lineWith('Could not catch up');
  expect(JSON.parse(line)).toMatchObject({
    level: 'error',
    reason: 'A JSON web token could not be decoded',
    msg: expect.stringContaining('Check APP_ID, the private key'),
  });
});
