import { changesOf, checkFiles, marks, reviewFiles, tasksOf } from '../../support/engine.js';

const [LIST, SPEC] = ['specs/001-scale/tasks.md', 'specs/001-scale/spec.md'];
const STORIES = '### User Story 1 - Weigh\n\n### User Story 2 - Tare\n';
const feature = (...lines) => ({ [LIST]: `${lines.join('\n')}\n`, [SPEC]: STORIES });
const found = async (files) => marks(await checkFiles(files)).map((m) => m.replace(LIST, ''));
const idsOf = async (files, options) => (await tasksOf(files, options)).map(({ id }) => id?.text);

describe('recognition', () => {
  test.each([
    ['docs/specs/001-a', ['spec.md'], 'T1', 'spec-kit'],
    ['specs/20260301-142500-a', ['spec.md'], 'T1', 'spec-kit'],
    ['work/a', ['spec.md', 'plan.md'], 'T001', 'spec-kit'],
    ['work/a', ['spec.md', 'plan.md'], '1.1', 'checklist'],
    ['specs/a', ['spec.md'], 'T001', 'checklist'],
    ['specs/001-a', ['plan.md'], 'T001', 'checklist'],
    ['.kiro/specs/001-a', ['spec.md'], 'T001', 'kiro'],
  ])('%s with %j and the id %s is %s', async (folder, beside, id, format) => {
    const files = Object.fromEntries(beside.map((name) => [`${folder}/${name}`, '# A']));
    const outcome = await checkFiles({ ...files, [`${folder}/tasks.md`]: `- [ ] ${id} Weigh` });
    expect(outcome.files).toMatchObject([{ format }]);
  });

  test.each([
    '.specify/templates',
    '.claude/commands',
    '.kiro/settings/templates/specs',
    'openspec/schemas/research/templates',
  ])('%s holds no list', async (folder) => {
    const names = ['spec.md', 'plan.md', 'tasks.md'];
    const files = Object.fromEntries(names.map((name) => [`${folder}/${name}`, '- [ ] T001 a']));
    expect((await checkFiles(files)).files).toEqual([]);
  });

  test('gaining or losing spec.md changes no task', async () => {
    const whole = feature('- [ ] T001 [P] [US1] Weigh');
    const alone = { [LIST]: whole[LIST] };
    for (const outcome of [await reviewFiles(alone, whole), await reviewFiles(whole, alone)]) {
      expect([marks(outcome), changesOf(outcome)]).toEqual([[], []]);
    }
  });
});

describe('tasks', () => {
  test.each([
    ['T001 [P] [US1] Weigh', 'T001', ['P', 'US1'], 'Weigh'],
    ['**T001** [US1+US2][Setup] Weigh', 'T001', ['US1+US2', 'Setup'], 'Weigh'],
    ['**T001 [P]** Weigh', 'T001', ['P'], 'Weigh'],
    ['T-001 \\[US1, US2\\] Weigh', 'T-001', ['US1, US2'], 'Weigh'],
    ['T041a [guide](a.md) first', 'T041a', [], '[guide](a.md) first'],
    ['T012.1: Weigh', 'T012.1', [], 'Weigh'],
    ['T1000B Weigh', 'T1000B', [], 'Weigh'],
    ['T013-T015 Weigh', 'T013-T015', [], 'Weigh'],
    ['[P] T001 [US1] Weigh', 'T001', ['P', 'US1'], 'Weigh'],
    ['✅ **T001** [P] Weigh', 'T001', ['P'], 'Weigh'],
    ['[T001] [P] Weigh', 'T001', ['P'], 'Weigh'],
    ['T012-TEST [P] Weigh', 'T012-TEST', ['P'], 'Weigh'],
    ['T025c_sum Weigh', 'T025c_sum', [], 'Weigh'],
    ['T-DOCS Weigh', 'T-DOCS', [], 'Weigh'],
    ['TASK-001 [US1] Weigh', 'TASK-001', ['US1'], 'Weigh'],
  ])('%s', async (text, id, tags, title) => {
    expect(await tasksOf(feature(`- [X] ${text}`))).toMatchObject([
      { id: { text: id }, tags, title, done: true },
    ]);
  });

  test('are the numbered boxes, whose nested boxes are criteria', async () => {
    const files = feature(
      ...['- [ ] T001 Weigh', '  - [x] Grams', '- [ ] T002 Tare', '- [P] is parallel'],
      ...['## Before release', '- [ ] T001-T002 pass', '- [ ] T001 and T002 are reviewed'],
    );
    expect(await tasksOf(files)).toMatchObject([
      { key: 'T001', criteria: [{ text: 'Grams', checked: true }] },
      { key: 'T002' },
      { key: null, draft: true },
      { key: null, draft: true },
    ]);
    expect(await found(files)).toEqual([]);
  });

  test('leave a closing checklist out of the progress, and still say what happens to it', async () => {
    const outcome = await reviewFiles(
      feature('- [x] T001 Weigh', '- [ ] Tests pass', '- [ ] Demo given'),
      feature('- [x] T001 Weigh', '- [x] Tests pass'),
    );
    expect(changesOf(outcome)).toEqual([
      'status Tests pass: open → done',
      'removed Demo given: open → none',
    ]);
    expect(outcome).toMatchObject({ lists: [{ tally: { done: 1, total: 1 } }], findings: [] });
  });

  test('are all the boxes, if none has an id', async () => {
    const { lists } = await reviewFiles({}, feature('- [ ] Weigh', '- [x] Tare'));
    expect(lists).toMatchObject([{ tally: { done: 1, total: 2 } }]);
  });

  test('with a sign or in a heading are read, with one warning', async () => {
    const files = feature('- ✅ T001 Weigh', '### - [ ] T002 Tare', '- [ ] T003 Show (after T001)');
    expect((await tasksOf(files)).map(({ done }) => done)).toEqual([true, false, false]);
    expect(await found(files)).toEqual(['spec-kit/task-without-box :1:3']);
  });

  test('that lose their list marker as they are ticked are still read', async () => {
    const list = (start) =>
      feature('- [ ] T001 Weigh', `${start} T002 Tare`, '- [ ] T003 (after T002)');
    const outcome = await reviewFiles(list('- [ ]'), list('[X]'));
    expect(changesOf(outcome)).toContain('status T002: open → done');
    expect(changesOf(outcome).join()).not.toContain('T001');
    expect(marks(outcome)).toEqual([`spec-kit/task-without-box ${LIST}:2:1`]);
  });

  test('are not overwritten when a closing checklist is', async () => {
    const closing = ['- [ ] Tests pass', '- [ ] Demo given', '- [ ] Guide read'];
    const outcome = await reviewFiles(feature('- [x] T001 a', ...closing), feature('- [x] T001 a'));
    expect(outcome.findings).toEqual([]);
  });

  test('are not repeated by a summary with signs', async () => {
    expect(await found(feature('- [x] T001 Weigh', '', '- ✅ T001 went well'))).toEqual([]);
  });

  test.each([
    ['- [ ] ~~T001~~ Weigh', 'dropped', 'dropped'],
    ['- ~~T001 Weigh~~', 'dropped', 'dropped'],
    ['- [SKIP] T001 Weigh', 'SKIP', 'dropped'],
    ['- ❌ T001 Weigh', '❌', 'dropped'],
    ['- [BLOCKED] T001 Weigh', 'BLOCKED', 'blocked'],
    ['- [S] T001 Weigh', 'S', null],
    ['- [✓] T001 Weigh', 'done', 'done'],
    ['- [x] ~~T001~~ Weigh', 'done', 'done'],
  ])('that become %s are still there to depend on', async (line, status, state) => {
    const dependent = '- [ ] T002 Tare (depends on T001)';
    const head = feature(line, dependent);
    const outcome = await reviewFiles(feature('- [ ] T001 Weigh', dependent), head);
    expect(changesOf(outcome)).toContain(`status T001: open → ${status}`);
    expect(outcome.findings).toEqual([]);
    expect((await tasksOf(head))[0].state).toBe(state);
  });

  test.each([
    ['a placeholder', '- [ ] T0XX Tare', '- [ ] T0XX Show'],
    ['a withdrawn task', '- [ ] ~~T001~~ Moved to the next phase'],
    ['a log with signs', '- [x] ✅ T001 went well'],
    ['a range', '- [x] T001 ~ T004 are reviewed'],
    ['a word', '- [ ] T-SQL views', '- [ ] T-SQL triggers'],
    ["the tool's checklist", '- [ ] CHK001 Is it clear?', '- [ ] CHK001 Is it short?'],
  ])('are not repeated by %s', async (_, ...lines) => {
    expect(await found(feature('- [ ] T001 Weigh', ...lines))).toEqual([]);
  });

  test.each([
    ['- [ ] ⬜ T001 Weigh', '- [x] ✅ T001 Tare', 9],
    ['- [ ] [P] T001 Weigh', '- [ ] [P] T001 Tare', 11],
    ['- [ ] T001 Weigh', '- [ ] [P] T001 Tare', 11],
    ['- [ ] WEB-001 Weigh\n- [ ] WEB-002 Show', '- [ ] WEB-001 Tare', 7],
  ])('%j is repeated by %j', async (first, second, column) => {
    const { findings } = await checkFiles(feature(first, second));
    expect(findings).toMatchObject([{ rule: 'id-duplicate', severity: 'error', column }]);
  });

  test.each([
    ['## Progress', 'notice', 1],
    ['## Validation Checklist\n### Phase 1', 'notice', 1],
    ['## Added in review', 'error', 2],
    ['## Phase 2: Validation', 'error', 2],
    ['### Checklist', 'error', 2],
  ])('of a phase that recur under %j give a %s', async (heading, severity, total) => {
    const files = feature('## Phase 1', '- [ ] T001 Weigh', heading, '- [ ] T001 It weighs');
    expect(await reviewFiles({}, files)).toMatchObject({
      findings: [{ rule: 'id-duplicate', severity }],
      lists: [{ tally: { total } }],
    });
  });

  test.each([
    ['### T001: Weigh\n\n### T002: Tare', ['spec-kit/task-without-box :1:5']],
    ['| Id | Task |\n| - | - |\n| **T001** | Weigh |', ['spec-kit/task-without-box :3:5']],
    ['To be written.', []],
  ])('that cannot be read at all, as in %j, give %j', async (text, findings) => {
    expect(await found(feature(text))).toEqual(findings);
  });

  test('of a new list are counted by phase, whatever headings a phase has', async () => {
    const { lists } = await reviewFiles(
      {},
      feature(
        '## Phase 1',
        '- [ ] T001 a',
        '## Phase 2',
        '### Tests',
        '- [ ] T002 b',
        '### Code',
        '- [ ] T003 c',
      ),
    );
    expect(lists[0].sections).toEqual([
      { name: 'Phase 1', total: 1 },
      { name: 'Phase 2', total: 2 },
    ]);
  });

  test('may not repeat an id, even as a whole phase', async () => {
    const phase = (box) => ['## Summary', `- ${box} T001 Weigh`, `- ${box} T-002 Tare`];
    expect(await found(feature(...phase('[x]'), ...phase('[ ]')))).toEqual([
      'id-duplicate :5:7',
      'id-duplicate :6:7',
    ]);
  });
});

describe('dependencies', () => {
  const around = (text) =>
    feature(...[1, 2, 4].map((n) => `- [ ] T00${n} a`), `- [ ] T005 ${text}`, '- [ ] T006 b');

  test.each([
    ['Show (depends on T001, T002 and T004)', ['T001', 'T002', 'T004']],
    ['Show after T002.', ['T002']],
    ['Show (after T006)', ['T006']],
    ['Show, which depends\n  on T001,\n  T002', ['T001', 'T002']],
    ['Show\n  - **Depends on**: T-001 (the port), T-004', ['T001', 'T004']],
    ['Show (depends on T001-T004)', ['T001', 'T002', 'T004']],
    ['Show (depends on T002..T006)', ['T002', 'T004', 'T006']],
    ['Show\n  - **Depends on**: (none, runs beside T001)', []],
    ['Write a test that passes after T006', []],
    ['Show, as T006 depends on T005', []],
    ['Show what T009 of the last feature built', []],
    ['Show (depends on T1, T02)', ['T001', 'T002']],
    ['Show (depends on T001-004)', ['T001']],
    ['Show after T001-style readings', ['T001']],
    ['Show (depends on T002-T005)', ['T002', 'T004']],
    ['Show (depends on T001 in src/scale.py)', ['T001']],
    ['Show\n  - After T006', ['T006']],
    ['Show (depends on T041 of spec 003)', []],
    ['Show (depends on T041, T042 from the search feature)', []],
    ['Show, after T041 (002-search)', []],
    ['Show for **T006**, which depends on T005', []],
    ['Show; T006 (the till) depends on T005', []],
    ['Show, and no longer depends on T003', []],
    ['Show ~~(depends on T003)~~', []],
    ['Parse `depends on T099` and "after T098"', []],
    ['Write a test that passes\n  after T006.', []],
    ['Write a test; after T006 it passes', []],
    ['Retry after T9 expires', []],
    ['Show (after T02x)', []],
  ])('%j gives %j', async (text, keys) => {
    const task = (await tasksOf(around(text))).find(({ key }) => key === 'T005');
    expect(task.dependencies.map(({ key }) => key)).toEqual(keys);
  });

  test('must exist, and not loop', async () => {
    expect(await found(around('Show\n  - **Depends on**: T001, T003'))).toEqual([
      'dependency-unknown :5:27',
    ]);
    expect(await found(around('Show (depends on T005)'))).toEqual(['dependency-cycle :4:29']);
  });

  test('may name a task that was merged into a range', async () => {
    expect(await found(feature('- [x] T001-T003 Weigh', '- [ ] T004 Tare after T002'))).toEqual([]);
  });

  test('may name a task that was split, and then wait for each other part', async () => {
    const tasks = await tasksOf(
      feature('- [ ] T001a Weigh', '- [ ] T001b Tare, after T001', '- [ ] T002 Show (after T001)'),
    );
    expect(tasks.map(({ dependencies }) => dependencies.map(({ key }) => key))).toEqual([
      [],
      ['T001a'],
      ['T001a', 'T001b'],
    ]);
  });

  test.each([
    ['- T001 Weigh', ['box-removed']],
    ['## Dependencies\n- T001 comes first', ['dependency-unknown', 'policy/task-removed']],
  ])('on a task that becomes %j give %j', async (line, rules) => {
    const dependent = '- [ ] T002 Tare (depends on T001)';
    const { findings } = await reviewFiles(
      feature(dependent, '- [ ] T001 Weigh'),
      feature(dependent, line),
    );
    expect(findings.map(({ rule }) => rule).sort()).toEqual(rules);
  });

  test('break when their task is deleted', async () => {
    const dependent = '- [ ] T002 Tare (depends on T001)';
    const outcome = await reviewFiles(feature('- [ ] T001 Weigh', dependent), feature(dependent));
    expect(outcome.findings.map(({ rule, severity }) => `${severity} ${rule}`).sort()).toEqual([
      'error dependency-unknown',
      'warning policy/task-removed',
    ]);
  });
});

test('a withdrawn task holds up no phase', async () => {
  const files = feature('## Phase 1', '- [ ] ~~T001~~ a', '## Phase 2', '- [ ] T002 b');
  expect(await idsOf(files, { ready: true })).toEqual(['T002']);
});

test('only the first phase with open tasks is ready', async () => {
  const files = feature(
    ...['## Phase 1: Setup', '- [x] T001 a', '## Phase 2a', '### Tests', '- [ ] T002 b'],
    ...['### Code', '- [ ] T003 c', '- [ ] T004 d (after T002)', '## Phase N', '- [ ] T005 e'],
  );
  expect(await idsOf(files, { ready: true })).toEqual(['T002', 'T003']);
});

describe('a story', () => {
  const tagged = feature('- [ ] T001 [US1-US2] a', '- [ ] T002 [US2] b', '- [ ] T003 [US-core] c');
  const dropped = { ...tagged, [SPEC]: '### User Story 1 - Weigh\n' };

  test('that spec.md loses is reported once, in the list', async () => {
    expect(await found(tagged)).toEqual([]);
    expect(marks(await reviewFiles(tagged, dropped))).toEqual([
      `spec-kit/story-unknown ${LIST}:1:17`,
    ]);
  });

  test.each(['**User Story 2**', '2. User Story 2: Tare', '| US2 | Tare |'])(
    'may be added as %s',
    async (line) => {
      expect(await found({ ...tagged, [SPEC]: `### User Story 1\n\n${line}` })).toEqual([]);
    },
  );

  test('is not named by [US0], or by a withdrawn task', async () => {
    expect(await found(feature('- [ ] T001 [US0] a', '- [ ] ~~T002 [US7] b~~'))).toEqual([]);
  });

  test('is checked when only spec.md is named', async () => {
    const outcome = await checkFiles(dropped, { targets: [SPEC] });
    expect(outcome).toMatchObject({ findings: [{ path: LIST }], notes: [] });
  });

  test('is not looked for in a spec.md that has no heading for any', async () => {
    expect(await found({ ...tagged, [SPEC]: '# Waage\n' })).toEqual([]);
  });
});
