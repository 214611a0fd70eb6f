import { changesOf, fixFiles, reviewFiles, tasksOf } from '../../support/engine.js';
import { FORMATTERS } from '../../support/formatters.js';
import { BLANK_LINES, bare, plan, spotsIn, titlesIn } from './support.js';

const formatted = async (files, name) => ({ 'plan.md': await FORMATTERS[name](files['plan.md']) });

test('a list with only * bullets is read, and its markers are fixed', async () => {
  const files = plan('* [x] A', '  id: a1', '  * B');
  expect(await tasksOf(files)).toMatchObject([{ key: 'a1', done: true }, { owner: { key: 'a1' } }]);
  expect(await spotsIn(files)).toEqual(['unsupported-marker 1:1', 'unsupported-marker 3:3']);
  expect(await fixFiles(files)).toEqual(plan('- [x] A', '  id: a1', '  - B'));
});

test('among - bullets, a * line is dropped as Embridge drops it', async () => {
  expect(await titlesIn(plan('- [ ] A', '* [ ] B'))).toEqual(['A']);
});

test('an escaped box is read, and fixed', async () => {
  const files = bare('\\[x\\] A', '', BLANK_LINES);
  expect(await tasksOf(files)).toMatchObject([{ title: 'A', done: true }]);
  expect(await fixFiles(files)).toEqual(bare('[x] A', '', BLANK_LINES));
});

test('a file with no declaration is still recognised after remark', async () => {
  const files = bare('# Doing', '"Now"', '- A', 'id: a_1, owner: qa@example.com', '- B', 'id: a_2');
  expect(await tasksOf(await formatted(files, 'remark'))).toMatchObject([
    { key: 'a_1', assignee: { text: 'qa@example.com' } },
    { key: 'a_2' },
  ]);
});

test('subtasks that a formatter cuts off below an unindented comment are reported', async () => {
  const files = plan('- [ ] A', '> Soon', '  - [ ] B');
  const outcome = await reviewFiles(files, await formatted(files, 'Prettier'));
  expect(changesOf(outcome)).toEqual(['parent B: A → none']);
});
