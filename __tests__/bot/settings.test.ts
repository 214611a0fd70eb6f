import { generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import { webUrlOf } from '../../src/bot/settings.js';
import { useBot } from '../support/bot.js';
import { tempFolder } from '../support/cli.js';

const world = useBot();
const pemOf = ({ privateKey }) => privateKey.export({ type: 'pkcs8', format: 'pem' });

async function refusal(settings) {
  const instance = world.launch(settings);
  expect(await instance.ended).toBe(2);
  expect(instance.lines).toEqual([]);
  return instance.stderr;
}

test('it names every setting that is missing', async () => {
  expect(
    await refusal({ APP_ID: undefined, PRIVATE_KEY: undefined, WEBHOOK_SECRET: ' ' }),
  ).toContain(
    'APP_ID is not set. PRIVATE_KEY is not set, nor is PRIVATE_KEY_PATH. WEBHOOK_SECRET is not set.',
  );
});

test('it names every setting that is malformed, and quotes none', async () => {
  const settings = {
    APP_ID: 'hunter2',
    PRIVATE_KEY: 'hunter2',
    PORT: '70000',
    GITHUB_API_URL: world.github.apiUrl.replace('//', '//user:hunter2@'),
    REDIS_URL: 'hunter2',
    WORKERS: '1',
    REVIEW_SECONDS: '1.5',
    REVIEW_MEMORY_MB: '-1',
  };
  const said = await refusal(settings);
  for (const name of Object.keys(settings))
    expect(said).toMatch(new RegExp(`${name} (must|is not)`));
  expect(said).not.toContain('hunter2');
});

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
  expect(await refusal(settings)).toContain(message);
});

test('it says so when its port is taken', async () => {
  const PORT = new URL(world.github.serverUrl).port;
  expect(await refusal({ PORT })).toMatch(/Cannot listen at HOST and PORT: .*EADDRINUSE/);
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

test.each([
  ['https://api.github.com', 'https://github.com'],
  ['https://api.acme.ghe.com/', 'https://acme.ghe.com'],
  ['https://git.example.com/api/v3/', 'https://git.example.com'],
  ['https://api.example.com/api/v3', 'https://api.example.com'],
])('links for the API at %s lead to %s', (apiUrl, webUrl) => {
  expect(webUrlOf(apiUrl)).toBe(webUrl);
});
