import { backlog } from '../support/boards.js';
import { reportOf, tasklint, tempFolder } from '../support/cli.js';

const files = {
  ...backlog(
    { number: 1, status: 'Done' },
    { number: 2, status: 'In Progress', dependencies: ['TASK-1'] },
    { number: 3, dependencies: ['TASK-2'] },
  ),
  'TODO.md': '- [ ] Ship\n',
};
const titles = (args) =>
  reportOf(tempFolder(files), ['list', ...args]).tasks.map(({ title }) => title);

test('list shows the tasks of all formats', () => {
  const folder = tempFolder(files);
  expect(tasklint(folder, ['list']).stdout).toBe(`Shop
  [x]  TASK-1  Done         Job 1
  [ ]  TASK-2  In Progress  Job 2
  [ ]  TASK-3  To Do        Job 3  waits for TASK-2

TODO.md
  1  [ ]  Ship

4 tasks in 2 lists, 3 open
`);
  const { version, tasks } = reportOf(folder, ['list']);
  expect(version).toBe(1);
  expect(tasks.at(-1)).toMatchObject({
    id: null,
    title: 'Ship',
    status: 'open',
    done: false,
    path: 'TODO.md',
    line: 1,
  });
});

test('--ready and --status filter it', () => {
  expect(titles(['--ready'])).toEqual(['Ship']);
  expect(titles(['--status', 'in-progress'])).toEqual(['Job 2']);
});

test('--tag, --assignee and --format filter it, and a task says whether it is archived', () => {
  const folder = tempFolder({
    ...backlog(
      { number: 1, labels: ['Web'], assignee: ['@ops', '@web-team'] },
      { number: 2, labels: ['web'], folder: 'archive/tasks' },
    ),
    'TODO.md': '- [ ] Ship\n',
  });
  const listed = (...args) => reportOf(folder, ['list', ...args]).tasks;
  expect(listed('--tag', '#web')).toMatchObject([
    { id: 'TASK-2', archived: true, ready: false, tags: ['web'] },
    { id: 'TASK-1', archived: false, ready: true, state: 'todo', board: 'Shop' },
  ]);
  expect(listed('--assignee', 'web-team')).toMatchObject([{ id: 'TASK-1' }]);
  expect(listed('--format', 'checklist')).toMatchObject([{ title: 'Ship' }]);
  expect(tasklint(folder, ['list', '--format', 'cheklist'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean checklist?'),
  });
});

test('list says when a problem hides tasks', () => {
  const run = tasklint(
    tempFolder({ ...files, 'backlog/tasks/task-4 - X.md': '---\nid: [\n---\n' }),
    ['list'],
  );
  expect(run).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Job 3'),
    stderr: expect.stringContaining('backlog/tasks/task-4 - X.md could not be read'),
  });
});

test('an archived file that is no task is named, and fails list no more than check', () => {
  const path = 'backlog/archive/tasks/task-9 - Notes.md';
  const folder = tempFolder({ ...files, [path]: '# Old notes\n' });
  expect(tasklint(folder, ['check']).status).toBe(0);
  expect(tasklint(folder, ['list'])).toMatchObject({
    status: 0,
    stderr: `tasklint: Skipped ${path}, which could not be read as tasks.\n`,
  });
});

test('a title gets the width that the other columns leave', () => {
  const title = 'Weigh each crate of pears before it is put on the truck';
  const folder = tempFolder(backlog({ number: 1, title, assignee: ['@ops'], labels: ['shed'] }));
  const row = (COLUMNS) => tasklint(folder, ['list'], { env: { COLUMNS } }).stdout.split('\n')[1];
  expect(row('100')).toBe(`  [ ]  TASK-1  To Do  @ops  ${title}  #shed`);
  expect(row('50')).toBe('  [ ]  TASK-1  To Do  @ops  Weigh each crate of p…');
});

test('show gives one task, and next-id the id for the next, also outside git', () => {
  const folder = tempFolder(files);
  expect(tasklint(folder, ['show', 'task-3']).stdout).toMatch(
    /^TASK-3 Job 3\nStatus +To Do\nDepends on +TASK-2\nWaits for +TASK-2\n[^]+\n\| id: TASK-3\n/,
  );
  expect(reportOf(folder, ['show', 'Ship', 'TODO.md'])).toMatchObject({ ready: true, line: 1 });
  expect(tasklint(folder, ['show', 'TASK-33'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean TASK-3?'),
  });
  expect(tasklint(folder, ['next-id'])).toEqual({ status: 0, stdout: 'TASK-4\n', stderr: '' });
});

test('rules lists them, and explains one', () => {
  const folder = tempFolder();
  expect(tasklint(folder, ['rules']).stdout).toMatch(/^merge-conflict +error +The file holds/m);
  expect(tasklint(folder, ['rules', 'status-invalid']).stdout).toMatch(/Wrong[^]+«Doing»[^]+Right/);
  expect(reportOf(folder, ['rules', 'policy/agent-completed']).rules[0].defaults).toMatchObject({
    atrium: 'warning',
    tasklist: 'off',
  });
});
