import { checkFiles, fixture, marks, reviewFiles, tasksOf } from '../../support/engine.js';
import { board, config, marksOf, task, taskText } from './boards.js';

const idsOf = async (files) => (await tasksOf(files)).map(({ id }) => id.text).sort();
const checkedPaths = async (files) =>
  (await checkFiles(files)).files
    .filter(({ format }) => format === 'backlog-md')
    .map(({ path }) => path);

test('the sample project has tasks in every place, and no findings', async () => {
  const files = fixture('backlog-md/clean');
  expect(marks(await checkFiles(files))).toEqual([]);
  expect(await idsOf(files)).toEqual([
    'DRAFT-1',
    'SHOP-2',
    'SHOP-2.1',
    'SHOP-3',
    'SHOP-4',
    'shop-1',
  ]);
  expect((await checkedPaths(files)).filter((path) => /readme|decision/.test(path))).toEqual([]);
});

test.each([
  ['backlog/config.yaml', 'statuses: [To Do]', 'backlog'],
  ['.backlog/config.yml', 'project_name: Shop', '.backlog'],
  ['apps/web/backlog/config.yml', 'project_name: Shop', 'apps/web/backlog'],
  ['backlog.config.yml', 'projectName: Shop', '.backlog'],
  ['backlog.config.yml', 'project_name: Shop\nbacklog_directory: "./docs/plan/"', 'docs/plan'],
  ['web/backlog.config.yml', 'project_name: Shop\nbacklog_directory: ../x', 'web/backlog'],
])('%s with %j has its tasks in %s', async (path, text, folder) => {
  const files = {
    [path]: `${text}\ntask_prefix: "WEB"`,
    [`${folder}/tasks/web-1-mail.md`]: taskText('WEB-1'),
  };
  expect(await idsOf(files)).toEqual(['WEB-1']);
});

test('the settings at the root win over those in the folder', async () => {
  const root = { 'backlog.config.yml': 'project_name: Shop\nstatuses: [Open, Shut]' };
  expect(await marksOf(root, task(1, { status: 'Open' }))).toEqual([]);
});

test('two projects have their own ids', async () => {
  const other = { 'api/backlog/config.yml': 'project_name: API' };
  const files = board(task(1), other, { 'api/backlog/tasks/task-1.md': taskText('TASK-1') });
  expect(await idsOf(files)).toEqual(['TASK-1', 'TASK-1']);
  expect(marks(await checkFiles(files))).toEqual([]);
});

test('with no settings, a folder needs a task with the usual name', async () => {
  const path = 'backlog/tasks/task-1 - Mail.md';
  expect(await idsOf({ [path]: taskText('TASK-1') })).toEqual(['TASK-1']);
  expect(await checkedPaths(task(1))).toEqual([]);
  expect(marks(await checkFiles({ [path]: '# Mail' }))).toEqual([
    `front-matter-invalid ${path}:1:1`,
  ]);
});

test('settings that lack a name still count beside a usual task', async () => {
  const path = 'backlog/tasks/shop-1 - Mail.md';
  const beside = (settings) => ({ 'backlog/config.yml': settings, [path]: taskText('SHOP-1') });
  expect(await idsOf(beside('task_prefix: shop'))).toEqual(['SHOP-1']);
  expect(marks(await checkFiles(beside('')))).toEqual([
    `backlog-md/task-file-not-loaded ${path}:1:1`,
  ]);
});

test("another tool's backlog folder is left alone", async () => {
  const files = {
    'backlog/config.yml': 'jira:\n  statuses: [a]',
    'backlog/tasks/task-1.md': '# Mail',
  };
  expect(await checkedPaths(files)).toEqual([]);
});

test('a task that Backlog.md does not load is reported, and notes beside it are not', async () => {
  const files = board(task(1, { fields: ['dependencies: [TASK-2]'] }), {
    'backlog/tasks/epic/task-2.md': taskText('TASK-2'),
    'backlog/tasks/TASK-3.md': taskText('TASK-3'),
    'backlog/drafts/task-4.md': taskText('TASK-4'),
    'backlog/archive/tasks/old/task-5.md': taskText('TASK-5'),
    'backlog/drafts/ideas.md': '---\ntitle: Ideas\n---\nid: 1\nstatus: none',
  });
  const outcome = await checkFiles(files);
  expect(marks(outcome)).toEqual([
    'backlog-md/task-file-not-loaded backlog/drafts/task-4.md:1:1',
    'backlog-md/task-file-not-loaded backlog/tasks/TASK-3.md:1:1',
    'backlog-md/task-file-not-loaded backlog/tasks/epic/task-2.md:1:1',
  ]);
  expect(outcome.findings[0].message).toContain('"draft-"');
  expect(outcome.findings[2].message).toContain('move it to backlog/tasks/');
  expect(await idsOf(files)).toEqual(['TASK-1']);
});

test.each([
  ['backlog/task-2 - Mail.md', true],
  ['backlog/done/task-2 - Mail.md', true],
  ['backlog/archive/task-2 - Mail.md', false],
  ['backlog/decisions/decision-2 - Mail.md', false],
  ['notes/task-2 - Mail.md', false],
])('a change that only adds %s is warned of: %s', async (path, isWarned) => {
  const base = board(task(1));
  const outcome = await reviewFiles(base, { ...base, [path]: taskText('TASK-2') });
  expect(marks(outcome)).toEqual(isWarned ? [`backlog-md/task-file-not-loaded ${path}:1:1`] : []);
  expect(outcome.relevant).toBe(isWarned);
});

test('a file that is declared a task is checked alone, without its links', async () => {
  const outcome = await checkFiles({
    '.github/tasklint.yml': "files: [{ glob: 'plans/*.md', format: backlog-md }]",
    'plans/web-7.md': taskText('7', { status: 'Doing', fields: ['dependencies: [WEB-6]'] }),
  });
  expect(marks(outcome)).toEqual(['status-invalid plans/web-7.md:4:9']);
});

describe("the project's settings", () => {
  test.each([
    ['a block list', ['statuses:', '- Open', '- Shut', 'labels: []']],
    ['a list over several lines', ['statuses: [', '"Open",', '"Shut"]']],
    ['the last of two', ['statuses: [To Do]', 'statuses: [Open, Shut]']],
    ['an alias', ['stages: &stages [Open, Shut]', 'statuses: *stages']],
    ['a file that is not valid YAML', ['editor: code: -w', 'statuses: [Open, Shut]', 'types:']],
    ['the outer of two', ['statuses: [Open, Shut]', 'web:', '  statuses: none']],
  ])('give the statuses as %s', async (_, lines) => {
    const files = board(config(...lines), task(1, { status: 'shut' }));
    expect(marks(await checkFiles(files))).toEqual([]);
    expect((await tasksOf(files))[0].done).toBe(true);
  });

  test.each(['statuses: Open', 'labels: [a', 'projects: web', 'default_assignee: @backend'])(
    'with %j are an error, and values go unchecked',
    async (line) => {
      const odd = task(1, { status: 'Open', fields: ['priority: now', 'type: idea'] });
      expect(await marksOf(config(line), odd)).toEqual(['config-invalid backlog/config.yml:2:1']);
    },
  );

  test('with a merge conflict give one finding', async () => {
    const conflict = config('labels: []', '<<<<<<< a', 'types: [x]', '=======', '>>>>>>> b');
    expect(await marksOf(conflict, task(1))).toEqual(['merge-conflict backlog/config.yml:3:1']);
  });

  test('that cannot be read fail the check', async () => {
    const files = { 'backlog/config.yml': '\0\0', 'backlog/tasks/web-1.md': taskText('WEB-1') };
    expect(marks(await checkFiles(files))).toEqual(['file-unreadable backlog/config.yml:1:1']);
  });
});
