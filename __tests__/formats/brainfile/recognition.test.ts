import { checkFiles, fixture, marks, reviewFiles, tasksOf } from '../../support/engine.js';
import { board, edited, HOME, page, settings, without } from './support.js';

const ONE = board({ todo: ['id: task-1, title: Mail'] });
const TASK = page('id: task-1', 'title: Mail', 'column: todo');
const claimed = async (files, options?) =>
  (await checkFiles(files, options)).files
    .filter(({ format }) => format === 'brainfile')
    .map(({ path }) => path);

test.each([
  HOME,
  'brainfile.md',
  'app/.brainfile.md',
  '.bb.md',
  'brainfile.work.md',
  'brainfile.work-archive.md',
])('takes %s', async (path) => expect(await claimed({ [path]: ONE })).toEqual([path]));

test.each([
  ['notes with no front matter', 'brainfile.md', '# Notes\n'],
  ['a docs page', 'docs/brainfile.md', page('title: About Brainfile')],
  ['a page between two rules', 'docs/brainfile.md', page('Some prose')],
  [
    'a board in a code fence',
    'README.md',
    `\`\`\`yaml\n${settings('schema: https://brainfile.md/v1')}\`\`\`\n`,
  ],
  [
    'a board in the body of a post',
    'post.md',
    page('title: Boards') + settings('schema: https://brainfile.md/v1'),
  ],
  ['columns under another name', 'layout.md', ONE],
  ['a vendored board', 'vendor/lib/brainfile.md', ONE],
  ['a task file with no board near it', 'board/task-1.md', TASK],
  ['a file further down', '.brainfile/board/old/task-1.md', TASK],
])('leaves %s alone', async (_, path, text) => expect(await claimed({ [path]: text })).toEqual([]));

test.each([
  ['brainfile.md', page('title: Shop')],
  ['app/brainfile.md', ONE.replace('columns', 'colums')],
])('%s is a board although it has no columns', async (path, text) => {
  expect((await checkFiles({ [path]: text })).findings).toMatchObject([
    { rule: 'field-missing', severity: 'error' },
  ]);
});

test('takes a board of any name by its schema, with its archive', async () => {
  const files = {
    'plan.md': board({ todo: [] }, 'schema: https://brainfile.md/v1.json'),
    'plan-archive.md': fixture('brainfile/single-file')['brainfile-archive.md'],
  };
  expect(await claimed(files)).toEqual(['plan-archive.md', 'plan.md']);
  const head = edited(files, 'plan-archive.md', 'List the recipes', '7');
  expect(marks(await reviewFiles(files, head))).toEqual([
    'brainfile/invalid-type plan-archive.md:6:12',
  ]);
});

test('takes board/ and logs/ only beside a board that keeps no tasks itself', async () => {
  const folders = { 'board/task-1.md': TASK, 'logs/today.txt': '' };
  expect(await claimed({ 'brainfile.md': settings(), ...folders })).toEqual([
    'board/task-1.md',
    'brainfile.md',
  ]);
  expect(await claimed({ 'brainfile.md': ONE, ...folders })).toEqual(['brainfile.md']);
});

test('warns on each board that a name of higher priority shadows', async () => {
  const paths = [HOME, 'brainfile.md', '.brainfile.md', 'brainfile.work.md', 'app/brainfile.md'];
  const outcome = await checkFiles(Object.fromEntries(paths.map((path) => [path, ONE])));
  expect(marks(outcome)).toEqual([
    'brainfile/shadowed-board .brainfile.md:1:1',
    'brainfile/shadowed-board brainfile.md:1:1',
  ]);
  expect(outcome.findings[0].message).toContain(HOME);
});

test('warns when a new board shadows one that the change does not touch', async () => {
  const base = { 'brainfile.md': ONE };
  const outcome = await reviewFiles(base, { ...base, [HOME]: settings() });
  expect(marks(outcome)).toEqual(['brainfile/shadowed-board brainfile.md:1:1']);
  expect(outcome.changes).toEqual([]);
});

test('still checks a board that has lost its front matter', async () => {
  const outcome = await reviewFiles({ 'brainfile.md': ONE }, { 'brainfile.md': '# Notes\n' });
  expect(marks(outcome)).toEqual(['front-matter-invalid brainfile.md:1:1']);
  expect(outcome.changes).toEqual([]);
});

test('warns when the board file is deleted from under its tasks', async () => {
  const base = fixture('brainfile/clean');
  const outcome = await reviewFiles(base, without(base, HOME));
  expect(marks(outcome)).toEqual(['brainfile/missing-board .brainfile/board/epic-1.md:1:1']);
  expect(outcome.changes).toEqual([]);
});

test('has nothing to say of a change elsewhere', async () => {
  const base = { ...fixture('brainfile/clean'), 'package.json': '{}' };
  const outcome = await reviewFiles(base, { ...base, 'package.json': '[]', 'README.md': '# Shop' });
  expect(outcome.relevant).toBe(false);
});

test.each([
  ['a board', ONE],
  ['a task file', TASK],
])('reads %s of any name when told to', async (_, text) => {
  const files = {
    'x.md': text,
    '.github/tasklint.yml': 'files: [{ glob: x.md, format: brainfile }]',
  };
  expect((await tasksOf(files)).map(({ key, status }) => [key, status.text])).toEqual([
    ['task-1', 'todo'],
  ]);
});

test('a board in .brainfile/ is reported at that folder, since there is no brainfile.md above it', async () => {
  const { lists } = await reviewFiles({}, fixture('brainfile/clean'));
  expect(lists.map(({ path }) => path)).toEqual(['.brainfile']);
});
