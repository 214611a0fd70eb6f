import { chmodSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { backlog, configured, taskList } from '../support/boards.js';
import { reportOf, tasklint, tempFolder } from '../support/cli.js';

const REPEATED = '- [ ] T001 Pack\n- [ ] T001 Ship\n';

test('with no command it checks, marks the spot and exits 1', () => {
  const folder = tempFolder({ 'docs/TODO.md': REPEATED });
  expect(tasklint(folder)).toEqual({
    status: 1,
    stderr: '',
    stdout: `docs/TODO.md:2:7 error T001: this id is also used at line 1, by "Pack". Give this task a free id, such as T002. [id-duplicate]
    2 | - [ ] T001 Ship
      |       ^^^^

✖ 1 error (1 file checked)
`,
  });
});

test('the mark stands under the spot after wide characters', () => {
  const list = taskList({ id: 'SSH0001', title: '日本語 🎉' })
    .replace('Description |', 'Description | Status |')
    .replace('| --- | --- |', '| --- | --- | --- |')
    .replace('🎉 |', '🎉 | Nope |');
  const { stdout } = tasklint(tempFolder({ ...configured(), 'TaskList.md': list }));
  expect(stdout).toContain(`| | SSH0001 | 日本語 🎉 | Nope |\n      | ${' '.repeat(24)}^^^^\n`);
});

test('the JSON report has the promised fields', () => {
  expect(reportOf(tempFolder({ 'TODO.md': REPEATED }), ['check'])).toMatchObject({
    version: 1,
    conclusion: 'failure',
    files: [{ path: 'TODO.md', format: 'checklist' }],
    findings: [
      {
        rule: 'id-duplicate',
        severity: 'error',
        path: 'TODO.md',
        line: 2,
        endLine: 2,
        column: 7,
        endColumn: 11,
        task: 'T001',
        new: true,
      },
    ],
    changes: [],
  });
});

test('the Markdown reporter and --fail-on', () => {
  const run = tasklint(tempFolder({ 'TODO.md': REPEATED }), [
    'check',
    '--reporter',
    'markdown',
    '--fail-on',
    'never',
  ]);
  expect(run.status).toBe(0);
  expect(run.stdout).toMatch(/^### ✅ Task lists: passed with 1 error\n/);
});

test('a folder with no task files passes, and says so', () => {
  expect(tasklint(tempFolder({ 'README.md': '# Shop\n' }))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Note: Looked for .*\n\n✔ no task files found\n$/),
  });
});

test('a mistake in the arguments is one line and exit 2', () => {
  expect(tasklint(tempFolder(), ['fix'])).toEqual({
    status: 2,
    stdout: '',
    stderr: 'tasklint: There is no command or file "fix". Did you mean "tasklint check --fix"?\n',
  });
});

describe('--fix', () => {
  const text = (status, rating) =>
    taskList({ id: 'SSH0001', title: 'Café', status, rating }, { id: 'SSH0002', status: 'Doing' });
  const mixed = (content) => content.replace(/\n(?=\*)/g, '\r\n');

  test.each([
    ['UTF-8 with a BOM and mixed line ends', (content) => Buffer.from(`\ufeff${mixed(content)}`)],
    ['UTF-16', (content) => Buffer.from(`\ufeff${content}`, 'utf16le')],
    ['Windows-1252', (content) => Buffer.from(content, 'latin1')],
  ])('keeps every other byte of %s, and changes nothing a second time', (_, save) => {
    const folder = tempFolder({ ...configured(), 'TaskList.md': save(text('review', '5/5')) });
    const path = join(folder, 'TaskList.md');
    chmodSync(path, 0o640);
    const first = tasklint(folder, ['check', '--fix']);
    expect(readFileSync(path)).toEqual(save(text('Review', '5')));
    expect(first).toMatchObject({ status: 1, stderr: 'tasklint: fixed 1 file.\n' });
    expect(first.stdout).toContain('"Doing" is not allowed');
    expect(statSync(path).mode & 0o777).toBe(0o640);
    expect(readdirSync(folder).sort()).toEqual(['.github', 'TaskList.md']);
    expect(tasklint(folder, ['check', '--fix'])).toEqual({ ...first, stderr: '' });
  });

  test('goes on to what the first fix uncovers', () => {
    const path = 'backlog/tasks/task-1 - Job-1.md';
    const task = (title, status) => `---\nid: TASK-1\ntitle: ${title}\nstatus: ${status}\n---\n`;
    const folder = tempFolder({ ...backlog(), [path]: task('Mail: bounces', 'In Progres') });
    expect(tasklint(folder, ['check', '--fix']).status).toBe(0);
    expect(readFileSync(join(folder, path), 'utf8')).toBe(task("'Mail: bounces'", 'In Progress'));
  });
});
