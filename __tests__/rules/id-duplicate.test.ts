import { backlog, configured, taskList } from '../support/boards.js';
import { checkFiles, reviewFiles } from '../support/engine.js';

const duplicates = ({ findings }) =>
  findings
    .filter(({ rule }) => rule === 'id-duplicate')
    .map(({ path, line, message }) => `${path}:${line} ${message}`);
const adding = async (base, added, options) =>
  duplicates(await reviewFiles(base, { ...base, ...added }, options));
const pears = { number: 2, title: 'Pears', created_date: '2026-03-01' };
const labels = { number: 2, title: 'Labels', created_date: '2026-03-09' };

test('reports the newer task alone, and offers a free id', async () => {
  const expected = [
    'backlog/tasks/task-2 - Labels.md:2 TASK-2: this id is also used at backlog/tasks/task-2 - Pears.md:2, by "Pears". Give this task a free id, such as TASK-4.',
  ];
  expect(await adding(backlog(pears, { number: 3 }), backlog(labels))).toEqual(expected);
  expect(duplicates(await checkFiles(backlog(pears, labels, { number: 3 })))).toEqual(expected);
});

test('offers no id that the base branch has taken since', async () => {
  const tip = backlog(pears, { number: 3 });
  expect(await adding(backlog(pears), backlog(labels), { tip })).toEqual([
    expect.stringContaining('such as TASK-4.'),
  ]);
});

test('the task that a change adds is the newer one, wherever it stands', async () => {
  const head = { 'TODO.md': '- [ ] T001 Wrap\n- [ ] T001 Pack\n' };
  expect(await adding({ 'TODO.md': '- [ ] T001 Pack\n' }, head)).toEqual([
    'TODO.md:1 T001: this id is also used at line 2, by "Pack". Give this task a free id, such as T002.',
  ]);
});

test('names the copy that a move leaves behind', async () => {
  const completed = backlog({ ...pears, status: 'Done', folder: 'completed' });
  expect(await adding(backlog(pears), completed)).toEqual([
    expect.stringMatching(
      /^backlog\/completed.* at backlog\/tasks\/.* That one is a copy: delete it\.$/,
    ),
  ]);
  expect(await adding(completed, backlog(pears))).toEqual([
    expect.stringMatching(/^backlog\/tasks.* This one is a copy: delete it\.$/),
  ]);
});

test('names the copy that comes back after a renumbering', async () => {
  const renumbered = backlog(labels, { ...pears, number: 3 });
  const expected = [
    expect.stringMatching(
      /^backlog\/tasks\/task-2 - Pears.* is now TASK-3, .* a copy: delete it\.$/,
    ),
  ];
  expect(await adding(renumbered, backlog(pears))).toEqual(expected);
  expect(duplicates(await checkFiles({ ...renumbered, ...backlog(pears) }))).toEqual(expected);
});

test('a block that is pasted twice is pointed to the other block, not to its row', async () => {
  const list = taskList({ id: 'SSH0001' });
  const block = list.slice(list.indexOf('### SSH0001'));
  const line = list.split('\n').findIndex((text) => text.startsWith('###')) + 1;
  expect(
    duplicates(await checkFiles({ ...configured(), 'TaskList.md': `${list}\n${block}` })),
  ).toEqual([expect.stringContaining(`also used at line ${line}, by the same task.`)]);
});

test('a task that is pasted with its subtasks is one finding', async () => {
  const pasted = '- [ ] T003 Pack\n  - [ ] T003.1 Fold\n';
  const others = ['T001 Dig', 'T002 Plant', 'T004 Pick'].map((text) => `- [ ] ${text}\n`).join('');
  expect(duplicates(await checkFiles({ 'TODO.md': others + pasted + pasted }))).toEqual([
    expect.stringMatching(/^TODO.md:6 T003: /),
  ]);
});

test("an archived task's id is reported once, however many tasks have it", async () => {
  const archived = backlog({ number: 2, title: 'Fax', folder: 'archive/tasks' });
  const { findings } = await checkFiles({ ...archived, ...backlog(pears, labels) });
  expect(findings.map(({ rule }) => rule).sort()).toEqual(['id-duplicate', 'id-reused']);
  expect(findings.find(({ rule }) => rule === 'id-reused').message).toMatch(/such as TASK-3\.$/);
});
