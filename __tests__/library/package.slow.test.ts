import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { tasklint, tempFolder, tempRepository } from '../support/cli.js';
import { ROOT } from '../support/engine.js';

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const PROGRAM = `import { validateText, type Report } from 'tasklint';
const report: Report = await validateText('- [] Ship', { path: 'TODO.md' });
export const lines: number[] = report.findings.map(({ line }) => line);
// @ts-expect-error The types are real.
await validateText('', { failOn: 'always' });
`;

function packed() {
  const folder = tempFolder();
  return join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim());
}

function repository() {
  const { folder, commit } = tempRepository();
  for (const name of ['package.json', 'package-lock.json', 'dist', 'docs']) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  commit({});
  return `git+${pathToFileURL(folder)}`;
}

test.each([
  ['npm pack', packed],
  ['a git URL', repository],
])(
  'installed from %s, the command, the import and the types work',
  (_, source) => {
    const project = tempFolder({
      'package.json': '{ "type": "module" }',
      'TODO.md': '- [x] Ship\n',
      'use.ts': PROGRAM,
    });
    run(
      project,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      '--omit=optional',
      source(),
    );

    expect(run(project, 'npx', '--no', 'tasklint')).toBe('✔ no problems (1 file checked)\n');
    const script =
      "import { validateFile } from 'tasklint'; console.log((await validateFile('TODO.md')).files[0].format)";
    expect(run(project, 'node', '--input-type=module', '--eval', script)).toBe('checklist\n');
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    expect(
      run(
        project,
        'node',
        tsc,
        '--noEmit',
        '--strict',
        '--module',
        'nodenext',
        '--lib',
        'es2022',
        'use.ts',
      ),
    ).toBe('');
  },
  300_000,
);

test('each pre-commit hook fails on a staged mistake', () => {
  const { folder, git } = tempRepository({ 'TODO.md': '- [ ] T001 Pack\n' });
  const hooks = parse(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8'));
  const statuses = () =>
    hooks.map(({ entry }) => tasklint(folder, entry.split(' ').slice(1)).status);
  expect(statuses()).toEqual([0, 0, 0]);
  cpSync(
    join(tempFolder({ 'a.md': '- [ ] T001 Pack\n- [ ] T001 Ship\n' }), 'a.md'),
    join(folder, 'TODO.md'),
  );
  git('add', 'TODO.md');
  expect(statuses()).toEqual([1, 1, 1]);
});
