import { backlog, verdicts } from '../support/boards.js';
import { changesOf, reviewFiles } from '../support/engine.js';

const items = (lines) => lines.map((line) => `- ${line}\n`).join('');
const changesBetween = async (base, head) => changesOf(await reviewFiles(base, head));
const edit = (before, after) =>
  changesBetween({ 'TODO.md': items(before) }, { 'TODO.md': items(after) });
const kinds = (changes) => changes.map((change) => change.split(' ')[0]);

describe('an item that is reworded as it is ticked', () => {
  test.each([
    ['Export the weights (CSV)', 'Export the weights: CSV and ODS, with a header row'],
    ['Wash bins', 'Wash bins (all twelve, with the new hose, which took a morning)'],
    ['Calibrate the old scale every week', 'Calibrate the new scale every week'],
    ['Paint', 'Paint (two coats)'],
    ['Paint', 'Paint: two coats'],
    ['Fix the gate', 'Fixed the gate'],
    ['Phase 12: Decide later', 'Phase 12: Cold storage'],
    ['12-01: To be planned', '12-01-PLAN.md: Insulate the shed'],
    ['木箱の重さを記録する', '木箱の重さを毎日記録する'],
  ])('%s → %s is one task', async (before, after) => {
    const changes = await edit(['[ ] Prune', `[ ] ${before}`], [`[x] ${after}`, '[ ] Prune']);
    expect(kinds(changes)).toEqual(['status', 'renamed']);
  });

  test.each([
    ['Add login page', 'Add logout page'],
    ['Write tests for the parser', 'Write tests for the lexer'],
    ['Order', 'Order new crates'],
    ['Paint walls', 'Paint halls'],
    ['Repair barrel1', 'Repair barrel2'],
    ['Order 1234567', 'Order 7654321'],
    ['2026-05-14 Prune', '2026-05-14 Invoice'],
  ])('%s → %s is two', async (before, after) => {
    const changes = await edit(['[ ] Dig', `[ ] ${before}`], ['[ ] Dig', `[x] ${after}`]);
    expect(kinds(changes)).toEqual(['added', 'removed']);
  });

  test.each([' [46269fb]', ' (commit 46269fb)', ' `46269fb`', ' [4626901]'])(
    'keeps its title when it gains%s',
    async (hash) => {
      expect(kinds(await edit(['[ ] Pack'], [`[x] Pack${hash}`]))).toEqual(['status']);
    },
  );

  test.each([
    ['Press cider (oak barrels, no filter)', 'Press cider (steel tanks and a cold room)'],
    ['Updte docs', 'Update docs'],
    ['Night watch/alarm — call Sam when frost comes', 'Night watch — a siren goes off below zero'],
    [
      'Teach the scale driver to send weights hourly',
      'Make the scale driver keep its weights in one file for every row',
    ],
  ])('%s → %s is one task only if it keeps its place', async (before, after) => {
    const base = ['[ ] Dig', `[ ] ${before}`, '[ ] Prune'];
    expect(kinds(await edit(base, ['[ ] Dig', `[x] ${after}`, '[ ] Prune']))).toEqual([
      'status',
      'renamed',
    ]);
    expect(kinds(await edit(base, ['[ ] Dig', '[ ] Prune', `[x] ${after}`]))).toEqual([
      'added',
      'removed',
    ]);
  });

  test('is found among thousands in another order', async () => {
    const titles = Array.from({ length: 2000 }, (_, n) => `Weigh the crate from row ${n}`);
    const changes = await edit(
      titles.map((title) => `[ ] ${title}`),
      titles.map((title) => `[x] ${title} again`).reverse(),
    );
    expect(changes.filter((change) => change.startsWith('renamed'))).toEqual(
      titles.map((title) => `renamed ${title} again: ${title} → ${title} again`).reverse(),
    );
  });
});

describe('ids', () => {
  const numbered = (...titles) => titles.map((title, index) => `[ ] T00${index + 1} ${title}`);

  test('shift without swapping titles, also where one is reworded', async () => {
    expect(
      await edit(
        numbered('Pick', 'Sort the pears', 'Ship'),
        numbered('Prune', 'Pick', 'Sort the pears by size', 'Ship'),
      ),
    ).toEqual([
      'added T001: none → open',
      'renamed T002: T001 → T002',
      'renamed T003: T002 → T003',
      'renamed T003: Sort the pears → Sort the pears by size',
      'renamed T004: T003 → T004',
    ]);
  });

  test('do not tie a new plan to the one that it overwrites', async () => {
    expect(kinds(await edit(numbered('Pick', 'Sort'), numbered('Bill', 'Mail')))).toEqual([
      'added',
      'added',
      'removed',
      'removed',
    ]);
  });

  test('do not tie a rewritten part of a plan to the old part', async () => {
    const kept = ['Dig', 'Plant', 'Water', 'Prune'];
    const changes = await edit(
      numbered(...kept, 'Pick', 'Sort', 'Ship'),
      numbered(...kept, 'Count', 'Bill', 'Mail'),
    );
    expect(kinds(changes)).toEqual(['added', 'added', 'added', 'removed', 'removed', 'removed']);
  });

  test('keep a task whose title alone is new', async () => {
    expect(await edit(numbered('Pick', 'Sort'), numbered('Pick', 'Grade'))).toEqual([
      'renamed T002: Sort → Grade',
    ]);
  });

  test('that a tool gives to a task created later do not make it the old one', async () => {
    const board = (title, date) => backlog({ number: 1 }, { number: 2, title, created_date: date });
    const changes = await changesBetween(board('Fax', '2026-03-01'), board('Mail', '2026-03-09'));
    expect(kinds(changes)).toEqual(['added', 'removed']);
  });
});

describe('another list', () => {
  const move = async (before, after, path) =>
    kinds(
      await changesBetween(
        { 'core/TODO.md': items(['[ ] Dig', before]), [path]: items(['[ ] Plant']) },
        { 'core/TODO.md': items(['[ ] Dig']), [path]: items(['[ ] Plant', after]) },
      ),
    ).sort();

  test.each([
    ['[x] Write tests', '[ ] Write tests', 'web/TODO.md', ['added', 'removed']],
    ['[ ] Write tests', '[x] Write tests', 'web/TODO.md', ['added', 'removed']],
    ['[x] Paint the shed door', '[x] Paint the shed door', 'web/TODO.md', ['renamed']],
    ['[ ] Write tests', '[x] Write tests', 'done/TODO.md', ['archived', 'status']],
    ['[ ] T002 Pay', '[ ] T002 Remind', 'abandoned-cart/TODO.md', ['added', 'removed']],
    ['[ ] T002 Pay', '[ ] T002 Remind', 'archive-viewer/TODO.md', ['added', 'removed']],
  ])('%s, and then %s in %s: %j', async (before, after, path, expected) => {
    expect(await move(before, after, path)).toEqual(expected);
  });
});

const specKit = (name, ...lines) => ({
  [`specs/${name}/spec.md`]: '# Orchard\n',
  [`specs/${name}/tasks.md`]: items(lines),
});

test('two features share no task, however alike their steps are', async () => {
  const step = '[ ] T001 Run the whole test suite';
  const changes = await changesBetween(
    specKit('001-press', step, '[ ] T002 Press', '[ ] T003 Bottle'),
    specKit('002-store', step, '[ ] T002 Cool', '[ ] T003 Stack'),
  );
  expect(kinds(changes)).toEqual(['added', 'added', 'added', 'removed', 'removed', 'removed']);
});

test('a title that names another task follows it through a renumbering', async () => {
  const plan = (tens) =>
    specKit('001-press', `[x] T0${tens}1 Pick`, `[ ] T0${tens}2 Press (after T0${tens}1)`);
  expect(await changesBetween(plan(0), plan(1))).toEqual([
    'renamed T011: T001 → T011',
    'renamed T012: T002 → T012',
  ]);
});

test('an item that keeps a long lead is one task, wherever it goes', async () => {
  const changes = await edit(
    ['[ ] **Replace the cider press** — it leaks, and nobody sells its parts'],
    ['[ ] Dig', '[x] **Replace the cider press** — bought second-hand on Tuesday'],
  );
  expect(kinds(changes)).toEqual(['added', 'status', 'renamed']);
});

test('text in another Unicode normal form is the same text', async () => {
  const lines = ['[ ] Crème brûlée', '[x] Jalapeños'];
  expect(
    await edit(
      lines,
      lines.map((line) => line.normalize('NFD')),
    ),
  ).toEqual([]);
});

test("the next plan's stock step is not the finished one reopened", async () => {
  const kiro = (...lines) => ({ '.kiro/specs/press/tasks.md': items(lines) });
  const openSpec = (heading, line) => ({
    'openspec/changes/press/tasks.md': `## ${heading}\n${items([line])}`,
  });
  const nested = await changesBetween(
    kiro('[x] 1. Press pears', '[x] 1.1 Update the whole manual'),
    kiro('[ ] 2. Bottle cider', '[ ] 2.1 Update the whole manual'),
  );
  const flat = await changesBetween(
    openSpec('1. Press', '[x] 1.1 Update the manual'),
    openSpec('2. Bottle', '[ ] 2.1 Update the manual'),
  );
  expect([kinds(nested), kinds(flat)]).toEqual([
    ['added', 'added', 'removed', 'removed'],
    ['added', 'removed'],
  ]);
});

describe('an id that goes to a task on another subject', () => {
  const [was, now] = ['[ ] T002 Limit the pump pressure', '[ ] T002 Translate the labels'];

  test('removes the old task, also in a checklist, and the finding gives both titles', async () => {
    const [base, head] = [was, now].map((line) => ({ 'TODO.md': items(['[x] T001 Dig', line]) }));
    const outcome = await reviewFiles(base, head);
    expect(verdicts(outcome)).toEqual(['policy/task-removed T002']);
    expect(outcome.findings[0].message).toMatch(
      /^T002 "Limit the pump pressure" .* "Translate the labels"/,
    );
  });

  test('is only a new title if the notes below it stay', async () => {
    const withNote = (line) => ['[x] T001 Dig', `${line}\n  Ask the cooperative before Friday.`];
    expect(kinds(await edit(withNote(was), withNote(now)))).toEqual(['renamed']);
  });
});
