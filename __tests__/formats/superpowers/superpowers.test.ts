import { listTasks } from '../../../src/engine/index.js';
import { nameOf } from '../../../src/model/index.js';
import { changesOf, checkFiles, marks, reviewFiles } from '../../support/engine.js';
import { snapshotOf, tasksOf } from '../../support/engine.js';

const PATH = 'docs/superpowers/plans/2026-03-02-labels.md';
const SKILL = '> **For agentic workers:** use superpowers:executing-plans.';
const task = (number, ...boxes) => [
  ...[`### Task ${number}: Part ${number}`, '', `- Create: \`src/part${number}.ts\``],
  ...boxes.map((box, index) => `- ${box} **Step ${index + 1}: Work**`),
  '',
];
const plan = (...lines) => ({ [PATH]: ['# Labels', '', ...lines.flat()].join('\n') });
const UNTICKED = plan(task(1, '[ ]', '[ ]'), task(2, '[ ]', '[ ]'));
const readyIn = async (files) =>
  (await listTasks(snapshotOf(files), {})).tasks.flatMap(({ task, ready }) =>
    ready ? nameOf(task) : [],
  );

test.each([
  [PATH, '### Task 1: Print', true],
  [PATH, SKILL, true],
  [PATH, '# Notes', false],
  ['docs/plans/2026-03-02-labels.md', `${SKILL}\n\n## Task 1: Print`, true],
  ['docs/plans/2026-03-02-labels.md', '## Task 1: Print', false],
  ['skills/writing-plans/SKILL.md', `${SKILL}\n\n## Task 1: Print`, false],
])('%s with %j is a plan: %s', async (path, text, isPlan) => {
  const { files } = await checkFiles({ [path]: `# Labels\n\n${text}\n` });
  expect(files).toEqual(isPlan ? [{ path, format: 'superpowers' }] : []);
});

test('a task is a heading of any level, and no sample or note on one', async () => {
  const tasks = await tasksOf(
    plan(
      '## Task A1: First',
      '#### Task 3a — Second',
      '### **Task 4: Third**',
      '### Task 4 notes',
      '```',
      '### Task 5: Sample',
      '```',
    ),
  );
  expect(tasks.map((each) => `${nameOf(each)}|${each.title}`)).toEqual([
    'Task A1|First',
    'Task 3a|Second',
    'Task 4|Third',
  ]);
});

test('a plan in which no task is found says so', async () => {
  const { notes } = await reviewFiles({}, plan(SKILL, '', '## First', '- [ ] Weigh'));
  expect(notes).toEqual([expect.stringContaining('so no task was read')]);
});

test('a plan with no tick says nothing of progress, and offers no work', async () => {
  expect(await tasksOf(UNTICKED)).toMatchObject([{ status: null }, { status: null }]);
  expect(await readyIn(UNTICKED)).toEqual([]);
  expect(await readyIn(plan(task(1, '[x]'), task(2, '[ ]')))).toEqual(['Task 2']);
});

test('the tasks whose files a change adds are evidence, and no finding', async () => {
  const outcome = await reviewFiles({}, { ...UNTICKED, 'src/part2.ts': '' });
  expect(marks(outcome)).toEqual([]);
  expect(outcome.lists).toMatchObject([
    {
      name: 'labels',
      tally: { total: 2, hasStatuses: false, boxes: { done: 0, total: 4 } },
      evidence: [{ task: { key: 'Task 2' }, files: [{ path: 'src/part2.ts', state: 'added' }] }],
    },
  ]);
});

test('ticks are reported by task, and the first leaves the other tasks as they were', async () => {
  const base = plan(task(1, '[ ]', '[ ]'), task(2, '[ ]', '[ ]'), task(3, '[ ]'));
  const head = plan(task(1, '[x]', '[x]'), task(2, '[x]', '[ ]'), task(3, '[ ]'));
  const outcome = await reviewFiles(base, { ...head, 'src/part1.ts': '' });
  expect(changesOf(outcome)).toEqual(['status Task 1: open → done', 'steps Task 2: 0/2 → 1/2']);
  expect(marks(outcome)).toEqual([]);
});

test('a finished task whose file does not exist is a notice', async () => {
  const outcome = await reviewFiles(plan(task(1, '[ ]')), {
    ...plan(task(1, '[x]')),
    'src/a.ts': '',
  });
  expect(outcome.findings).toMatchObject([
    { rule: 'policy/named-file-missing', severity: 'notice' },
  ]);
});

test('a repeated number is a warning', async () => {
  const { findings } = await checkFiles(plan(task(1), '### Task 1: Another'));
  expect(findings).toMatchObject([{ rule: 'id-duplicate', severity: 'warning', line: 7 }]);
});

test('deleting an unfinished plan is one line, and no finding', async () => {
  const outcome = await reviewFiles(UNTICKED, {});
  expect([outcome.lists[0].event.kind, marks(outcome)]).toEqual(['removed', []]);
});
