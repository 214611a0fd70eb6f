import { renderMarkdown, renderText, toReport } from '../../src/reporters/index.js';
import { backlog, configured, taskList } from '../support/boards.js';
import { reviewFiles } from '../support/engine.js';

const range = (length) => Array.from({ length }, (_, index) => index + 1);
const items = (...lines) => lines.map((line) => `- ${line}\n`).join('');
const todo = (...lines) => ({ 'TODO.md': items(...lines) });
const render = async (base, head, options = {}) =>
  renderMarkdown(await reviewFiles(base, head), { title: 'Task lists', ...options });
/** The blocks between the verdict and the footer. */
const body = async (...args) =>
  (await render(...args)).split('\n\n').filter((block) => !/^(?:###|<sub>Checked)/.test(block));
const inSight = (text) => text.replace(/<details>[^]*?<\/details>/g, '');
const onlyRow = async (base, head) => (await body(base, head))[1].split('\n')[2];

describe('a whole list', () => {
  const list = items('[x] Pick', '[x] Sort', '[ ] Ship');
  const at = (path) => (path ? { [path]: list } : {});

  test.each([
    ['added', null, 'web/TODO.md', 'list added'],
    ['moved', 'web/TODO.md', 'app/TODO.md', 'list moved from web/TODO.md'],
    ['archived', 'web/TODO.md', 'archive/web/TODO.md', 'list archived'],
    ['removed', 'web/TODO.md', null, 'list deleted'],
  ])('that is %s is one line', async (kind, from, to, words) => {
    const path = to ?? from;
    const [line, next] = await body(at(from), at(to));
    expect(line).toBe(`**Task changes** in ${path}: ${words} · 2 of 3 done`);
    expect(next ?? '').not.toContain('| Task |');
    const { lists, changes } = toReport(await reviewFiles(at(from), at(to)));
    expect(lists).toEqual([{ kind, name: path, path, from: to && from, done: 2, total: 3 }]);
    expect(changes.map((change) => change.kind)).toEqual(
      kind === 'moved' ? [] : [kind, kind, kind],
    );
  });

  test('that is archived still shows what was ticked', async () => {
    expect(await body(at('TODO.md'), { 'archive/TODO.md': list.replace('[ ]', '[x]') })).toEqual([
      '**Task changes** in archive/TODO.md: list archived, 1 completed · 3 of 3 done (was 2 of 3)',
      '| Task | Status |\n| --- | --- |\n| Ship | open → **done** |',
    ]);
  });

  test('that is new has a count for each heading', async () => {
    const head = `## Phase 1: Soil (by May)\n\n${list}\n## Phase 2: Trees\n\n- [ ] Plant\n`;
    expect((await body({}, { 'TODO.md': head }))[1]).toBe(
      '<sub>Phase 1: Soil (3) · Phase 2: Trees (1)</sub>',
    );
  });

  test('that is new tells apart headings that start alike', async () => {
    const head = `## Fix - hose\n\n${list}\n## Fix - gate\n\n- [ ] Oil\n`;
    expect((await body({}, { 'TODO.md': head }))[1]).toBe(
      '<sub>Fix - hose (3) · Fix - gate (1)</sub>',
    );
  });

  test('that changes format is neither added nor deleted', async () => {
    const head = { 'TODO.md': `${list}\n<!-- format: Embridge v0.2.2 -->\n` };
    expect(toReport(await reviewFiles(at('TODO.md'), head)).lists).toEqual([]);
  });
});

describe('a feature', () => {
  const change = (folder, ...lines) => ({
    'openspec/project.md': '# Orchard\n',
    [`openspec/changes/${folder}/proposal.md`]: '## Why\n\nPears bruise.\n',
    [`openspec/changes/${folder}/tasks.md`]: `## 1. Work\n\n${items(...lines)}`,
  });
  const ARCHIVED = 'archive/2026-05-14-add-straw';

  test('is named with its tasks, in the comment and in JSON', async () => {
    const sides = [change('add-straw', '[ ] 1.1 Buy'), change('add-straw', '[x] 1.1 Buy')];
    expect((await body(...sides))[0]).toMatch(/^\*\*Task changes\*\* in add-straw: 1 completed/);
    expect(toReport(await reviewFiles(...sides)).changes).toMatchObject([
      { kind: 'status', task: '1.1', board: 'add-straw' },
    ]);
  });

  test('can be added and archived at once', async () => {
    const head = change(ARCHIVED, '[x] 1.1 Buy');
    expect(await body({}, head)).toEqual([
      '**Task changes** in add-straw: list added and archived · 1 of 1 done',
    ]);
    expect(toReport(await reviewFiles({}, head)).lists).toMatchObject([
      { kind: 'archived', name: 'add-straw', from: null },
    ]);
  });

  test('is followed into the archive however much it is edited', async () => {
    const head = change(ARCHIVED, '[x] 1.1 Buy straw (two bales)');
    expect((await body(change('add-straw', '[ ] 1.1 Buy straw'), head))[0]).toContain(
      'list archived, 1 completed',
    );
  });

  test('is not taken for another that was made from the same template', async () => {
    const sides = [change('add-straw', '[ ] 1.1 Buy'), change('add-nets', '[x] 1.1 Hang')];
    expect((await body(...sides))[0]).toBe('**Task changes:** 1 list added, 1 list deleted');
  });

  test('counts its subtasks and optional tasks apart', async () => {
    const tasks = '- [ ] 1. Pack\n  - [x] 1.1 Fold\n  - [ ]* 1.2 Label\n- [x] 2. Ship\n';
    expect((await body({}, { '.kiro/specs/crates/tasks.md': tasks })).at(-2)).toBe(
      '**Task changes** in crates: list added · 1 of 2 done, not counting 1 optional (0 done) · subtasks: 1 of 1 done',
    );
  });
});

test('a task that is given up is dropped, and leaves the count', async () => {
  const table = (status) => ({
    'TASKS.md': `| ID | Title | Status |\n| - | - | - |\n| 1 | Pick | done |\n| 2 | Fax | ${status} |\n`,
  });
  expect((await body(table('todo'), table('cancelled')))[0]).toBe(
    '**Task changes:** 1 dropped · 1 of 1 done (was 1 of 2), not counting 1 dropped',
  );
});

describe('several lists', () => {
  const lists = (amount, box, folder = '') =>
    Object.fromEntries(
      range(amount).map((n) => [`${folder}row-${n}/TODO.md`, items(`${box} Prune row ${n}`)]),
    );

  test('are each named above their tasks', async () => {
    const outcome = await reviewFiles(lists(2, '[ ]'), lists(2, '[x]'));
    expect(renderText(outcome).split('\n').slice(0, 3)).toEqual([
      'Task changes: 2 completed',
      '  row-1/TODO.md: 1 completed · 1 of 1 done (was 0 of 1)',
      '    - Prune row 1: open → done',
    ]);
    expect((await body(lists(2, '[ ]'), lists(2, '[x]'))).slice(0, 3)).toEqual([
      '**Task changes:** 2 completed',
      '**row-1/TODO.md**: 1 completed · 1 of 1 done (was 0 of 1)',
      '| Task | Status |\n| --- | --- |\n| Prune row 1 | open → **done** |',
    ]);
  });

  test('start with the one in which a task was reopened', async () => {
    const other = (box) => ({ 'shed/TODO.md': items(`${box} Sweep`) });
    const sides = [
      { ...lists(12, '[ ]'), ...other('[x]') },
      { ...lists(12, '[x]'), ...other('[ ]') },
    ];
    const [lookAt, , lines] = await body(...sides);
    expect(lookAt).toContain('| Sweep | reopened: done → **open** |');
    expect(lines).toMatch(/^- shed\/TODO.md: 1 reopened/);
  });

  test('leave the rows in sight if only one has any', async () => {
    const rows = (amount) => todo('[ ] Dig', ...range(amount).map((n) => `[ ] Water row ${n}`));
    const text = await render(rows(0), { ...rows(20), ...lists(1, '[ ]') });
    expect(inSight(text).match(/^\| Water row/gm)).toHaveLength(10);
    expect(inSight(text)).toContain('**row-1/TODO.md**: list added');
  });

  test('fit one screen when 152 are archived', async () => {
    const text = await render(lists(152, '[x]'), lists(152, '[x]', 'archive/'));
    expect(text).toContain('**Task changes:** 152 lists archived');
    expect(text.match(/: list archived · 1 of 1 done$/gm)).toHaveLength(152);
    expect(inSight(text).match(/^- /gm)).toHaveLength(10);
  });

  test.each([600, 3000])('keep within %i bytes, with true totals', async (maxBytes) => {
    const text = await render(lists(80, '[ ]'), lists(80, '[x]'), { maxBytes });
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes);
    expect(text).toContain('**Task changes:** 80 completed');
    expect(text.match(/^- /gm).length + Number(/… and (\d+) more/.exec(text)[1])).toBe(80);
  });
});

describe('a title', () => {
  test.each([
    [
      'Add a `make lint all` step to the **nightly** build',
      'Add a `make lint all` step to the nightly build',
    ],
    ['Read [the guide](https://a.test/guide "Guide") \\(twice\\)', 'Read the guide (twice)'],
    ['Ask @**octocat** about &#35;12', 'Ask `@octocat` about `#12`'],
    ['Press <kbd>Tab</kbd> in a List<T> <!-- hidden -->', 'Press Tab in a `List<T>`'],
    ['`make`: run it - `twice` - again', '`make`: run it - `twice` - again'],
    ['Build &amp; test', 'Build & test'],
    [
      `${'Weigh crates '.repeat(8)}\`with the old scale\``,
      `${'Weigh crates '.repeat(8)}\`with the old\`…`,
    ],
  ])('%s is shown as %s', async (title, shown) => {
    expect(await onlyRow(todo(`[ ] ${title}`), todo(`[x] ${title}`))).toBe(
      `| ${shown} | open → **done** |`,
    );
  });

  test('shows the words that change, however late they come', async () => {
    const diary = range(100)
      .map((day) => `Day ${day} was dry.`)
      .join(' ');
    const [base, head] = ['Rain is due.', 'Hail is due.'].map((end) => todo(`[ ] ${diary} ${end}`));
    expect(await onlyRow(base, head)).toMatch(/title “.*Rain.*” → “.*Hail.*”/);
  });

  test('keeps its code, and no other markup, in a terminal', async () => {
    const title = 'Run `make` **nightly**';
    const outcome = await reviewFiles(todo(`[ ] ${title}`), todo(`[x] ${title}`));
    expect(renderText(outcome)).toContain('  - Run `make` nightly: open → done');
  });

  const opening =
    'T001 Weigh each crate on the scale in the shed before it goes into the cold store';
  test.each([
    ['for the winter', 'for the summer', 'title “…for the winter” → “…for the summer”'],
    [
      '木箱の重さを毎週記録する',
      '木箱の重さを毎日記録する',
      'title “…木箱の重さを毎週記録する” → “…木箱の重さを毎日記録する”',
    ],
    ['for the winter', 'for the winter and spring', 'title gained “…and spring”'],
    ['for the winter and spring', 'for the winter', 'title lost “…and spring”'],
  ])('that is long shows where it changed: %s → %s', async (before, after, words) => {
    const row = await onlyRow(todo(`[ ] ${opening} ${before}`), todo(`[ ] ${opening} ${after}`));
    expect(row.split(' | ')[1]).toBe(`${words} |`);
  });
});

describe('a task that is written twice', () => {
  const once = backlog({ number: 1, title: 'Pick' });
  const twice = {
    ...once,
    ...backlog({ number: 1, title: 'Pick', status: 'Done', folder: 'completed' }),
  };

  test('is counted once', async () => {
    expect((await body(once, twice)).slice(1, 3)).toEqual([
      '**Task changes:** 1 duplicated · 1 of 1 done (was 0 of 1)',
      '| Task | Status |\n| --- | --- |\n| TASK-1 Pick | copy added as Done |',
    ]);
  });

  test('is not called removed when it loses the copy', async () => {
    const [totals, table] = await body(
      todo('[ ] T001 Pick', '[ ] T001 Pick'),
      todo('[ ] T001 Pick'),
    );
    expect(totals).toBe('**Task changes:** 1 deduplicated · 0 of 1 done');
    expect(table).toContain('| T001 Pick | copy removed (was open) |');
  });
});

test('a word for done that is corrected completes nothing', async () => {
  const [before, after] = ['Completed', 'Done'].map((status) => backlog({ number: 1, status }));
  expect((await body(before, after))[0]).toMatch(/^\*\*Task changes:\*\* 1 changed status/);
});

test('an item whose box becomes a tick sign is not called removed', async () => {
  expect(await body(todo('[ ] Pick', '[ ] Sort'), todo('✅ Pick (two rows)', '[ ] Sort'))).toEqual([
    '> 1 finished item in TODO.md no longer has a box, and is not counted.',
  ]);
});

test.each([
  [{ labels: ['v9'] }, { labels: ['v10', 'v9'] }, 'tags v9 → **v9, v10**'],
  [{ run: '`make`' }, { run: '`make all`' }, 'run `make` → **`make all`**'],
  [{ risk: 'low' }, { risk: 'The hose may burst' }, 'risk “low” → “**The hose may burst**”'],
])('the value %j that becomes %j is shown as written', async (before, after, words) => {
  const sides = [before, after].map((values) => backlog({ number: 1, title: 'Pick', ...values }));
  expect(await onlyRow(...sides)).toBe(`| TASK-1 Pick | ${words} |`);
});

test('an unticked task comes first', async () => {
  const [totals, table] = await body(todo('[ ] Pick', '[x] Sort'), todo('[x] Pick', '[ ] Sort'));
  expect(totals).toBe('**Task changes:** 1 reopened, 1 completed · 1 of 2 done');
  expect(table.split('\n')[2]).toBe('| Sort | reopened: done → **open** |');
});

test('renumbering 25 tasks is one count', async () => {
  const numbered = (titles) =>
    todo(...titles.map((title, index) => `[ ] T${String(index + 1).padStart(3, '0')} ${title}`));
  const rows = range(25).map((n) => `Prune row ${n}`);
  expect(await body(numbered(rows), numbered(['Sharpen', ...rows]))).toEqual([
    '**Task changes:** 1 added, 25 renumbered · 0 of 26 done (was 0 of 25)',
    '| Task | Status |\n| --- | --- |\n| T001 Sharpen | added as open |',
  ]);
});

test('of many tasks that are archived, one that also changed has a row', async () => {
  const board = (folder, labels) =>
    backlog(...range(8).map((number) => ({ number, folder, status: 'Done' })), {
      number: 9,
      title: 'Pick',
      folder,
      status: 'Done',
      labels,
    });
  const [totals, table] = await body(board('tasks', ['shed']), board('completed', []));
  expect(totals).toBe('**Task changes:** 9 archived · 9 of 9 done');
  expect(table.split('\n').slice(2)).toEqual([
    '| TASK-9 Pick | archived to completed | tags removed (was shed) |',
  ]);
});

test('many errors of one rule do not hide that of another', async () => {
  const dated = range(9).map((number) => ({ number, due_date: 'soon' }));
  const head = backlog(...dated, { number: 98, dependencies: ['TASK-98'] });
  expect(inSight(await render(backlog(), head))).toMatch(/^\| `dependency-\w+` \|/m);
});

test('only a task on which work can start is called ready', async () => {
  const list = (status) => ({
    ...configured(),
    'TaskList.md': taskList(
      { id: 'SSH0001', status },
      ...['Planned', 'Blocked', 'Review'].map((own, index) => ({
        id: `SSH000${index + 2}`,
        title: own,
        status: own,
        after: ['SSH0001'],
      })),
    ),
  });
  expect((await body(list('Planned'), list('Completed'))).slice(2, 4)).toEqual([
    '**Ready to start:** SSH0002 Planned',
    '**No longer waiting for a task:** SSH0003 Blocked (still Blocked)',
  ]);
  const { changes } = toReport(await reviewFiles(list('Planned'), list('Completed')));
  expect(changes.filter(({ kind }) => kind === 'unblocked')).toHaveLength(3);
});

test('a dependency that follows a renumbered task has not changed', async () => {
  const board = (number, ...others) =>
    backlog(
      { number, title: 'Pick' },
      { number: 5, dependencies: [`TASK-${number}`, ...others] },
      { number: 6 },
    );
  const details = async (head) => toReport(await reviewFiles(board(1), head)).details;
  expect(await details(board(2))).toEqual([]);
  expect(await details(board(1, 'TASK-6'))).toMatchObject([
    { task: 'TASK-5', field: 'dependencies', from: 'TASK-1', to: 'TASK-1, TASK-6' },
  ]);
});

describe('new warnings', () => {
  const withWarnings = (amount) =>
    render(
      backlog({ number: 99 }),
      backlog(
        { number: 99 },
        ...range(amount).map((number) => ({ number, id: `TASK-${number + 100}` })),
        { number: 98, dependencies: ['TASK-98'] },
      ),
    );

  test('stay in sight beside an error', async () => {
    expect(inSight(await withWarnings(2)).match(/^\| `id-filename-mismatch`/gm)).toHaveLength(2);
  });

  test('are counted by rule when there are many', async () => {
    expect(inSight(await withWarnings(30))).toContain(
      '**30 new warnings**, not blocking: `id-filename-mismatch` × 30',
    );
  });
});

test('a long path loses whole folders', async () => {
  const path = 'packages/orchard-management/services/cold-storage-monitoring/TODO.md';
  expect(await render({}, { [path]: items('[ ] T001 Pick', '[ ] T001 Sort') })).toContain(
    '| …/services/cold-storage-monitoring/TODO.md:2 |',
  );
});
