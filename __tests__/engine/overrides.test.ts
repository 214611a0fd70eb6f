import { BACKLOG, backlogTask, CONFIG, todo } from '../support/action.js';
import { checkFiles, reviewFiles } from '../support/engine.js';
import { boardOf } from '../support/writers.js';

const ITEMS = ['[ ] T001 Weigh crates', '[ ] T002 Print labels', '[ ] T003 Sort pears'];
const SOUND = todo(...ITEMS);
const REPEATED = todo(...ITEMS, '[ ] T003 Book the van');
const config = (...lines) => ({ [CONFIG]: `${lines.join('\n')}\n` });
const levels = ({ findings }) =>
  findings.map(({ path, rule, severity }) => `${path} ${rule} ${severity}`);

test('later overrides win, key by key, in check and in a review', async () => {
  const settings = config(
    'rules: { id-duplicate: warning }',
    'overrides:',
    "  - { files: [apps, '!apps/old'], rules: { id-duplicate: error } }",
    "  - { files: ['apps/lab/**'], rules: { 'tag:ids': off } }",
    "  - { files: ['**/pay/*.md'], rules: { 'tag:ids': notice } }",
    '  - { files: [apps/shop], rules: { status-invalid: off } }',
  );
  const folders = ['', 'apps/lab/', 'apps/lab/pay/', 'apps/old/', 'apps/shop/'];
  const files = {
    ...settings,
    ...Object.fromEntries(folders.map((at) => [`${at}TODO.md`, REPEATED])),
  };
  const expected = [
    'TODO.md id-duplicate warning',
    'apps/lab/pay/TODO.md id-duplicate notice',
    'apps/old/TODO.md id-duplicate warning',
    'apps/shop/TODO.md id-duplicate error',
  ];
  expect(levels(await checkFiles(files))).toEqual(expected);
  expect(levels(await reviewFiles(settings, files))).toEqual(expected);
});

test('an override turns on a rule that is off elsewhere', async () => {
  const settings = config(
    'rules: { id-duplicate: off }',
    'overrides: [{ files: [pay], rules: { id-duplicate: error } }]',
  );
  const outcome = await checkFiles({ ...settings, 'TODO.md': REPEATED, 'pay/TODO.md': REPEATED });
  expect(levels(outcome)).toEqual(['pay/TODO.md id-duplicate error']);
});

test('the files of one board can have different policies', async () => {
  const settings = config(
    'policy: { require: [{ fields: assignee }] }',
    "overrides: [{ files: ['**/task-2 *'], policy: { require: [{ fields: priority }] } }]",
  );
  const { findings } = await checkFiles({
    ...settings,
    ...BACKLOG,
    ...backlogTask(1),
    ...backlogTask(2),
  });
  expect(findings).toMatchObject([
    { task: 'TASK-1', message: expect.stringContaining('assignee') },
    { task: 'TASK-2', message: expect.stringContaining('priority') },
  ]);
});

test("an override's policy keeps the keys that it does not give", async () => {
  const settings = config(
    'policy: { agents: [Copilot] }',
    'overrides: [{ files: [pay], policy: { require: [{ state: done, text: checked }] } }]',
  );
  const done = SOUND.replace('[ ]', '[x]');
  const outcome = await reviewFiles(
    { ...settings, 'pay/TODO.md': SOUND },
    { ...settings, 'pay/TODO.md': done },
    { authors: ['Copilot'] },
  );
  expect(outcome.findings.map(({ rule }) => rule).sort()).toEqual([
    'policy/agent-completed',
    'policy/requirement',
  ]);
});

describe('a list that moves is judged by the stricter of its two places', () => {
  const settings = config(
    'overrides:',
    '  - files: [strict]',
    '    rules: { policy/task-removed: error }',
    '    policy: { agents: [Copilot] }',
    '  - { files: [loose], rules: { id-duplicate: notice, merge-conflict: off } }',
  );
  const moved = (from, to, text) =>
    reviewFiles(
      { ...settings, [`${from}/TODO.md`]: SOUND },
      { ...settings, [`${to}/TODO.md`]: text },
      { authors: ['Copilot'] },
    );
  const errors = ({ findings }) =>
    findings
      .filter(({ blocking }) => blocking)
      .map(({ rule }) => rule)
      .sort();

  test.each([
    ['repeats an id', REPEATED, ['id-duplicate']],
    [
      'gains conflict markers',
      `${SOUND}\n<<<<<<< a\nA\n=======\nB\n>>>>>>> b\n`,
      ['merge-conflict'],
    ],
    ['has a task finished', SOUND.replace('[ ]', '[x]'), ['policy/agent-completed']],
    ['loses a task', todo(...ITEMS.slice(1)), ['policy/agent-completed', 'policy/task-removed']],
    ['stays as it is', SOUND, []],
  ])('when it %s', async (_, text, expected) => {
    expect(errors(await moved('strict', 'loose', text))).toEqual(expected);
    expect(errors(await moved('loose', 'strict', text))).toEqual(expected);
    expect(errors(await moved('loose', 'loose', text))).toEqual([]);
  });

  test.each(['backlog-md', 'bmad', 'task-files'])(
    'in %s, also for a file that it gains',
    async (format) => {
      const tasks = ['Weigh crates', 'Print labels'].map((title, at) => ({
        number: at + 1,
        title,
      }));
      const inFolder = (folder, own) => ({
        ...settings,
        ...Object.fromEntries(
          Object.entries(boardOf(format, own)).map(([path, text]) => [`${folder}/${path}`, text]),
        ),
      });
      const head = inFolder('loose', [...tasks, { number: 2, title: 'Book the van' }]);
      expect(errors(await reviewFiles(inFolder('strict', tasks), head))).toEqual(['id-duplicate']);
      expect(errors(await reviewFiles(inFolder('loose', tasks), head))).toEqual([]);
    },
  );

  test('and a problem is reported once', async () => {
    expect(levels(await moved('strict', 'loose', REPEATED))).toEqual([
      'loose/TODO.md id-duplicate error',
    ]);
  });
});

test.each([
  ['  - files: [a]\n    rules: { id-duplicat: off }', 3, 'Did you mean id-duplicate?'],
  ['  - files: [a]\n    rules: { kiro/tool-misreads: loud }', 3, '"loud" is not allowed'],
  ['  - files: [a]\n    rules: { file-unreadable: off }', 3, 'Use error'],
  ['  - files: [a]\n    policy: { agent: [x] }', 3, 'Did you mean agents?'],
  [
    '  - files: [a]\n    rules: {}\n    ignore: [b]',
    4,
    'The keys here are files, rules and policy',
  ],
  ['  - rules: {}', 2, 'overrides[0].files is missing'],
  ['  - files: a\n    rules: {}', 2, 'overrides[0].files must be a list'],
  ['  - files: []\n    rules: {}', 2, 'may not be empty'],
  ["  - files: ['!a']\n    rules: {}", 2, 'only take files out'],
  ['  - files: [a]', 2, 'it changes nothing'],
  ['  files: [a]', 2, 'overrides must be a list'],
])('the override %j is an error on line %i', async (text, line, message) => {
  expect(await checkFiles(config('overrides:', text))).toMatchObject({
    misconfigured: true,
    findings: [{ rule: 'config-invalid', line, message: expect.stringContaining(message) }],
  });
});

test('a glob that matches no file gets a note', async () => {
  const settings = config('overrides: [{ files: [aps/pay], rules: { id-format: error } }]');
  expect((await checkFiles({ ...settings, 'apps/pay/TODO.md': SOUND })).notes).toEqual([
    'The glob "aps/pay" under "overrides" matches no file. Did you mean "apps/pay"?',
  ]);
});

test("a subfolder's own configuration is named as not applying to the files below it", async () => {
  const base = { [`pay/${CONFIG}`]: 'rules: { id-duplicate: off }\n', 'pay/TODO.md': SOUND };
  const head = { ...base, 'pay/TODO.md': REPEATED };
  const expected = {
    conclusion: 'failure',
    notes: [expect.stringMatching(/^pay\/\.github\/tasklint\.yml does not apply/)],
  };
  expect(await reviewFiles(base, head)).toMatchObject(expected);
  expect(await checkFiles(head)).toMatchObject(expected);
  expect((await reviewFiles(base, { ...base, 'TODO.md': SOUND })).notes).toEqual([]);
});
