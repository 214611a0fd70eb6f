import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG, backlog } from '../support/boards.js';
import { reportOf, tasklint, tempFolder, tempRepository, writeFiles } from '../support/cli.js';

const REPEATED = '- [ ] T001 Pack\n- [ ] T001 Ship\n';
const TWO_WARNINGS = '- [ ] Pack\n- [] Ship\n- [] Bill\n';

describe('--stdin-filename', () => {
  test('takes the place of the file on disk, in its board', () => {
    const folder = tempFolder(backlog({ number: 1 }, { number: 2 }));
    const path = 'backlog/tasks/task-2 - Job-2.md';
    const input = backlog({ number: 2, dependencies: ['TASK-1', 'TASK-9'] })[path];
    expect(reportOf(folder, ['--stdin-filename', path], { input }).findings).toMatchObject([
      { path, message: expect.stringContaining('TASK-9') },
    ]);
  });

  test("may name a file that does not exist, and follows the repository's configuration", () => {
    const { folder } = tempRepository({ [CONFIG]: 'rules: { id-duplicate: warning }' });
    const args = ['check', '-', '--stdin-filename', 'new/TODO.md'];
    expect(reportOf(folder, args, { input: REPEATED }).findings).toMatchObject([
      { path: 'new/TODO.md', severity: 'warning' },
    ]);
  });
});

describe('--quiet and --max-warnings', () => {
  const folder = tempFolder({ 'TODO.md': TWO_WARNINGS, 'a/TODO.md': REPEATED });

  test('--quiet shows only errors, and nothing if there is none', () => {
    expect(reportOf(folder, ['--quiet']).findings).toMatchObject([{ rule: 'id-duplicate' }]);
    expect(tasklint(folder, ['-q', 'TODO.md'])).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('warnings past the limit fail, and --quiet does not hide them', () => {
    expect(tasklint(folder, ['TODO.md', '--max-warnings', '2']).status).toBe(0);
    const { status, stdout } = tasklint(folder, ['TODO.md', '--max-warnings', '1', '--quiet']);
    expect(status).toBe(1);
    expect(stdout).toContain('--max-warnings allows 1 warning, and this run has 2.');
    expect(stdout).toContain('✖ 2 warnings');
  });

  test('in a review, old warnings do not count', () => {
    const { folder } = tempRepository({ 'TODO.md': TWO_WARNINGS });
    writeFiles(folder, { 'TODO.md': `${TWO_WARNINGS}- [] Thank\n` });
    const statusWith = (max) => tasklint(folder, ['diff', '--max-warnings', max]).status;
    expect(['1', '0'].map(statusWith)).toEqual([0, 1]);
  });
});

test.each([
  [{ FORCE_COLOR: '1' }, true],
  [{ FORCE_COLOR: '0' }, false],
  [{ NO_COLOR: '1' }, false],
])('with %j, a pipe gets colour: %s', (env, expected) => {
  expect(tasklint(tempFolder(), [], { env }).stdout.includes('\x1b[32m')).toBe(expected);
});

test('a list in Shift-JIS is reported as not UTF-8, and --fix leaves it alone', () => {
  const bytes = Buffer.from(
    '- [ ] Pack\n- [] \x83\x65\x83\x58\x83\x67\x82\xf0\x8f\x91\x82\xad\n',
    'latin1',
  );
  const folder = tempFolder({ 'TODO.md': bytes });
  expect(reportOf(folder, ['--fix']).findings).toMatchObject([
    { rule: 'file-unreadable', line: 2, message: expect.stringContaining('it is not UTF-8') },
  ]);
  expect(readFileSync(join(folder, 'TODO.md'))).toEqual(bytes);
});

test('a list in another Latin code page is checked, with a note that it is not UTF-8', () => {
  // "Přidat" in Windows-1250.
  const folder = tempFolder({ 'TODO.md': Buffer.from('- [ ] P\xf8idat\n', 'latin1') });
  expect(reportOf(folder, [])).toMatchObject({
    findings: [],
    notes: ['TODO.md is not UTF-8, so some letters may be misread. Save it as UTF-8.'],
  });
});
