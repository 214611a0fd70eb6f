import { listTasks } from '../../../src/engine/index.js';
import { CONFIG } from '../../support/boards.js';
import { changesOf, checkFiles, fixFiles, marks } from '../../support/engine.js';
import { reviewFiles, snapshotOf, tasksOf } from '../../support/engine.js';

const row = (cells) => `| ${cells} |`;
const table = (header, ...rows) =>
  `${[row(header), row(header.replace(/[^|]+/g, ' --- ')), ...rows.map(row)].join('\n')}\n`;
const plain = (...rows) => table('ID | Task | Status', ...rows);
const linked = (...rows) => table('ID | Task | Status | Depends on', ...rows);
const file = (...parts) => ({ 'TASKS.md': parts.join('\n') });
const entry = (keys) => ({ [CONFIG]: `files: [{ glob: TASKS.md, format: table, ${keys} }]` });

const ONE = plain('T-1 | Weigh crates | Done');
const formatOf = async (path, text) => (await checkFiles({ [path]: text })).files[0]?.format;
const found = async (files) => marks(await checkFiles(files));
const summaries = async (files) =>
  (await tasksOf(files)).map(({ id, title, state }) => `${id?.text} ${title} ${state}`);

describe('recognition', () => {
  test.each([
    'TASKS.md',
    'docs/sprint-backlog.md',
    'Roadmap.md',
    'task_board.md',
    'tasks/README.md',
    'TaskList.md',
    'docs/rfcs/0007/tasks.md',
  ])('takes a table in %s', async (path) => {
    expect(await formatOf(path, ONE)).toBe('table');
  });

  test('takes a table under "Completed Tasks" in any file, and prefers a table to boxes', async () => {
    expect(await formatOf('board.md', `## ✅ Completed Tasks\n\n${ONE}`)).toBe('table');
    expect(await formatOf('TODO.md', `- [ ] Sweep\n\n${ONE}`)).toBe('table');
  });

  test.each([
    ['a file with another name', 'requirements.md', ONE],
    ['a template folder', '.specify/templates/tasks.md', ONE],
    ['a template file', 'template-tasks.md', ONE],
    ['an index of decisions', 'docs/adr/backlog.md', ONE],
    ['an unfilled form', 'TASKS.md', plain('T-1 | [Task name] | [Status]')],
    ['a risk register', 'risk-tracker.md', table('ID | Title | Likelihood | Status')],
    ['requirements', 'ROADMAP.md', table('ID | Requirement | Description | Status')],
    ['a tracker of requirements', 'requirements-tracker.md', ONE],
    ['ids of requirements', 'ROADMAP.md', table('ID | Title | Status', 'REQ-1 | Weigh | Done')],
    ['a table under "Risks"', 'ROADMAP.md', `## 4. Risks\n${table('ID | Title | Status')}`],
    ['a test plan', 'tracker.md', table('ID | Name | Expected result | Status')],
    ["an agent's instructions", '.claude/commands/create-tasks.md', ONE],
    ['vendored code', 'third_party/lib/TODO.md', ONE],
    ['a report', 'REPORT.md', `## Completed Tasks\n${table('# | Task | Status', '1 | a | ✅')}`],
    ['a table without ids', 'ROADMAP.md', table('Feature | Status', 'Search | Done')],
    ['a sample in a fence', 'TASKS.md', `\`\`\`\n${ONE}\`\`\`\n`],
  ])('leaves alone %s', async (_, path, text) => {
    expect(await formatOf(path, text)).toBeUndefined();
  });

  test.each([
    ['Task | Description | Status', '[T-1](1.md) | Weigh | Done', 'T-1 Weigh done'],
    ['# | Ticket | Name | Status', '1 | **API-7** | Weigh | Done', 'API-7 Weigh done'],
    ['No. | Task | Description | Status', '1 | 2FA | With an app | Done', '1 2FA done'],
    ['# | Story | Task | Status', '1 | US1 | Weigh | Done', '1 Weigh done'],
    ['# | Issue ID | Task | Status', '1 | 12 | Weigh | Done', '1 Weigh done'],
    ['# | Task | Status', '1 | S3 | Done', '1 S3 done'],
  ])('finds the id in %s', async (header, cells, expected) => {
    expect(await summaries(file(table(header, cells)))).toEqual([expected]);
  });

  test('says that boxes beside a table are not read, when they change', async () => {
    const notes = async (head) => (await reviewFiles(file('- [ ] Sweep\n', ONE), head)).notes;
    const note = expect.stringContaining('format: checklist');
    expect(await notes(file('- [x] Sweep\n', ONE))).toEqual([note]);
    expect(await notes(file('- [x] Sweep\n', ONE.replace('Done', 'Open')))).toEqual([note]);
    expect(await notes(file('- [ ] Sweep\n', ONE.replace('Done', 'Open')))).toEqual([]);
  });

  test('warns when a change takes away a column', async () => {
    const outcome = await reviewFiles(file(ONE), file(ONE.replace('Status', 'Progress')));
    expect(marks(outcome)).toEqual(['table/column-missing TASKS.md:1:1']);
  });

  test('a list may change between boxes and a table', async () => {
    const [boxes, rows] = [file('- [x] T-1 Weigh crates\n'), file(ONE)];
    for (const [base, head, format] of [
      [boxes, rows, 'table'],
      [rows, boxes, 'checklist'],
    ]) {
      const outcome = await reviewFiles(base, head);
      expect(outcome.files).toEqual([{ path: 'TASKS.md', format }]);
      expect(outcome.changes.map(({ kind }) => kind)).not.toContain('removed');
    }
  });
});

describe('rows', () => {
  test('fill the model', async () => {
    const header =
      '# | Task | State | Prio | Owner | Labels | Acceptance | Due date | Size | Updated';
    const cells =
      '**7** | [Weigh `crates`](7.md) | 🚧 **In progress** (half) | High | ana | a, b | [x] Tared<br>[ ] Logged | 2026-05-14 | M | today';
    const [task] = await tasksOf(file('## Yard', table(header, cells)));
    expect(task).toMatchObject({
      id: { text: '7', at: { line: 4, column: 5 } },
      title: 'Weigh crates',
      status: { text: '🚧 In progress (half)', label: 'In progress' },
      state: 'active',
      priority: { text: 'High' },
      assignee: { text: 'ana' },
      tags: ['a', 'b'],
      criteria: [
        { text: 'Tared', checked: true },
        { text: 'Logged', checked: false },
      ],
      group: 'Yard',
      text: row(cells),
    });
    expect(Object.fromEntries(task.fields)).toEqual({ due: '2026-05-14', size: 'M' });
  });

  test.each([
    ['DONE (64 tests)', 'done'],
    ['✅', 'done'],
    ['[x]', 'done'],
    [':white_check_mark:', 'done'],
    ['`in_review`', 'review'],
    ['InProgress', 'active'],
    ['Not done', 'todo'],
    ["Won't fix", 'dropped'],
    ['~~Open~~ Done', 'done'],
    ['<span style="color: green">Done</span>', 'done'],
    ['Agreed', null],
  ])('the status %s is %s', async (status, state) => {
    expect((await tasksOf(file(plain(`1 | a | ${status}`))))[0].state).toBe(state);
  });

  test('headings, totals, legends and placeholders are no tasks or no ids', async () => {
    const rows = ['**Phase 1** | |', 'TBD | Sort | Open', 'TBD | Pack | Open', '**Total** | 2 | 0'];
    const files = file(
      `${plain(...rows)}A note right below.\n`,
      table('Status | Description', 'x | y'),
    );
    expect(await summaries(files)).toEqual(['undefined Sort todo', 'undefined Pack todo']);
    expect(await found(files)).toEqual([]);
  });

  test('a repeated header, dots and the rest of a wrapped row are no tasks, and a word is no id', async () => {
    const rows = [
      'T-1 | a | Done',
      ' | wrapped | ',
      'ID | Task | Status',
      '--- | --- | ---',
      '... | ... | ...',
    ];
    const files = file(plain(...rows, 'T-2 🔥 | b | Open', 'Bonus | c | Open', 'Bonus | d | Open'));
    expect(await summaries(files)).toEqual([
      'T-1 a done',
      'T-2 b todo',
      'undefined c todo',
      'undefined d todo',
    ]);
  });

  test.each([
    ['## Icebox', 'ID | Title | Size', 'T-2 | Sort | M', ['T-2 Sort null']],
    ['## Recently completed (May)', 'ID | Title', 'T-2 | Sort', ['T-2 Sort done']],
    ['## More', 'ID | What | Status', 'T-2 | Sort | Open', ['T-2 Sort todo']],
    ['## Criteria', 'ID | Criterion | Status', 'AC-1 | Tared | Open', []],
    ['## Open questions', '# | Description | Status', '1 | Which scale? | Open', []],
    ['## Log', 'ID | Date | Note', 'T-9 | Monday | Tried', []],
  ])('a second table under %s, with %s', async (heading, header, cells, expected) => {
    expect((await summaries(file(ONE, heading, table(header, cells)))).slice(1)).toEqual(expected);
  });

  test.each(['✅ **done** (64 tests)', 'Done 2026-05-14', 'Done. See the log'])(
    '%s is no change from Done',
    async (status) => {
      const head = file(plain(`T-1 | Weigh crates | ${status}`));
      expect(changesOf(await reviewFiles(file(ONE), head))).toEqual([]);
    },
  );

  test('a row that moves under "Completed" is done, though that table has no status', async () => {
    const board = (open, done) => file(plain(...open), '## Completed', table('ID | Task', ...done));
    const outcome = await reviewFiles(board(['T-1 | a | Open'], []), board([], ['T-1 | a']));
    expect(changesOf(outcome)).toEqual(['status T-1: Open → Completed']);
  });

  test('a long row has an unknown status, which is not called a change', async () => {
    const head = file(plain('T-1 | Weigh |crates | Done'));
    expect(await tasksOf(head)).toMatchObject([{ key: 'T-1', status: null, state: null }]);
    const outcome = await reviewFiles(file(ONE), head);
    expect([marks(outcome), changesOf(outcome)]).toEqual([['table/cell-count TASKS.md:3:1'], []]);
  });

  test('a pipe that pushes the status along is named, though only an empty cell falls off', async () => {
    expect(await found(file(linked('T-1 | Weigh | pack | Done | ')))).toEqual([
      'table/cell-count TASKS.md:3:1',
    ]);
    expect(await found(file(linked('T-1 | Weigh | Done | | ')))).toEqual([]);
  });

  test('a short row is reported, and a comment after the last cell is not', async () => {
    expect(await found(file(plain('T-1 | a', 'T-2 | b | Done | <!-- x -->')))).toEqual([
      'table/cell-count TASKS.md:3:1',
    ]);
  });

  test.each([
    ['a blank line', `${ONE}\n| T-2 | b | Open |\n| T-3 | c | Open |\n`, 5],
    ['a heading', `${ONE}## Later\n| T-2 | b | Open |\n| T-3 | c | Open |\n`, 5],
    [
      'too few dashes',
      plain('T-1 | a | x', 'T-2 | b | x', 'T-3 | c | x').replace(/\| +--- /, ''),
      1,
    ],
  ])('rows that %s cuts off are reported once, and still count', async (_, text, line) => {
    expect(await found(file(text))).toEqual([`table/row-outside TASKS.md:${line}:1`]);
    expect(await tasksOf(file(text))).toHaveLength(3);
  });

  test('a merge conflict is one finding', async () => {
    const conflict = '<<<<<<< a\n| T-2 | b | Open |\n=======\n| T-2 | c | Open |\n>>>>>>> b\n';
    expect(await found(file(`${ONE}${conflict}| T-3 | d | Open |\n`))).toEqual([
      'merge-conflict TASKS.md:4:1',
    ]);
  });
});

describe('an id that is repeated', () => {
  test('in one table is an error', async () => {
    expect(await found(file(plain('T-1 | a | Done', '`T-1` | b | Open')))).toEqual([
      'id-duplicate TASKS.md:4:4',
    ]);
  });

  test.each([
    [
      'in another section',
      [plain('T-1 | a | Open', 'T-2 | Sort | Open'), plain('T-2 | Pack | Open')],
    ],
    ['as the first of two sections', [plain('T-1 | Sort | Open'), plain('T-1 | Pack | Open')]],
    [
      'as the issue of two tasks',
      [table('Issue ID | Task | Status', '7 | Sort | Open', '7 | Pack | Open')],
    ],
    ['on a row that is struck out', [plain('~~T-2~~ | Sort | Open', 'T-2 | Pack | Open')]],
    ['in a table without statuses', [ONE, table('ID | Task', 'T-2 | Sort', 'T-2 | Pack')]],
  ])('%s is a warning, and both tasks count', async (_, tables) => {
    const { findings } = await checkFiles(file(...tables));
    expect(findings).toMatchObject([{ rule: 'id-duplicate', severity: 'warning' }]);
    expect((await tasksOf(file(...tables))).slice(-2).map(({ title }) => title)).toEqual([
      'Sort',
      'Pack',
    ]);
  });

  test.each([
    [
      'below a heading row',
      [plain('1 | a | Done', '2 | b | Done', '**Shop** | |', '1 | c | Open')],
    ],
    [
      'in each phase',
      [
        table(
          'Phase | # | Task | Status',
          'A | 1 | a | Done',
          'A | 2 | b | Done',
          'B | 1 | c | Open',
        ),
      ],
    ],
    [
      'in tables that number their rows',
      [
        table('# | Task | Status', '2 | a | Done'),
        table('# | Task | Status', '1 | b | Done', '2 | c | Open'),
      ],
    ],
  ])('%s, where the count starts again, is no problem', async (_, tables) => {
    expect(await found(file(...tables))).toEqual([]);
    expect(await tasksOf(file(...tables))).toHaveLength(3);
  });

  test('in a log is no task, unless the list no longer has it', async () => {
    const events = [
      'May | T-1 | Began | Doing',
      'May | T-2 | Sort | Doing',
      'June | T-2 | Sort | Done',
    ];
    const files = file(ONE, table('Date | Task ID | Description | Status', ...events));
    expect(await summaries(files)).toEqual(['T-1 Weigh crates done', 'T-2 Sort done']);
    expect(await found(files)).toEqual([]);
  });

  test('in each table keeps its task when the heading is ticked', async () => {
    const board = (heading, cells) =>
      file(heading, plain(cells), '## Shop', plain('1 | Sweep | Open'));
    const outcome = await reviewFiles(
      board('## Yard', '1 | Sort | Open'),
      board('## Yard ✅', '1 | Grade | Done'),
    );
    expect(changesOf(outcome)).toContain('status 1: Open → Done');
  });

  test('in a summary is one task, whose statuses must agree', async () => {
    const details = linked('T-1 | Weigh the crates | ✅ |', 'T-2 | Print | Open | T-1');
    const files = file(plain('T-1 | Weigh | Completed', 'T-2 | Print | Done'), details);
    expect(await summaries(files)).toEqual(['T-1 Weigh the crates done', 'T-2 Print todo']);
    expect(await found(files)).toEqual(['table/status-conflict TASKS.md:4:17']);
  });

  test('because each table starts again is no problem, and adding a table renames nothing', async () => {
    const first = `## Yard\n${linked('1 | Weigh | Done |', '2 | Print | Open | 1')}`;
    const files = file(first, `## Shop\n${linked('1 | Sweep | Open |', '2 | Open up | Open | 1')}`);
    const { tasks, outcome } = await listTasks(snapshotOf(files), { ready: true });
    expect([marks(outcome), tasks.map(({ task }) => task.title)]).toEqual([[], ['Print', 'Sweep']]);
    expect(changesOf(await reviewFiles(file(first), files))).toEqual([
      'added 1: none → Open',
      'added 2: none → Open',
    ]);
  });
});

describe('dependencies', () => {
  test.each([
    ['T-1, **T-2**', ['T-1', 'T-2']],
    ['T-1 T-2', ['T-1', 'T-2']],
    ['[T-1](1.md) and t-2 (the API, only)', ['T-1', 'T-2']],
    ['T-1 ✅<br>T-9', ['T-1', 'T-9']],
    ['—', []],
    ['None', []],
    ['T-1–T-2', []],
    ['not T-1, legal review', []],
    ['after T-1; T-2.', ['T-1', 'T-2']],
    ['T-1/T-2', ['T-1', 'T-2']],
    ['~~T-9~~, T-1', ['T-1']],
    ['T-1; blocks T-9, T-2', ['T-1']],
    ['parallel with T-1 and T-2', []],
    ['ADR-3, OAuth2, S3', []],
  ])('%s gives %j', async (cell, keys) => {
    const files = file(linked('T-1 | a | Done |', 'T-2 | b | Done |', `T-3 | c | Open | ${cell}`));
    expect((await tasksOf(files))[2].dependencies.map(({ key }) => key)).toEqual(keys);
  });

  test('Blocks is the reverse, and can close a loop', async () => {
    const header = 'ID | Task | Status | Deps | Blocks';
    expect(
      await found(file(table(header, 'A1 | a | Open | A2 | A2', 'A2 | b | Open | |'))),
    ).toEqual(['dependency-cycle TASKS.md:3:19', 'dependency-cycle TASKS.md:3:24']);
  });

  test('may be in another table file, which decides whether the task is ready', async () => {
    const files = {
      ...file(linked('B1 | a | Open | F1', 'B2 | b | Open | F2', 'B3 | c | Open | F3')),
      'web/TODO.md': plain('F1 | d | Done', 'F2 | e | Doing'),
    };
    const { tasks, outcome } = await listTasks(snapshotOf(files), { ready: true });
    expect(marks(outcome)).toEqual(['dependency-unknown TASKS.md:5:19']);
    expect(tasks.map(({ task }) => task.key)).toEqual(['B1']);
  });

  test('are not looked for in a file that has its own T-1', async () => {
    const files = {
      ...file(linked('T-1 | Weigh | Open | T-2')),
      'web/TODO.md': plain('T-1 | Log in | Done', 'T-2 | Log out | Done'),
    };
    expect(await found(files)).toEqual(['dependency-unknown TASKS.md:3:24']);
  });

  test('that all miss are one finding', async () => {
    const files = file(linked('1 | a | Open | 101', '2 | b | Open | 102, 103'));
    expect(await found(files)).toEqual(['dependency-unknown TASKS.md:3:18']);
  });
});

describe('a files entry', () => {
  test('names columns and what is done', async () => {
    const files = {
      ...entry('fields: { id: Codice, title: Titolo, status: Stato }, done: [fatto]'),
      ...file(
        table(
          'Codice | Titolo | Stato',
          '1 | a | Fatto (maggio)',
          '2 | b | aperto',
          '3 | c | done',
        ),
      ),
    };
    expect(await summaries(files)).toEqual(['1 a done', '2 b null', '3 c done']);
  });

  test('with statuses refuses others, and fixes a typo', async () => {
    const files = {
      ...entry("statuses: [Planned, In progress, '🧊'], done: [pass]"),
      ...file(
        plain('1 | a | in-progress (ana)', '2 | b | PASS', '3 | c | 🧊', '4 | d | **Planed**'),
      ),
    };
    expect(await found(files)).toEqual(['status-invalid TASKS.md:6:13']);
    expect((await fixFiles(files))['TASKS.md']).toContain('| **Planned** |');
  });

  test('takes a table whose only status is a sign before the id', async () => {
    const board = (first) => ({
      ...entry(''),
      ...file(table('id | depends-on', first, 'T2 | T1')),
    });
    const outcome = await reviewFiles(board('T1 | -'), board('✅ T1 | -'));
    expect(changesOf(outcome)).toEqual(['status T1: none → ✅', 'unblocked T2: none → none']);
    const { tasks } = await listTasks(snapshotOf(board('✅ T1 | -')), { ready: true });
    expect(tasks.map(({ task }) => task.key)).toEqual(['T2']);
  });

  test('on a file with no task table is a warning', async () => {
    expect(await found({ ...entry(''), ...file('# Plan\n') })).toEqual([
      'table/column-missing TASKS.md:1:1',
    ]);
  });
});
