import { pairTasks } from '../../src/engine/pairing/index.js';
import { STRATEGIES } from '../../src/engine/pairing/strategies.js';
import { createTask } from '../../src/model/index.js';
import { backlog } from '../support/boards.js';
import { changesOf, reviewFiles } from '../support/engine.js';

describe('each strategy', () => {
  const task = (title, { id, path = 'TODO.md', ...values } = {}) =>
    createTask({ title, at: { path }, id: id ? { text: id } : null, ...values });
  const board = (tasks, isFeature) => ({ board: { tasks, isFeature, files: [] } });
  const within = (before, after) => [{ base: board([before]), head: board([after]) }];
  const across = (before, after, isFeature = false) => [
    { base: board([before]), head: null },
    { base: null, head: board([after], isFeature) },
  ];
  const EXAMPLES = {
    unchanged: within(task('Pack'), task('Pack')),
    'same id and title': within(task('Pack', { id: 'T1' }), task('**Pack**', { id: 'T1' })),
    'same title, without an id': within(task('Pack'), task('Pack [46269fb]')),
    'unreadable on one side': within(
      task('Pack', { id: 'T1' }),
      task('', { id: 'T1', unreadable: true }),
    ),
    'moved to another list': across(
      task('Pack', { id: 'T1' }),
      task('Pack', { id: 'T1', path: 'web/TODO.md' }),
    ),
    renumbered: within(task('Pack', { id: 'T1' }), task('Pack', { id: 'T2' })),
    reworded: within(task('Pack the crates'), task('Pack the crates in straw')),
    'same description': within(
      task('Pack', { id: 'T1', fields: new Map([['description', 'Put the pears in straw']]) }),
      task('Wrap', { id: 'T2', fields: new Map([['description', 'Put the pears in straw']]) }),
    ),
    'edited in place': [
      {
        base: board([task('Dig'), task('Pack crates (by hand)')]),
        head: board([task('Dig'), task('Pack crates (new machine)')]),
      },
    ],
    retitled: within(task('Pack', { id: 'T1' }), task('Wrap', { id: 'T1' })),
    'former id': within(task('Pack', { id: 'T1' }), task('Wrap', { id: 'T2', formerKeys: ['T1'] })),
    'moved within its list': within(
      task('Pack', { owner: task('Ship') }),
      task('Pack', { owner: task('Store') }),
    ),
    'archived under another title': across(
      task('Pack', { id: 'T1' }),
      task('Wrap', { id: 'T1', path: 'archive/TODO.md' }),
    ),
    'moved to another list, without an id': across(task('Pack'), task('Pack', { path: 'DONE.md' })),
    'same file in another format': across(task('Pack'), task('Pack', { id: '1' }), true),
  };

  test.each(STRATEGIES.map(({ name }, index) => [name, index]))(
    '"%s" pairs what those before it do not',
    (name, index) => {
      const pairedBy = (end) => pairTasks(EXAMPLES[name], STRATEGIES.slice(0, end)).origins.size;
      const [{ base }] = EXAMPLES[name];
      const { length } = base.board.tasks;
      expect([pairedBy(index), pairedBy(index + 1)]).toEqual([length - 1, length]);
    },
  );

  test('pairs no tasks of two features', () => {
    const [before, after] = ['001', '002'].map((name) =>
      task('Run the whole test suite', { id: 'T1', path: `specs/${name}/tasks.md` }),
    );
    expect(pairTasks(across(before, after, true)).origins.size).toBe(0);
  });
});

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
