import { listTasks } from '../../../src/engine/index.js';
import { changesOf, fixture, marks, reviewFiles, snapshotOf } from '../../support/engine.js';
import { board, edited, graded, HOME, page, settings, without } from './support.js';

const MAIL = 'id: task-1, title: Mail';
const DONE_AT = 'completedAt: 2026-03-05T10:00:00Z';
const single = (columns, ...rest) => ({ 'brainfile.md': board(columns, ...rest) });
const changes = async (base, head) => changesOf(await reviewFiles(base, head));

describe('in a single file', () => {
  const open = single({ todo: [MAIL], done: [] });
  const done = single({ todo: [], done: [MAIL] });
  const archived = {
    ...single({ todo: [], done: [] }),
    'brainfile-archive.md': page('title: Archive', 'columns: []', `archive: [{ ${MAIL} }]`),
  };

  test.each([
    ['a move', open, done, ['status task-1: todo → done']],
    ['archiving', done, archived, ['archived task-1: none → archive']],
    ['restoring', archived, open, ['status task-1: archived → todo']],
    [
      'a new id',
      open,
      edited(open, 'brainfile.md', 'task-1', 'task-5'),
      ['renamed task-5: task-1 → task-5'],
    ],
    ['a new column id', open, edited(open, 'brainfile.md', 'id: todo', 'id: next'), []],
    ['a new column title', open, edited(open, 'brainfile.md', 'The todo', 'Our next'), []],
    ['a move into .brainfile/', open, { [HOME]: open['brainfile.md'] }, []],
    ['a syntax error', open, edited(open, 'brainfile.md', 'Mail }', 'Mail'), []],
  ])('%s', async (_, base, head, expected) => expect(await changes(base, head)).toEqual(expected));

  test.each([
    ['a finished task stays done', done, { done: 1, total: 1 }],
    ['an open task does not become done', open, { done: 0, total: 0 }],
  ])('in the archive, %s', async (_, base, tally) => {
    const outcome = await reviewFiles(base, archived);
    expect(outcome.lists[0].tally).toMatchObject(tally);
  });

  test('an archived task holds up no other', async () => {
    const files = {
      ...archived,
      ...single({ todo: ['id: task-2, title: Fax, blockedBy: [task-1]'] }),
    };
    const { tasks } = await listTasks(snapshotOf(files), {});
    expect(tasks.filter(({ ready }) => ready).map(({ task }) => task.key)).toEqual(['task-2']);
  });

  test.each([
    ['columns:', 'colums:'],
    ['tasks:\n', 'taks:\n'],
  ])('no task is removed when %j becomes %j', async (from, to) => {
    const outcome = await reviewFiles(open, edited(open, 'brainfile.md', from, to));
    expect([outcome.findings.length, outcome.changes]).toEqual([1, []]);
  });

  test('an old error stays old when its task moves', async () => {
    const task = `${MAIL}, template: chore`;
    const outcome = await reviewFiles(
      single({ todo: [task], done: [] }),
      single({ todo: [], done: [task] }),
    );
    expect(outcome.findings.map((finding) => finding.new)).toEqual([false]);
  });

  test('a migration is one note, and no completions', async () => {
    const outcome = await reviewFiles(single({ todo: [MAIL], done: ['id: task-2, title: Fax'] }), {
      [HOME]: settings(),
      '.brainfile/board/task-1.md': page('id: task-1', 'title: Mail', 'column: todo'),
      '.brainfile/logs/task-2.md': page('id: task-2', 'title: Fax', DONE_AT),
    });
    expect([outcome.changes, outcome.findings]).toEqual([[], []]);
    expect(outcome.notes).toEqual(['The Brainfile board was migrated to a file per task.']);
  });
});

describe('with a file per task', () => {
  const base = fixture('brainfile/clean');
  const [PAYMENTS, RECEIPT] = ['task-2', 'task-3'].map((id) => `.brainfile/board/${id}.md`);
  const LEDGER = '.brainfile/logs/ledger.jsonl';
  const logged = (files, path) => ({
    ...without(files, path),
    [path.replace('board/', 'logs/')]: files[path].replace(/column: .*/, DONE_AT),
  });

  test.each([
    ['completed: false', 'completed: true', ['subtasks task-2: 1/2 → 2/2']],
    ['status: in_progress', 'status: delivered', ['contract task-2: in_progress → delivered']],
    ['priority: high', 'priority: low', ['priority task-2: high → low']],
    ['not round', 'not drift', ['description task-2: …not round. → …not drift.']],
    ['in cents, ', 'in cents,\n', []],
    ['priority:', 'x-size: 3\npriority:', ['x-size task-2: none → 3']],
    ['priority:', 'position: 3\nupdatedAt: 2026-03-05T10:00:00Z\npriority:', []],
    ['[task-1]', '\n  - "task-1"', []],
    ['sandbox.', 'sandbox.\n- 2026-03-05: Waiting for keys.', []],
  ])('%j to %j', async (from, to, expected) => {
    expect(await changes(base, edited(base, PAYMENTS, from, to))).toEqual(expected);
  });

  test('a move to logs/ completes a task, and frees those that waited', async () => {
    const outcome = await reviewFiles(base, logged(base, PAYMENTS));
    expect(changesOf(outcome)).toEqual([
      'status task-2: in-progress → completed',
      'unblocked task-3: none → none',
    ]);
    expect(marks(outcome)).toEqual(['policy/open-dependency .brainfile/logs/task-2.md:4:14']);
  });

  test('from a done column it only archives the task', async () => {
    const done = edited(base, RECEIPT, 'column: todo', 'column: done');
    expect(await changes(done, logged(done, RECEIPT))).toEqual(['archived task-3: none → logs']);
  });

  test('a ledger record alone completes a task', async () => {
    const head = {
      ...without(base, RECEIPT),
      [LEDGER]: base[LEDGER] + base[LEDGER].replace('task-1', 'task-3'),
    };
    expect(await changes(base, head)).toEqual(['status task-3: todo → completed']);
  });

  test('a move back reopens it', async () => {
    const outcome = await reviewFiles(logged(base, RECEIPT), base);
    expect(outcome.changes).toMatchObject([{ from: 'completed', to: 'todo', remark: 'restored' }]);
  });

  test('an epic is not finished before the children that it lists', async () => {
    const listed = edited(
      edited(base, RECEIPT, 'parentId: epic-1\n', ''),
      PAYMENTS,
      'parentId: epic-1\n',
      '',
    );
    const { findings } = await reviewFiles(listed, logged(listed, '.brainfile/board/epic-1.md'));
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringContaining('task-2 and task-3 are still open'),
    ]);
  });

  test('deleting a task breaks the references in untouched files', async () => {
    const outcome = await reviewFiles(base, without(base, PAYMENTS));
    expect(changesOf(outcome)).toEqual(['removed task-2: in-progress → none']);
    expect(marks(outcome)).toEqual([
      'brainfile/unknown-reference .brainfile/board/epic-1.md:6:20',
      `policy/task-removed ${PAYMENTS}:2:5`,
      `dependency-unknown ${RECEIPT}:7:13`,
    ]);
  });

  test('deleting a column strands the tasks in untouched files', async () => {
    const head = edited(base, HOME, '  - id: todo\n    title: To Do\n', '');
    expect(marks(await reviewFiles(base, head))).toEqual([`status-invalid ${RECEIPT}:4:9`]);
  });

  test('a file that does not parse is one error, and its task is not removed', async () => {
    const head = edited(base, PAYMENTS, 'Take card', 'Shop: take card');
    const outcome = await reviewFiles(base, head);
    expect([graded(outcome), outcome.changes]).toEqual([['error front-matter-invalid 3:8'], []]);
    expect(await changes(head, base)).toEqual([]);
  });

  test('a file of any name that loses its front matter is an error', async () => {
    const holding = (text) => ({ [HOME]: settings(), '.brainfile/board/mail.md': text });
    const outcome = await reviewFiles(
      holding(page('id: task-1', 'title: Mail', 'column: todo')),
      holding('# Mail\n'),
    );
    expect([graded(outcome), outcome.changes]).toEqual([['error stray-file 1:1'], []]);
  });

  test('an id that the base branch has taken meanwhile collides', async () => {
    const adding = (title) => ({
      ...base,
      '.brainfile/board/task-4.md': page('id: task-4', `title: ${title}`, 'column: todo'),
    });
    const outcome = await reviewFiles(base, adding('Refunds'), { tip: adding('Vouchers') });
    expect(graded(outcome)).toEqual(['error id-collision 2:5']);
    expect(outcome.findings[0].message).toContain('Use task-5');
  });
});

test.each(['.brainfile.md', 'brainfile.shop.md'])(
  'a board renamed to %s without its archive is the same board',
  async (name) => {
    const text = board({ todo: [MAIL], done: ['id: task-2, title: Shop'] });
    const archive = {
      'brainfile-archive.md': page(
        'title: Archive',
        'columns: []',
        'archive: [{ id: task-3, title: Old }]',
      ),
    };
    expect(
      await changes({ ...archive, 'brainfile.md': text }, { ...archive, [name]: text }),
    ).toEqual([]);
  },
);

test.each([
  ['review', 'delivered', 'warning'],
  ['review', 'ready', 'error'],
  ['someday', 'delivered', 'error'],
])(
  'on a strict board, the undeclared column %s with a %s contract is: %s',
  async (column, status, level) => {
    const base = { [HOME]: settings('strict: true') };
    const task = page(
      'id: task-1',
      'title: Mail',
      `column: ${column}`,
      `contract: { status: ${status} }`,
    );
    const outcome = await reviewFiles(base, { ...base, '.brainfile/board/task-1.md': task });
    expect(graded(outcome)).toEqual([`${level} status-invalid 4:9`]);
  },
);

describe("the board's rules and instructions", () => {
  const RULES = 'rules: { never: [{ id: 1, rule: skip the tests }] }';
  const instructions = (...items) => `agent: { instructions: [${items.join(', ')}] }`;
  const ASK = 'Ask before closing a task';

  test.each([
    ['both go', [], ['1 rule ("never: skip the tests") and 1 instruction for agents ("Ask before']],
    ['one gives way to another', [RULES, instructions('Work fast')], ['removes 1 instruction']],
    ['one is reworded a little', [RULES, instructions('Ask before you close a task')], []],
    ['a rule becomes an instruction', [instructions(ASK, 'Never skip the tests')], []],
    ['a rule is reversed', [RULES.replace('never', 'prefer'), instructions(ASK)], ['1 rule']],
    ['the file stops parsing', ['rules: ['], []],
  ])('when %s', async (_, lines, messages) => {
    const base = single({ todo: [MAIL] }, RULES, instructions(ASK));
    const { findings } = await reviewFiles(base, single({ todo: [MAIL] }, ...lines));
    const removals = findings.filter(({ rule }) => rule === 'brainfile/rules-removed');
    expect(removals.map(({ message }) => message)).toEqual(
      messages.map((text) => expect.stringContaining(text)),
    );
  });
});
