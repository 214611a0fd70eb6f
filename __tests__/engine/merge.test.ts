import { backlog, verdicts } from '../support/boards.js';
import { marks, reviewFiles } from '../support/engine.js';

const todo = (first, last) => ({
  'TODO.md': [
    '# Plan',
    '',
    ...first,
    '- [ ] T001 Pack',
    '- [ ] T002 Bill',
    '- [ ] T003 Ship',
    ...last,
    '',
  ].join('\n'),
});
const ROW = '- [ ] T004 Wrap';

describe('a row that both sides add', () => {
  test.each([
    ['below', todo([], [ROW]), todo([ROW], []), 6],
    ['above', todo([ROW], []), todo([], [ROW]), 3],
  ])("is reported on the head's line when that is %s the other", async (_, head, tip, line) => {
    const outcome = await reviewFiles(todo([], []), head, { tip });
    expect(marks(outcome)).toEqual([`id-duplicate TODO.md:${line}:7`]);
    expect(outcome.findings[0]).toMatchObject({ blocking: true, excerpt: ROW });
    expect(outcome.findings[0].message).toContain('only in the merge with the base branch');
  });

  test('in the same place merges into one', async () => {
    const both = todo([], [ROW]);
    expect(marks(await reviewFiles(todo([], []), both, { tip: both }))).toEqual([]);
  });

  test('is left to git where the text conflicts', async () => {
    const [head, tip] = [todo(['- [ ] T005 Tape'], [ROW]), todo([ROW], [])];
    expect(marks(await reviewFiles(todo([], []), head, { tip }))).toEqual([]);
  });
});

test('an id that both sides give out has one finding', async () => {
  const outcome = await reviewFiles(todo([], []), todo([], [ROW]), {
    tip: todo(['- [ ] T004 Tape'], []),
  });
  expect(verdicts(outcome)).toEqual(['id-collision T004']);
});

describe('on a board of many files', () => {
  const [one, two] = [{ number: 1 }, { number: 2 }];
  const waits = (task, other) => ({ ...task, dependencies: [`TASK-${other.number}`] });
  const merge = (head, tip) =>
    reviewFiles(backlog(one, two), backlog(...head), { tip: backlog(...tip) });

  test('a dependency on a task that the base branch removed is reported', async () => {
    expect(verdicts(await merge([one, waits(two, one)], [two]))).toEqual([
      'dependency-unknown TASK-2',
    ]);
  });

  test('so is removing a task that the base branch now depends on', async () => {
    const { findings } = await merge([two], [one, waits(two, one)]);
    expect(findings).toContainEqual(
      expect.objectContaining({
        rule: 'dependency-unknown',
        path: 'backlog/tasks/task-2 - Job-2.md',
        line: 2,
      }),
    );
  });

  test('where the task that depends on it is new, that stands on the deleted file', async () => {
    const { findings } = await merge([two], [one, two, waits({ number: 3 }, one)]);
    expect(findings.find(({ rule }) => rule === 'dependency-unknown')).toMatchObject({
      path: 'backlog/tasks/task-1 - Job-1.md',
      inBase: true,
      message: expect.stringMatching(/^TASK-3 depends on TASK-1, .* only in the merge/),
    });
  });

  test("a loop with a half on each side is reported on the head's half", async () => {
    expect(verdicts(await merge([one, waits(two, one)], [waits(one, two), two]))).toEqual([
      'dependency-cycle TASK-2',
    ]);
  });

  test('what the base branch broke by itself is not', async () => {
    const tip = [waits(one, { number: 9 }), two];
    expect(verdicts(await merge([one, { ...two, priority: 'high' }], tip))).toEqual([]);
  });

  test('an edit on the base branch follows a renamed file', async () => {
    const body = { labels: ['a', 'b', 'c'], milestone: 'Spring' };
    const base = backlog({ ...one, ...body }, two);
    const head = backlog({ ...one, title: 'Pack', ...body }, waits(two, one));
    const tip = backlog(waits({ ...one, ...body }, two), two);
    expect(verdicts(await reviewFiles(base, head, { tip }))).toEqual(['dependency-cycle TASK-2']);
  });
});

test('a dependency that only the merge breaks is not taken for a typo', async () => {
  const table = (first, ...more) => ({
    'TASKS.md': [
      '| ID | Title | Status | Depends on |',
      '| --- | --- | --- | --- |',
      `| T-1 | Pack | Todo | ${first} |`,
      '| T-2 | Bill | Todo | - |',
      '| T-3 | Wrap | Todo | - |',
      ...more,
    ].join('\n'),
  });
  const SHIP = '| T-4 | Ship | Todo | - |';
  const { findings } = await reviewFiles(table('-', SHIP), table('T-4', SHIP), { tip: table('-') });
  expect(findings).toMatchObject([
    { message: expect.stringContaining('T-4, which does not exist. This arises only') },
  ]);
});

test('a merge that is too long to check gets a note', async () => {
  const many = Array.from({ length: 5001 }, (_, index) => `Line ${index}`);
  const list = (notes, last) => ({
    'TODO.md': ['- [ ] Pack', '', ...notes, '', `- [${last}] Ship`].join('\n'),
  });
  const { notes } = await reviewFiles(list([], ' '), list(many, ' '), { tip: list([], 'x') });
  expect(notes).toEqual([expect.stringContaining('Update this branch')]);
});

test('after a renumbering, a dependency that may mean the other task is pointed out', async () => {
  const [kept, dependent] = [
    { number: 1, title: 'Pack' },
    { number: 2, dependencies: ['TASK-1'] },
  ];
  const base = backlog(kept, { number: 1, title: 'Bill' }, dependent);
  const { findings } = await reviewFiles(
    base,
    backlog(kept, { number: 3, title: 'Bill' }, dependent),
  );
  expect(findings).toMatchObject([
    {
      rule: 'dependency-ambiguous',
      task: 'TASK-2',
      message: expect.stringContaining('"Bill", which is now TASK-3'),
    },
  ]);
});
