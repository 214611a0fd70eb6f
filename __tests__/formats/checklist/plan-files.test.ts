import { changesOf, checkFiles, marks, reviewFiles } from '../../support/engine.js';

const PLAN = '# Plan\n\n- [ ] Weigh crates\n- [ ] Print labels\n- [ ] Send invoices\n';

test.each([
  ...['PLAN.md', 'docs/plan.md', 'BACKLOG.md', 'docs/Backlog.md', 'app/task_plan.md'],
  ...['.ralph/fix_plan.md', '@fix_plan.md', 'IMPLEMENTATION_PLAN.md', 'app/implementation-plan.md'],
  ...['docs/exec-plans/active/05-queue.md', 'docs/exec-plans/completed/05-queue.md'],
])('%s is a checklist if it has a box', async (path) => {
  expect((await checkFiles({ [path]: PLAN })).files).toEqual([{ path, format: 'checklist' }]);
  expect((await checkFiles({ [path]: `# Plan\n\nLike so:\n\n~~~\n${PLAN}~~~` })).files).toEqual([]);
});

test.each([
  ...['specs/001-scale/plan.md', 'skills/planning/templates/task_plan.md', '.agent/PLANS.md'],
  ...['.ralph/PROMPT.md', '.ralph/AGENT.md', 'progress.md', '.superpowers/run/todo.md'],
  ...['.claude/get-shit-done/templates/roadmap.md', 'vendor/gsd/templates/roadmap.md'],
  ...[
    '.planning/STATE.md',
    '.planning/milestones/v1.0/ROADMAP.md',
    '.planning/phases/01-scales/01-01-PLAN.md',
    '_bmad/bmm/tasks.md',
  ],
  ...['.bmad-core/checklists/story-tasks.md', '.claude/skills/bmad-dev/TODO.md'],
])('%s is neither claimed nor suggested', async (path) => {
  const outcome = await reviewFiles({}, { [path]: PLAN });
  expect([outcome.files, outcome.notes]).toEqual([[], []]);
});

test('a form that nobody has filled in is neither', async () => {
  const text = PLAN.replace('Plan', 'Task Plan: [Brief Description]');
  const outcome = await reviewFiles({}, { 'task_plan.md': text });
  expect([outcome.files, outcome.notes]).toEqual([[], []]);
});

test('a backlog with a table of tasks is a table', async () => {
  const text = `| ID | Task | Status |\n| --- | --- | --- |\n| T-1 | Weigh | Done |\n\n${PLAN}`;
  expect((await checkFiles({ 'BACKLOG.md': text })).files).toMatchObject([{ format: 'table' }]);
});

test('an account of the work that is appended to a ticked line makes no other task', async () => {
  const ticked = PLAN.replace(
    '[ ] Weigh crates',
    '[x] Weigh crates - **Done: reads the serial port, with 12 tests**',
  );
  const { changes } = await reviewFiles({ 'fix_plan.md': PLAN }, { 'fix_plan.md': ticked });
  expect(changes.map(({ kind }) => kind).filter((kind) => kind !== 'renamed')).toEqual(['status']);
});

test('a working plan may be written anew, and a backlog may not', async () => {
  const rewrite = async (path) =>
    marks(await reviewFiles({ [path]: PLAN }, { [path]: '- [ ] Choose a font' }));
  expect(await rewrite('task_plan.md')).toEqual([]);
  expect(await rewrite('BACKLOG.md')).toEqual(['policy/list-overwritten BACKLOG.md:1:1']);
});

test('an ExecPlan is finished by moving it, and the time is no part of a title', async () => {
  const outcome = await reviewFiles(
    { 'docs/exec-plans/active/05-queue.md': '## Progress\n\n- [ ] Cap the queue' },
    {
      'docs/exec-plans/completed/05-queue.md':
        '## Progress\n\n- [x] (2026-04-05 04:22Z) Cap the queue',
    },
  );
  expect(outcome.lists).toMatchObject([{ name: '05-queue', event: { kind: 'archived' } }]);
  expect(changesOf(outcome).filter((each) => !each.startsWith('archived'))).toEqual([
    'status Cap the queue: open → done',
  ]);
});
