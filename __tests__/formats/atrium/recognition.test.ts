import {
  changesOf,
  checkFiles,
  fixture,
  marks,
  reviewFiles,
  tasksOf,
} from '../../support/engine.js';
import { board, ID, PATH, ROOT, task } from './samples.js';

const claimed = async (files) =>
  (await checkFiles(files)).files
    .filter(({ format }) => format === 'atrium')
    .map(({ path }) => path);

const POST = '---\nid: launch\ntitle: We launched\nstatus: published\ntags: [news]\n---\nHello.\n';

test('the sample board is read and is clean', async () => {
  const files = fixture('atrium/clean');
  expect(marks(await checkFiles(files))).toEqual([]);
  expect(
    (await tasksOf(files)).map(({ key, status, archive }) => [key, status.text, archive]),
  ).toEqual([
    ['bug-overdue-mail-002', 'in_progress', null],
    ['feat-loan-renewal-001', 'done', null],
    ['ui-due-date-003', 'todo', null],
    ['ui-kiosk-idle-001', 'todo', '.archived'],
  ]);
});

test.each([
  ['a blog post', 'blog/launch.md', POST],
  ['a docs page in a tasks folder', 'docs/tasks/launch.md', POST],
  ['a docs page in backend/tasks', `${ROOT}/launch.md`, POST],
  ['a post named like a task', 'docs/tasks/feat-login-001.md', task({ log: null, type: 'guide' })],
  ['a task with no log outside a tasks folder', `blog/${ID}.md`, task({ log: null })],
  [
    'a page with an activity_log switch',
    'docs/audit.md',
    POST.replace('tags', 'activity_log: on\ntags'),
  ],
  ['a page that quotes a task', 'docs/tasks/format.md', `${POST}\n\`\`\`\n${task()}\`\`\`\n`],
  ['a README', `${ROOT}/ReadMe.md`, task()],
  ['a backup', `${ROOT}/.history/${ID}.1772355600000.Agent.md`, task()],
  ['front matter that is a script', `tasks/${ID}.md`, task().replace('---', '---js')],
])('%s is not taken', async (_, path, text) => {
  expect(await claimed({ [path]: text })).toEqual([]);
});

test.each([
  ['by its log', 'data/tasks/old-task.md', task({ id: 'old-task' })],
  ['by its id and type', `.atrium/tasks/${ID}.md`, task({ log: null })],
  ['with broken YAML', PATH, task({ title: 'Log in: again' })],
  ['outside a tasks folder', `board/${ID}.md`, task()],
])('a task is taken %s', async (_, path, text) => {
  expect(await claimed({ [path]: text })).toEqual([path]);
});

test.each([
  ['no front matter', 'Let customers log in.\n', 'front-matter-invalid'],
  ['a script for front matter', task().replace('---', '---js'), 'front-matter-invalid'],
  ['no status', task({ status: undefined }), 'field-missing'],
  ['an unknown type', task({ log: null, type: 'server' }), 'atrium/type-invalid'],
])('a lone file with the name and place of a task is checked with %s', async (_, text, rule) => {
  expect((await checkFiles({ [PATH]: text })).findings).toMatchObject([{ rule }]);
});

test('every file under a proven backend/tasks is a task', async () => {
  const files = {
    [PATH]: task(),
    [`${ROOT}/notes.md`]: 'Notes\n',
    [`${ROOT}/README.md`]: '# Tasks\n',
  };
  expect(marks(await checkFiles(files))).toEqual([`front-matter-invalid ${ROOT}/notes.md:1:1`]);
});

test('elsewhere a neighbour is taken only if it is named like a task', async () => {
  const files = {
    [`tasks/${ID}.md`]: task(),
    'tasks/launch.md': POST,
    'tasks/bug-typo-002.md': 'Typo\n',
  };
  expect(await claimed(files)).toEqual(['tasks/bug-typo-002.md', `tasks/${ID}.md`]);
});

test('two roots are two boards, and a project named tasks is not one', async () => {
  expect(marks(await checkFiles({ [PATH]: task(), [`data/tasks/${ID}.md`]: task() }))).toEqual([]);
  expect(marks(await checkFiles(board({}, { folder: 'Personal/tasks' })))).toEqual([
    `id-duplicate ${PATH}:2:5`,
  ]);
});

test('dot folders are never judged', async () => {
  const broken = { status: 'Doing', title: 'a: b' };
  const copies = ['.archived/Shop', '.trash', '.history', '.drafts'].map((folder) => ({
    folder,
    ...broken,
  }));
  expect(marks(await checkFiles(board({}, ...copies)))).toEqual([]);
});

test('a configured file is taken wherever it is', async () => {
  const outcome = await checkFiles({
    '.github/tasklint.yml': 'files: [{ glob: plans/*.md, format: atrium }]',
    [`plans/${ID}.md`]: task({ log: null, status: 'Doing' }),
  });
  expect(marks(outcome)).toEqual([`status-invalid plans/${ID}.md:4:9`]);
});

test('a task that loses its front matter is still checked, and is not removed', async () => {
  const outcome = await reviewFiles(board({}), { [PATH]: 'Let customers log in.\n' });
  expect(marks(outcome)).toEqual([`front-matter-invalid ${PATH}:1:1`]);
  expect(changesOf(outcome)).toEqual([]);
});

test.each([
  ['older ids', 'data/tasks', 'auth-login-1', []],
  ['no tasks folder', 'board/Shop', ID, []],
  ['no log', ROOT, ID, null],
])('on a board with %s, only the added task is added', async (_, folder, id, log) => {
  const base = { [`${folder}/${id}.md`]: task({ id, log }) };
  const added = task({ id: 'bug-typo-002', title: 'Typo', depends_on: `[${id}]` });
  const outcome = await reviewFiles(base, { ...base, [`${folder}/bug-typo-002.md`]: added });
  expect(outcome.changes.map(({ kind, after }) => `${kind} ${after.key}`)).toEqual([
    'added bug-typo-002',
  ]);
  expect(marks(outcome)).toEqual([]);
});
