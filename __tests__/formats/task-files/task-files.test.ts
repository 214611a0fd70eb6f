import { listTasks } from '../../../src/engine/index.js';
import { CONFIG } from '../../support/boards.js';
import { changesOf, checkFiles, fixFiles, marks } from '../../support/engine.js';
import { reviewFiles, snapshotOf, tasksOf } from '../../support/engine.js';

const matter = (...lines) => `---\n${lines.join('\n')}\n---\n`;
const task = (id, ...lines) => matter(`id: ${id}`, `title: Work ${id}`, 'status: todo', ...lines);
const other = (id) => matter(`id: ${id}`, `title: Other ${id}`, 'status: todo');
const entry = (keys = '') => ({
  [CONFIG]: `files: [{ glob: 'work/**/*.md', format: task-files, ${keys} }]`,
});

const checked = async (files) => (await checkFiles(files)).files.map(({ path }) => path);
const found = async (files) => marks(await checkFiles(files));
const severities = async (files) => (await checkFiles(files)).findings.map((each) => each.severity);

describe('recognition', () => {
  test('a task whose front matter mdformat has rewritten is broken, and not removed', async () => {
    const rewritten = `${'_'.repeat(70)}\n\n## id: 1 title: Work 1 status: todo\n`;
    const outcome = await reviewFiles({ 'tasks/1.md': task(1) }, { 'tasks/1.md': rewritten });
    expect(outcome.findings).toMatchObject([
      { rule: 'front-matter-invalid', message: expect.stringContaining('mdformat-frontmatter') },
    ]);
    expect(changesOf(outcome)).toEqual([]);
  });

  test.each([
    ['tasks/a.md', task(1)],
    ['app/.tickets/open/a.md', task(1)],
    ['issues/12/README.md', task(1)],
    ['tasks/fix-the-backlog.md', `${task(1)}\n| ID | Task | Status |\n| - | - | - |\n`],
    ['tasks/a.md', matter('lane: doing')],
    ['tasks/002-mail-template.md', task(2)],
    ['tasks/vendor/a.md', task(1)],
    ['docs/tasks/a.md', matter('id: 1', 'status: draft')],
    ['docs/rfcs/0007/tasks/a.md', task(1)],
    ['kitty-specs/shop/tasks/WP01.md', matter('work_package_id: WP01')],
    ['.claude/epics/shop/001.md', matter('name: Weigh', 'status: open')],
  ])('takes %s', async (path, text) => {
    expect((await checkFiles({ [path]: text })).files).toEqual([{ path, format: 'task-files' }]);
  });

  test.each([
    ['docs/adr/0001.md', matter('status: proposed')],
    ['issues/decisions/0001.md', task(1)],
    ['testdata/tasks/a.md', task(1)],
    ['tasks/_template.md', task(1)],
    ['tasks/README.md', task(1)],
    ['tasks/.history/a.md', task(1)],
    ['docs/tasks/deploy.md', matter('id: deploy', 'title: Deploy')],
    ['docs/tasks/deploy.md', matter('status: published')],
    ['.claude/epics/shop/epic.md', task(1)],
    ['.claude/epics/shop/updates/1/1.md', task(1)],
    ['.claude/skills/plan/tasks/a.md', task(1)],
    ['vendor/lib/issues/a.md', task(1)],
    ['tasks/ADR-001-queue.md', task(1)],
    ['tasks/prd-search.md', matter('status: draft')],
    ['tasks/bug-report-template.md', matter('id: BUG-XXX', 'status: todo')],
    ['tasks/_new.md', matter('title: {{title}}', 'status: todo')],
    ['content/issues/12.md', matter('title: May: the news', 'status: draft')],
    ['issues/outage.md', matter('layout: post', 'status: resolved')],
    ['tasks/notes.md', '---\n\n# Notes\n\nStatus: late: very\n\n---\n'],
    ['tasks/a.md', `# Weigh\n\n${task(1)}`],
  ])('leaves alone %s', async (path, text) => {
    expect(await checked({ [path]: text })).toEqual([]);
  });

  test('among tasks, a file with an id is one too, and a note is not', async () => {
    const files = {
      'tasks/a.md': task(1),
      'tasks/b.md': matter('id: 2'),
      'tasks/log.md': 'Monday\n',
      'tasks/review.md': matter('verdict: good'),
    };
    expect(await checked(files)).toEqual(['tasks/a.md', 'tasks/b.md']);
  });

  test.each([
    ['invalid', matter('id: 1', 'title: `a` b', 'status: todo')],
    ['unclosed', '---\nid: 1\nstatus: todo\n\nText.\n'],
    ['below a blank line', `\n${task(1)}`],
    ['without its first line', task(1).slice('---\n'.length)],
  ])('front matter that is %s is reported, and its task is not called removed', async (_, text) => {
    const head = { 'tasks/a.md': text };
    expect(await found(head)).toEqual([expect.stringMatching(/^front-matter-invalid /)]);
    expect(changesOf(await reviewFiles({ 'tasks/a.md': task(1) }, head))).toEqual([]);
  });
});

test('a list of boxes in a task folder stays a checklist', async () => {
  const { files } = await checkFiles({
    'tasks/shop/TODO.md': `${matter('status: active')}- [ ] a\n`,
  });
  expect(files).toMatchObject([{ format: 'checklist' }]);
});

test('front matter below a title is a warning, among tasks', async () => {
  const files = { 'tasks/a.md': task(1), 'tasks/b.md': `# Sort\n\n${task(2)}` };
  expect([await found(files), await severities(files)]).toEqual([
    ['front-matter-invalid tasks/b.md:1:1'],
    ['warning'],
  ]);
});

describe('a file that repeats an id', () => {
  test.each([
    ['T-1/plan.md', matter('task_id: T-1', 'status: approved')],
    ['T-1/review-2.md', matter('task: T-1', 'status: pass')],
    ['T-1/review-cycle-1.md', other('T-1')],
    ['T-1-report.md', other('T-1')],
    ['logs/T-1.md', other('T-1')],
    ['T-1.zh-CN.md', other('T-1')],
    ['monday.md', matter('task_id: T-1')],
  ])('is about that task if it is %s', async (name, text) => {
    const files = { 'tasks/T-1.md': task('T-1'), [`tasks/${name}`]: text };
    expect(await tasksOf(files)).toMatchObject([{ title: 'Work T-1' }]);
    expect(await found(files)).toEqual([]);
  });

  test.each(['review/T-1.md', 'T-1-weekly-report.md', 'reports/T-1-export.md'])(
    'is an error if it is %s',
    async (name) => {
      expect(
        await severities({ 'tasks/T-1.md': task('T-1'), [`tasks/${name}`]: other('T-1') }),
      ).toEqual(['error']);
    },
  );

  test.each([
    ['id: TBD', []],
    ['task: refactor', []],
    ['issue_id: 12', ['warning']],
  ])('with "%s" does not block', async (line, expected) => {
    const text = matter(line, 'status: todo');
    expect(await severities({ 'tasks/a.md': text, 'tasks/b.md': text })).toEqual(expected);
  });

  test('is no mistake where folders count from 1 again', async () => {
    const files = {
      'tasks/yard/1.md': task(1),
      'tasks/yard/2.md': task(2, 'deps: [1]'),
      'tasks/shop/1.md': other(1),
      'tasks/shop/2.md': other(2),
    };
    expect(await found(files)).toEqual([]);
    expect((await tasksOf(files)).at(-1).dependencies).toMatchObject([{ key: 'tasks/yard/1' }]);
  });

  test("is part of a task that is a folder, and takes that folder's name", async () => {
    const paths = ['12/plan', '12/spec', '13/plan'].map((name) => `issues/${name}.md`);
    const files = Object.fromEntries(paths.map((path) => [path, matter('status: open')]));
    expect(await tasksOf(files)).toMatchObject([{ key: '12' }, { key: '13' }]);
  });
});

test.each([
  ['depends_on: [T-1-weigh]', ['T-1'], []],
  ['depends_on: [./T-1-weigh.md]', ['T-1'], []],
  ['depends_on: ["[[T-1-weigh|Weigh]]"]', ['T-1'], []],
  ['depends_on: [{ id: T-1, type: blocks }]', ['T-1'], []],
  ['dependencies: []\nblocked_by: [T-1]', ['T-1'], []],
  ['blocked_by: the vendor, who is away', [], []],
  ['dependencies: [react]', [], []],
  ['depends_on: [EPIC-1]\nparent: EPIC-1', ['EPIC-1'], []],
  ['depends_on: [EPIC-2]', ['EPIC-2'], ['warning']],
])('%j gives the dependencies %j', async (lines, keys, expected) => {
  const files = {
    'tasks/T-1-weigh.md': task('T-1'),
    'tasks/T-2.md': task('T-2', lines),
    'epics/EPIC-1-shop.md': '# Shop\n',
  };
  expect((await tasksOf(files))[1].dependencies.map(({ key }) => key)).toEqual(keys);
  expect(await severities(files)).toEqual(expected);
});

describe('a task', () => {
  test('fills the model', async () => {
    const front = matter(
      ...['id: 007', 'Status: In_Review', 'priority: 2', 'owner: [ana, ben]', 'labels: [a, b]'],
      ...['blocked-by: [0236]', 'parent: 0236', 'due_date: 2026-05-14', 'size: M'],
      ...['created_at: 2026-01-02', 'updated_at: 2026-01-03', 'order: zz'],
    );
    const text = `${front}# Weigh **crates**\n\n- [ ] A step\n\n## Definition of done\n\n- [x] Tared\n`;
    const [read] = await tasksOf({ 'tasks/a.md': text, 'tasks/b.md': task('0236') });
    expect(read).toMatchObject({
      key: '007',
      title: 'Weigh crates',
      state: 'review',
      priority: { text: '2' },
      assignee: { text: 'ana, ben' },
      tags: ['a', 'b'],
      dependencies: [{ key: '0236' }],
      parent: { key: '0236' },
      criteria: [{ text: 'Tared', checked: true }],
      created: '2026-01-02',
      text,
    });
    expect(Object.fromEntries(read.fields)).toEqual({ due: '2026-05-14', size: 'M' });
  });

  test.each([
    ['beans-x1--log-in.md', 'beans-x1'],
    ['012-log-in.md', '012'],
    ['SHOP-3_log_in.md', 'SHOP-3'],
    ['2026-05-14-log-in.md', '2026-05-14-log-in'],
    ['20260514-log-in.md', '20260514-log-in'],
    ['P1-log-in.md', 'P1-log-in'],
    ['log-in/task.md', 'log-in'],
  ])('in %s has the id %s', async (name, key) => {
    expect(await tasksOf({ [`tasks/${name}`]: matter('status: todo') })).toMatchObject([{ key }]);
  });

  test('whose title breaks the YAML is fixed by quoting it', async () => {
    const files = { 'tasks/a.md': matter('title: Mail: bounces', 'status: todo') };
    expect(await tasksOf(await fixFiles(files))).toMatchObject([{ title: 'Mail: bounces' }]);
  });

  test('depends on those that say they block it', async () => {
    const files = { 'tasks/a.md': task(1, 'blocking: [2]'), 'tasks/b.md': task(2) };
    const { tasks } = await listTasks(snapshotOf(files));
    expect(tasks.map(({ waitsFor }) => waitsFor)).toEqual([[], ['1']]);
  });
});

describe('a board', () => {
  test('takes in subfolders, and says what to do if ids start again in them', async () => {
    const outcome = await checkFiles({ 'tasks/a/1.md': task(1), 'tasks/b/1.md': other(1) });
    expect(outcome).toMatchObject({
      conclusion: 'failure',
      notes: [expect.stringContaining('board: folder')],
    });
  });

  test.each(['tasks/archive', 'archive/tasks'])('has its archive in %s', async (folder) => {
    const base = { 'tasks/a.md': task(1), 'tasks/b.md': task(2, 'deps: [1]') };
    const head = { [`${folder}/a.md`]: task(1), 'tasks/b.md': base['tasks/b.md'] };
    const outcome = await reviewFiles(base, head);
    expect([marks(outcome), changesOf(outcome)]).toEqual([[], ['archived 1: none → archive']]);
    expect(await found({ ...head, 'tasks/c.md': task(1) })).toEqual(['id-reused tasks/c.md:2:5']);
  });

  test('is one feature in spec-kitty and CCPM', async () => {
    const paths = ['a', 'b'].flatMap((name) => [
      `.claude/epics/${name}/001.md`,
      `kitty-specs/${name}/tasks/planned/WP01.md`,
    ]);
    const files = Object.fromEntries(paths.map((path) => [path, task(1)]));
    const { tasks, outcome } = await listTasks(snapshotOf(files));
    expect(marks(outcome)).toEqual([]);
    expect(tasks.map(({ board }) => board)).toEqual(
      ['.claude/epics/a', '.claude/epics/b', 'kitty-specs/a/tasks', 'kitty-specs/b/tasks'].map(
        (path, index) => ({ name: 'abab'[index], isFeature: true, path }),
      ),
    );
  });

  test('does not block on ids from file names, which may start again in each subfolder', async () => {
    const open = matter('status: todo');
    expect(await found({ 'tasks/a/01-x.md': open, 'tasks/b/01-y.md': open })).toEqual([]);
    expect(new Set(await severities({ 'tasks/01-x.md': open, 'tasks/01-y.md': open }))).toEqual(
      new Set(['warning']),
    );
  });

  test('whose dependencies all refer to another key gets one finding, which names it', async () => {
    const files = Object.fromEntries(
      [1, 2, 3, 4].map((n) => [
        `tasks/${n}.md`,
        task(`T${n}`, `issue: 9${n}`, `deps: [9${n - 1}]`),
      ]),
    );
    expect((await checkFiles(files)).findings).toMatchObject([
      { rule: 'dependency-unknown', message: expect.stringContaining('fields: { id: issue }') },
    ]);
  });
});

describe('a files entry', () => {
  test('names keys and statuses, and skips notes', async () => {
    const files = {
      ...entry(
        'fields: { id: issue, status: stage, depends: after }, statuses: [plan], done: [pass]',
      ),
      'work/README.md': matter('title: Work'),
      'work/a.md': matter('id: x', 'issue: 1', 'stage: pass'),
      'work/b/b.md': matter('id: x', 'issue: 2', 'stage: pss', 'after: [1]'),
    };
    expect(await tasksOf(files)).toMatchObject([
      { key: '1', done: true },
      { key: '2', done: false, dependencies: [{ key: '1' }] },
    ]);
    expect(await found(files)).toEqual(['status-invalid work/b/b.md:4:8']);
  });

  test('is one board, unless it says "board: folder"', async () => {
    const files = { 'work/a/1.md': task(1), 'work/b/1.md': task(1) };
    expect((await checkFiles({ ...files, ...entry() })).conclusion).toBe('failure');
    expect(await found({ ...files, ...entry('board: folder') })).toEqual([]);
  });

  test('on files without front matter is a warning', async () => {
    expect(await found({ ...entry(), 'work/a.md': '# A\n' })).toEqual([
      'task-files/key-missing work/a.md:1:1',
    ]);
  });
});
