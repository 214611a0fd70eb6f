import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG, backlog } from '../support/boards.js';
import { reportOf, tasklint, tempFolder, tempRepository, writeFiles } from '../support/cli.js';
import { boardOf } from '../support/writers.js';

const REPEATED = '- [ ] T001 Pack\n- [ ] T001 Ship\n';
const pathsOf = ({ files }) => files.map(({ path }) => path);

test('an unrecognised file gets a note, unless --path or --format says what it is', () => {
  const folder = tempFolder({ 'work.md': REPEATED });
  expect(reportOf(folder, ['work.md'])).toMatchObject({
    files: [],
    notes: [expect.stringMatching(/^work.md was not checked: .*format: checklist/)],
  });
  expect(reportOf(folder, ['--path', 'work.md']).files).toEqual([
    { path: 'work.md', format: 'tasklist' },
  ]);
  expect(reportOf(folder, ['work.md', '--format', 'checklist']).findings).toHaveLength(1);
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

test('task files that git ignores are named, with a command that checks them', () => {
  const { folder } = tempRepository({ '.gitignore': 'backend/tasks/*\n' });
  writeFiles(folder, boardOf('atrium', [{ number: 1 }, { number: 2 }]));
  const note =
    /Git ignores 2 task files at backend\/tasks \(Atrium\).*: tasklint check backend\/tasks$/m;
  expect(tasklint(folder).stdout).toMatch(note);
  expect(tasklint(folder, ['list']).stderr).toMatch(note);
  expect(reportOf(folder, ['check', 'backend/tasks']).files).toHaveLength(2);
});

describe('a quoted glob', () => {
  const { folder } = tempRepository({
    '.gitignore': 'build\n',
    [CONFIG]: 'ignore: [old]',
    'TODO.md': REPEATED,
    'a (1)/TODO.md': REPEATED,
    'a (1)/b/TODO.md': REPEATED,
    'a (1)/plan.md': REPEATED,
    'old/TODO.md': REPEATED,
    'build/TODO.md': REPEATED,
  });

  test.each([
    ['', ['**/*.md'], ['TODO.md', 'a (1)/TODO.md', 'a (1)/b/TODO.md']],
    ['', ['./*/b/*.md', 'TODO.md'], ['TODO.md', 'a (1)/b/TODO.md']],
    ['a (1)', ['*.md'], ['TODO.md']],
    ['a (1)', ['!b'], ['TODO.md']],
    ['a (1)', ['../*.md', 'b'], ['../TODO.md', 'b/TODO.md']],
    ['a (1)', ['*.md', '--format', 'checklist'], ['TODO.md', 'plan.md']],
  ])('in "%s", %j takes the task files that are not ignored', (cwd, args, expected) => {
    const report = reportOf(join(folder, cwd), args);
    expect([pathsOf(report), report.notes]).toEqual([expected, []]);
  });
});

test('--tracked leaves out the files that git does not know', () => {
  const { folder } = tempRepository({ 'TODO.md': '- [ ] Pack\n' });
  writeFiles(folder, { 'scratch/TODO.md': REPEATED });
  expect(pathsOf(reportOf(folder, ['--tracked']))).toEqual(['TODO.md']);
  expect(pathsOf(reportOf(join(folder, 'scratch'), ['--tracked']))).toEqual([]);
});

test('check and diff each say which configuration applies in a subfolder that has its own', () => {
  const { folder } = tempRepository({ 'pay/.github/tasklint.yml': 'rules: { id-duplicate: off }' });
  writeFiles(folder, { 'pay/TODO.md': REPEATED });
  expect(
    ['check', 'diff'].map((command) => reportOf(join(folder, 'pay'), [command])),
  ).toMatchObject([
    { conclusion: 'success', notes: [expect.stringContaining('the configuration in pay/.github')] },
    { conclusion: 'failure', notes: [expect.stringContaining('tasklint.yml does not apply')] },
  ]);
});
