import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { Instance } from '../../scripts/support/servers.js';
import { checksOf, describeWithRedis, FAILED, until, useBot } from '../support/bot.js';
import { ENVIRONMENT, NODE, tempFolder } from '../support/cli.js';
import { ROOT } from '../support/engine.js';
import { publishedRepository } from '../support/package.js';

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: ENVIRONMENT, encoding: 'utf8', stdio: 'pipe' });

const PROGRAM = `import { validateText, type Report } from 'tasklint';
export async function lines(): Promise<number[]> {
  const report: Report = await validateText('- [] Ship', { path: 'TODO.md' });
  // @ts-expect-error The types are real.
  await validateText('', { failOn: 'always' });
  return report.findings.map(({ line }) => line);
}
`;
const USE = "validateFile('TODO.md').then(({ files }) => console.log(files[0].format));";

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const [FROM_ARCHIVE, FROM_GIT] = Array.from(
  read('docs/command.md').matchAll(/^```sh\n([^]*?)^```$/gm),
  ([, script]) => script,
);

/** Offline and with an empty cache, so that the script can install no other package. */
function runOffline(cwd, script) {
  const env = { ...ENVIRONMENT, npm_config_offline: 'true', npm_config_cache: tempFolder() };
  return execFileSync('sh', ['-ec', script], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

test('the README leads with the install from an archive', () => {
  expect(read('README.md')).toContain(FROM_ARCHIVE);
});

test("the CI recipes' installs from a git URL work", () => {
  const { folder, commit } = publishedRepository();
  const lines = read('docs/hooks-and-ci.md').match(/np[mx] .*'git\+.*'/g);
  const [globally, once] = lines.map((line) =>
    line.replace('https://github.com/OWNER/tasklint#COMMIT', `file://${folder}#${commit}`),
  );
  const project = tempFolder({ 'TODO.md': '- [x] Ship\n' });
  const prefix = tempFolder();
  const script = `${globally} --silent --prefix ${prefix}; ${prefix}/bin/tasklint check; ${once} check`;
  expect(runOffline(project, script)).toBe('✔ no problems (1 file checked)\n'.repeat(2));
});

describe.each([
  ['an archive', FROM_ARCHIVE],
  ['a git URL', FROM_GIT],
])('installed from %s as documented, and again by npm ci', (_, script) => {
  const project = tempFolder({
    'package.json': '{}',
    'TODO.md': '- [x] Ship\n',
    'use.mts': PROGRAM,
    'use.cts': PROGRAM,
    'import.mjs': `import { validateFile } from 'tasklint';\n${USE}`,
    'require.cjs': `const { validateFile } = require('tasklint');\n${USE}`,
  });
  const cli = join(project, 'node_modules/.bin/tasklint');
  beforeAll(() => {
    const { folder } = publishedRepository();
    runOffline(project, script.replace('/path/to/tasklint', folder));
    // The archive must do without the clone, as on a colleague's machine.
    if (script === FROM_ARCHIVE) rmSync(folder, { recursive: true });
    runOffline(project, 'npm ci');
  });

  test('it is the only package, and the command works', () => {
    const packages = readdirSync(join(project, 'node_modules'));
    expect(packages.filter((name) => !name.startsWith('.'))).toEqual(['tasklint']);
    expect(run(project, 'npx', '--no', 'tasklint')).toBe('✔ no problems (1 file checked)\n');
  });

  test('import and require work, also where require cannot load an ES module', () => {
    const flag = '--no-experimental-require-module';
    const flags = process.allowedNodeEnvironmentFlags.has(flag) ? [flag] : [];
    expect(run(project, NODE, 'import.mjs')).toBe('checklist\n');
    expect(run(project, NODE, ...flags, 'require.cjs')).toBe('checklist\n');
  });

  test('both have types', () => {
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    const flags = '--noEmit --strict --module node16 --lib es2022'.split(' ');
    expect(run(project, NODE, tsc, ...flags, 'use.mts', 'use.cts')).toBe('');
  });

  test('the MCP server works', async () => {
    const client = new Client({ name: 'test', version: '1' });
    await client.connect(
      new StdioClientTransport({ command: NODE, args: [cli, 'mcp'], cwd: project }),
    );
    const answer = await client
      .callTool({ name: 'tasklint_check', arguments: {} })
      .finally(() => client.close());
    expect(answer.structuredContent).toMatchObject({ conclusion: 'success' });
  });

  describeWithRedis('the App', () => {
    const world = useBot({ redis: true });

    test('reviews a pull request', async () => {
      const bot = new Instance({ ...world.app.settings, REDIS_URL: world.redis.url }, NODE, cli);
      try {
        await bot.lineWith('Redis is connected.');
        const pull = world.open();
        await world.deliver(pull, { url: (await bot.listening()).url });
        await until(() => bot.logged('Done.').length === 1);
        expect([checksOf(pull), bot.stderr]).toEqual([[FAILED], '']);
      } finally {
        await bot.stop();
      }
    });
  });
});
