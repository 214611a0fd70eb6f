import { listTasks, review } from '../../../src/engine/index.js';
import { changesOf, marks, reviewFiles, snapshotOf } from '../../support/engine.js';
import { board, config, criteria, pathOf, task, taskText } from './boards.js';

const ONE = pathOf(1);
const compare = (before, after, options?) => reviewFiles(board(before), board(after), options);
const doneStatuses = { '.github/tasklint.yml': 'backlog-md:\n  done_statuses: [done, Shipped]' };

describe('changes', () => {
  test('status, progress and what they unblock', async () => {
    const waiting = task(2, { fields: ['dependencies: [TASK-1]'] });
    const outcome = await compare(
      { ...task(1, { body: criteria('- [x] a', '- [ ] b') }), ...waiting },
      { ...task(1, { status: 'Done', body: criteria('- [x] a', '- [x] b') }), ...waiting },
    );
    expect(changesOf(outcome)).toEqual([
      'status TASK-1: To Do → Done',
      'criteria TASK-1: 1/2 → 2/2',
      'unblocked TASK-2: none → none',
    ]);
    expect(marks(outcome)).toEqual([]);
  });

  test('another file name, spelling or position is none', async () => {
    const fields = ['priority: High', 'ordinal: 2', 'updated_date: 2026-05-31'];
    const text = taskText('task-01', { title: "'Work TASK-1'", status: 'todo', fields });
    const outcome = await compare(task(1, { fields: ['priority: high'] }), {
      'backlog/tasks/task-1 - Work.md': text,
    });
    expect(changesOf(outcome)).toEqual([]);
  });

  test('moving the backlog folder is none', async () => {
    const moved = {
      'backlog.config.yml': 'project_name: Shop\nbacklog_directory: plan',
      'plan/tasks/task-1.md': taskText('TASK-1'),
    };
    const outcome = await reviewFiles(board(task(1)), moved);
    expect([...changesOf(outcome), ...marks(outcome)]).toEqual([]);
  });

  test('status and place are told apart', async () => {
    const outcome = await compare(
      { ...task(1), ...task(2) },
      {
        ...task(1, { place: 'completed', status: 'Done' }),
        ...task(2, { place: 'archive/tasks' }),
      },
    );
    expect(changesOf(outcome).sort()).toEqual([
      'archived TASK-1: none → completed',
      'archived TASK-2: none → archive',
      'status TASK-1: To Do → Done',
    ]);
    expect(outcome.lists[0]).toMatchObject({
      formerTally: { done: 0, total: 2 },
      tally: { done: 1, total: 1 },
    });
  });

  test('a promoted draft is the same task, and joins the plan', async () => {
    const draft = {
      'backlog/drafts/draft-3.md': taskText('DRAFT-3', { title: 'Mail', status: 'Draft' }),
    };
    const outcome = await compare(draft, task(1, { title: 'Mail' }));
    expect(changesOf(outcome)).toEqual([
      'status TASK-1: Draft → To Do',
      'renamed TASK-1: DRAFT-3 → TASK-1',
    ]);
    expect(outcome.changes[1].remark).toBe('promoted from a draft');
    expect([outcome.lists[0].formerTally.total, outcome.lists[0].tally.total]).toEqual([0, 1]);
    expect((await listTasks(snapshotOf(board(draft)), { ready: true })).tasks).toEqual([]);
  });

  test('a new prefix is one note', async () => {
    const outcome = await compare(
      { ...task(1), ...task(2) },
      {
        ...config('task_prefix: shop'),
        'backlog/tasks/shop-1.md': taskText('SHOP-1', { title: 'Work TASK-1' }),
        'backlog/tasks/shop-2.md': taskText('SHOP-2', { title: 'Mail' }),
      },
    );
    expect(changesOf(outcome)).toEqual(['renamed SHOP-2: Work TASK-2 → Mail']);
    expect(outcome.notes).toEqual([
      'The task prefix changed from "task" to "shop", and 2 ids with it.',
    ]);
  });

  test('what a problem hides is not called removed', async () => {
    const before = task(1, { body: criteria('- [ ] a') });
    const unclosed = task(1, { body: criteria('- [ ] a').slice(0, -1) });
    for (const after of [task(1, { title: 'Mail: bounces' }), unclosed]) {
      const outcome = await compare(before, after);
      expect(changesOf(outcome)).toEqual([]);
      expect(outcome.findings.map(({ severity }) => severity)).toEqual(['error']);
    }
  });

  test('deleting the settings loses no task', async () => {
    const tasks = { 'backlog/tasks/shop-1.md': taskText('SHOP-1') };
    expect(
      changesOf(await reviewFiles({ ...config('task_prefix: shop'), ...tasks }, tasks)),
    ).toEqual([]);
  });
});

describe('rules that compare', () => {
  test('deleting a task breaks a dependency in an untouched file', async () => {
    const waiting = task(2, { fields: ['dependencies: [TASK-1]'] });
    const outcome = await compare({ ...task(1, { status: 'Done' }), ...waiting }, waiting);
    expect(marks(outcome)).toEqual([`dependency-unknown ${pathOf(2)}:5:16`]);
  });

  test('two branches take the same number', async () => {
    const tip = board({ 'backlog/tasks/task-1 - Fax.md': taskText('task-001', { title: 'Fax' }) });
    const outcome = await compare({}, task(1), { tip });
    expect(marks(outcome)).toEqual([`id-collision ${ONE}:2:5`]);
    expect(outcome.findings[0].message).toContain('Use TASK-2.');
  });

  test('open items are told when a task is finished, and not again', async () => {
    const body = [...criteria('- [x] a', '- [ ] b'), '## Definition of Done', '- [ ] c', '- [ ] d'];
    const done = task(1, { status: 'Done', body });
    const outcome = await compare({}, done);
    expect(marks(outcome)).toEqual([`backlog-md/done-with-open-criteria ${ONE}:9:1`]);
    expect(outcome.findings[0].message).toContain(
      '1 acceptance criterion and 2 definition-of-done items',
    );
    expect(
      marks(await compare(done, task(1, { status: 'Done', body, place: 'completed' }))),
    ).toEqual([]);
  });

  test('done_statuses names the finished statuses', async () => {
    const settings = { ...config('statuses: [To Do, Done, Cancelled]'), ...doneStatuses };
    const at = (status) => ({ ...settings, ...task(1, { status, body: criteria('- [ ] a') }) });
    expect(marks(await compare(at('To Do'), at('Cancelled')))).toEqual([]);
    expect(marks(await compare(at('To Do'), at('Done')))).toEqual([
      `backlog-md/done-with-open-criteria ${ONE}:8:1`,
    ]);
  });

  test.each([
    [
      'ticking it',
      'To Do',
      ['- [x] a', '- [x] b'],
      [`backlog-md/criteria-met-not-done ${ONE}:4:9`],
    ],
    ['deleting it', 'To Do', ['- [x] a'], []],
    ['ticking it and moving the task on', 'In Progress', ['- [x] a', '- [x] b'], []],
  ])('the last open criterion: %s', async (_, status, items, expected) => {
    const before = task(1, { body: criteria('- [x] a', '- [ ] b') });
    expect(marks(await compare(before, task(1, { status, body: criteria(...items) })))).toEqual(
      expected,
    );
  });

  test('an unfinished task moved to completed/ is one notice', async () => {
    const body = criteria('- [ ] a');
    const outcome = await compare(task(1, { body }), task(1, { body, place: 'completed' }));
    expect(marks(outcome)).toEqual([`backlog-md/completed-not-done ${pathOf(1, 'completed')}:4:9`]);
  });

  test('a hook in the settings is told when it is added or changed', async () => {
    const hook = (command, ...rest) => config(`on_status_change: ${command}`, ...rest);
    const told = ['backlog-md/status-hook-changed backlog/config.yml:2:19'];
    expect(marks(await compare({}, hook('./a.sh')))).toEqual(told);
    expect(marks(await compare(hook('./a.sh'), hook('./b.sh')))).toEqual(told);
    expect(marks(await compare(hook('./a.sh'), hook('./a.sh', 'labels: []')))).toEqual([]);
    expect(marks(await compare(hook('./a.sh'), {}))).toEqual([]);
  });
});

describe('reading', () => {
  async function batchesRead(before, after) {
    const batches = [];
    const watched = (files) => {
      const snapshot = snapshotOf(files);
      const read = (paths) => {
        batches.push(paths);
        return snapshot.read(paths);
      };
      return { ...snapshot, read };
    };
    await review({ base: watched(before), head: watched(after) });
    return batches;
  }
  const large = board(...Array.from({ length: 700 }, (_, index) => task(index + 1)), {
    'backlog/docs/doc-1 - Guide.md': '# Guide',
    'backlog/tasks/readme.md': '# Tasks',
  });

  test('a board of 700 files is read once, in a few batches', async () => {
    const batches = await batchesRead(large, { ...large, ...task(1, { status: 'Done' }) });
    expect(batches.map(({ length }) => length).sort((a, b) => a - b)).toEqual([1, 1, 1, 699]);
  });

  test('a change beside the board reads no task', async () => {
    const beside = { 'backlog/docs/doc-1 - Guide.md': '# Manual', 'src/tasks/mail.md': '# Mail' };
    const paths = (await batchesRead(large, { ...large, ...beside })).flat();
    expect(paths.filter((path) => path.startsWith('backlog/tasks/'))).toEqual([]);
  });
});

describe('tasks whose settings no longer load them', () => {
  const SETTINGS = 'backlog.config.yml';
  const tasks = {
    'work/tasks/api-1.md': taskText('API-1'),
    'work/tasks/api-2.md': taskText('API-2'),
  };
  const settings = 'project_name: Shop\nbacklog_directory: work\ntask_prefix: api\n';

  test.each([
    ['are deleted', {}],
    ['lose their name', { [SETTINGS]: settings.replace('project_name', 'name') }],
    ['name another folder', { [SETTINGS]: settings.replace('work', 'jobs') }],
  ])('get one warning when the settings %s', async (_, left) => {
    const outcome = await reviewFiles({ ...tasks, [SETTINGS]: settings }, { ...tasks, ...left });
    expect(marks(outcome)).toEqual(['backlog-md/task-file-not-loaded work/tasks/api-1.md:1:1']);
    expect(outcome.findings[0].message).toContain('no longer loads API-1 and API-2');
    expect(outcome.changes).toEqual([]);
  });

  test('get none if only the configuration ever made them tasks', async () => {
    const named = {
      ...tasks,
      '.github/tasklint.yml': "files: [{ glob: 'work/**', format: backlog-md }]",
    };
    const head = { ...named, 'work/tasks/api-1.md': taskText('API-1', { status: 'Done' }) };
    expect(await reviewFiles(named, head)).toMatchObject({
      findings: [],
      changes: [{ to: 'Done' }],
    });
  });
});

test.each([
  [['allowed_paths: [src, docs]'], [], ['allowed_paths TASK-1: docs, src → none']],
  [
    [],
    ['labels: [ui]', 'milestone: m-1'],
    ['tags TASK-1: none → ui', 'milestone TASK-1: none → m-1'],
  ],
  [['due_date: 2026-05-01'], ["due_date: '2026-05-02'"], ['due TASK-1: 2026-05-01 → 2026-05-02']],
  [['type: Bug'], ['type: bug', 'references: []', 'ordinal: 2', "updated_date: '2026-05-02'"], []],
])('the fields %j to %j are the changes %j', async (before, after, changes) => {
  const [base, head] = [before, after].map((fields) => board(task(1, { fields })));
  expect(changesOf(await reviewFiles(base, head))).toEqual(changes);
});
