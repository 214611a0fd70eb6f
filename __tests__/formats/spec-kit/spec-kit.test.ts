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
    ['.specify/templates', ['spec.md', 'plan.md'], 'T001', 'checklist'],
    ['.kiro/specs/001-a', ['spec.md'], 'T001', 'kiro'],
  ])('%s with %j and the id %s is %s', async (folder, beside, id, format) => {
    const files = Object.fromEntries(beside.map((name) => [`${folder}/${name}`, '# A']));
    const outcome = await checkFiles({ ...files, [`${folder}/tasks.md`]: `- [ ] ${id} Weigh` });
    expect(outcome.files).toMatchObject([{ format }]);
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

  test('are not repeated by a summary with signs', async () => {
    expect(await found(feature('- [x] T001 Weigh', '', '- ✅ T001 went well'))).toEqual([]);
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

  test('break when their task is deleted', async () => {
    const dependent = '- [ ] T002 Tare (depends on T001)';
    const outcome = await reviewFiles(feature('- [ ] T001 Weigh', dependent), feature(dependent));
    expect(outcome.findings.map(({ rule, severity }) => `${severity} ${rule}`).sort()).toEqual([
      'error dependency-unknown',
      'warning policy/task-removed',
    ]);
  });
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

  test('is checked when only spec.md is named', async () => {
    const outcome = await checkFiles(dropped, { targets: [SPEC] });
    expect(outcome).toMatchObject({ findings: [{ path: LIST }], notes: [] });
  });

  test('is not looked for in a spec.md that has no heading for any', async () => {
    expect(await found({ ...tagged, [SPEC]: '# Waage\n' })).toEqual([]);
  });
});
