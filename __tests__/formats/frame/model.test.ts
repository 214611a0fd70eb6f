import { survey } from '../../../src/engine/check.js';
import { readyTasks } from '../../../src/model/index.js';
import { snapshotOf, tasksOf } from '../../support/engine.js';
import { ADDED, backlog, edit, found, SETTINGS, shop } from './support.js';

const boardOf = async (files) => (await survey(snapshotOf(files), {})).boards[0].board;
const ready = async (files) => [...readyTasks(await boardOf(files))].map(({ key }) => key);

test('a board has the name of its project', async () => {
  expect((await boardOf(backlog())).name).toBe('shop');
});

test("a task's text has its fields and note, but not its subtasks", async () => {
  const own = ['- [ ] `A-1` One #perf #cc', ADDED, '  - note:', '    First', '', '    Second'];
  const [task] = await tasksOf(backlog(...own, '  - [ ] `A-1.1` Two'));
  expect(task).toMatchObject({ text: own.join('\n'), tags: ['perf', 'cc'] });
});

test('only a task with an empty box is ready, and not below a parked one', async () => {
  const files = backlog(
    ...['- [ ] `A-1` To do', '- [>] `A-2` Active', '- [-] `A-3` Blocked'],
    ...['## Parked', '- [~] `A-4` Parked', '  - [ ] `A-4.1` Part of it'],
  );
  expect(await ready(files)).toEqual(['A-1']);
});

test('no task in a shelved track is ready', async () => {
  expect(await ready(shop)).toContain('API-a1');
  expect(await ready(edit(shop, SETTINGS, '"active"', '"shelved"'))).not.toContain('API-a1');
});

describe('a file that a formatter has rewritten', () => {
  test.each([
    ['star bullets', ['* [>] `A-1` One', '  * ref: a_b.sql', '* [ ] `A-2` Two'], '2:1'],
    ['an escaped box', ['- \\[>\\] `A-1` One', '  - ref: a_b.sql', '- [ ] `A-2` Two'], '2:1'],
    ['an escaped path', ['- [>] `A-1` One', '  - ref: a\\_b.sql', '- [ ] `A-2` Two'], '3:3'],
  ])('is read with %s, and gets one warning', async (_, lines, place) => {
    const files = { ...backlog(...lines), 'a_b.sql': '' };
    expect((await tasksOf(files)).map(({ state }) => state)).toEqual(['active', 'todo']);
    expect(await found(files)).toEqual([`frame/tool-misreads ${place}`]);
  });

  test('gets no warning for an escape in a title or a note', async () => {
    expect(await found(backlog('- [ ] `A-1` Drop user\\_id', '  - note: 2\\*3'))).toEqual([]);
  });
});
