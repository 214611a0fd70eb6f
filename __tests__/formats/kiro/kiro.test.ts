import { changesOf, checkFiles, fixFiles, marks } from '../../support/engine.js';
import { reviewFiles, tasksOf } from '../../support/engine.js';

const LIST = '.kiro/specs/scale/tasks.md';
const spec = (...lines) => ({ [LIST]: `${lines.join('\n')}\n` });
const beside = (name, ...lines) => ({ [`.kiro/specs/scale/${name}`]: lines.join('\n') });
const found = async (files) => marks(await checkFiles(files)).map((m) => m.replace(LIST, ''));

test('a list with no box is an empty board, and a template is none', async () => {
  const files = { ...spec('See the other spec.'), '.kiro/settings/templates/tasks.md': '# Plan' };
  expect(await checkFiles(files)).toMatchObject({ files: [{ path: LIST }], findings: [] });
});

describe('tasks', () => {
  test.each([
    ['[ ] 3. Weigh', '3', 'open', 'todo'],
    ['[~] 3.1 Weigh', '3.1', 'queued', 'todo'],
    ['[-] 3.1.2 Weigh', '3.1.2', 'in progress', 'active'],
    ['[x] 3.2: Weigh', '3.2', 'done', 'done'],
    ['[ ] 3\\. (P) Weigh', '3', 'open', 'todo'],
    ['[ ] **3.1** Weigh', '3.1', 'open', 'todo'],
    ['[ ] 3b.1 Weigh', '3b.1', 'open', 'todo'],
    ['[ ] 3.1.a Weigh', '3.1.a', 'open', 'todo'],
    ['[ ] 3.1.T2 Weigh', '3.1.T2', 'open', 'todo'],
    ['[ ] Task 3: Weigh', '3', 'open', 'todo'],
    ['[ ] **Task 3.1:** Weigh', '3.1', 'open', 'todo'],
    ['[x] ✅ 3. Weigh', '3', 'done', 'done'],
    ['[ ] ~~3. Weigh~~', '3', 'dropped', 'dropped'],
  ])('%s', async (text, key, status, state) => {
    expect(await tasksOf(spec(`- ${text}`))).toMatchObject([
      { key, title: 'Weigh', status: { text: status }, state, optional: false },
    ]);
    expect(await found(spec(`- ${text}`))).toEqual([]);
  });

  test.each([
    '[ ]* 7.1',
    '[x]\\* 7.1',
    '\\[ ]\\* 7.1',
    '[-]* 7.1',
    '[ ] 7.1*',
    '[ ]*7.1',
    '[ ] *7.1',
    '[ ] * 7.1',
    '[*] 7.1',
  ])('%s is optional, and is neither reported nor fixed', async (start) => {
    const files = spec(`- ${start} Test`);
    expect(await tasksOf(files)).toMatchObject([{ key: '7.1', title: 'Test', optional: true }]);
    expect(await found(files)).toEqual([]);
    expect(await fixFiles(files)).toEqual(files);
  });

  test.each(['*7.1 Test*', '*7.1* Test', '**7.1 Test** it'])('%s is not optional', async (text) => {
    expect(await tasksOf(spec(`- [ ] ${text}`))).toMatchObject([{ key: '7.1', optional: false }]);
  });

  test.each([
    ['in one list', ['- [ ] 1. Tare'], ['error']],
    ['in a section that counts on', ['## Later', '- [ ] 2. Tare'], ['error']],
    ['in a pasted copy', ['## Later', '- [ ] 1. Weigh'], ['error']],
    [
      'in a section that counts anew',
      ['## Later', '- [ ] 1. Tare', '- [ ] 2. Print'],
      ['warning', 'warning'],
    ],
    ['beside a withdrawn task', ['- [ ] ~~2. Tare~~'], []],
  ])('with a number twice %s', async (_, lines, severities) => {
    const { findings } = await checkFiles(spec('- [ ] 1. Weigh', '- [ ] 2. Show', ...lines));
    expect(findings).toMatchObject(
      severities.map((severity) => ({ rule: 'id-duplicate', severity })),
    );
  });

  test('keep their title when the star is dropped', async () => {
    const outcome = await reviewFiles(spec('- [ ]* 1. Test'), spec('- [ ] 1. Test'));
    expect(changesOf(outcome)).toEqual(['optional 1: yes → no']);
  });

  test('nest by number, and their steps by indent', async () => {
    const files = spec(
      '- [ ] **1. Weigh**',
      '- [ ] 1.1 Open',
      '  - [ ] 1. Plug in',
      '- [ ] 2 tests',
    );
    expect((await tasksOf(files)).map(({ key, owner }) => [key, owner?.key])).toEqual([
      ['1', undefined],
      ['1.1', '1'],
      [null, '1.1'],
      [null, undefined],
    ]);
  });

  test('cannot nest past the limit by number', async () => {
    const lines = Array.from({ length: 101 }, (_, depth) => `- [ ] 1${'.1'.repeat(depth)}. a`);
    expect(await found(spec(...lines))).toEqual(['file-unreadable :101:1']);
  });

  test('indented under another number are reported once for each parent', async () => {
    const files = spec('- [ ] 12. a', '  - [ ] 4.10 b', '  - [ ] 4.11 c', '  - [ ] 12.1.1 d');
    expect(await found(files)).toEqual(['kiro/subtask-prefix :2:9']);
  });

  test.each([
    ['[ ]', ['policy/open-dependency']],
    ['[ ]*', []],
  ])('ticked above a subtask that is %s give %j', async (box, rules) => {
    const [base, head] = ['[ ]', '[x]'].map((own) => spec(`- ${own} 1. a`, `- ${box} 1.1 b`));
    expect((await reviewFiles(base, head)).findings.map(({ rule }) => rule)).toEqual(rules);
  });
});

describe('a task without a line of its own', () => {
  const around = (joint) =>
    spec('- [x] 1. Weigh', `  - _Requirements: 1.1_${joint}`, '  - [ ] 2.1 Show grams');

  test.each([
    ['- [ ] 2. Show kilos', ':2:24'],
    ['- [ ] 2. \nShow kilos', ':2:24'],
    ['- [ ] 2\n. Show kilos', ':2:24'],
    ['- [ ] 2. Sh\now kilos', ':2:24'],
    ['- [\n ] 2. Show kilos', ':2:24'],
    ['-\n [ ] 2. Show kilos', ':2:24'],
    ['\n-\n [ ] 2. Show kilos', ':3:1'],
  ])('%j is read, with one warning', async (joint, place) => {
    expect(await reviewFiles(around('\n- [ ] 2. Show kilos'), around(joint))).toMatchObject({
      changes: [],
      findings: [{ message: expect.stringContaining('Put "- [ ] 2. Show kilos" on one line.') }],
    });
    expect(await found(around(joint))).toEqual([`kiro/box-not-rendered ${place}`]);
  });

  test('is no duplicate of a task that was written again', async () => {
    expect(await found(around('- [ ] 2. Show\n- [ ] 2. Show'))).toEqual([
      'kiro/box-not-rendered :2:24',
    ]);
  });

  test.each(['Write `a- [ ] 2. b`', 'Match "- [ ] 2."', 'Take a-[0] 2 times', 'Use size-[]3'])(
    'is not seen in %j',
    async (text) => expect(await found(spec(`- [ ] 1. ${text}`))).toEqual([]),
  );
});

describe('a citation', () => {
  const criteria = ['#### Acceptance Criteria', '1. a', '2. b', '   2a. c'];
  const requirements = beside('requirements.md', '### Requirement 1: Weigh', ...criteria);
  const unknownIn = async (line, documents = requirements) => {
    const files = { ...spec('- [ ] 1. Weigh', `  - ${line}`), ...documents };
    const { findings } = await checkFiles(files);
    return findings.map((at) =>
      files[LIST].split('\n')[at.line - 1].slice(at.column - 1, at.endColumn - 1),
    );
  };

  test.each([
    ['_Requirements: 1, 1.1, 1.2a_', []],
    ['_Requirements: 1.3, 2, 1.3_', ['1.3', '2']],
    ['_Requirements:_ 1.1,\n    1.3', ['1.3']],
    ['*Requirements: 1.1–1.4*', ['1.4']],
    ['_Requirements: 1.1-2_', []],
    ['**Validates: Requirements 1.2, 1.9**', ['1.9']],
    ['_Requirements: 1.5 (grams, 7.1), All, NFR 2, WCAG 2.2 AA_', ['1.5']],
    ['Read requirements 4.1 first', []],
    ['_要件: 1.1, 1.3_', ['1.3']],
    ['_Requisitos: 1.3_', ['1.3']],
    ['**Valida: Requisitos 1.3**', ['1.3']],
    ['_Requirements: 1.3, billing 4.1, 4.2_', ['1.3']],
    ['_Requirements: 1.3, 1.1_ · _Properties: 7, 8_', ['1.3']],
    ['_Requirements: 1.1b, 1.1.2, 1.2b_', ['1.2b']],
  ])('%j lacks %j', async (line, unknown) => {
    expect(await unknownIn(line)).toEqual(unknown);
  });

  test.each([
    ['requirements.md', '## 要件 1', '1. a', '2. b'],
    ['requirements.md', '### Anforderung 1', '1. a', '1. b'],
    ['bugfix.md', '### Current Behavior', '1.1 WHEN a', '1.2 WHEN b'],
  ])('is looked up in %s under "%s"', async (...file) => {
    expect(await unknownIn('_Requirements: 1.2, 1.3_', beside(...file))).toEqual(['1.3']);
  });

  test.each(['### 2. Tare', '### R2', '**Requirement 2: Tare**', '### Security requirement 2'])(
    'is looked up under a later %s',
    async (heading) => {
      const file = beside('requirements.md', '### Requirement 1', '1. a', heading, '1. b');
      expect(await unknownIn('_Requirements: 2.1, 2.2_', file)).toEqual(['2.2']);
    },
  );

  test('of a criterion is not checked where the criteria have no numbers', async () => {
    const bullets = beside('requirements.md', '### Requirement 1', '- a', '- b');
    expect(await unknownIn('_Requirements: 1.2, 2.1_', bullets)).toEqual(['2.1']);
  });

  test('is not checked where nothing is numbered', async () => {
    const prose = beside('requirements.md', '## Goals', '1. Weigh');
    expect(await unknownIn('_Requirements: 4.2_', prose)).toEqual([]);
  });

  test('breaks when only the requirements are edited', async () => {
    const base = { ...spec('- [ ] 1. Weigh', '  - _Requirements: 1.2_'), ...requirements };
    const head = { ...base, ...beside('requirements.md', '### Requirement 1', '1. a') };
    expect(marks(await reviewFiles(base, head))).toEqual([`kiro/requirement-unknown ${LIST}:2:20`]);
  });
});

describe('waves', () => {
  const graph = (json) => ['', '## Task Dependency Graph', '', '```json', json, '```'];
  const waves = (...lists) =>
    graph(JSON.stringify({ waves: lists.map((tasks, id) => ({ id, tasks })) }));

  test.each([
    [[], ['1', '1.1', '1.3']],
    [['1.1'], ['1', '1.2', '1.3', '3', '3.1']],
    [
      ['1.1', '1.2', '3.1'],
      ['1', '1.3', '2', '3'],
    ],
  ])('with %j done make %j ready', async (done, ready) => {
    const tasks = ['1.', '1.1', '1.2', '1.3', '2.', '3.', '3.1'].map(
      (id) => `- [${done.includes(id) ? 'x' : ' '}]${id === '1.3' ? '*' : ''} ${id} Work`,
    );
    const files = spec(...tasks, ...waves(['1.1', '1.3'], ['1.2', '3.1']));
    expect((await tasksOf(files, { ready: true })).map(({ key }) => key)).toEqual(ready);
  });

  test('and cc-sdd dependencies must name tasks, but do not block', async () => {
    const files = spec(
      '- [ ] 1. a',
      '  - _Depends:_ none',
      '- [ ] 2. b',
      '  - _Depends:_ 1, 7',
      ...waves(['1', '9']),
    );
    expect(await found(files)).toEqual(['dependency-unknown :4:19', 'dependency-unknown :9:33']);
    expect((await checkFiles(files)).conclusion).toBe('success');
  });

  test.each(['{ "waves": [["1"]] }', '{ "waves": [{ "tasks": ["1"] },] }', '{ "waves": 1 }'])(
    'written as %s are reported',
    async (json) => {
      expect(await found(spec('- [ ] 1. a', ...graph(json)))).toEqual(['kiro/tool-misreads :5:1']);
    },
  );

  test('may name a parent that is a heading, and are not checked where they use words', async () => {
    const files = spec(
      '## 1. Scale',
      '- [ ]* 1.1 a',
      '- [ ] 2 b',
      ...waves(['1', '1.1*', '2', 'tidy']),
    );
    expect(await found(files)).toEqual([]);
  });

  test('may be left out for a diagram', async () => {
    const diagram = ['## Task Dependency Graph', '```mermaid', 'graph TD', '```'];
    expect(await found(spec('- [ ] 1. a', ...diagram))).toEqual([]);
  });
});
