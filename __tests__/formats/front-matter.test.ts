import { readCriteria } from '../../src/readers/front-matter/index.js';
import { readTextFile } from '../../src/text/text-file.js';
import { checkFiles, fixFiles, reviewFiles, tasksOf } from '../support/engine.js';

const page = (fields, body) => ['---', ...fields, '---', body, ''].join('\n');

/** For each format: its open and finished status, the keys that it needs, and a task's files. */
const FORMATS = {
  atrium: {
    statuses: ['status: review', 'status: done'],
    required: ['id: feat-mail-001', 'priority: low', 'type: backend'],
    files: (text) => ({ 'backend/tasks/feat-mail-001.md': text }),
  },
  'backlog-md': {
    statuses: ['status: To Do', 'status: Done'],
    required: ['id: TASK-1'],
    files: (text) => ({ 'backlog/tasks/task-1 - Mail.md': text }),
  },
  brainfile: {
    statuses: ['column: todo', 'column: done'],
    required: ['id: task-1'],
    files: (text) => ({
      '.brainfile/brainfile.md': page(
        ['title: Shop', 'columns: [{ id: todo, title: To Do }, { id: done, title: Done }]'],
        '',
      ),
      '.brainfile/board/task-1.md': text,
    }),
  },
  'task-files': {
    statuses: ['status: todo', 'status: done'],
    required: ['id: T-1'],
    files: (text) => ({
      'tasks/mail.md': text,
      'tasks/pack.md': page(['id: T-2', 'title: Pack', 'status: todo', 'assignee: web'], ''),
    }),
  },
};

const rulesIn = async (board) => (await checkFiles(board)).findings.map(({ rule }) => rule);

describe.each(Object.entries(FORMATS))('%s', (format, { statuses, required, files }) => {
  const taskWith = (...lines) => files(page([...lines, statuses[0], ...required], 'Send it.'));

  test.each(['Fix bug #12', 'Fix bug # 12', "Don't log #auth errors"])(
    'the title %s is cut, and its fix restores it',
    async (title) => {
      const board = taskWith(`title: ${title}`);
      expect((await checkFiles(board)).findings).toMatchObject([
        { rule: `${format}/truncated-value`, severity: 'warning', line: 2 },
      ]);
      const fixed = await fixFiles(board);
      expect([await rulesIn(fixed), (await tasksOf(fixed))[0].title]).toEqual([[], title]);
    },
  );

  test.each(['issue: #12', 'note: after PR #12', 'links:\n  - PR #12'])(
    '%j is cut, with no fix',
    async (line) => {
      expect((await checkFiles(taskWith('title: Mail', line))).findings).toMatchObject([
        { rule: `${format}/truncated-value`, fix: null },
      ]);
    },
  );

  test.each(['Mail # for now', "'Mail' #12", 'Port to C#'])(
    'the title %s is whole',
    async (title) => {
      expect(await rulesIn(taskWith(`title: ${title}`))).toEqual([]);
    },
  );

  test('a title that is cut to nothing is one finding', async () => {
    expect(await rulesIn(taskWith('title: #12 fails'))).toHaveLength(1);
  });

  test.each(['Assignee', 'asignee', 'assigene'])(
    'the key %s is one finding, and is fixed',
    async (key) => {
      const board = taskWith('title: Mail', `${key}: web`);
      const outcome = await checkFiles(board);
      expect([outcome.conclusion, outcome.findings.length]).toEqual(['success', 1]);
      expect(await fixFiles(board)).toEqual(taskWith('title: Mail', 'assignee: web'));
    },
  );

  test('a key with a typo is a warning', async () => {
    expect((await checkFiles(taskWith('title: Mail', 'asignee: web'))).findings).toMatchObject([
      { rule: `${format}/misspelled-key`, severity: 'warning' },
    ]);
  });

  test('a required key with a typo is reported once, and is fixed', async () => {
    const board = taskWith('tilte: Mail');
    const rule = format === 'task-files' ? 'task-files/misspelled-key' : 'field-missing';
    expect((await checkFiles(board)).findings).toMatchObject([{ rule, line: 2 }]);
    expect(await fixFiles(board)).toEqual(taskWith('title: Mail'));
  });

  test("a typo in the status's key is reported once, and is fixed", async () => {
    const mistyped = statuses[0].replace(/^(..)(.)(.)/, '$1$3$2');
    const board = files(page(['title: Mail', mistyped, ...required], 'Send it.'));
    expect((await checkFiles(board)).findings).toMatchObject([{ line: 3 }]);
    expect(await fixFiles(board)).toEqual(taskWith('title: Mail'));
  });

  test.each([
    ['a blank line', '\n', 2],
    ['a title', '# Mail\n\n', 3],
    ['a code fence', '```markdown\n', 2],
  ])('front matter below %s is reported with its line', async (_, above, line) => {
    const board = files(above + page(['title: Mail', statuses[0], ...required], '```'));
    expect((await checkFiles(board)).findings).toMatchObject([
      { rule: 'front-matter-invalid', message: expect.stringContaining(`starts on line ${line},`) },
    ]);
  });

  test("a plural in place of a tool's key is reported, and left for a person to fix", async () => {
    expect((await checkFiles(taskWith('title: Mail', 'assignees: [a, b]'))).findings).toMatchObject(
      format === 'task-files' ? [] : [{ rule: `${format}/misspelled-key`, fix: null }],
    );
  });

  test("a team's own keys are no misspellings", async () => {
    const keys = [
      'assigned',
      'assigner',
      'reported',
      'contact',
      'stats',
      'states',
      'issued',
      'time',
      'titles',
      'owner',
    ];
    expect(await rulesIn(taskWith('title: Mail', ...keys.map((key) => `${key}: x`)))).toEqual([]);
  });

  test.each([
    [
      '- [x] Sent\n- [ ] Logged\n- [ ] Retried',
      ['2 acceptance criteria still open. Leave the task unfinished'],
    ],
    ['- [x] Sent', []],
  ])('finishing with the criteria %j', async (items, messages) => {
    const [base, head] = statuses.map((status) =>
      files(page(['title: Mail', status, ...required], `## Acceptance Criteria\n${items}`)),
    );
    const config = { '.github/tasklint.yml': 'rules: { policy/open-criteria: warning }' };
    const { findings } = await reviewFiles({ ...config, ...base }, { ...config, ...head });
    const rule =
      format === 'backlog-md' ? 'backlog-md/done-with-open-criteria' : 'policy/open-criteria';
    expect(findings.filter((each) => each.rule.endsWith('open-criteria'))).toMatchObject(
      messages.map((text) => ({ rule, message: expect.stringContaining(text) })),
    );
  });
});

test('two swapped letters are recognised in a short key', async () => {
  const taskWith = (line) => {
    const fields = ['id: feat-mail-001', 'title: Mail', 'status: todo', 'priority: low', line];
    return FORMATS.atrium.files(page(fields, 'Send it.'));
  };
  expect(await fixFiles(taskWith('tpye: backend'))).toEqual(taskWith('type: backend'));
});

test("a team's own spelling of a key is the one that most of its files use", async () => {
  const boardWith = (...keys) =>
    Object.fromEntries(keys.map((key, id) => [`tasks/${id}.md`, page([`${key}: todo`], '')]));
  expect(await rulesIn(boardWith('Status', 'Status'))).toEqual([]);
  expect(await fixFiles(boardWith('Status', 'status', 'Status'))).toEqual(
    boardWith('Status', 'Status', 'Status'),
  );
});

test.each([
  ['## Acceptance criteria\n- [x] a\n### UI\n* [ ] b\n  c\n## Notes\n- [ ] d', ['a', 'b c']],
  ['## Description\n- [ ] a\n## Acceptance Criteria\n- [ ] b', ['b']],
  ['## Description\n- [ ] a\n```\n- [ ] b\n```\n<!--\n- [ ] c\n-->', ['a']],
  ['## Acceptance criteria\n```sh\n# run\n```\n- [ ] a', ['a']],
  ['```\n## Acceptance criteria\n```\n- [ ] a', []],
  ['## Steps\n- [ ] a', []],
])('the criteria of %j are %j', (body, texts) => {
  const file = readTextFile('a.md', Buffer.from(page(['id: 1'], body)));
  const criteria = readCriteria(file, (compute, input) => compute(input), /^description$/i);
  expect(criteria.map(({ text }) => text)).toEqual(texts);
});
