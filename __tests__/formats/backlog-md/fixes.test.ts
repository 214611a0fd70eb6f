import { checkFiles, fixFiles, marks } from '../../support/engine.js';
import { board, config, criteria, task, taskText } from './boards.js';

test.each([
  [{ status: 'In-Progress' }, { status: 'In Progress' }],
  [{ title: "Mail: don't bounce" }, { title: "'Mail: don''t bounce'" }],
  [{ fields: ['type: "enhancment"'] }, { fields: ['type: "enhancement"'] }],
  [{ fields: ['labels: backend # team'] }, { fields: ['labels: [backend] # team'] }],
  [{ fields: ['Priority: low'] }, { fields: ['priority: low'] }],
  [
    { fields: ['assignee:', '- @web', '- @app'] },
    { fields: ['assignee:', "- '@web'", "- '@app'"] },
  ],
  [{ body: criteria('* [X] #1 a', '-[]b') }, { body: criteria('- [x] #1 a', '- [ ] b') }],
])('%j is fixed', async (wrong, right) => {
  const fixed = await fixFiles(board(task(1, wrong)));
  expect(fixed).toEqual(board(task(1, right)));
  expect(marks(await checkFiles(fixed))).toEqual([]);
});

test.each([
  { status: 'Finished' },
  { fields: ['labels: web, api'] },
  { fields: ['dependencies: None'] },
  { fields: ['dependencies: [JIRA-1]'] },
  { body: ['<!-- AC:BEGIN -->'] },
])('%j is reported and left as it is', async (wrong) => {
  const files = board(task(1), task(2, wrong));
  expect(marks(await checkFiles(files))).toHaveLength(1);
  expect(await fixFiles(files)).toEqual(files);
});

test('a reference left on the default prefix is fixed', async () => {
  const referringTo = (id) =>
    board(config('task_prefix: shop'), {
      'backlog/tasks/shop-01.md': taskText('SHOP-01'),
      'backlog/tasks/shop-02.md': taskText('SHOP-02', { fields: [`parent_task_id: '${id}'`] }),
    });
  expect(await fixFiles(referringTo('task-01'))).toEqual(referringTo('SHOP-01'));
});
