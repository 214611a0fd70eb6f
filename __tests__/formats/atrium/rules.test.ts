import { checkFiles, fixFiles, tasksOf } from '../../support/engine.js';
import { board, ID, PATH, ROOT, spots, task } from './samples.js';

const check = async (...tasks) => spots(await checkFiles(board(...tasks)));
const checkText = async (text) => spots(await checkFiles({ [PATH]: text }));

describe('fields', () => {
  test.each([
    [{ title: undefined }, 'field-missing 1:1'],
    [{ priority: 'null' }, 'field-missing 5:1'],
    [{ status: "''" }, 'field-missing 4:1'],
    [{ type: undefined, Type: 'backend' }, 'field-missing 6:1'],
    [{ status: 'Todo' }, 'status-invalid 4:9'],
    [{ status: '[todo, done]' }, 'status-invalid 4:9'],
    [{ priority: 'urgent' }, 'priority-invalid 5:11'],
    [{ type: "'Backend'" }, 'atrium/type-invalid 6:8'],
    [{ title: 'Log in: again', status: 'Doing' }, 'front-matter-invalid 3:8'],
    [{ body: '  \n' }, 'atrium/empty-body 10:1'],
  ])('%j gives %s', async (fields, finding) => {
    expect(await check(fields)).toEqual([finding]);
  });

  test('an absent id is the name of the file', async () => {
    const files = { [PATH]: task({ id: undefined }) };
    expect(spots(await checkFiles(files))).toEqual([]);
    expect((await tasksOf(files))[0].key).toBe(ID);
  });

  test('what the server accepts does not fail the check', async () => {
    const outcome = await checkFiles(
      board({ id: 'Login', priority: 'P1', type: 'api', parent_task: 'x' }),
    );
    expect(outcome.findings.map(({ severity }) => severity)).toEqual(Array(4).fill('warning'));
  });
});

describe('ids', () => {
  test.each([
    ['auth-login-7', []],
    [`${ID}-plan-implement`, []],
    [`${ID}-research-2`, []],
    ['feat-001', ['id-format 2:5']],
    ['Feat-login-001', ['id-format 2:5']],
    ['task-1772355600000', ['atrium/generated-id 2:5']],
  ])('%s gives %j', async (id, findings) => {
    expect(await check({ id })).toEqual(findings);
  });

  test('a mistyped id is one mistake', async () => {
    expect(await checkText(task({ id: 'Feat-login-001' }))).toEqual(['id-filename-mismatch 2:5']);
  });

  test('an id is unique across projects', async () => {
    expect(await check({ folder: 'Shop' }, { folder: 'Blog' })).toEqual(['id-duplicate 2:5']);
  });
});

describe('links', () => {
  const other = 'bug-typo-002';

  test.each([
    [{ id: other, folder: '.trash' }, 'It is in .trash'],
    [{ id: other, folder: '.archived/Blog' }, 'It is in .archived'],
    [
      { id: 'bug-typo-009', log: [`id renamed from ${other} to bug-typo-009 by Agent`] },
      'write bug-typo-009',
    ],
  ])('a link to %j says what became of the target', async (target, hint) => {
    const outcome = await checkFiles(
      board({ depends_on: `[${other}]`, parent_task: other }, target),
    );
    expect(spots(outcome)).toEqual(['dependency-unknown 7:14', 'parent-unknown 8:14']);
    for (const { message } of outcome.findings) expect(message).toContain(hint);
  });

  test('a task on the board outranks its deleted namesake', async () => {
    expect(
      await check({ depends_on: other }, { id: other }, { id: other, folder: '.trash' }),
    ).toEqual([]);
  });

  test('a file that does not parse is still a target', async () => {
    expect(await check({ depends_on: other }, { id: other, title: 'a: b' })).toEqual([
      'front-matter-invalid 3:8',
    ]);
  });

  test('a loop is marked in each task', async () => {
    expect(await check({ parent_task: other }, { id: other, parent_task: ID })).toEqual(
      Array(2).fill('dependency-cycle 7:14'),
    );
  });
});

test.each([
  ['', 'Root', undefined, true],
  ['Personal/Shop', 'Personal', undefined, false],
  ['Shop', 'Shop', undefined, true],
  ['Shop', 'Root', undefined, true],
  ['Shop', 'Root', '{"_comment": "x", "shop": {"folder": "Shop"}}', false],
  ['Shop', 'Shop', '{"blog": {"folder": "Blog"}}', false],
  ['Shop', 'Shop', 'not JSON', true],
])(
  'in folder "%s", project %s with the registry %s fits: %s',
  async (folder, project, registry, fits) => {
    const files = {
      ...board({ folder, project }),
      ...(registry && { 'backend/projects.json': registry }),
    };
    expect(spots(await checkFiles(files))).toEqual(
      fits ? [] : ['atrium/project-folder-mismatch 7:10'],
    );
  },
);

test.each([
  ['', []],
  ['[{ timestamp: 2026-03-02T09:00:00Z, action: Something new }]', []],
  ['created', ['7:1']],
  ['[created]', ['7:16']],
  ['[{ timestamp: 2026-03-02, action: 7 }]', ['7:16']],
  ['[{ timestamp: 2026-13-02, action: Created }]', ['7:29']],
])('the log "%s" is malformed at %j', async (activity_log, places) => {
  expect(await check({ log: null, activity_log })).toEqual(
    places.map((at) => `atrium/activity-log-malformed ${at}`),
  );
});

describe('comments', () => {
  const [opening, why, what] = [
    '- **[Builder]**: Done.',
    '  - **Reasoning**: Simple.',
    '  - **Changes**: None.',
  ];
  const under = (...lines) => ['### Comments', ...lines].join('\n');

  test.each([
    ['extra bullets', under(opening, what, '  - **Risks**: None.', why)],
    ['free text', under('Looks good.', '- **Note**: later')],
    ['another case', under(opening, why, what).toUpperCase()],
    ['a quoted comment', under('```', opening, '```')],
    ['another section', under('### Notes', opening)],
  ])('%s is left alone', async (_, body) => {
    expect(await check({ body })).toEqual([]);
  });

  test.each([
    [under(opening), 'has no Reasoning or Changes'],
    [under(opening, why, opening, why, what), 'has no Changes'],
    [under(opening, why, '- Other', what), 'has no Changes'],
    [under(opening, why, `  ${what}`), 'has Changes at the wrong indent'],
    [under(opening, why.trim(), what.trim()), 'has Reasoning and Changes at the wrong indent'],
  ])('%j %s', async (body, reason) => {
    const outcome = await checkFiles(board({ body }));
    expect(spots(outcome)).toEqual(['atrium/comment-shape 12:1']);
    expect(outcome.findings[0].message).toContain(reason);
  });
});

describe('conflict markers', () => {
  const conflict = '<<<<<<< HEAD\nstatus: todo\n=======\nstatus: done\n>>>>>>> topic';

  test('in the front matter are one finding', async () => {
    expect(await checkText(task().replace('status: todo', conflict))).toEqual([
      'merge-conflict 4:1',
    ]);
  });

  test('count in the body, but not in a fence', async () => {
    expect(await check({ body: conflict })).toEqual(['merge-conflict 11:1']);
    expect(await check({ body: `\`\`\`\n${conflict}\n\`\`\`` })).toEqual([]);
  });
});

test('a body past the nesting limit fails that file alone', async () => {
  const body = `### Comments\n- **[Agent]**: Deep.\n${'> '.repeat(500)}x`;
  expect(await check({ body }, { id: 'ui-logo-002', status: 'Doing' })).toEqual([
    'file-unreadable 13:1',
    'status-invalid 4:9',
  ]);
});

describe('ways of saving a file', () => {
  const text = task({ title: 'Café', status: 'Doing', body: '### Comments\n- **[Agent]**: Done.' });
  const findings = ['status-invalid 4:9', 'atrium/comment-shape 12:1'];

  test.each([
    ['a BOM and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`, []],
    ['trailing spaces', text.replaceAll('\n', '  \n'), []],
    ['no final newline', text.trimEnd(), []],
    ['a no-break space in the body', text.replace(': Done', ':\u00a0Done'), []],
    ['a no-break space after a key', text.replace('id: ', 'id:\u00a0'), ['2:1']],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le'), ['1:1']],
    ['Windows-1252', Buffer.from(text, 'latin1'), ['3:1']],
  ])('%s is read through', async (_, content, misread) => {
    expect(await checkText(content)).toEqual([
      ...misread.map((at) => `atrium/tool-misreads ${at}`),
      ...findings,
    ]);
    expect((await tasksOf({ [PATH]: content }))[0].title).toBe('Café');
  });

  test('binary content fails the check', async () => {
    const outcome = await checkFiles({ [PATH]: task(), [`${ROOT}/ui-logo-002.md`]: 'PNG\0' });
    expect(spots(outcome)).toEqual(['file-unreadable 1:1']);
  });
});

describe('fixes', () => {
  test.each([
    [
      { status: 'In Progress', priority: 'HIGH', type: 'full-stack' },
      { status: 'in_progress', priority: 'high', type: 'fullstack' },
    ],
    [{ title: 'Log in: again' }, { title: "'Log in: again'" }],
    [{ status: 'Doing' }, { status: 'Doing' }],
  ])('%j becomes %j, once', async (wrong, right) => {
    expect(await fixFiles(board(wrong))).toEqual(board(right));
    expect(await fixFiles(board(right))).toEqual(board(right));
  });
});
