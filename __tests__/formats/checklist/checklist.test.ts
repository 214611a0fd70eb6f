import { starter } from '../../../src/formats/checklist/starter.js';
import {
  changesOf,
  checkFiles,
  fixFiles,
  fixture,
  marks,
  reviewFiles,
  tasksOf,
} from '../../support/engine.js';

const todo = (...lines) => ({ 'TODO.md': `${lines.join('\n')}\n` });
const items = (...texts) =>
  todo(...texts.map((text) => (/^# |^\s*-/.test(text) ? text : `- [ ] ${text}`)));
const marksOf = async (files) => marks(await checkFiles(files));
const clean = fixture('checklist/clean');

describe('recognition', () => {
  const pathsOf = async (files) => (await checkFiles(files)).files.map(({ path }) => path);

  test('goes by the name, in any case and folder', async () => {
    const names = [
      'README.md',
      'TODO.md',
      'a/Tasks.MD',
      'b/c/roadmap.md',
      'my-todo.md',
      'todo.txt',
    ];
    const files = Object.fromEntries(names.map((name) => [name, '- [ ] Ship']));
    expect(await pathsOf(files)).toEqual(['TODO.md', 'a/Tasks.MD', 'b/c/roadmap.md']);
  });

  test('leaves prose alone, however large', async () => {
    const prose = '- Faster builds\n'.repeat(700_000);
    expect(await pathsOf({ 'ROADMAP.md': prose })).toEqual([]);
  });

  test('takes any file that the configuration gives it', async () => {
    const config = "files: [{ glob: 'plans/*.md', format: checklist }]";
    expect(await marksOf({ '.github/tasklint.yml': config, 'plans/a.md': '- [] Ship' })).toEqual([
      'checklist/box-not-rendered plans/a.md:1:3',
    ]);
  });

  test.each([
    ['binary', '- [ ] Ship\n\0', 2],
    ['too long', '- [ ] Ship\n'.repeat(50_001), 50_001],
    ['nested too deeply', `- [ ] Ship\n${'> '.repeat(101)}a`, 2],
  ])('a list that is %s fails, and loses no task', async (_, text, line) => {
    const outcome = await reviewFiles(items('Ship', 'Test'), { 'TODO.md': text });
    expect(marks(outcome)).toEqual([`file-unreadable TODO.md:${line}:1`]);
    expect(outcome.changes).toEqual([]);
  });
});

describe('tasks', () => {
  const summaryOf = async (files) =>
    (await tasksOf(files)).map(({ id, title, status, owner, at }) => [
      at.line,
      id?.text,
      title,
      status.text,
      owner?.title,
    ]);

  test('are the items with a box, outside code and comments', async () => {
    expect(await summaryOf({ 'TODO.md': clean['TODO.md'] })).toEqual([
      [7, undefined, 'Choose a licence', 'done', undefined],
      [8, undefined, 'Publish nightly builds', 'open', undefined],
      [9, undefined, 'Linux', 'done', 'Publish nightly builds'],
      [10, undefined, 'macOS', 'open', 'Publish nightly builds'],
      [14, undefined, 'UTF-8 file names on Windows', 'open', undefined],
      [15, undefined, 'UTF-8 in the café menu sample', 'open', undefined],
      [16, undefined, 'Read spreadsheets Read CSV', 'open', undefined],
    ]);
    expect(await marksOf(clean)).toEqual([]);
  });

  test.each([
    ['a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
    ['trailing spaces', (text) => text.replaceAll('\n', '  \n')],
    ['no-break spaces', (text) => text.replaceAll(' ', '\u00a0')],
    ['no final newline', (text) => text.trimEnd()],
  ])('are the same with %s', async (_, save) => {
    const saved = Object.fromEntries(
      Object.entries(clean).map(([path, text]) => [path, save(text)]),
    );
    expect(await summaryOf(saved)).toEqual(await summaryOf(clean));
    expect(await reviewFiles(clean, saved)).toMatchObject({ findings: [], changes: [] });
  });

  test.each([
    ['T012 Ship', 'T012', 'Ship'],
    ['T012: Ship', 'T012', 'Ship'],
    ['T012 - Ship', 'T012', 'Ship'],
    ['T3.1a Ship', 'T3.1a', 'Ship'],
    ['**T012** Ship', 'T012', 'Ship'],
    ['**P0-1:** Ship', 'P0-1', 'Ship'],
    ['**T012 Ship** today', 'T012', '**Ship** today'],
    ['[AUTH-7] Ship', 'AUTH-7', 'Ship'],
    ['`SSH0001` Ship', 'SSH0001', 'Ship'],
    ['~~T012 Ship~~', 'T012', 'Ship'],
    ['✅ T012 Ship', 'T012', 'Ship'],
    ['t012 Ship', 't012', 'Ship'],
    ['task-7: Ship', 'task-7', 'Ship'],
    ['web-001 Ship', 'web-001', 'Ship'],
    ['\\[AUTH-7\\] Ship', 'AUTH-7', 'Ship'],
    ['T012 S3 upload', 'T012', 'S3 upload'],
  ])('%s has an id', async (text, id, title) => {
    const [task] = await tasksOf(items(text));
    expect(task).toMatchObject({ id: { text: id, at: { column: 7 + text.indexOf(id) } }, title });
  });

  test.each([
    ...[
      'Q3 launch',
      'P1 crash',
      'H264 input',
      'ES2015 build',
      'UTF-8 names',
      'SHA-256 sums',
      'v2 API',
      't3 instances',
      'step-1 of the guide',
    ],
    ...['CVE-2024-1234 patch', '1.2 release', '#12 crash', '[AUTH-7](https://example.com) log in'],
    ...['T001-T004 merged', 'T001 - T004 merged', 'T001 and T002 merged', 'T001, T002 merged'],
  ])('%s has none', async (text) => {
    expect(await tasksOf(items(text))).toMatchObject([{ id: null, title: text }]);
  });
});

describe('a box that GitHub does not render', () => {
  test.each([
    ['- [] Ship', '- [ ] Ship', 3],
    ['-[x] Ship', '- [x] Ship', 2],
    ['-[] Ship', '- [ ] Ship', 2],
    ['* [ X] Ship', '* [X] Ship', 3],
    ['1. [x ] Ship', '1. [x] Ship', 4],
    ['+ [  ] Ship', '+ [ ] Ship', 3],
    ['- [x]Ship', '- [x] Ship', 3],
    ['> 1.[ ]Ship', '> 1. [ ] Ship', 5],
  ])('%s is fixed, which changes no task', async (wrong, right, column) => {
    const outcome = await checkFiles(todo(wrong));
    expect(marks(outcome)).toEqual([`checklist/box-not-rendered TODO.md:1:${column}`]);
    expect(outcome.conclusion).toBe('success');
    expect(await fixFiles(todo(wrong))).toEqual(todo(right));
    expect(await reviewFiles(todo(wrong), todo(right))).toMatchObject({
      findings: [],
      changes: [],
    });
  });

  test('in an HTML block it has no fix', async () => {
    const { findings } = await checkFiles(todo('<details>', '- [ ] Ship', '</details>'));
    expect(findings).toMatchObject([
      { line: 2, fix: null, message: expect.stringContaining('blank line') },
    ]);
  });

  test.each([
    ...[
      '- [x](https://example.com)',
      '- [x][site]',
      '- [](a.png)',
      '- []string is slow',
      '*[x]* is a tick',
    ],
    ...[
      '- [ ]',
      '- [~] Ship',
      '- [ ]* 1.2 Test',
      '- [x]\\* 1.2 Test',
      '- [1] A source',
      'Write `\n-[] a`',
      '<!--\n- [] Ship\n-->',
      '    - [] code',
    ],
  ])('%j is not one', async (text) => {
    expect(await marksOf(todo(text, '', '# Next', '- [ ] Test'))).toEqual([]);
  });
});

describe('a repeated id', () => {
  test.each([
    ['in one list', ['T001 Ship', 'T001 Test'], [2]],
    ['across sections', ['# A', 'T001 a', 'T002 b', '# B', 'T002 c', 'T003 d'], [5]],
    ['in lower case', ['t001 a', '- [-] t001 b', 'T001 c'], [2, 3]],
    ['where each is open and ticked', ['T01 a', '- [x] T01 a', 'T02 b', '- [x] T02 b'], [2, 4]],
    ['within a recap', ['T001 a', '# Summary', 'T001 works', 'T001 is fast'], [4]],
    ['under another prefix', ['AUTH-1 a', 'AUTH-2 b', '**AUTH-2** c'], [3]],
    [
      'after both sides of a merge were kept',
      ['T01 a', 'T02 b', 'T03 c', 'T02 d', 'T03 e'],
      [4, 5],
    ],
  ])('is an error %s', async (_, texts, lines) => {
    const { findings } = await checkFiles(items(...texts));
    expect(findings).toMatchObject(
      lines.map((line) => ({ rule: 'id-duplicate', severity: 'error', line })),
    );
  });

  test.each([
    ['a ticket', ['SHOP-412 server', 'SHOP-412 client', 'SHOP-413 docs']],
    ['an error code', ['E0308 in the parser', 'E0308 in the lexer']],
    ['the parts of a recap', ['T001 a', '# Summary', '- x\n## Week 1', 'T001 works']],
    ['a label', ['US-1 a', 'US-1 b', 'US-2 c', 'US-2 d']],
    ['the steps of a task', ['T001 Ship', '  - [ ] T001 tests', '  - [ ] T001 docs', 'T002 Tell']],
    [
      'a recap',
      ['T001 a', 'T002 b', 'T003 c', 'T004 d', 'T005 e', '# Check', 'T001 works', 'T004 works'],
    ],
    [
      'numbering that starts again',
      [
        'Log in',
        '  - [ ] AC-1 a',
        '  - [ ] AC-2 b',
        '  - [ ] AC-3 c',
        'Log out',
        '  - [ ] AC-1 d',
        '  - [ ] AC-2 e',
      ],
    ],
  ])('is no mistake in %s', async (_, texts) => {
    expect(await marksOf(items(...texts))).toEqual([]);
  });

  test.each([
    ['a line pasted twice', ['T001 a', 'T001 b', 'T001 c']],
    ['two branches that number on', ['T001 a', 'T002 b', 'T003 c', '# Mail', 'T002 x', 'T003 y']],
  ])('is a mistake each time in %s', async (_, texts) => {
    expect(await marksOf(items(...texts))).toHaveLength(2);
  });

  test('stays an error, whatever item is added and wherever', async () => {
    const lines = ['# Now', 'WEB-1 a', 'WEB-2 b', 'WEB-2 c', '# Later', 'WEB-3 d'];
    for (const added of ['WEB-1 a', 'WEB-1 x', '- [x] WEB-2 b', 'WEB-3 d', 'WEB-4 e']) {
      for (let place = 0; place <= lines.length; place++) {
        const { conclusion } = await checkFiles(items(...lines.toSpliced(place, 0, added)));
        expect([added, place, conclusion]).toEqual([added, place, 'failure']);
      }
    }
  });

  test('on both sides of a conflict is only a conflict', async () => {
    const conflict = todo(
      '<<<<<<< HEAD',
      '- [x] T001 Ship',
      '=======',
      '- [ ] T001 Ship',
      '>>>>>>> main',
    );
    const outcome = await reviewFiles(items('T001 Ship'), conflict);
    expect(marks(outcome)).toEqual(['merge-conflict TODO.md:1:1']);
    expect(outcome.changes).toEqual([]);
  });

  test('on the base branch is a collision, unless it is a ticket', async () => {
    const collisions = async (id) => {
      const tip = items('T001 Ship', `${id} Test`);
      return marks(
        await reviewFiles(items('T001 Ship'), items('T001 Ship', `${id} Tell`), { tip }),
      );
    };
    expect(await collisions('T002')).toEqual(['id-collision TODO.md:2:7']);
    expect(await collisions('SHOP-412')).toEqual([]);
  });
});

test('conflict markers in a fence are an example', async () => {
  expect(
    await marksOf(todo('- [ ] Ship', '```', '<<<<<<< a', '=======', '>>>>>>> b', '```')),
  ).toEqual([]);
});

describe('changes', () => {
  test.each([
    [
      'ticking and unticking',
      ['Ship', '- [x] Test'],
      ['- [x] ~~Ship~~', 'Test'],
      ['status Ship: open → done', 'status Test: done → open'],
    ],
    [
      'adding and removing',
      ['Ship', 'Test'],
      ['Ship', 'Tell'],
      ['added Tell: none → open', 'removed Test: open → none'],
    ],
    ['ticking with a sign', ['Ship'], ['- [✓] Ship'], ['status Ship: open → done']],
    ['rewording under an id', ['T001 Ship'], ['T001 Release'], ['renamed T001: Ship → Release']],
    [
      'moving',
      ['# Now', 'Ship', 'Test', '# Done'],
      ['# Now', 'Test', '# Done', '- [x] Ship'],
      ['status Ship: open → done'],
    ],
    [
      'a second item for a ticket',
      ['SHOP-412 server'],
      ['SHOP-412 client', 'SHOP-412 server'],
      ['added SHOP-412: none → open'],
    ],
    [
      'one of two with the same text',
      ['# A', 'Test', '# B', '- [x] Test'],
      ['# B', '- [x] Test'],
      ['removed Test: open → none'],
    ],
    [
      'finishing above an open subtask',
      ['Ship', '  - [ ] Test'],
      ['- [x] Ship', '  - [ ] Test'],
      ['status Ship: open → done'],
    ],
    ['removing the last box', ['Ship'], ['# Nothing left'], ['removed Ship: open → none']],
  ])('%s', async (_, before, after, expected) => {
    const outcome = await reviewFiles(items(...before), items(...after));
    expect(changesOf(outcome).sort()).toEqual(expected);
    expect(outcome.findings).toEqual([]);
  });
});

test('a fence that is never closed is a warning, and removes no task', async () => {
  const outcome = await reviewFiles(
    todo('- [ ] T001 a', '', '- [ ] T002 b'),
    todo('- [ ] T001 a', '', '```sh', 'npm test', '', '- [ ] T002 b'),
  );
  expect(marks(outcome)).toEqual(['fence-unclosed TODO.md:3:1']);
  expect(outcome).toMatchObject({ conclusion: 'success', changes: [] });
});

describe("GSD's roadmap, kept a checklist by the configuration", () => {
  const roadmap = (...lines) => ({
    '.github/tasklint.yml': 'files: [{ glob: .planning/ROADMAP.md, format: checklist }]',
    '.planning/ROADMAP.md': lines.join('\n'),
    '.planning/phases/12-search/12-01-PLAN.md': '# Plan',
  });

  test('pairs a reworded item by its phase or plan, which may repeat', async () => {
    const outcome = await reviewFiles(
      roadmap('- [ ] **Phase 12: Search** - TBD', '- [ ] 12-01: TBD', '- [ ] 12-02: TBD'),
      roadmap(
        '- [x] Phase 12: Find orders (2/2 plans)',
        '- [x] 12-01-PLAN.md — Build the index',
        '- [ ] 12-02: TBD',
        '- [ ] 12-02: Rank the results',
      ),
    );
    const moves = outcome.changes.filter(({ kind }) => kind !== 'renamed');
    expect(moves.map(({ kind, at }) => `${kind} ${at.line}`)).toEqual([
      'status 1',
      'status 2',
      'added 4',
    ]);
    expect(outcome.findings).toEqual([]);
  });
});

describe("Conductor's plan", () => {
  const plan = (shelf, text) => ({ [`conductor/${shelf}/search_20260105/plan.md`]: text });

  test('is a checklist only in a track', async () => {
    const files = { ...plan('tracks', '- [~] Task: Index'), 'conductor/plan.md': '- [ ] Index' };
    expect(await tasksOf(files)).toMatchObject([{ title: 'Task: Index', state: 'active' }]);
  });

  test.each(['archive/search_20260105', 'archive/2026', 'tracks/_archive'])(
    'is archived by a move into %s',
    async (shelf) => {
      const { lists } = await reviewFiles(
        plan('tracks', '- [ ] Index'),
        plan(shelf, '- [ ] Index'),
      );
      expect(lists).toMatchObject([{ name: 'search_20260105', event: { kind: 'archived' } }]);
    },
  );

  test('gains a commit hash and moves to the archive as one list with one task', async () => {
    const outcome = await reviewFiles(
      plan('tracks', '- [~] Task: Index'),
      plan('archive', '- [x] Task: Index [46269fb]'),
    );
    expect(outcome.lists).toMatchObject([{ name: 'search_20260105', event: { kind: 'archived' } }]);
    expect(changesOf(outcome).filter((change) => !change.startsWith('archived'))).toEqual([
      'status Task: Index [46269fb]: open → done',
    ]);
  });
});

describe('the starter', () => {
  test('is clean, with its path and prefix', async () => {
    const files = starter({ path: 'docs/ROADMAP.md', prefix: 'WEB' }, undefined);
    expect(await marksOf(files)).toEqual([]);
    expect((await tasksOf(files)).map(({ key }) => key)).toEqual(['WEB001', 'WEB002']);
  });

  test('refuses a prefix that gives no id', () => {
    expect(() => starter({ prefix: 'web' }, undefined)).toThrow('capital letters');
  });
});

test.each([
  ['-[x] Ship', '"Ship": GitHub takes "-[x] " for text, not a checkbox. Write "- [x] ".'],
  ['- [] Ship', '"Ship": GitHub takes "- [] " for text, not a checkbox. Write "- [ ] ".'],
])('the message for "%s" says what to write', async (line, message) => {
  const { findings } = await checkFiles({ 'TODO.md': line });
  expect(findings[0].message).toBe(message);
});

test('a list that is wrapped in a code block is reported, and a sample is not', async () => {
  const list = '- [ ] Pack\n- [ ] Bill\n';
  const wrapped = `# Plan\n\n\`\`\`markdown\n${list}\`\`\`\n`;
  const outcome = await reviewFiles({ 'TODO.md': list }, { 'TODO.md': wrapped });
  expect(marks(outcome)).toEqual(['checklist/box-not-rendered TODO.md:4:3']);
  expect(outcome.changes).toEqual([]);
  expect(await marksOf({ 'TODO.md': `Write items like these:\n\n${wrapped}` })).toEqual([]);
});
