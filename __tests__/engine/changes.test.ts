import { backlog, configured, taskList, verdicts } from '../support/boards.js';
import { changesOf, reviewFiles } from '../support/engine.js';

const list = (...tasks) => ({ ...configured(), 'TaskList.md': taskList(...tasks) });
const changesBetween = async (base, head) => changesOf(await reviewFiles(base, head));
const [login, logout] = [
  { id: 'SSH0001', title: 'Log in' },
  { id: 'SSH0002', title: 'Log out' },
];

test('status, rating and priority changes keep their values as written', async () => {
  const head = list({ ...login, status: 'doing', priority: 'Low', rating: '5/5' });
  expect(await changesBetween(list(login), head)).toEqual([
    'status SSH0001: Planned → doing',
    'rating SSH0001: none → 5/5',
    'priority SSH0001: High → Low',
  ]);
});

test('the order of tasks is no change', async () => {
  expect(await changesBetween(list(login, logout), list(logout, login))).toEqual([]);
});

test('added, removed, retitled and renumbered tasks', async () => {
  const base = list(login, logout, { id: 'SSH0003', title: 'Fax' });
  const head = list(
    { ...login, title: 'Sign in' },
    { ...logout, id: 'SSH0007' },
    { id: 'SSH0008', title: 'Mail' },
  );
  expect(await changesBetween(base, head)).toEqual([
    'renamed SSH0001: Log in → Sign in',
    'renamed SSH0007: SSH0002 → SSH0007',
    'added SSH0008: none → Planned',
    'removed SSH0003: Planned → none',
  ]);
});

test.each([
  ['web/TaskList.md', 'renamed'],
  ['archive/TaskList.md', 'archived'],
])('a task that moves to %s is %s, not removed', async (path, kind) => {
  const staying = [{ id: 'SSH0003' }, { id: 'SSH0004' }];
  const outcome = await reviewFiles(list(login, ...staying), {
    ...list(...staying),
    [path]: taskList(login),
  });
  expect(changesOf(outcome)).toEqual([`${kind} SSH0001: TaskList.md → ${path}`]);
  expect(outcome.findings).toEqual([]);
});

test('two lists that use one id for different tasks are not confused', async () => {
  const base = { ...list(login, logout), 'web/TaskList.md': taskList({ id: 'WEB0001' }) };
  const head = {
    ...list(logout),
    'web/TaskList.md': taskList(
      { id: 'WEB0001' },
      { id: 'SSH0001', title: 'Other', status: 'Completed' },
    ),
  };
  expect((await changesBetween(base, head)).sort()).toEqual([
    'added SSH0001: none → Completed',
    'removed SSH0001: Planned → none',
  ]);
});

test('deleting a list removes its tasks, and says so without an annotation', async () => {
  const outcome = await reviewFiles(list(login), configured());
  expect(changesOf(outcome)).toEqual(['removed SSH0001: Planned → none']);
  expect(outcome.findings).toMatchObject([
    { rule: 'policy/task-removed', inBase: true, annotateAs: null },
  ]);
  expect(outcome).toMatchObject({ relevant: true, conclusion: 'success' });
});

test('the tasks of a file that becomes unreadable are not called removed', async () => {
  const outcome = await reviewFiles(list(login), { ...configured(), 'TaskList.md': '\0' });
  expect(outcome.changes).toEqual([]);
  expect(verdicts(outcome)).toEqual(['file-unreadable']);
  expect(outcome.lists).toMatchObject([{ partial: true, event: null }]);
});

test('tasks stay paired when their ids start or stop being unique', async () => {
  const labels = '- [ ] US-1 a\n- [ ] US-1 a\n- [ ] US-2 c\n- [ ] US-2 c\n';
  const head = { 'TODO.md': `${labels}- [ ] US-3 e\n` };
  expect(await changesBetween({ 'TODO.md': labels }, head)).toEqual(['added US-3: none → open']);
});

describe('the plan', () => {
  const board = (first, second = 'To Do') =>
    backlog(
      { number: 1, status: first },
      { number: 2, status: second },
      { number: 3, dependencies: ['TASK-1'] },
      { number: 4, dependencies: ['TASK-1', 'TASK-2'] },
      { number: 5, dependencies: ['TASK-4'] },
    );

  test('a task is unblocked when its last dependency is done', async () => {
    expect(await changesBetween(board('To Do'), board('Done'))).toEqual([
      'status TASK-1: To Do → Done',
      'unblocked TASK-3: none → none',
    ]);
    expect(await changesBetween(board('Done'), board('Done', 'Done'))).toEqual([
      'status TASK-2: To Do → Done',
      'unblocked TASK-4: none → none',
    ]);
  });

  test('progress is counted before and after', async () => {
    const { lists } = await reviewFiles(board('To Do'), {
      ...board('Done'),
      ...backlog({ number: 6 }),
    });
    expect(lists).toMatchObject([
      { formerTally: { done: 0, total: 5 }, tally: { done: 1, total: 6 } },
    ]);
  });

  test('the graph has the changed tasks and their neighbours', async () => {
    const { graph } = await reviewFiles(board('To Do'), board('Done'));
    expect(
      graph.edges.map(({ dependency, dependent }) => `${dependency.id.text} ${dependent.id.text}`),
    ).toEqual(['TASK-1 TASK-3', 'TASK-1 TASK-4']);
  });
});

test('a task that is lost when its file changes format is removed', async () => {
  const base = { 'TODO.md': '- [ ] Pack\n- [ ] Ship\n' };
  const head = { 'TODO.md': '- [ ] Pack\n\n<!-- format: Embridge v0.2.2 -->\n' };
  expect(await changesBetween(base, head)).toEqual(['removed Ship: open → none']);
});
