import { execFileSync } from 'node:child_process';
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG } from '../support/boards.js';
import { reportOf, tasklint, tempFolder, tempRepository, writeFiles } from '../support/cli.js';

const todo = (...boxes) => boxes.map((box, n) => `- [${box}] T00${n + 1} Job ${n + 1}\n`).join('');
const dates = ({ lists }) => Object.fromEntries(lists.map(({ path, changed }) => [path, changed]));
const changes = (report) => report.changes.map(({ kind, task, path }) => `${kind} ${task} ${path}`);

/** Two lists from 1 March, tagged v1. One has a tick from 10 March, and a new task from today. */
function history() {
  const { folder, git, commit } = tempRepository();
  const commitOn = (day, files) => {
    writeFiles(folder, files);
    git('add', '--all');
    const identity = ['-c', 'user.name=Maintainer', '-c', 'user.email=maintainer@example.com'];
    execFileSync('git', [...identity, 'commit', '--quiet', '--message', 'Change'], {
      cwd: folder,
      env: { ...process.env, GIT_COMMITTER_DATE: `${day}T12:00:00` },
    });
  };
  git('checkout', '--orphan', 'work');
  commitOn('2020-03-01', { 'a/TODO.md': todo(' ', ' '), 'größe/TODO.md': todo(' ') });
  git('tag', 'v1');
  commitOn('2020-03-10', { 'a/TODO.md': todo('x', ' ') });
  commit({ 'a/TODO.md': todo('x', ' ', ' ') });
  return { folder, today: git('log', '-1', '--format=%cs').trim() };
}
const { folder, today } = history();
const TICK = 'status T001 a/TODO.md';
const ADDITION = 'added T003 a/TODO.md';

test('each list has the day of its last commit, the newest first', () => {
  const report = reportOf(folder, ['status']);
  expect(report.lists[0]).toEqual({
    name: 'a/TODO.md',
    path: 'a/TODO.md',
    format: 'checklist',
    archived: false,
    done: 1,
    total: 3,
    active: 0,
    blocked: 0,
    ready: 2,
    changed: today,
  });
  expect(dates(report)['größe/TODO.md']).toBe('2020-03-01');
  expect(report).not.toHaveProperty('changes');
});

test.each([
  ['v1', [TICK, ADDITION]],
  ['2020-03-10', [TICK, ADDITION]],
  ['2020-03-11', [ADDITION]],
  ['7d', [ADDITION]],
])('--since %s', (since, expected) => {
  expect(changes(reportOf(folder, ['status', '--since', since]))).toEqual(expected);
});

test('before the first commit, everything is new', () => {
  expect(tasklint(folder, ['status', '--since', '2019-01-01']).stdout).toContain(
    'Since 2019-01-01\na/TODO.md: new list, 1 finished, 2 to do\n  ✔ T001 Job 1\n',
  );
});

test('a folder limits the lists and the changes, and paths start there', () => {
  const within = (name) => reportOf(join(folder, name), ['status', '--since', 'v1']);
  expect(changes(within('a'))).toEqual(['status T001 TODO.md', 'added T003 TODO.md']);
  expect(within('größe')).toMatchObject({ lists: [{ path: 'TODO.md' }], changes: [] });
});

test('an edit that is not committed counts, and is dated by its file', () => {
  const own = history().folder;
  writeFiles(own, { 'größe/TODO.md': todo('x') });
  const noon = new Date('2021-05-06T12:00');
  utimesSync(join(own, 'größe/TODO.md'), noon, noon);
  const report = reportOf(own, ['status', '--since', 'HEAD']);
  expect(dates(report)['größe/TODO.md']).toBe('2021-05-06');
  expect(changes(report)).toEqual(['status T001 größe/TODO.md']);
});

test('a shallow clone says what it cannot know', () => {
  const clone = tempFolder();
  execFileSync('git', ['clone', '--quiet', '--depth', '2', `file://${folder}`, clone]);
  const notes = (text) => [expect.stringContaining(text)];
  const plain = reportOf(clone, ['status']);
  expect(dates(plain)).toEqual({ 'a/TODO.md': today, 'größe/TODO.md': null });
  expect(plain.notes).toEqual(notes('git fetch --unshallow'));

  const cut = reportOf(clone, ['status', '--since', '2020-01-01']);
  expect([changes(cut), cut.notes]).toEqual([[ADDITION], notes('oldest commit, of 2020-03-10')]);
  expect(reportOf(clone, ['status', '--since', 'v1'])).toMatchObject({
    changes: null,
    notes: notes('lacks "v1"'),
  });
});

test('so does a folder outside git, and a repository with no commit needs no history', () => {
  const plain = tempFolder({ 'TODO.md': todo(' ') });
  expect(reportOf(plain, ['status', '--since', '7d'])).toMatchObject({
    lists: [{ total: 1, changed: null }],
    changes: null,
    notes: [expect.stringContaining('not in a git repository')],
  });
  execFileSync('git', ['init', '--quiet', plain]);
  expect(changes(reportOf(plain, ['status', '--since', '7d']))).toEqual(['added T001 TODO.md']);
});

test.each([
  ['last week', 'a span such as 7d'],
  ['2020-02-30', 'There is no day 2020-02-30.'],
  ['', '--since is empty.'],
])('--since %j is refused', (since, cause) => {
  expect(tasklint(folder, ['status', '--since', since])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('a broken configuration, and a list that hides tasks, are named', () => {
  const conflict = '- [x] Pack\n<<<<<<< ours\n- [ ] A\n=======\n- [ ] B\n>>>>>>> theirs\n';
  expect(tasklint(tempFolder({ 'TODO.md': conflict }), ['status'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Some tasks in TODO.md could not be read.'),
  });
  expect(tasklint(tempFolder({ [CONFIG]: 'nope: 1' }), ['status'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(CONFIG),
  });
});
