import { checkFiles, marks, reviewFiles } from '../../support/engine.js';

const index = (...rows) => ({
  'docs/ROADMAP.md': ['ID | Task | Status', '-|-|-', ...rows].map((row) => `| ${row} |\n`).join(''),
});
const task = (status) => `---\nid: T-1\ntitle: Weigh\nstatus: ${status}\n---\n`;
const ROW = 'T-1 | [Weigh](../tasks/T-1.md) | in progress';
const STALE = ['table/status-conflict docs/ROADMAP.md:3:36'];
const base = { ...index(ROW), 'tasks/T-1.md': task('doing') };

test('a change to a task file alone finds the row that it leaves stale', async () => {
  const outcome = await reviewFiles(base, { ...base, 'tasks/T-1.md': task('done') });
  expect(marks(outcome)).toEqual(STALE);
  expect(outcome.findings[0].message).toContain('but "done" at tasks/T-1.md:4');
});

test('the file is followed into the archive', async () => {
  const outcome = await reviewFiles(base, { ...index(ROW), 'tasks/archive/T-1.md': task('done') });
  expect(marks(outcome)).toEqual(STALE);
  expect(outcome.findings[0].message).toContain('The file has moved');
});

test('a change to the row alone is compared with the file', async () => {
  const head = { ...base, ...index(ROW.replace('in progress', 'done')) };
  expect(marks(await reviewFiles(base, head))).toEqual(STALE);
});

test('a table that still agrees, or disagreed before, is no part of the review', async () => {
  for (const status of ['doing', 'done']) {
    const before = { ...base, 'tasks/T-1.md': task(status) };
    const outcome = await reviewFiles(before, {
      ...before,
      'tasks/T-1.md': `${task(status)}More.`,
    });
    expect([marks(outcome), outcome.lists.map(({ name }) => name)]).toEqual([[], ['tasks']]);
  }
});

test('a file that is named for the id may be anywhere, and have a status line', async () => {
  const files = {
    ...index('T-1 | [Weigh](work/T-1.md) | todo'),
    'docs/work/T-1.md': 'Status: done',
  };
  expect(marks(await checkFiles(files))).toHaveLength(1);
});

test.each([
  ['a design', ['T-1 | [Weigh](design.md) | todo'], 'docs/design.md', 'done'],
  ['a part of a file', ['T-1 | [Weigh](../tasks/a.md#b) | todo'], 'tasks/a.md', 'done'],
  [
    'a file for two rows',
    ['1 | [A](../tasks/a.md) | todo', '2 | [B](../tasks/a.md) | done'],
    'tasks/a.md',
    'done',
  ],
  ['a status of unknown meaning', [ROW], 'tasks/T-1.md', 'baking'],
])('a link to %s is not compared', async (_, rows, path, status) => {
  expect(marks(await checkFiles({ ...index(...rows), [path]: task(status) }))).toEqual([]);
});
