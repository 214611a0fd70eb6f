import { listTasks, readStatus } from '../../src/engine/index.js';
import { nameOf } from '../../src/model/index.js';
import { renderStatusMarkdown } from '../../src/reporters/status/markdown.js';
import { renderStatusText } from '../../src/reporters/status/text.js';
import { widthOf } from '../../src/reporters/terminal.js';
import { backlog } from '../support/boards.js';
import { reviewFiles, snapshotOf } from '../support/engine.js';

const SHOP = backlog(
  { number: 1, status: 'Done' },
  { number: 2, status: 'In Progress', assignee: ['@ops'] },
  { number: 3, dependencies: ['TASK-1', 'TASK-2'] },
  { number: 4, priority: 'low' },
  { number: 5, priority: 'high' },
  { number: 6, folder: 'archive/tasks' },
);
const FILES = {
  ...SHOP,
  'TODO.md': '- [x] Ship\n',
  'openspec/changes/archive/2026-03-01-crates/tasks.md': '## 1. Work\n\n- [ ] 1.1 Weigh\n',
};
const SCREEN = { width: 80, height: 24, colour: false };

const overviewOf = async (files, more = {}) => ({
  ...(await readStatus(snapshotOf(files))),
  notes: [],
  ...more,
});
const names = (tasks) => tasks.map(({ task }) => nameOf(task));

test('shows the lists in use, then what is under way, blocked and ready', async () => {
  expect(renderStatusText(await overviewOf(FILES), SCREEN)).toBe(`1 list in use: 1 of 5 tasks done
List              Done  Active  Blocked  Ready
Shop  ██░░░░░░░░   1/5       1        1      2
Not shown without --all: 1 finished list and 1 archived list.

Under way (1)
  TASK-2  Job 2  @ops

Blocked (1)
  TASK-3  Job 3  waits for TASK-2

Can start (2)
  TASK-5  Job 5  high
  TASK-4  Job 4  low`);
});

test('--all gives finished and archived lists a row', async () => {
  const text = renderStatusText(await overviewOf(FILES), { ...SCREEN, all: true });
  expect(text).toMatch(/^TODO\.md +█{10} +1\/1\n\S*crates \(archived\) +░{10} +0\/1\n\n/m);
});

test('a task is counted once, and is under way if a subtask is', async () => {
  const tasks =
    '- [ ] 1. Pack\n  - [-] 1.1 Weigh\n  - [-] 1.2 Wrap\n- [ ] 2. Ship\n  - [ ] 2.1 Load\n';
  const [list] = (await overviewOf({ '.kiro/specs/shop/tasks.md': tasks })).lists;
  expect([list.total, names(list.active), names(list.ready)]).toEqual([2, ['1.1'], ['2']]);
});

test.each([
  [{ open: true }, ['TASK-2', 'TASK-3', 'TASK-4', 'TASK-5']],
  [{ blocked: true }, ['TASK-3']],
  [{ board: 'todo.md' }, ['Ship']],
  [{ board: 'crat' }, ['1.1']],
])('the filter %j', async (filter, expected) => {
  expect(names((await listTasks(snapshotOf(FILES), filter)).tasks)).toEqual(expected);
});

test('a misspelt list is an error', async () => {
  await expect(listTasks(snapshotOf(FILES), { board: 'Shopp' })).rejects.toThrow(
    'Did you mean Shop?',
  );
});

test('600 lists fit any screen, wide characters included', async () => {
  const tasks = `- [-] 1. ${'梱包する '.repeat(30)}\n- [ ] 2. ${'Ship it '.repeat(30)}\n`;
  const paths = Array.from(
    { length: 600 },
    (_, n) => `.kiro/specs/${'long-'.repeat(9)}${n}/tasks.md`,
  );
  const overview = await overviewOf(Object.fromEntries(paths.map((path) => [path, tasks])));
  for (const [width, height] of [
    [60, 24],
    [80, 24],
    [200, 50],
  ]) {
    const lines = renderStatusText(overview, { width, height, colour: false }).split('\n');
    expect(lines.length).toBeLessThan(height);
    expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(width);
    expect(lines[0]).toBe('600 lists in use: 0 of 1200 tasks done');
  }
});

test('release notes name what was finished and added, and no text from a file can act', async () => {
  const base = { 'TODO.md': '- [ ] T001 Tell @team\n  - [ ] Draft it\n- [ ] T002 Ship\n' };
  const head = {
    'TODO.md': '- [x] T001 Tell @team\n  - [x] Draft it\n- [ ] T002 Ship\n- [ ] T003 Bill <b\n',
    'docs/TODO.md': '- [x] Plan\n- [ ] Write\n',
  };
  const since = { label: 'v1', review: await reviewFiles(base, head) };
  const markdown = renderStatusMarkdown(await overviewOf(head, { since }), {});
  expect(markdown.slice(markdown.indexOf('### Since'))).toBe(`### Since v1

**TODO.md** · 1 finished, 1 added

- T001 Tell \`@team\`
- _Added:_ T003 Bill \`<b\`

**docs/TODO.md** · new list, 1 finished, 1 to do

- Plan`);
});
