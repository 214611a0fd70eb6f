import { chmodSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG, backlog, configured, taskList } from '../support/boards.js';
import { reportOf, tasklint, tempFolder, tempRepository, writeFiles } from '../support/cli.js';
import { boardOf } from '../support/writers.js';

const REPEATED = '- [ ] T001 Pack\n- [ ] T001 Ship\n';
const pathsOf = ({ files }) => files.map(({ path }) => path);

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

test('task files that git ignores are named, with a command that checks them', () => {
  const { folder } = tempRepository({ '.gitignore': 'backend/tasks/*\n' });
  writeFiles(folder, boardOf('atrium', [{ number: 1 }, { number: 2 }]));
  const note =
    /Git ignores 2 task files at backend\/tasks \(Atrium\).*: tasklint check backend\/tasks$/m;
  expect(tasklint(folder).stdout).toMatch(note);
  expect(tasklint(folder, ['list']).stderr).toMatch(note);
  expect(reportOf(folder, ['check', 'backend/tasks']).files).toHaveLength(2);
});

test('a mistake in the arguments is one line and exit 2', () => {
  expect(tasklint(tempFolder(), ['fix'])).toEqual({
    status: 2,
    stdout: '',
    stderr: 'tasklint: There is no command or file "fix". Did you mean "tasklint check --fix"?\n',
  });
});

describe('which files', () => {
  test('an unrecognised file gets a note, unless --path or --format says what it is', () => {
    const folder = tempFolder({ 'plan.md': REPEATED });
    expect(reportOf(folder, ['plan.md'])).toMatchObject({
      files: [],
      notes: [expect.stringMatching(/^plan.md was not checked: .*format: checklist/)],
    });
    expect(reportOf(folder, ['--path', 'plan.md']).files).toEqual([
      { path: 'plan.md', format: 'tasklist' },
    ]);
    expect(reportOf(folder, ['plan.md', '--format', 'checklist']).findings).toHaveLength(1);
  });

  test('what git or the configuration ignores is skipped unless it is named', () => {
    const { folder } = tempRepository({
      '.gitignore': 'build\n',
      [CONFIG]: 'ignore: [old]',
      'old/TODO.md': REPEATED,
      'gone/TODO.md': REPEATED,
    });
    writeFiles(folder, {
      'build/TODO.md': REPEATED,
      'né w/TODO.md': REPEATED,
      'gone/TODO.md': null,
    });
    expect(pathsOf(reportOf(folder, []))).toEqual(['né w/TODO.md']);
    expect(pathsOf(reportOf(folder, ['build', 'old/TODO.md']))).toEqual([
      'build/TODO.md',
      'old/TODO.md',
    ]);
  });

  test("in a subfolder it takes the repository's configuration, and only the files below", () => {
    const { folder } = tempRepository({
      [CONFIG]: 'fail-on: never',
      'TODO.md': REPEATED,
      'a/b/TODO.md': REPEATED,
    });
    expect(reportOf(join(folder, 'a'), [])).toMatchObject({
      conclusion: 'success',
      files: [{ path: 'b/TODO.md' }],
    });
  });

  test('one file of a project is checked against its whole board', () => {
    const folder = tempFolder(
      backlog({ number: 1, due_date: 'soon' }, { number: 2, dependencies: ['TASK-1', 'TASK-9'] }),
    );
    const { findings } = reportOf(folder, ['backlog/tasks/task-2 - Job-2.md']);
    expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('TASK-9')]);
  });

  test('files in two other folders', () => {
    const [here, a, b] = [
      tempFolder(),
      tempFolder({ 'TODO.md': REPEATED }),
      tempRepository({ 'TODO.md': '- [ ] A\n' }).folder,
    ];
    const report = reportOf(here, [join(a, 'TODO.md'), b]);
    expect(pathsOf(report).map((path) => join(here, path))).toEqual([
      join(a, 'TODO.md'),
      join(b, 'TODO.md'),
    ]);
    expect(report.conclusion).toBe('failure');
  });

  test('a symbolic link is not followed, and a note says so', () => {
    const folder = tempFolder();
    symlinkSync(join(tempFolder({ 'x.md': REPEATED }), 'x.md'), join(folder, 'TODO.md'));
    expect(reportOf(folder, [])).toMatchObject({
      files: [],
      findings: [],
      notes: [expect.stringContaining('TODO.md is a symbolic link')],
    });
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
