import { starter } from '../../../src/formats/brainfile/starter.js';
import { checkFiles, fixFiles, fixture, marks, tasksOf } from '../../support/engine.js';
import { board, edited, findingsIn, HOME, page, settings } from './support.js';

const summary = async (files) =>
  (await tasksOf(files)).map(({ key, title, status, done, at }) => [
    key,
    title,
    status?.text,
    done,
    at.line,
  ]);
const inBoard = (...tasks) => findingsIn({ 'brainfile.md': board({ todo: tasks }) });
const inFile = (...lines) =>
  findingsIn({ [HOME]: settings(), '.brainfile/board/task-1.md': page(...lines) });
const MAIL = ['id: task-1', 'title: Mail', 'column: todo'];

test.each(['clean', 'single-file', 'with-schema'])(
  'the %s sample has no findings',
  async (name) => {
    const outcome = await checkFiles(fixture(`brainfile/${name}`));
    expect(outcome.files).not.toEqual([]);
    expect(marks(outcome)).toEqual([]);
  },
);

test('a status is the id of a column, labelled with its title', async () => {
  const tasks = await tasksOf(fixture('brainfile/clean'));
  expect(tasks.map(({ key, status, done }) => [key, status.text, status.label, done])).toEqual([
    ['epic-1', 'in-progress', 'In Progress', false],
    ['task-2', 'in-progress', 'In Progress', false],
    ['task-2/task-2-1', 'done', undefined, true],
    ['task-2/task-2-2', 'open', undefined, false],
    ['task-3', 'todo', 'To Do', false],
    ['task-1', 'completed', 'Completed', true],
  ]);
});

test.each([
  ['id: shipped, title: Shipped, completionColumn: true', true],
  ['id: end, title: FINISHED', true],
  ['id: closed, title: Over', true],
  ['id: not-done, title: Not done', false],
])('a task in the column { %s } is done: %s', async (column, done) => {
  const text = page(
    'title: Shop',
    `columns: [{ ${column}, tasks: [{ id: task-1, title: Mail }] }]`,
  );
  expect((await tasksOf({ 'brainfile.md': text }))[0].done).toBe(done);
});

describe('a task in the board file', () => {
  test.each([
    ['id: task-1', ['error field-missing 7:9']],
    ['title: Mail', ['error field-missing 7:9']],
    ['id: task-1, title: " "', ['error invalid-type 7:31']],
    ['id: task-1, title: 2026-01-01', ['error invalid-type 7:30']],
    ['id: task-1, title: "2026-01-01"', []],
    ['id: task-1, title: no', []],
    ['id: 7, title: Mail', ['error invalid-type 7:15']],
    ['id: T1, title: Mail', ['warning id-format 7:15']],
    ['id: task-1, title: Mail, priority: High', ['error priority-invalid 7:46']],
    ['id: task-1, title: Mail, priority: null', ['error priority-invalid 7:36']],
    ['id: task-1, title: Mail, tags: a', ['error invalid-type 7:42']],
    ['id: task-1, title: Mail, tags: [7]', ['warning unexpected-value 7:43']],
    ['id: task-1, title: Mail, dueDate: 2026-02-30', ['warning date-invalid 7:45']],
    ['id: task-1, title: Mail, contract: {}', ['warning invalid-contract-status 7:36']],
    ['id: task-1, title: Mail, blockedBy: [task-9]', ['warning dependency-unknown 7:48']],
    [
      'id: task-1, title: Mail, blockedBy: [task-1], dependsOn: [task-1]',
      ['warning dependency-cycle 7:69'],
    ],
    ['id: task-1, title: Mail, parentId: epic-9', ['warning parent-unknown 7:46']],
    ['id: task-1, title: Mail, subtasks: [{ id: a, title: A }]', ['error field-missing 7:47']],
    ['id: task-1, title: Mail, subtasks: [task-2]', ['error invalid-type 7:47']],
    ['id: task-1, title: Mail, type: adr, status: done', ['warning unexpected-value 7:55']],
    ['id: task-1, title: Mail, x-size: [1], constructor: 2', []],
  ])('{ %s }', async (task, expected) => expect(await inBoard(task)).toEqual(expected));

  test('a repeated id is one error, and not one more for each subtask', async () => {
    const task = 'id: task-1, title: Mail, subtasks: [{ id: a, title: A, completed: true }]';
    expect(await inBoard(task, task)).toEqual(['error id-duplicate 8:15']);
  });

  test('a subtask id must be unique only within its task', async () => {
    const subtask = '{ id: a, title: A, completed: true }';
    expect(
      await inBoard(
        `id: task-1, title: Mail, subtasks: [${subtask}]`,
        `id: task-2, title: Fax, subtasks: [${subtask}, ${subtask}]`,
      ),
    ).toEqual(['warning id-duplicate 8:90']);
  });

  test('archived tasks are checked, and their ids stay taken', async () => {
    const archive = [
      'archive:',
      '  - { id: task-1, title: Fax }',
      '  - { id: task-2, title: Old, priority: soon }',
    ];
    const text = board({ todo: ['id: task-1, title: Mail, blockedBy: [task-2]'] }, ...archive);
    expect(await findingsIn({ 'brainfile.md': text })).toEqual([
      'warning id-reused 7:15',
      'error priority-invalid 10:41',
    ]);
  });
});

describe('a task file', () => {
  test.each([
    [[...MAIL, 'priority: urgent'], ['warning priority-invalid 5:11']],
    [[...MAIL, 'tags: a'], ['warning invalid-type 5:7']],
    [[...MAIL, 'subtasks: [{ title: A, completed: true }]'], ['warning field-missing 5:12']],
    [[...MAIL, 'type: epic', 'subtasks: [task-9]'], ['warning unknown-reference 6:12']],
    [['id: task-1', 'column: todo'], ['error field-missing 1:1']],
    [['title: Mail', 'column: todo'], ['error field-missing 1:1']],
    [['id: task-1', 'title:', 'column: todo'], ['error invalid-type 3:1']],
    [['id: task-1', 'title: Mail'], ['warning field-missing 1:1']],
    [['id: task-1', 'title: Mail', 'column: doing'], ['warning status-invalid 4:9']],
    [['id: task-2', 'title: Mail', 'column: todo'], ['warning id-filename-mismatch 2:5']],
    [
      ['id: task-1', '<<<<<<< HEAD', 'title: A', '=======', 'title: B', '>>>>>>> x'],
      ['error merge-conflict 3:1'],
    ],
  ])('%j', async (lines, expected) => expect(await inFile(...lines)).toEqual(expected));

  test('an undeclared column is an error on a strict board', async () => {
    const files = edited(fixture('brainfile/clean'), '.brainfile/board/task-3.md', 'todo', 'doing');
    expect(await findingsIn(files)).toEqual(['error status-invalid 4:9']);
  });

  test('a declared prefix may have hyphens', async () => {
    const files = {
      [HOME]: settings('types: { story: { idPrefix: user-story } }'),
      '.brainfile/board/user-story-1.md': page('id: user-story-1', 'title: Mail', 'column: todo'),
    };
    expect(await findingsIn(files)).toEqual([]);
  });
});

describe('the board file', () => {
  test.each([
    [page('columns: [{ id: todo, title: To Do }]'), ['error field-missing 1:1']],
    [
      page('title: Shop', 'columns:', '  -', '  - id: a'),
      ['error invalid-type 4:4', 'error field-missing 5:5'],
    ],
    [page('title: Shop', 'columns: [{ id: a, title: A, tasks: }]'), ['error invalid-type 3:30']],
    [
      page('title: Shop', 'columns: [{ id: a, title: A }, { id: a, title: B }]'),
      ['error duplicate-column-id 3:38'],
    ],
    [settings('statsConfig:'), ['error invalid-type 4:1']],
    [settings('archive: { destination: github }'), ['warning unexpected-value 4:1']],
    [settings('title: Again'), ['error front-matter-invalid 4:1']],
    [board({ todo: [] }, 'rules: { never: [{ id: 1, rule: Guess }] }'), []],
    [board({ todo: [] }, 'rules: { never: [Guess] }'), ['warning unexpected-value 7:18']],
    [`\n${settings()}`, ['error front-matter-invalid 1:1']],
    [settings().replace('---', '--- # board'), []],
    [settings().replace(/---\n$/, '  ---\n# Shop\n\n---\n'), []],
    ['---\ntitle: Shop\n', ['error front-matter-invalid 1:1']],
  ])('%j', async (text, expected) =>
    expect(await findingsIn({ 'brainfile.md': text })).toEqual(expected),
  );

  test('tasks below an indented "---" are still read', async () => {
    const files = edited(
      fixture('brainfile/single-file'),
      'brainfile.md',
      'density.',
      'density.\n          ---',
    );
    expect(await findingsIn(files)).toEqual(['error frontmatter-cut 23:11']);
    expect((await tasksOf(files)).map(({ key }) => key)).toContain('task-2/task-2-1');
  });
});

test('tasks in the columns of an archive are read too', async () => {
  const files = { 'brainfile-archive.md': board({ done: ['id: task-1'] }) };
  expect(await findingsIn(files)).toEqual(['error field-missing 7:9']);
  expect((await tasksOf(files)).map(({ archive }) => archive)).toEqual(['archive']);
});

test('a message on a subtask names its task', async () => {
  const text = board({ todo: ['id: task-1, title: Mail, subtasks: [{ id: a, title: Send }]'] });
  const { findings } = await checkFiles({ 'brainfile.md': text });
  expect(findings[0].message).toBe('task-1, subtask a has no completed. Add it, as true or false.');
});

describe('the ledger', () => {
  const LEDGER = '.brainfile/logs/ledger.jsonl';
  const clean = fixture('brainfile/clean');
  const record = clean[LEDGER].trim();
  const withLines = (...lines) => findingsIn({ ...clean, [LEDGER]: lines.join('\n') });

  test.each([
    [[record, '', record], []],
    [
      [record, '[]', '{"title":"Mail"}'],
      ['error ledger-syntax 2:1', 'error ledger-syntax 3:1'],
    ],
    [['{"id":"task-9"}'], ['warning ledger-record 1:1']],
    [['<<<<<<< HEAD', record, '=======', record, '>>>>>>> x'], ['error merge-conflict 1:1']],
    [[record.replace('task-1', 'task-3')], ['notice completion-mismatch 2:5']],
  ])('%#', async (lines, expected) => expect(await withLines(...lines)).toEqual(expected));
});

describe('files as people save them', () => {
  const files = {
    ...fixture('brainfile/clean'),
    'app/brainfile.md': fixture('brainfile/single-file')['brainfile.md'],
  };
  const each = (save) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text, path)]));
  const rulesIn = async (saved) => [
    ...new Set((await checkFiles(saved)).findings.map(({ rule }) => rule)),
  ];

  test.each([
    ['a BOM', (text) => `\ufeff${text}`, []],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n'), []],
    ['trailing spaces', (text) => text.replaceAll('\n', '  \n'), []],
    ['no final newline', (text) => text.trimEnd(), []],
    ['lone CR', (text) => text.replaceAll('\n', '\r'), ['brainfile/tool-misreads']],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), ['brainfile/tool-misreads']],
    ['no-break spaces', (text) => text.replaceAll(': ', ':\u00a0'), ['brainfile/tool-misreads']],
    [
      'capitalised keys',
      (text) => text.replace(/\b(title|tasks|columns?):/g, (key) => key.toUpperCase()),
      ['brainfile/misspelled-key'],
    ],
  ])('%s', async (_, save, rules) => {
    expect(await summary(each(save))).toEqual(await summary(files));
    expect(await rulesIn(each(save))).toEqual(rules);
  });
});

describe('fixes', () => {
  test.each([
    ['priority: High', 'priority: high'],
    ['effort: X-Large', 'effort: xlarge'],
    ['template: "Bug"', 'template: "bug"'],
    ['contract: { status: in-progress }', 'contract: { status: in_progress }'],
    ['tags: [1.10, true]', "tags: ['1.10', 'true']"],
    ['due_date: 2026-03-31', 'dueDate: 2026-03-31'],
    ['description: Mail: add bounces', "description: 'Mail: add bounces'"],
    ['priority: urgent', 'priority: urgent'],
    ['Title: Other', 'Title: Other'],
    ['description: Bug #12', "description: 'Bug #12'"],
  ])('%s becomes %s', async (wrong, right) => {
    const holding = (line) => ({
      [HOME]: settings(),
      '.brainfile/board/task-1.md': page(...MAIL, line),
    });
    expect(await findingsIn(holding(wrong))).not.toEqual([]);
    expect(await fixFiles(holding(wrong))).toEqual(holding(right));
    expect(await fixFiles(holding(right))).toEqual(holding(right));
  });
});

describe('the starter', () => {
  test.each([
    [{}, 'task-1', 2],
    [{ prefix: 'WEB' }, 'web-1', 2],
    [{ path: 'brainfile.md' }, 'task-1', 1],
    [{ path: 'docs/plan.md' }, 'task-1', 1],
  ])('with %j has one task and no findings', async (options, id, fileCount) => {
    const files = starter(options, undefined);
    expect(Object.keys(files)).toHaveLength(fileCount);
    expect((await tasksOf(files)).map(({ key }) => key)).toEqual([id]);
    expect(await findingsIn(files)).toEqual([]);
  });

  test.each([{ prefix: '1x' }, { path: '../brainfile.md' }, { path: 'brainfile-archive.md' }])(
    'refuses %j',
    (options) => expect(() => starter(options, undefined)).toThrow(`--${Object.keys(options)[0]}`),
  );
});

test("a task's text is its own lines of the board", async () => {
  const first = [
    '      - id: task-1',
    '        title: Mail',
    '        description: |',
    '          One',
    '',
    '          Two',
  ];
  const second = '      - { id: task-2, title: Fax }';
  const text = page(
    'title: Shop',
    'columns:',
    '  - id: todo',
    '    title: To Do',
    '    tasks:',
    ...first,
    '',
    second,
  );
  const tasks = await tasksOf({ 'brainfile.md': text });
  expect(tasks.map((task) => task.text)).toEqual([first.join('\n'), second]);
});
