import { changesOf, marks, reviewFiles } from '../../support/engine.js';
import { ADDED, API, backlog, edit, SETTINGS, shop, WEB, without } from './support.js';

const ARCHIVE = 'frame/archive/api.md';
const LIMIT = '- [ ] `API-a1` Limit requests for each key #cc\n  - added: 2026-05-11\n';
const FINISHED = `${LIMIT.replace('[ ]', '[x]')}  - resolved: 2026-05-20\n`;
const append = (files, path, text) => ({ ...files, [path]: files[path] + text });
const changes = async (head, base = shop) => changesOf(await reviewFiles(base, head));

test('the box is the status, also of a subtask', async () => {
  expect(await changes(edit(shop, API, '[ ] `API-003.2`', '[>] `API-003.2`'))).toEqual([
    'status API-003.2: todo → active',
  ]);
});

test('another section, with the same box, is no change', async () => {
  expect(await changes(append(edit(shop, API, LIMIT, ''), API, LIMIT))).toEqual([]);
});

describe('order', () => {
  /** A backlog with a task for each letter. A capital is a subtask of the task before it. */
  const listed = (letters) =>
    backlog(
      ...[...letters].map((id) => `${/[A-Z]/.test(id) ? '  ' : ''}- [ ] \`${id}\` Task ${id}`),
    );
  const moves = async (before, after) =>
    (await changes(listed(after), listed(before))).filter((change) => change.startsWith('order'));

  test.each([
    ['a task that moves to the top', 'abcde', 'eabcd', ['order e: below a → above a']],
    ['a task that moves to the end', 'abcde', 'bcdea', ['order a: above e → below e']],
    ['a swap', 'abcd', 'acbd', ['order c: below b → above b']],
    ['two moves', 'abcdef', 'facdeb', ['order f: below a → above a', 'order b: above e → below e']],
    ['a task with its subtasks', 'abcXY', 'cXYab', ['order c: below a → above a']],
    ['a subtask', 'aXYZb', 'aZXYb', ['order Z: below X → above X']],
    ['nothing for an added or removed task', 'abc', 'zac', []],
    ['nothing for a subtask under another parent', 'aXbY', 'abYX', []],
  ])('gives %s', async (_, before, after, expected) => {
    expect(await moves(before, after)).toEqual(expected);
  });

  test('means nothing among done tasks', async () => {
    const [one, two] = ['A-1', 'A-2'].map((id) => `- [x] \`${id}\` Task ${id}`);
    expect(await changes(backlog('## Done', two, one), backlog('## Done', one, two))).toEqual([]);
  });
});

test('dependencies and paths are reported, but not their order or a note', async () => {
  const task = (...fields) => backlog('- [ ] `A-1` One', '- [ ] `A-2` Two', ...fields);
  const base = task('  - ref: a, b', '  - note: Old');
  expect(await changes(task('  - ref: b', '  - ref: a', '  - note: New'), base)).toEqual([]);
  expect(await changes(task('  - dep: A-1', '  - ref: a', '  - spec: b'), base)).toEqual([
    'dependencies A-2: none → A-1',
    'ref A-2: a, b → a',
    'spec A-2: none → b',
  ]);
});

test('finishing a task unblocks one in another track', async () => {
  expect(await changes(edit(shop, API, '[>]', '[x]'))).toEqual([
    'status API-003: active → done',
    'unblocked WEB-001: none → none',
  ]);
});

test('a task that is done with #wontdo is called dropped', async () => {
  const head = append(edit(shop, API, LIMIT, ''), API, FINISHED.replace('#cc', '#wontdo'));
  expect((await reviewFiles(shop, head)).changes).toMatchObject([
    { to: 'done', remark: 'dropped' },
    { field: 'tags', from: 'cc', to: 'wontdo' },
  ]);
});

test('a task can be finished and archived at once', async () => {
  expect(await changes(append(edit(shop, API, LIMIT, ''), ARCHIVE, FINISHED))).toEqual([
    'status API-a1: todo → done',
    'archived API-a1: none → archive',
  ]);
});

test('a task that moves to another track is renumbered, with its subtasks', async () => {
  const task = (id) => `- [ ] \`${id}\` Search\n${ADDED}\n  - [ ] \`${id}.1\` Index\n`;
  const base = edit(shop, API, LIMIT, task('API-009'));
  const head = edit(
    edit(shop, API, LIMIT, ''),
    WEB,
    '\n## Parked',
    `${task('WEB-003')}\n## Parked`,
  );
  expect(await changes(head, base)).toEqual([
    'renamed WEB-003: API-009 → WEB-003',
    'renamed WEB-003.1: API-009.1 → WEB-003.1',
  ]);
});

test('deleting a task breaks the dependency in an untouched track', async () => {
  const outcome = await reviewFiles(shop, {
    ...shop,
    [API]: shop[API].replace(/- \[>\][^]*?(?=- \[ \] `API-a1)/, ''),
  });
  expect(marks(outcome)).toEqual([
    `policy/task-removed ${API}:1:1`,
    `dependency-unknown ${WEB}:7:10`,
  ]);
});

test.each([
  ['a line of text', 'Later:\n', 'frame/hidden-task', 5],
  ['an unknown section', '## Later\n', 'frame/unknown-section', 3],
])('tasks that %s hides are not removed', async (_, text, rule, line) => {
  const tasks = ['- [ ] `A-1` One', '- [ ] `A-2` Two', '- [ ] Three'];
  const [base, head] = [backlog(...tasks), backlog(tasks[0], text, ...tasks.slice(1))];
  const outcome = await reviewFiles(base, head);
  expect(marks(outcome)).toEqual([`${rule} ${API}:${line}:1`]);
  expect(outcome.changes).toEqual([]);
  expect(await changes(base, head)).toEqual([]);
});

test('a hidden task is an old finding until one more is hidden', async () => {
  const hiding = (...tasks) => backlog('Later:', ...tasks.map((id) => `- [ ] \`${id}\` Task`));
  const isNew = async (head) => (await reviewFiles(hiding('A', 'B'), head)).findings[0].new;
  expect(await isNew(hiding('B', 'A'))).toBe(false);
  expect(await isNew(hiding('A', 'B', 'C'))).toBe(true);
});

test('a track with conflict markers changes no task', async () => {
  const head = edit(shop, API, LIMIT, `<<<<<<< HEAD\n${LIMIT}=======\n${FINISHED}>>>>>>> b\n`);
  const outcome = await reviewFiles(shop, head);
  expect(marks(outcome)).toEqual([`merge-conflict ${API}:22:1`]);
  expect(outcome.changes).toEqual([]);
});

describe('a whole track', () => {
  const state = (name) =>
    edit(shop, SETTINGS, 'active"\nfile = "tracks/web', `${name}"\nfile = "tracks/web`);
  const archived = {
    ...without(state('archived'), WEB),
    'frame/archive/_tracks/web.md': shop[WEB],
  };

  test('is shelved in one note', async () => {
    expect(await reviewFiles(shop, state('shelved'))).toMatchObject({
      changes: [],
      notes: ['The state of the track "Web shop" is now "shelved" (was "active").'],
    });
  });

  test('is archived and brought back without losing a task', async () => {
    const outcome = await reviewFiles(shop, archived);
    expect(outcome.changes.map(({ kind }) => kind)).toEqual(['archived', 'archived']);
    expect(outcome.findings).toEqual([]);
    expect(await reviewFiles(archived, shop)).toMatchObject({
      changes: [],
      notes: ['The state of the track "Web shop" is now "active" (was "archived").'],
    });
  });

  test('is renamed in one note', async () => {
    const renamed = edit(
      edit(shop, SETTINGS, 'id = "web"', 'id = "store"'),
      SETTINGS,
      'web.md',
      'store.md',
    );
    const head = { ...without(renamed, WEB), 'frame/tracks/store.md': shop[WEB] };
    expect(await reviewFiles(shop, head)).toMatchObject({
      changes: [],
      findings: [],
      notes: ['The id of the track "Web shop" is now "store" (was "web").'],
    });
  });
});

test('an id that the base branch has taken meanwhile collides', async () => {
  const adding = (title) =>
    edit(shop, WEB, '\n## Parked', `- [ ] \`WEB-003\` ${title}\n${ADDED}\n\n## Parked`);
  const outcome = await reviewFiles(shop, adding('Search'), { tip: adding('Wish list') });
  expect(marks(outcome)).toEqual([`id-collision ${WEB}:10:8`]);
  expect(outcome.findings[0].message).toContain('Use WEB-004.');
});
