import { review } from '../../src/engine/index.js';
import { todo } from '../support/action.js';
import { backlog, CONFIG, verdicts } from '../support/boards.js';
import { reviewFiles, snapshotOf } from '../support/engine.js';
import { boardOf, FORMAT_NAMES, WRITERS } from '../support/writers.js';

const clashes = ({ findings }) => findings.filter(({ rule }) => rule === 'parallel-change');
const messages = (outcome) => clashes(outcome).map(({ message }) => message);
const list = (...items) => ({ 'TODO.md': todo(...items) });

const OPEN = ['[ ] T001 Log in', '[ ] T002 Log out'];
const BASE = list(...OPEN);
const TICKED = list('[x] T001 Log in', OPEN[1]);
const adding = (title) => list(...OPEN, `[ ] T003 ${title}`);

describe.each(FORMAT_NAMES)('%s', (format) => {
  const { idOf } = WRITERS[format];
  const board = ({ done = [], added } = {}) =>
    boardOf(format, [
      ...[1, 2, 3].map((number) => ({ number, done: done.includes(number) })),
      ...(added ? [{ number: 4, title: added }] : []),
    ]);
  const against = (ours, theirs) =>
    reviewFiles(board(), board(ours), { others: [{ head: board(theirs) }] });

  test('finishing the same task, or adding an id for another one, clashes', async () => {
    const outcome = await against(
      { done: [1, 2], added: 'Print labels' },
      { done: [2, 3], added: 'Weigh crates' },
    );
    expect(
      clashes(outcome)
        .map(({ task }) => task)
        .sort(),
    ).toEqual([idOf(2), idOf(4)]);
    expect(outcome.clashes).toEqual(['pull request #1']);
  });

  test('finishing different tasks, or adding the same one, does not', async () => {
    const added = 'Print labels';
    const outcome = await against({ done: [1], added }, { done: [3], added });
    expect([clashes(outcome), outcome.clashes]).toEqual([[], []]);
  });
});

test('one finding names every change that takes the id, and offers one that is free in all', async () => {
  const others = [adding('Pay'), list(...OPEN, '[ ] T003 Ship', '[ ] T004 Bill')];
  const outcome = await reviewFiles(BASE, adding('Search'), {
    others: others.map((head) => ({ head })),
  });
  expect(messages(outcome)).toEqual([
    'T003 is also the id of "Pay" in pull request #1 and "Ship" in pull request #2. Whichever is merged second needs another id: T005 is free.',
  ]);
});

test('the ids that other rules offer are free in the other changes', async () => {
  const others = [{ base: adding('Pay'), head: list(...OPEN, '[ ] T003 Pay', '[ ] T004 Bill') }];
  const outcome = await reviewFiles(BASE, adding('Search'), { tip: adding('Pay'), others });
  expect(outcome.findings).toMatchObject([
    { rule: 'id-collision', message: expect.stringContaining('Use T005.') },
  ]);
});

test('many clashes with one change are one finding, which offers the first free id', async () => {
  const more = (title) => list(...OPEN, ...[3, 4, 5, 6].map((n) => `[ ] T00${n} ${title} ${n}`));
  const outcome = await reviewFiles(BASE, more('Ours'), { others: [{ head: more('Theirs') }] });
  expect(messages(outcome)).toEqual([
    'T003, T004, T005 and T006 are the ids of other tasks in pull request #1. Whichever is merged second needs other ids, from T007 on.',
  ]);
});

test('a task without an id, or one that the other change renumbers, is followed by its title', async () => {
  const plain = (box) => list(`${box} Print the labels`, '[ ] Weigh the crates');
  const renumbered = list('[ ] T001 Sign up', '[x] T002 Log in', '[ ] T003 Log out');
  expect([
    ...messages(
      await reviewFiles(plain('[ ]'), plain('[x]'), { others: [{ head: plain('[x]') }] }),
    ),
    ...messages(await reviewFiles(BASE, TICKED, { others: [{ head: renumbered }] })),
  ]).toEqual([
    '"Print the labels" is also finished in pull request #1. Agree which change does the work.',
    'T001 is also finished in pull request #1. Agree which change does the work.',
  ]);
});

describe('claims', () => {
  const project = (fields) => backlog({ number: 1, ...fields });
  const started = (assignee) => project({ status: 'In Progress', assignee: [assignee] });
  const against = async (head) =>
    messages(await reviewFiles(project(), started('@bo'), { others: [{ head }] }));

  test('say for whom', async () => {
    expect(await against(started('@al'))).toEqual([
      'TASK-1 is also claimed for "@al" in pull request #1. Agree which change does the work.',
    ]);
  });

  test('do not clash with a change that only assigns the task to the same person', async () => {
    expect(await against(project({ assignee: ['@bo'] }))).toEqual([]);
  });

  test('of one task through different subtasks do not clash', async () => {
    const plan = (task, first, second) => ({
      '.kiro/specs/shop/tasks.md': `- ${task} 1. Cart\n  - ${first} 1.1 Add\n  - ${second} 1.2 Pay\n`,
    });
    const outcome = await reviewFiles(plan('[ ]', '[ ]', '[ ]'), plan('[-]', '[x]', '[ ]'), {
      others: [{ head: plan('[-]', '[ ]', '[x]') }],
    });
    expect(messages(outcome)).toEqual([]);
  });
});

describe('is no clash', () => {
  test('a stale copy of the list, with a tick or an id that the base branch has since dropped', async () => {
    const stale = ['[x] T001 Log in', '[ ] T002 Log out', '[ ] T003 Fax'];
    const others = [{ base: list(...stale), head: list(...stale.with(1, '[x] T002 Log out')) }];
    const head = list('[x] T001 Log in', OPEN[1], '[ ] T003 Search');
    expect(messages(await reviewFiles(BASE, head, { others }))).toEqual([]);
  });

  test('work that the commits in common with a stacked change began', async () => {
    const project = (status) => backlog({ number: 1, status });
    const other = { base: project('In Progress'), head: project('Done') };
    const found = async (isStacked) =>
      clashes(
        await reviewFiles(project('To Do'), other.base, { others: [{ ...other, isStacked }] }),
      );
    expect([(await found(true)).length, (await found(false)).length]).toEqual([0, 1]);
  });

  test('work that the base branch has already', async () => {
    const outcome = await reviewFiles(BASE, TICKED, { tip: TICKED, others: [{ head: TICKED }] });
    expect(verdicts(outcome)).toEqual(['policy/task-taken T001']);
  });

  test.each([
    ['conflict markers', `<<<<<<< a\n- [x] T001 Log in\n=======\n>>>>>>> b\n- ${OPEN[1]}\n`],
    ['binary content', '- [x] T001 Log in\n\0'],
    ['a line past the limit', `- [x] T001 Log in\n\n${'a'.repeat(1_100_000)}\n`],
  ])('a file with %s', async (_, text) => {
    const outcome = await reviewFiles(BASE, TICKED, { others: [{ head: { 'TODO.md': text } }] });
    expect(outcome).toMatchObject({ conclusion: 'success', findings: [] });
  });
});

describe('it never blocks', () => {
  const under = (config) => {
    const given = { [CONFIG]: config };
    const others = [{ head: { ...given, ...TICKED } }];
    return reviewFiles({ ...given, ...BASE }, { ...given, ...TICKED }, { others });
  };

  test.each(['fail-on: warnings', "rules: { 'tag:ids': error }"])('under %s', async (config) => {
    expect(await under(config)).toMatchObject({
      conclusion: 'success',
      findings: [{ rule: 'parallel-change', severity: 'warning', blocking: false }],
    });
  });

  test('and the configuration cannot make it an error', async () => {
    expect((await under('rules: { parallel-change: error }')).findings).toMatchObject([
      { rule: 'config-invalid', message: expect.stringContaining('warning') },
    ]);
  });
});

describe('the other changes', () => {
  const reviewWith = (base, head, others) =>
    review({ base: snapshotOf(base), head: snapshotOf(head), others });
  const other = (name, head) => ({ name, base: snapshotOf(BASE), head, isStacked: false });

  test.each([
    ['rewords a task', BASE, list('[ ] T001 Log in with a key', OPEN[1])],
    ['changes only code', BASE, { ...BASE, 'app.js': '' }],
    ...[{ [CONFIG]: 'rules: { parallel-change: off }' }].map((off) => [
      'has the rule off',
      { ...off, ...BASE },
      { ...off, ...TICKED, 'specs/001-cart/spec.md': '# Cart\n' },
    ]),
  ])('are not read for a change that %s', async (_, base, head) => {
    const others = () => Promise.reject(new Error('They were read.'));
    expect((await reviewWith(base, head, others)).conclusion).toBe('success');
  });

  test('that cannot be read get a note, and the rest are compared', async () => {
    const lost = { list: () => Promise.reject(new Error('It is gone.')) };
    const changes = [other('branch a', lost), other('branch b', snapshotOf(TICKED))];
    expect(await reviewWith(BASE, TICKED, async () => ({ changes, notes: [] }))).toMatchObject({
      clashes: ['branch b'],
      notes: ['Could not compare with branch a: It is gone.'],
    });
  });

  test('are left, with a note, when their time is up', async () => {
    const changes = ['a', 'b', 'c'].map((name) => other(name, snapshotOf(TICKED)));
    let asked = 0;
    const others = async () => ({ changes, notes: [], isOutOfTime: async () => ++asked > 1 });
    expect(await reviewWith(BASE, TICKED, others)).toMatchObject({
      clashes: ['a'],
      notes: ['There was no time left to compare 2 other open changes.'],
    });
  });
});
