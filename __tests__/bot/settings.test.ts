import { webUrlOf } from '../../src/bot/settings.js';
import { useBot } from '../support/bot.js';

const world = useBot();

test('it names every setting that is missing', async () => {
  expect(
    await world.refusal({ APP_ID: undefined, PRIVATE_KEY: undefined, WEBHOOK_SECRET: ' ' }),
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
  const said = await world.refusal(settings);
  for (const name of Object.keys(settings))
    expect(said).toMatch(new RegExp(`${name} (must|is not)`));
  expect(said).not.toContain('hunter2');
});

test.each([
  ['https://api.github.com', 'https://github.com'],
  ['https://api.acme.ghe.com/', 'https://acme.ghe.com'],
  ['https://git.example.com/api/v3/', 'https://git.example.com'],
  ['https://api.example.com/api/v3', 'https://api.example.com'],
])('links for the API at %s lead to %s', (apiUrl, webUrl) => {
  expect(webUrlOf(apiUrl)).toBe(webUrl);
});
