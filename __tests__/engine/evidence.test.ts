import { review } from '../../src/index.js';
import { toReport } from '../../src/reporters/report.js';
import { backlog, verdicts } from '../support/boards.js';
import { changesOf, reviewFiles, tasksOf } from '../support/engine.js';

const todo = (...lines) => ({ 'TODO.md': `${lines.join('\n')}\n` });
const CODE = { 'web/src/cart.ts': '1', 'web/src/tax.ts': '1', 'scripts/smoke.sh': '1' };
/** Reviews a change that ticks one task, and makes these other edits. */
const ticking = (text, edits = {}) =>
  reviewFiles(
    { ...CODE, ...todo(`- [ ] ${text}`) },
    { ...CODE, ...edits, ...todo(`- [x] ${text}`) },
  );
const filesOf = ({ lists }) =>
  lists.flatMap(({ evidence }) =>
    evidence.flatMap(({ files }) =>
      files.map((f) => `${f.intent} ${f.state} ${f.path ?? f.named}`),
    ),
  );
const messages = ({ findings }) => findings.map(({ message }) => message);

describe('the files of a finished task', () => {
  test('are in the report, each with what the change does to it', async () => {
    const title = 'Add `src/new.ts`, src/cart.ts, src/tax.ts, src/gone.ts and src/never.ts';
    const base = { ...CODE, 'src/gone.ts': '', ...todo(`- [ ] T001 ${title}`) };
    const head = {
      ...CODE,
      'web/src/cart.ts': '2',
      'src/new.ts': '',
      ...todo(`- [x] T001 ${title}`),
    };
    // Files in memory have no blob ids, and must not all count as changed.
    expect((await review(base, head)).evidence).toEqual([
      {
        ...{ task: 'T001', title, board: 'TODO.md', path: 'TODO.md', line: 1, done: true },
        files: [
          { named: 'src/new.ts', path: 'src/new.ts', state: 'added' },
          { named: 'src/cart.ts', path: 'web/src/cart.ts', state: 'changed' },
          { named: 'src/tax.ts', path: 'web/src/tax.ts', state: 'unchanged' },
          { named: 'src/gone.ts', path: 'src/gone.ts', state: 'deleted' },
          { named: 'src/never.ts', path: null, state: 'missing' },
        ],
      },
    ]);
  });

  test.each([
    ['Add VAT in src/tax.ts', 'write'],
    ['Task: Update `tax.ts:12-30`', 'write'],
    ['Contract test for VAT in src/tax.ts', 'write'],
    ['Read the law, then fix [tax.ts](web/src/tax.ts)', 'write'],
    ['Remove the old rate from src/tax.ts', 'remove'],
    ['删除 `tax.ts`', 'remove'],
    ['Mehrwertsteuer in src/tax.ts ergänzen', 'unknown'],
    ['fix step は `src/tax.ts` を出力する', 'unknown'],
    ['Add tax.ts support to the installer', 'mention'],
    ['Write a summary with a link to src/tax.ts', 'mention'],
    ['`src/tax.ts` still passes', 'mention'],
    ['Talk about tax.ts', 'mention'],
    ['Update the rates (protocol in src/tax.ts)', 'mention'],
    ['Verify the rates in src/tax.ts', 'mention'],
    ['运行 `tax.ts`', 'mention'],
    ['Add a discount, following src/tax.ts', 'mention'],
    ['Add a warning when src/tax.ts is slow', 'mention'],
    ['Add a tax.ts example to the guide', 'mention'],
    ['Update src/tax.ts if needed', 'mention'],
    ['Final gate: `eslint --fix src/tax.ts` is clean', 'mention'],
    ['Sign-off (protocol in src/tax.ts)', 'mention'],
  ])('%j has the intent %s', async (title, intent) => {
    expect(filesOf(await ticking(title))).toEqual([`${intent} unchanged web/src/tax.ts`]);
  });

  test("come from its own lines, and not from code or a subtask's", async () => {
    const list = (box) =>
      todo(
        `- ${box} Checkout`,
        '  - Edit src/cart.ts',
        ...['  ```', '  Edit scripts/smoke.sh', '  ```'],
        '  - [ ] Edit src/tax.ts',
      );
    const outcome = await reviewFiles({ ...CODE, ...list('[ ]') }, { ...CODE, ...list('[x]') });
    expect(filesOf(outcome)).toEqual(['write unchanged web/src/cart.ts']);
  });

  test.each([
    ['Write `orchard/docs/scale.md`', 'docs/scale.md'],
    ['Write /home/dev/orchard/docs/scale.md', 'docs/scale.md'],
    ['Write `docs/user guide.md`', 'docs/user guide.md'],
    ['Add a stage to the Dockerfile', 'Dockerfile'],
    ['Add `app/[id]/page.tsx`', 'app/[id]/page.tsx'],
  ])('%j finds %s', async (title, path) => {
    const outcome = await ticking(title, { [path]: '' });
    expect(filesOf(outcome)).toEqual([`write added ${path}`]);
    expect(outcome.findings).toEqual([]);
  });

  test('of several changed files with one name, the one in a folder that it names is meant', async () => {
    const edits = { 'billing/index.ts': '', 'shipping/index.ts': '' };
    expect(filesOf(await ticking('Export shipping rates in index.ts', edits))).toEqual([
      'mention added shipping/index.ts',
    ]);
  });

  test('a closing checklist that is not counted finishes no task', async () => {
    const head = {
      'specs/001-cart/spec.md': '# Cart',
      'specs/001-cart/tasks.md': '- [ ] T001 Build it\n\n## Format\n\n- [x] Every task has an id',
    };
    expect(toReport(await reviewFiles({}, head)).evidence).toEqual([]);
  });

  test("a feature's own documents are no evidence, unless the task writes them", async () => {
    const head = {
      'specs/001-cart/spec.md': '# Cart',
      'specs/001-cart/notes.md': '',
      'specs/001-cart/tasks.md': '- [x] T001 Build it per spec.md\n- [x] T002 Write notes.md',
    };
    expect(filesOf(await reviewFiles({}, head))).toEqual(['write added specs/001-cart/notes.md']);
  });
});

describe('policy/named-file-missing', () => {
  test.each([
    'The export writes `Reports/YYYY-MM-DD.md`',
    "Warn when the user's `orchard.config.ts` cannot be read",
    'Print each error in the `file.go:12` form',
    'Formular in web/src/login.ts ergänzen',
  ])('says nothing of %j', async (title) => expect(messages(await ticking(title))).toEqual([]));

  test("does not offer another module's test", async () => {
    const outcome = await ticking('Add `crate-reader.test.ts`', { 'label-reader.test.ts': '' });
    expect(messages(outcome)).toEqual([expect.not.stringContaining('Did you mean')]);
  });

  test.each([
    [3, 3],
    [4, 1],
  ])('%i tasks of a list give %i findings', async (tasks, findings) => {
    const lines = Array.from({ length: tasks }, (_, n) => `- [x] T00${n} Add src/part${n}.ts`);
    expect((await reviewFiles({}, todo(...lines))).findings).toHaveLength(findings);
  });
});

describe('policy/task-left-open', () => {
  const OPEN = ['- [ ] T001 Create src/total.ts', '- [ ] T002 Create src/price.ts'];
  const BUILT = { 'src/total.ts': '', 'src/price.ts': '' };

  test('is one finding for the open tasks whose files a change adds, and those that it names', async () => {
    const list = todo(...OPEN, '- [ ] T003 Ship');
    const description = { titles: ['Prices (T003)'] };
    const outcome = await reviewFiles(
      list,
      { ...todo(...OPEN, '- [ ] T003 Ship', '- [ ] T004 Bill'), ...BUILT },
      { description },
    );
    expect(messages(outcome)).toEqual([
      expect.stringMatching(
        /^3 tasks \(T003, T001 and T002\) .*title.* adds src\/total\.ts and src\/price\.ts/,
      ),
    ]);
    expect(toReport(outcome).evidence).toMatchObject([{ done: false }, { done: false }]);
  });

  test.each([
    [
      'a finished task accounts for the file',
      ['- [x] Create src/total.ts', '- [ ] Add VAT in src/total.ts'],
    ],
    ['it has open subtasks', ['- [ ] Create src/total.ts', '  - [ ] Add VAT']],
    ['the task only refers to it', ['- [ ] Review src/total.ts']],
    ['the name may mean another file', ['- [ ] Update total.ts']],
  ])('says nothing if %s', async (_, lines) => {
    expect(verdicts(await reviewFiles({}, { ...todo(...lines), ...BUILT }))).toEqual([]);
  });

  test.each([
    ['Labels (resolves #42)', '', ['policy/task-left-open T002']],
    ['Labels', 'Fixes #42.', ['policy/task-left-open T002']],
    ['Labels (#42)', 'See #42', []],
    ['Labels', '> Fixes #42', []],
    ['Closes #4', '', []],
    ['Closes #43, closes #44 and closes #45', '', []],
  ])('the title %j and the description %j', async (title, body, expected) => {
    const list = todo(
      '- [ ] T002 Print labels ref:GH#42',
      '- [ ] T003 Sort pears pr:#43',
      '- [ ] T004 Wash bins, blocked by #44',
      '- [ ] T005 Update acme/scale#45',
    );
    const description = { titles: [title], body };
    expect(verdicts(await reviewFiles(list, { ...list, ...BUILT }, { description }))).toEqual(
      expected,
    );
  });

  test.each([
    ['[ ]', []],
    ['[x]', ['policy/task-left-open TASK-4']],
  ])(
    'a named task whose first criterion is ticked, and whose last is %s',
    async (box, expected) => {
      const task = (first, last) => {
        const files = backlog({ number: 4 });
        const path = 'backlog/tasks/task-4 - Job-4.md';
        return {
          ...files,
          [path]: `${files[path]}## Acceptance Criteria\n- ${first} Fast\n- ${last} Exact\n`,
        };
      };
      const description = { titles: ['Start task-4'] };
      const outcome = await reviewFiles(
        task('[ ]', '[ ]'),
        { ...task('[x]', box), ...BUILT },
        { description },
      );
      expect(verdicts(outcome).filter((each) => each.startsWith('policy/'))).toEqual(expected);
    },
  );

  test("says nothing of a change that stays in the board's folder", async () => {
    const base = backlog({ number: 4 });
    const found = async (path) =>
      verdicts(
        await reviewFiles(base, { ...base, [path]: '' }, { description: { titles: ['task-4'] } }),
      );
    expect(await found('backlog/tasks/readings.txt')).toEqual([]);
    expect(await found('src/scale.ts')).toEqual(['policy/task-left-open TASK-4']);
  });
});

describe('policy/done-with-caveat', () => {
  const noting = async (note, title = 'Try it on the line') =>
    (
      await reviewFiles(todo(`- [ ] T001 ${title}`), todo(`- [x] T001 ${title}${note}`))
    ).findings.map(({ remark }) => remark);

  test.each([
    [' — **NOT RUN**, the line was shut', 'NOT RUN, the line was shut'],
    [' (skipped: no printer)', 'skipped: no printer'],
    [' - deferred to T009', 'deferred to T009'],
    [' ⚠️ partial', 'partial'],
    ['（未実施）', '未実施'],
    [
      '\n  - Note: the night shift is open; deferred to May',
      'Note: the night shift is open; deferred to May',
    ],
  ])('reports %j', async (note, shown) => {
    expect(await noting(note)).toEqual([`done, with the note “${shown}”`]);
  });

  test.each([' (41 passed, 2 skipped)', ' — logs `skipped`', ' - skipped rows are counted'])(
    'says nothing of %j',
    async (note) => expect(await noting(note)).toEqual([]),
  );

  test.each(['Log the rows that were skipped', 'Add a third status (skipped)'])(
    'says nothing of the task %j',
    async (title) => expect(await noting('', title)).toEqual([]),
  );
});

test.each([
  ['[x] T001 ~~Export~~ **REVERTED**: it broke the import', 'dropped'],
  ['[x] ~~T001 Export~~', 'dropped'],
  ['[x] ~~Export~~ (not needed)', 'dropped'],
  ['[ ] ~~Export~~', 'dropped'],
  ['[x] ~~Export~~', 'done'],
  ['[x] T001 ~~Export~~ ✅ Done', 'done'],
  ['[x] T001 ~~Export~~ Print the orders', 'done'],
  ['[x] T001 Export ~~all~~ orders', 'done'],
])('the struck item %j is %s', async (item, state) => {
  expect(await tasksOf(todo(`- ${item}`))).toMatchObject([{ state }]);
});

describe('the text below a title', () => {
  const STEPS = ['  - Write the service', '  - Reject negative prices'];
  const before = todo('- [ ] T001 Totals', ...STEPS, '- [ ] T002 Prices');

  test('a step that is deleted as its task is ticked is a changed criterion', async () => {
    const outcome = await reviewFiles(
      before,
      todo('- [x] T001 Totals', STEPS[0], '- [ ] T002 Prices'),
    );
    expect(messages(outcome)).toEqual([
      expect.stringContaining('1 of its 2 steps is deleted: "Reject negative prices"'),
    ]);
  });

  test.each([
    ['moves to another task', ['- [x] T001 Totals', STEPS[0], '- [ ] T002 Prices', STEPS[1]]],
    [
      'becomes a box',
      ['- [x] T001 Totals', STEPS[0], '  - [x] Reject negative prices', '- [ ] T002 Prices'],
    ],
    ['is deleted from an open task', ['- [ ] T001 Totals', STEPS[0], '- [ ] T002 Prices']],
  ])('a step that %s is none', async (_, lines) => {
    expect(verdicts(await reviewFiles(before, todo(...lines)))).toEqual([]);
  });

  test.each([
    ['A cable is loose.', ['description TASK-4: It drifts on cold days. → A cable is loose.']],
    ['It drifts on cold days.\n\nSee the log.', ['description TASK-4: none → See the log.']],
    ['It drifts\non *cold* days.', []],
  ])('a description that becomes %j gives %j', async (text, expected) => {
    const task = (body) => {
      const files = backlog({ number: 4 });
      const path = 'backlog/tasks/task-4 - Job-4.md';
      return { ...files, [path]: `${files[path]}\n## Description\n\n${body}\n` };
    };
    expect(changesOf(await reviewFiles(task('It drifts on cold days.'), task(text)))).toEqual(
      expected,
    );
  });

  test.each([
    ['.beans', ['policy/open-criteria farm-a1']],
    ['tasks', []],
  ])('an open box under any heading in %s gives %j', async (folder, expected) => {
    const task = (status) => ({
      [`${folder}/farm-a1--labels.md`]: `---\ntitle: Labels\nstatus: ${status}\n---\n## Ideas\n\n- [ ] Print\n`,
    });
    expect(verdicts(await reviewFiles(task('todo'), task('completed')))).toEqual(expected);
  });
});
