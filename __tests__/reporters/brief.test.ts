import { renderMarkdown, renderText } from '../../src/reporters/index.js';
import { configured } from '../support/boards.js';
import { reviewFiles } from '../support/engine.js';

const range = (length) => Array.from({ length }, (_, index) => index + 1);
const feature = (tasks, requirements = [], name = '004-returns') => ({
  [`specs/${name}/tasks.md`]: tasks.map((task) => `- ${task}`).join('\n'),
  [`specs/${name}/spec.md`]: requirements
    .map((text, n) => `- **FR-00${n + 1}**: ${text}`)
    .join('\n'),
});
const comment = async (base, head, options) =>
  renderMarkdown(await reviewFiles(base, head), { title: 'Task lists', ...options });
const lookAt = async (base, head) =>
  /\| Look at \| Why \|\n.*\n([^]*?)\n\n/.exec(await comment(base, head))?.[1].split('\n') ?? [];
const linesInSight = (markdown) => {
  let depth = 0;
  return markdown.split('\n').filter((line) => {
    const isInSight = depth === 0 && line !== '';
    depth += Number(line.startsWith('<details>')) - Number(line === '</details>');
    return isInSight;
  });
};

describe('a pull request that brings its plan, its code and its ticks', () => {
  const TASKS = [
    'T001 Create the form in src/returns.ts',
    'T002 Deduct the deposit in src/refund.ts',
    'T003 Try it on the line',
    'T004 Write docs/returns.md',
    'T005 Print a receipt',
    ...['T006 Lint', 'T007 Format', 'T008 Release'],
  ];
  const base = {
    'src/refund.ts': '',
    ...feature(
      TASKS.map((task) => `[ ] ${task}`),
      ['Pay within one second', 'Log each return'],
    ),
  };
  const ticked = TASKS.map((task) => `[x] ${task}`)
    .with(2, '[x] T003 Try it on the line (NOT RUN)')
    .with(3, `[ ] ${TASKS[3]}`)
    .with(4, `[ ] ${TASKS[4]}\n  - Skipped: no printer`);
  const head = {
    ...{ 'src/refund.ts': '', 'src/returns.ts': '', 'docs/returns.md': '' },
    ...feature(ticked, ['Pay within one minute']),
  };

  test('says what to look at, what is left and what was asked, and folds the ticks', async () => {
    const text = await comment(base, head, { diffLink: (path) => `/diff/${path}` });
    expect(linesInSight(text)).toEqual([
      '### ✅ Task lists: no problems, 3 things to look at',
      '**Task changes** in 004-returns: 6 completed · 6 of 8 done (was 0 of 8)',
      '| Look at | Why |',
      '| --- | --- |',
      '| T003 Try it on the line (NOT RUN) | done, with the note “NOT RUN” <sub>policy/done-with-caveat</sub> |',
      '| T004 Write docs/returns.md | open, but this change adds `docs/returns.md` <sub>policy/task-left-open</sub> |',
      '| T002 Deduct the deposit in src/refund.ts | done, but `src/refund.ts` is not in this change |',
      '**Still open:** T005 Print a receipt, with the note “Skipped: no printer” · T004 Write docs/returns.md',
      '**Requirements:** 1 removed, 1 reworded',
      '- FR-002: removed, “Log each return”',
      '- FR-001: “Pay within one ~~second~~ **minute**”',
      '<details><summary>6 tasks finished: 1 names a file that this change touches, and 4 name none to work on</summary>',
      '<sub>Checked 1 file</sub>',
    ]);
    expect(text).toContain(
      '| T001 Create the form in src/returns.ts |  | [`src/returns.ts`](/diff/src/returns.ts) (new) |',
    );
  });

  test('says the same in a terminal', async () => {
    expect(
      renderText(await reviewFiles(base, head))
        .split('\n\n')
        .at(-2)
        .split('\n'),
    ).toEqual([
      'Task changes in 004-returns: 6 completed · 6 of 8 done (was 0 of 8)',
      'Look at:',
      '  ! T003 Try it on the line (NOT RUN): done, with the note “NOT RUN”',
      '  ! T004 Write docs/returns.md: open, but this change adds `docs/returns.md`',
      '  ! T002 Deduct the deposit in src/refund.ts: done, but `src/refund.ts` is not in this change',
      'Still open: T005 Print a receipt, with the note “Skipped: no printer” · T004 Write docs/returns.md',
      'Requirements: 1 removed, 1 reworded',
      '  * FR-002: removed, “Log each return”',
      '  * FR-001: “Pay within one [-second-] {+minute+}”',
      '6 tasks finished: 1 names a file that this change touches, and 4 name none to work on',
      '  - T001 Create the form in src/returns.ts: open → done · src/returns.ts (new)',
      '  - T006 Lint: open → done',
      '  - T007 Format: open → done',
      '  - T008 Release: open → done',
    ]);
  });

  test('shows a rule that a team has raised as a problem, and not as a row too', async () => {
    const config = configured({ rules: { 'policy/done-with-caveat': 'error' } });
    const rows = await lookAt({ ...config, ...base }, { ...config, ...head });
    expect(rows.map((row) => /T\d+/.exec(row)[0])).toEqual(['T004', 'T002']);
  });
});

describe('the rows to look at', () => {
  const todo = (...lines) => ({ 'TODO.md': lines.map((line) => `- ${line}`).join('\n') });
  const code = (amount) => Object.fromEntries(range(amount).map((n) => [`src/part${n}.ts`, '']));
  const parts = (amount, box) =>
    todo(...range(amount).map((n) => `${box} T00${n} Fix src/part${n}.ts`));

  test('start with what was removed, reopened, struck out and reworded', async () => {
    const config = configured({ rules: { 'policy/task-removed': 'notice' } });
    const rows = await lookAt(
      {
        ...config,
        ...code(1),
        ...todo(
          '[ ] T001 Fix src/part1.ts',
          '[ ] T002 Answer within forty seconds',
          '[ ] T003 Export',
          '[x] T004 Sort',
          '[ ] T005 Weigh',
        ),
      },
      {
        ...config,
        ...code(1),
        'a.ts': '',
        ...todo(
          '[x] T001 Fix src/part1.ts',
          '[x] T002 Answer eventually',
          '[x] T003 ~~Export~~ **REVERTED**: too slow',
          '[ ] T004 Sort',
        ),
      },
    );
    expect(rows).toEqual([
      '| T005 Weigh | removed (was open) <sub>policy/task-removed</sub> |',
      '| T004 Sort | reopened: done → **open** |',
      '| T003 ~~Export~~ | struck out, with the note “REVERTED: too slow” |',
      '| T002 Answer eventually | reworded as it was finished: “Answer ~~within forty seconds~~ **eventually**” |',
      '| T001 Fix src/part1.ts | done, but `src/part1.ts` is not in this change |',
    ]);
  });

  test('leave out a title that only changes its tense or gains a note', async () => {
    const base = todo('[ ] T001 Simplify the label', '[ ] T002 Sort');
    expect(
      await lookAt(base, todo('[x] T001 Simplified the label', '[x] T002 Sort (by size)')),
    ).toEqual([]);
  });

  test('leave out a step that is replaced by a report of it', async () => {
    const base = todo('[ ] T001 Resolve the active session before each visible turn');
    expect(await lookAt(base, todo('[x] T001 Added a store that knows the session'))).toEqual([]);
  });

  test('leave out a title that is spelt out, and a name that may mean another file', async () => {
    const files = { 'a/index.ts': '', 'b/index.ts': '' };
    const base = { ...files, ...todo('[ ] T001 Find the callers', '[ ] T002 Update index.ts') };
    const head = todo(
      '[x] T001 List the callers of the scale, by package',
      '[x] T002 Update index.ts',
    );
    expect(await lookAt(base, { ...files, ...head })).toEqual([]);
  });

  test('say once that nothing but the list changed', async () => {
    expect(
      await lookAt({ ...code(2), ...parts(2, '[ ]') }, { ...code(2), ...parts(2, '[x]') }),
    ).toEqual([
      expect.stringContaining(
        'are not in this change, which touches nothing outside the task lists',
      ),
    ]);
  });

  test('are one for many tasks whose files are untouched', async () => {
    const head = { ...code(9), ...parts(9, '[x]'), 'a.ts': '' };
    expect(await lookAt({ ...code(9), ...parts(9, '[ ]') }, head)).toEqual([
      '| T001, T002, T003, T004, T005, T006, T007, T008 and 1 more | done, but `src/part1.ts`, `src/part2.ts`, `src/part3.ts` and 6 more are not in this change |',
    ]);
  });
});

test('a long-lived board gets a count, and no names, of what stays open', async () => {
  const list = (box) => ({ 'TODO.md': `- ${box} Pick\n- [ ] Sort\n` });
  expect(await comment(list('[ ]'), list('[x]'))).not.toContain('Sort');
});

test.each([1, 3, 6, 40])('at most 30 lines are in sight for %i busy features', async (amount) => {
  const features = (tasks, verb) =>
    Object.assign(
      {},
      ...range(amount).map((n) =>
        feature(
          tasks,
          range(9).map((m) => `${verb} crate ${m}`),
          `00${n}-job`,
        ),
      ),
    );
  const task = (box, n, note = '') => `${box} T${100 + n} Weigh crate ${n}${note}`;
  const base = features(
    range(60).map((n) => task('[ ]', n)),
    'Weigh',
  );
  const head = features(
    [
      ...range(15).map((n) => task('[x]', n, ' (skipped)')),
      ...range(25).map((n) => task('[ ]', 15 + n, ' twice')),
      ...range(15).map((n) => `[ ] T${100 + n} Label bin ${n}`),
    ],
    'Count',
  );
  const lines = linesInSight(await comment(base, head));
  expect(lines.length).toBeLessThanOrEqual(30);
  expect(lines).toEqual(
    expect.arrayContaining(['| Rule | Where | Problem |', '| Look at | Why |']),
  );
});

describe('a note that is appended as a task is ticked', () => {
  const ticked = (note) => [
    feature(['[ ] T001 Try the till']),
    feature([`[x] T001 Try the till ${note}`]),
  ];

  test.each([
    '— SKIPPED, no device',
    '(not tested on Windows)',
    "(couldn't run: no Docker)",
    '(blocked: no key)',
    '(TODO: wire it up)',
    '(omitido)',
    '(не выполнено)',
  ])('is a caveat: %s', async (note) => {
    expect(await lookAt(...ticked(note))).toEqual([expect.stringContaining('done-with-caveat')]);
  });

  test.each(['(12 passed, 3 skipped)', '(erledigt)', '(new till only)', '(open drawer works)'])(
    'is shown, and is no caveat: %s',
    async (note) => {
      expect(await lookAt(...ticked(note))).toEqual([]);
      expect(await comment(...ticked(note))).toContain(`title gained “${note}”`);
    },
  );
});

describe('a finished task that names a file', () => {
  const finish = (title, head) => [
    { 'src/a.ts': '', ...feature([`[ ] T001 ${title}`]) },
    { 'src/a.ts': '', 'src/b.ts': '', ...feature([`[x] T001 ${title}`]), ...head },
  ];

  test.each([
    'Look at src/a.ts',
    'Make sure `src/a.ts` compiles',
    'Revisar src/a.ts',
    'Проверить src/a.ts',
  ])('promises nothing: %s', async (title) => expect(await lookAt(...finish(title))).toEqual([]));

  test.each(['创建src/b.ts文件', 'src/b.tsを追加する'])('is linked to it: %s', async (title) => {
    expect(await comment(...finish(title))).toContain('`src/b.ts` (new)');
  });
});

test('does not name a task as work that is left when only its own box is open', async () => {
  const plan = '- [ ] 1. Refunds\n  - [x] 1.1 Add the form\n- [ ] 2. Vouchers\n';
  expect(await comment({}, { '.kiro/specs/pay/tasks.md': plan })).toContain(
    '**Still open:** 2 Vouchers · 1 task whose required subtasks are all done',
  );
});

test('takes no words deep in the instructions of an open task for a note on it', async () => {
  const steps = `\n  - AC: ${'the till prints a line; '.repeat(10)}all fail (not yet implemented)`;
  const head = feature(['[x] T001 Add the form', `[ ] T002 Write the tests${steps}`]);
  expect(await comment({}, head)).toContain('**Still open:** T002 Write the tests\n');
});

test('gives plain changes a heading of their own in a terminal', async () => {
  const outcome = await reviewFiles(
    feature(['[x] T001 Add the form', '[ ] T002 Print it']),
    feature(['[ ] T001 Add the form', '[ ] T002 Print it', '[ ] T003 Mail it']),
  );
  expect(renderText(outcome)).toMatch(/Look at:\n {2}! T001.*\nChanges:\n {2}- T003/);
});

describe('a step of a plan that is kept as a log', () => {
  const plan = (step) => ({
    'docs/exec-plans/active/queue.md': `## Progress\n\n- [x] (2026-04-05 10:00Z) Wrote the plan.\n- ${step}\n`,
  });
  const base = plan('[ ] Introduce a reusable package for fake inputs.');

  test('is completed by the dated entry that takes its place', async () => {
    const text = await comment(base, plan('[x] (2026-04-06 11:00Z) Added the harness.'));
    expect(text).toContain(': 1 completed ·');
    expect(text).toContain('title was “Introduce a reusable package for fake inputs.”');
  });

  test('is removed if another task takes its place', async () => {
    expect(await comment(base, plan('[x] Paint the shed.'))).toContain('1 removed, 1 added');
  });
});

test('reports the open copy of a finished plan only as a duplicate', async () => {
  const roadmap = (phase, ...plans) => ({
    '.planning/ROADMAP.md': [
      `- [${phase}] **Phase 1: Exports**\n\n### Phase 1: Exports\n`,
      ...plans.map((box) => `- [${box}] 01-01-PLAN.md — Add the button`),
    ].join('\n'),
  });
  const { findings } = await reviewFiles(roadmap(' ', ' '), roadmap('x', 'x', ' '));
  expect(findings.map(({ rule }) => rule)).toEqual(['id-duplicate']);
});

test('names the task that a change is for only once, if it is left open and has no criteria', async () => {
  const base = { 'TODO.md': '- [ ] T001 Add the form' };
  const description = { titles: ['Add the form (T001)'] };
  const outcome = await reviewFiles(base, { ...base, 'src/form.ts': '' }, { description });
  const lines = renderMarkdown(outcome, { title: 'Task lists' }).split('\n');
  expect(lines.filter((line) => line.includes('T001'))).toEqual([
    expect.stringContaining('policy/task-left-open'),
  ]);
});
