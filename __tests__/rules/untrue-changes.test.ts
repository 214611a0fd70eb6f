import { backlog, CONFIG, configured, verdicts } from '../support/boards.js';
import { checkFiles, reviewFiles } from '../support/engine.js';

const todo = (...lines) => ({ 'TODO.md': `${lines.join('\n')}\n` });
const messagesOf = (rule, { findings }) =>
  findings.filter((finding) => finding.rule === rule).map(({ message }) => message);

describe('policy/criteria-changed', () => {
  const task = (status, ...criteria) => {
    const files = backlog({ number: 1, status });
    const path = 'backlog/tasks/task-1 - Job-1.md';
    return { ...files, [path]: `${files[path]}## Acceptance Criteria\n${criteria.join('\n')}\n` };
  };
  const OPEN = task('To Do', '- [x] #1 Orders are saved', '- [ ] #2 A page loads in < 2 s');
  const found = async (base, head) =>
    messagesOf('policy/criteria-changed', await reviewFiles(base, head));
  const finishing = (text) =>
    found(OPEN, task('Done', '- [x] #1 Orders are saved', `- [x] #2 ${text}`));

  test.each([
    'A page loads in < 5 s',
    'A page loads in > 2 s',
    'A page usually loads in < 2 s',
    'A page loads in < 2 s or so',
    '~~A page loads in < 2 s~~',
    '~~A page loads in < 2 s~~ (not needed)',
  ])('%j is a rewording, and both texts are shown', async (text) => {
    expect(await finishing(text)).toEqual([
      expect.stringContaining(`"A page loads in < 2 s" now reads "${text}"`),
    ]);
  });

  test.each([
    'A **page** loads in `< 2 s`.',
    'A page loads in < 2 s (1.4 s measured)',
    'A page loads in < 2 s - see the log',
    'A page (any) loads in < 2 s ✅',
    'A [page](docs/page.md) loads in < 2 s',
  ])('%j is none', async (text) => expect(await finishing(text)).toEqual([]));

  test('an open criterion that is removed is reported, and a met one is not', async () => {
    expect(await found(OPEN, task('Done', '- [x] #1 Orders are saved'))).toEqual([
      expect.stringContaining('is removed'),
    ]);
    expect(await found(OPEN, task('Done', '- [x] #1 A page loads in < 2 s'))).toEqual([]);
  });

  test("a finished task's may not be rewritten, and an open task's may", async () => {
    const rewriting = (status) =>
      found(task(status, '- [x] Orders are saved'), task(status, '- [x] Orders are logged'));
    expect(await rewriting('Done')).toEqual([expect.stringContaining('was already finished')]);
    expect(await rewriting('To Do')).toEqual([]);
  });

  test('one search and replace in finished tasks is one finding, and hides no other', async () => {
    const done = (name, limit) =>
      task(
        'Done',
        `- [x] ${name} starts`,
        `- [x] docs/${name}_guide.md exists`,
        `- [x] Run /${name}:check`,
        `- [x] ${name} loads in ${limit} s`,
      );
    expect(await found(done('kiosk', 2), done('till', 5))).toEqual([
      expect.stringContaining('"till starts". The same words are replaced in 2 more criteria.'),
      expect.stringContaining('now reads "till loads in 5 s". Restore'),
    ]);
  });
});

describe('policy/named-file-missing', () => {
  const CODE = { 'web/src/Login.ts': '', 'web/src/cart.ts': '' };
  const ticking = async (title, added = {}) =>
    messagesOf(
      'policy/named-file-missing',
      await reviewFiles(
        { ...CODE, ...todo(`- [ ] ${title}`) },
        { ...CODE, ...added, ...todo(`- [x] ${title}`) },
      ),
    );

  test.each([
    'Add `src/order.ts`',
    'Add **src/order.ts**.',
    'Fix order.ts:12 and rc/cart.ts',
    'Add src/new\\_order.py',
  ])('%j is reported', async (title) => expect(await ticking(title)).toHaveLength(1));

  test.each([
    'Edit src/login.ts',
    'Add src/order.ts beside ./cart.ts',
    'Delete src/order.ts',
    'Move src/order.ts to lib',
    'Add src/*.test.ts and src/{a,b}.ts and src/<name>.ts',
    'Add src/orders/',
    'Read https://example.com/guide.md and example.com/api.html',
    'Upgrade Node.js, e.g. to v1.2',
    'Write dist/main.js and ~/notes.md',
    'Hook the handler (likely `src/hook.ts` or src/events.ts)',
    'Write a manifest, e.g. src/manifest.json',
    'Test it in `src/order.test.ts` (or extend another test)',
  ])('%j is not', async (title) => expect(await ticking(title)).toEqual([]));

  test('a near name among the changed files is offered', async () => {
    expect(await ticking('Add src/order.ts', { 'web/src/orders.ts': '' })).toEqual([
      expect.stringContaining('Did you mean web/src/orders.ts?'),
    ]);
  });

  test.each(['lib/orders.ts', 'src/order.css', 'src/order.test.ts'])(
    '%s is not offered for src/order.ts',
    async (path) => {
      expect(await ticking('Add src/order.ts', { [path]: '' })).toEqual([
        expect.not.stringContaining('Did you mean'),
      ]);
    },
  );

  test('a file that the same change moves was there to be worked on', async () => {
    const outcome = await reviewFiles(
      { 'src/order.ts': '', ...todo('- [ ] Tidy src/order.ts') },
      { 'lib/orders.ts': '', ...todo('- [x] Tidy src/order.ts') },
    );
    expect(verdicts(outcome)).toEqual([]);
  });
});

describe('policy/list-overwritten', () => {
  const JOBS = ['Pack', 'Bill', 'Ship', 'Wrap', 'Tape', 'Weigh'].map((title, index) => ({
    number: index + 1,
    title,
  }));
  const removing = async (count, of, config = {}) =>
    verdicts(
      await reviewFiles(
        { ...config, ...backlog(...JOBS.slice(0, of)) },
        { ...config, ...backlog(...JOBS.slice(count, of)) },
      ),
    );

  test('is one finding, in place of one for each task', async () => {
    expect(await removing(3, 5)).toEqual(['policy/list-overwritten']);
  });

  test('needs three tasks, and over half', async () => {
    expect(await removing(2, 3)).toEqual([
      'policy/task-removed TASK-1',
      'policy/task-removed TASK-2',
    ]);
    expect(await removing(3, 6)).not.toContain('policy/list-overwritten');
  });

  test('does not hide removals that a team has made errors', async () => {
    const found = await removing(3, 5, configured({ rules: { 'policy/task-removed': 'error' } }));
    expect(found).toHaveLength(4);
  });

  test('names as many tasks as it counts', async () => {
    const base = todo('- [ ] Pack', '  - [ ] Tape', '- [ ] Bill');
    const outcome = await reviewFiles(base, todo('- [ ] Choose a font'));
    expect(messagesOf('policy/list-overwritten', outcome)).toEqual([
      expect.stringContaining(
        'All 3 unfinished tasks of this list are gone: "Pack", "Bill" and "Tape".',
      ),
    ]);
  });

  test('does not count placeholders', async () => {
    const base = todo('- [x] Pack', '- [ ] 2-01: TBD', '- [ ] 2-02: TBD', '- [ ] 3-01: TBD');
    expect(verdicts(await reviewFiles(base, todo('- [x] Pack')))).toEqual([]);
  });

  test('leaves files that moved out of sight to the rule that says so', async () => {
    const moved = JOBS.map((job) => ({ ...job, folder: 'tasks/later' }));
    const { findings } = await reviewFiles(backlog(...JOBS), backlog(...moved));
    expect(findings.map(({ rule }) => rule)).toEqual(
      JOBS.map(() => 'backlog-md/task-file-not-loaded'),
    );
  });

  test('stands on the new file of a list that is rewritten as it is archived', async () => {
    const archived = 'openspec/changes/archive/2026-05-05-ship/tasks.md';
    const { findings } = await reviewFiles(
      { 'openspec/changes/ship/tasks.md': '- [ ] 1.1 Pack\n- [ ] 1.2 Bill\n- [ ] 1.3 Weigh\n' },
      { [archived]: '- [x] 2.1 Choose a font\n' },
    );
    expect(findings).toMatchObject([{ rule: 'policy/list-overwritten', path: archived }]);
  });

  test('says nothing of a list that is deleted', async () => {
    expect(verdicts(await reviewFiles(todo('- [ ] Pack', '- [ ] Bill', '- [ ] Ship'), {}))).toEqual(
      [],
    );
  });
});

describe('policy/requirement', () => {
  const requiring = (...require) => configured({ policy: { require } });

  test('blocks only on what the change introduces', async () => {
    const config = requiring({ state: 'done', text: '#\\d+', message: 'Name the pull request.' });
    const base = { ...config, ...todo('- [x] T001 Pack', '- [ ] T002 Bill', '- [ ] T003 Ship') };
    const outcome = await reviewFiles(base, {
      ...config,
      ...todo('- [x] T001 Pack', '- [x] T002 Bill', '- [x] T003 Ship', '  in #7'),
    });
    expect(verdicts(outcome)).toEqual(['policy/requirement T001 (old)', 'policy/requirement T002']);
    expect(outcome.findings[1]).toMatchObject({
      blocking: true,
      message: expect.stringMatching(/Name the pull request\.$/),
    });
  });

  test("selects by status and tag, and demands common fields and a team's own", async () => {
    const config = requiring({
      status: ['in-progress'],
      tag: 'web',
      fields: ['assignee', 'estimate'],
    });
    const started = { status: 'In Progress', labels: ['web'] };
    const board = backlog(
      { number: 1, ...started, estimate: 3 },
      { number: 2, ...started, estimate: 3, assignee: ['@web-team'] },
      { number: 3, status: 'In Progress' },
      { number: 4, labels: ['web'] },
    );
    expect(messagesOf('policy/requirement', await checkFiles({ ...config, ...board }))).toEqual([
      expect.stringContaining('TASK-1 has no assignee.'),
    ]);
  });

  test.each([
    ['^(a+)+$', 'has no text that matches'],
    ['(?=(?=(?=a*b?)a*b?)a*c)', 'too slow'],
  ])('the pattern %s does not hang', async (text, expected) => {
    const files = { ...requiring({ text }), ...todo(`- [ ] ${'a'.repeat(3000)}!`) };
    expect(messagesOf('policy/requirement', await checkFiles(files))).toEqual([
      expect.stringContaining(expected),
    ]);
  });

  test.each([
    ['{ state: done }', 'it demands nothing'],
    ['{ state: finished, fields: [id] }', 'Use todo, active'],
    ["{ text: '(' }", 'Invalid regular expression'],
    ['{ field: [id], text: a }', 'Did you mean fields?'],
  ])('the entry %s is refused', async (entry, expected) => {
    const outcome = await checkFiles({ [CONFIG]: `policy:\n  require:\n    - ${entry}\n` });
    expect(outcome.findings).toMatchObject([
      { rule: 'config-invalid', line: 3, message: expect.stringContaining(expected) },
    ]);
  });
});

describe('policy/agent-completed', () => {
  const config = configured({ policy: { agents: ['robot'] } });
  const board = (...tasks) => ({
    ...config,
    ...backlog({ number: 9 }, ...tasks),
    'backlog/config.yml': 'project_name: Shop\nstatuses: [To Do, Cancelled, Done]\n',
  });

  test.each([
    ['archived', board({ number: 1, folder: 'archive/tasks' })],
    ['dropped', board({ number: 1, status: 'Cancelled' })],
    ['deleted', board()],
  ])('covers an unfinished task that is %s', async (how, head) => {
    const review = async (people) =>
      messagesOf('policy/agent-completed', await reviewFiles(board({ number: 1 }), head, people));
    expect(await review({ authors: ['robot'] })).toEqual([
      expect.stringContaining(`TASK-1 is unfinished, and is ${how}`),
    ]);
    expect(await review({ authors: ['robot'], approvers: ['maintainer'] })).toEqual([]);
    expect(await review({ authors: ['maintainer'] })).toEqual([]);
  });

  test('covers an unfinished item that is moved to an archive file', async () => {
    const [stays, moves] = ['- [ ] T001 Pack the boxes', '- [ ] T002 Bill the customer'];
    const outcome = await reviewFiles(
      { ...config, ...todo(stays, moves) },
      { ...config, ...todo(stays), 'archive/TODO.md': `${moves}\n` },
      { authors: ['robot'] },
    );
    expect(messagesOf('policy/agent-completed', outcome)).toEqual([
      expect.stringContaining('T002 is unfinished, and is archived'),
    ]);
  });

  test('lets an agent archive a finished task', async () => {
    const done = { number: 1, status: 'Done' };
    const outcome = await reviewFiles(board(done), board({ ...done, folder: 'completed' }), {
      authors: ['robot'],
    });
    expect(verdicts(outcome)).toEqual([]);
  });
});

describe('a criterion that gains text as its task is finished', () => {
  const rulesFor = async (was, now) => {
    const task = (status, criterion) => ({
      'tasks/1.md': `---\nid: T-1\ntitle: Weigh\nstatus: ${status}\n---\n## Acceptance criteria\n${criterion}\n`,
    });
    const { findings } = await reviewFiles(
      task('todo', `- [ ] ${was}`),
      task('done', `- [x] ${now}`),
    );
    return findings.map(({ rule }) => rule);
  };

  test.each(['-5', '5.5', '5,000', '5-9', '5 + 2', '5 ONLY on Mondays', '5 SOMETIMES'])(
    'is changed by "%s"',
    async (ending) => {
      expect(await rulesFor('Loses at most 5', `Loses at most ${ending}`)).toEqual([
        'policy/criteria-changed',
      ]);
    },
  );

  test.each([
    '5.',
    '5 (measured)',
    '5 — see the log',
    '5 ✅',
    '5. Measured twice.',
    '5 DONE',
    '5 NOTE: slow',
  ])('is only annotated by "%s"', async (ending) => {
    expect(await rulesFor('Loses at most 5', `Loses at most ${ending}`)).toEqual([]);
  });
});

test('policy.require judges a task that is finished on its way into the archive', async () => {
  const config = { '.github/tasklint.yml': 'policy: { require: [{ state: done, text: "#1" }] }' };
  const task = (status) => `---\nid: T-1\ntitle: Weigh\nstatus: ${status}\n---\n`;
  const { findings } = await reviewFiles(
    { ...config, 'tasks/1.md': task('todo') },
    { ...config, 'tasks/archive/1.md': task('done') },
  );
  expect(findings).toMatchObject([{ rule: 'policy/requirement', path: 'tasks/archive/1.md' }]);
});

test('an entry that repeats a task without its later notes is a copy', async () => {
  const base = '- [x] T001 Weigh the pears pr:#7\n';
  const { findings } = await reviewFiles(
    { 'TODO.md': base },
    { 'TODO.md': `${base}- [ ] T001 Weigh the pears\n` },
  );
  expect(findings).toMatchObject([{ line: 2, message: expect.stringContaining('is a copy') }]);
});
