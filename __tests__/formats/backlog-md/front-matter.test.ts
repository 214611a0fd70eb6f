import { tasksOf } from '../../support/engine.js';
import { board, config, findingsOf, marksOf, pathOf, task, taskText } from './boards.js';

const ONE = pathOf(1);
const withFields = (...fields) => task(1, { fields });
const levelsOf = async (...files) =>
  (await findingsOf(...files)).map(({ rule, severity }) => `${severity} ${rule}`);

describe('the repairs that Backlog.md makes', () => {
  test.each([
    ['assignee: @backend', '@backend'],
    ["assignee: @backend's team: web", "@backend's team: web"],
    ["assignee: [@backend, '@web, @app' , ops,@qa ]", '@backend, @web, @app, ops, @qa'],
    ['assignee: "@backend"', '@backend'],
    ['assignee:  ', undefined],
    ['reporter: @backend', undefined],
    ['due_date: 2026-05-31T10:00:00.5+0100 # agreed', undefined],
    ['due_date: null', undefined],
    ["due_date: ''", undefined],
  ])('%s is read', async (line, assignee) => {
    expect(await marksOf(withFields(line))).toEqual([]);
    expect((await tasksOf(board(withFields(line))))[0].assignee?.text).toBe(assignee);
  });

  test.each([
    ['assignee: # who', "  - '@web'"],
    ['reporter: >-', '  web'],
  ])('%j is valid YAML that the repair breaks', async (entry, below) => {
    expect(await findingsOf(withFields(entry, below))).toMatchObject([
      {
        rule: 'front-matter-invalid',
        line: 5,
        message: expect.stringContaining('rest of this line'),
      },
    ]);
  });

  test('a handle in a block list is not repaired', async () => {
    expect(await marksOf(withFields('assignee:', '  - @backend', '  - ops', '  - @web'))).toEqual([
      `front-matter-invalid ${ONE}:6:5`,
      `front-matter-invalid ${ONE}:8:5`,
    ]);
  });
});

describe('a file that Backlog.md skips', () => {
  const dependent = task(2, { fields: ['dependencies: [task-1]'] });

  test.each([
    [
      'an unquoted title',
      taskText('TASK-1', { title: '[P1] Mail' }),
      'front-matter-invalid',
      '3:8',
    ],
    [
      'a repeated key',
      taskText('TASK-1', { fields: ['status: Done'] }),
      'front-matter-invalid',
      '5:1',
    ],
    ['no front matter', '# Mail\n', 'front-matter-invalid', '1:1'],
    ['a script', '---js\n{ id: process.exit(1) }\n---\n', 'front-matter-invalid', '1:1'],
    ['no id', '---\ntitle: Mail\nstatus: Done\n---\n', 'field-missing', '1:1'],
    ['binary content', '---\0', 'file-unreadable', '1:1'],
    [
      'a conflict',
      taskText('TASK-1', { fields: ['<<<<<<< a', 'type: bug', '=======', '>>>>>>> b'] }),
      'merge-conflict',
      '5:1',
    ],
  ])('for %s is one error, and its dependents get none', async (_, text, rule, place) => {
    expect(await marksOf({ [ONE]: text }, dependent)).toEqual([`${rule} ${ONE}:${place}`]);
    expect(await levelsOf({ [ONE]: text })).toEqual([`error ${rule}`]);
  });

  test('is no finding in the archive', async () => {
    expect(await marksOf({ [pathOf(1, 'archive/tasks')]: '# Mail' }, dependent)).toEqual([]);
  });
});

test('front matter may run to the end of the file', async () => {
  expect(await marksOf({ [ONE]: '---\nid: TASK-1\ntitle: Mail\nstatus: Done' })).toEqual([]);
});

describe('values', () => {
  test('statuses ignore case and spaces, priorities and types case', async () => {
    const fields = ['priority: HIGH', 'type: Bug', 'project: anything'];
    expect(await marksOf(task(1, { status: 'inprogress', fields }))).toEqual([]);
  });

  test('are checked against the settings', async () => {
    const settings = config('priorities: [P1]', 'types: [story]', 'projects: [web]');
    const fields = ['priority: high', "type: 'bug'", 'project: api'];
    expect(await marksOf(settings, task(1, { status: 'Doing', fields }))).toEqual([
      `status-invalid ${ONE}:4:9`,
      `priority-invalid ${ONE}:5:11`,
      `backlog-md/type-invalid ${ONE}:6:8`,
      `backlog-md/project-invalid ${ONE}:7:10`,
    ]);
  });

  test('a draft may have any status, or none', async () => {
    const drafts = {
      'backlog/drafts/draft-1.md': taskText('DRAFT-1', { status: 'Idea' }),
      'backlog/drafts/draft-2.md': taskText('2', { status: '' }),
    };
    expect(await marksOf(drafts)).toEqual([]);
  });

  test('an empty title or status is a warning on its key', async () => {
    const empty = task(1, { title: "''", status: '' });
    expect(await marksOf(empty)).toEqual([`field-missing ${ONE}:3:1`, `field-missing ${ONE}:4:1`]);
    expect(await levelsOf(empty)).toEqual(['warning field-missing', 'warning field-missing']);
  });

  test.each([
    ['due_date: next week', ['error date-invalid']],
    ['due_date: 2026-02-30', ['error date-invalid']],
    ['due_date: 2026-02-03 10:00 Z', ['error date-invalid']],
    ['due_date: [2026-02-03]', ['error date-invalid']],
    ['created_date: last week', ['notice date-invalid']],
    ['created_date: 31.05.26', []],
    ['updated_date: 2026-05-31T09:30:00Z', []],
    ['labels: a, b', ['warning backlog-md/field-not-a-list']],
    ['references: { a: b }', ['warning backlog-md/field-not-a-list']],
    ['labels:', []],
    ['Sprint: 4', []],
  ])('%s gives %j', async (line, levels) => {
    expect(await levelsOf(withFields(line))).toEqual(levels);
  });

  test('a key in another case is read, with a finding that Backlog.md does not', async () => {
    const files = { [ONE]: '---\nID: TASK-1\ntitle: Mail\nStatus: Done\n---' };
    expect((await tasksOf(board(files)))[0]).toMatchObject({ key: 'TASK-1', done: true });
    expect(await levelsOf(files)).toEqual([
      'error backlog-md/field-name-case',
      'warning backlog-md/field-name-case',
    ]);
  });
});

describe('ids', () => {
  test.each(['task-007', '7', "' TASK-7 '"])('%s is TASK-7, in completed/ too', async (id) => {
    const twin = { [pathOf('07', 'completed')]: taskText(id) };
    expect(await levelsOf(task(7), twin)).toEqual(['error id-duplicate']);
  });

  test('4.10 is not 4.1', async () => {
    const tenth = { [pathOf('4.10')]: taskText('4.10') };
    const waiting = withFields('dependencies: [4.10, 4.01, 4.100]');
    expect(await marksOf(waiting, task('4.1'), tenth)).toEqual([`dependency-unknown ${ONE}:5:28`]);
  });

  test.each([
    ['task-9-mail-2.md', 'TASK-9', []],
    ['task-009 - 9.1 Mail.md', 'TASK-9', []],
    ['task-epic-1-mail.md', 'TASK-Epic-1', []],
    ['task-9.1 - Mail.md', 'TASK-9', ['warning id-filename-mismatch']],
    ['task-epic-12 - Mail.md', 'task-epic-1', ['warning id-filename-mismatch']],
  ])('%s with the id %s gives %j', async (name, id, levels) => {
    expect(await levelsOf({ [`backlog/tasks/${name}`]: taskText(id) })).toEqual(levels);
  });

  test("a draft's name must match its id", async () => {
    const draft = { 'backlog/drafts/draft-1.md': taskText('DRAFT-2') };
    expect(await levelsOf(draft)).toEqual(['error id-filename-mismatch']);
  });

  test("an archived task's id is not to be reused, but a draft's may be", async () => {
    const drafts = {
      'backlog/drafts/draft-1.md': taskText('DRAFT-1'),
      'backlog/archive/drafts/draft-1.md': taskText('DRAFT-1'),
    };
    const archived = task(1, { place: 'archive/tasks' });
    expect(await marksOf(task(1), archived, drafts)).toEqual([`id-reused ${ONE}:2:5`]);
  });

  test('a loop may pass through completed/, but not through the archive', async () => {
    const loop = (place) => [
      withFields('dependencies: [2]'),
      task(2, { place, fields: ['dependencies:', '  - task-01'] }),
    ];
    expect(await marksOf(...loop('completed'))).toEqual([
      `dependency-cycle ${pathOf(2, 'completed')}:6:5`,
      `dependency-cycle ${ONE}:5:16`,
    ]);
    expect(await marksOf(...loop('archive/tasks'))).toEqual([]);
  });

  test('a reference under another prefix is stale only if its number exists', async () => {
    const links = withFields('dependencies: [old-2, old-3, draft-2]', 'parent_task_id: OLD-02');
    expect(await marksOf(links, task(2))).toEqual([
      `backlog-md/stale-prefix-reference ${ONE}:5:16`,
      `dependency-unknown ${ONE}:5:23`,
      `dependency-unknown ${ONE}:5:30`,
      `backlog-md/stale-prefix-reference ${ONE}:6:17`,
    ]);
  });
});
