import { checkFiles, marks, reviewFiles, tasksOf } from '../../support/engine.js';

const pathOf = (folder) => `openspec/changes/${folder}/tasks.md`;
const changeIn = (folder, ...lines) => ({ [pathOf(folder)]: `${lines.join('\n')}\n` });
const active = (...lines) => changeIn('add-scale', ...lines);
const archived = (...lines) => changeIn('archive/2026-05-04-add-scale', ...lines);
const ACTIVE = pathOf('add-scale');
const found = async (files) => marks(await checkFiles(files)).map((m) => m.replace(ACTIVE, ''));
const eventsOf = ({ lists }) => lists.map(({ name, event }) => `${name} ${event?.kind}`);
const DONE = ['- [x] 1.1 Open the port', '- [x] 1.2 Parse a reading'];
const OPEN = DONE.map((line) => line.replace('x', ' '));

test.each([
  [`api/${pathOf('add-scale')}`, 'openspec'],
  [pathOf('archive/add-scale'), 'openspec'],
  [pathOf('archive'), 'checklist'],
  [pathOf('add-scale/specs/scale'), 'checklist'],
  [`my-${pathOf('add-scale')}`, 'checklist'],
])('%s is %s', async (path, format) => {
  expect((await checkFiles({ [path]: '- [ ] 1.1 Weigh' })).files).toEqual([{ path, format }]);
});

describe('tasks', () => {
  test('have their whole number as an id', async () => {
    const ids = ['1.2', '1.2.3', '1.2a', '1.13.a', '1.13.b'];
    const files = active(...ids.map((id) => `- [ ] ${id} Weigh`), '- [x] ~~1.4 Tare~~');
    expect((await tasksOf(files)).map(({ key }) => key)).toEqual([...ids, '1.4']);
    expect(await found(files)).toEqual([]);
  });

  test('may repeat a label that is no id', async () => {
    const files = active('- [ ] 1. a', '- [ ] 1. b', '- [ ] T1: c', '- [ ] T1: d', '- [ ] T2: e');
    expect((await tasksOf(files)).map(({ key }) => key)).toEqual([null, null, null, null, 'T2']);
  });

  test('all count, nested or not', async () => {
    const { lists } = await reviewFiles({}, active('- [ ] 1.1 a', '  - [x] 1.1.1 b', '  - c'));
    expect(lists).toMatchObject([{ tally: { done: 1, total: 2 } }]);
  });

  test('are done only with an x, as they are to OpenSpec', async () => {
    const tasks = await tasksOf(active('- [X] 1.1 a', '- [ x] 1.2 b', '- [✓] 1.3 c'));
    expect(tasks.map(({ done }) => done)).toEqual([true, true, false]);
  });

  test('that all lack a box are one warning, also where the change takes them away', async () => {
    const plain = active('- 1.1 Open the port', '- 1.2 Parse a reading');
    expect(await found(plain)).toEqual(['openspec/tool-misreads :1:3']);
    expect(marks(await reviewFiles(active(...OPEN), plain))).toEqual([`box-removed ${ACTIVE}:1:3`]);
  });

  test("may replace the blank ones of OpenSpec's template", async () => {
    const template = ['1.1', '1.2', '2.1', '2.2'].map((id) => `- [ ] ${id} <!-- Describe it -->`);
    expect(marks(await reviewFiles(active(...template), active(...OPEN)))).toEqual([]);
  });

  test('are never ready in the archive', async () => {
    expect(await tasksOf(archived(...OPEN), { ready: true })).toEqual([]);
    expect(await tasksOf(active(...OPEN), { ready: true })).toHaveLength(2);
  });
});

describe('numbering', () => {
  const files = active(
    ...['## 2. Screen', '- [ ] 2.1 a', '- [ ] 2.1 b', '### Later', '- [ ] 1.3 c', '- [ ] 1.4 d'],
    ...['## Notes', '- [ ] 7.1 e'],
  );

  test('gives warnings, once for each group', async () => {
    expect(await found(files)).toEqual(['id-duplicate :3:7', 'openspec/group-mismatch :5:7']);
    expect((await checkFiles(files)).conclusion).toBe('success');
  });

  test.each([
    ['spec-driven', 2],
    ['research', 0],
  ])('under the schema %s has %i findings', async (schema, amount) => {
    const settings = { 'openspec/changes/add-scale/.openspec.yaml': `schema: ${schema}\n` };
    expect(await found({ ...files, ...settings })).toHaveLength(amount);
  });
});

describe('a line on which OpenSpec and GitHub disagree', () => {
  test.each([
    ['1. [ ] Tare', 'before 1.13.1'],
    ['+ [ ] Tare', 'before 1.13.1'],
    ['- [~] Tare', 'before 1.13.1'],
    ['- [] Tare', 'before 1.13.1'],
    ['-[ ] Tare', 'GitHub shows no box'],
    ['- [x]Tare', 'GitHub shows no box'],
    ['> - [ ] Tare', 'is no task to OpenSpec.'],
    ['- \\[ ] Tare', 'is no task to OpenSpec.'],
    ['```\n- [ ] Tare\n```', 'even in code'],
    ['<!--\n- [ ] Tare\n-->', 'even in code'],
  ])('%j is reported once for a list', async (line, phrase) => {
    const { findings } = await checkFiles(active('- [ ] Weigh', '', line, '', line));
    expect(findings).toMatchObject([
      { rule: 'openspec/tool-misreads', message: expect.stringContaining(phrase) },
    ]);
  });

  test('does not matter in the archive', async () => {
    expect(await found(archived('+ [x] Tare'))).toEqual([]);
  });
});

describe('archiving', () => {
  const unfinished = [DONE[0], OPEN[1], '- [~] 1.3 Show kilos'];

  test.each([
    ['moves', active(...unfinished)],
    ['adds', {}],
  ])('with open tasks is one warning in the change that %s the list', async (_, base) => {
    const outcome = await reviewFiles(base, archived(...unfinished));
    expect(outcome.findings).toMatchObject([
      {
        rule: 'openspec/archived-unfinished',
        severity: 'warning',
        line: 2,
        message: expect.stringContaining('2 open tasks'),
      },
    ]);
    expect(eventsOf(outcome)).toEqual(['add-scale archived']);
  });

  test('with open tasks is not reported later', async () => {
    expect(marks(await reviewFiles(archived(...OPEN), archived(...unfinished)))).toEqual([]);
    expect(await found(archived(...OPEN))).toEqual([]);
  });

  test.each(['changes/archived', 'changes/archive/2026-05', 'archive'])(
    'by hand, into openspec/%s, is one line too',
    async (folder) => {
      const moved = { [`openspec/${folder}/add-scale/tasks.md`]: DONE.join('\n') };
      expect(eventsOf(await reviewFiles(active(...DONE), moved))).toEqual(['add-scale archived']);
    },
  );

  test('pairs a change whose name starts with a date', async () => {
    const outcome = await reviewFiles(
      changeIn('2026-05-04-add-scale', '- [ ] Weigh'),
      archived('- [x] Something else'),
    );
    expect(eventsOf(outcome)).toEqual(['add-scale archived']);
  });
});

describe('a change that is active and archived', () => {
  const both = { ...active(...OPEN), ...archived(...DONE, '- [x] 1.3 Show kilos') };
  const FINDING = `openspec/active-and-archived ${ACTIVE}:1:1`;

  test.each([
    ['copied', active(...OPEN)],
    ['added again', archived(...DONE, '- [x] 1.3 Show kilos')],
  ])('fails the review in which it is %s', async (_, base) => {
    const outcome = await reviewFiles(base, both);
    expect([outcome.conclusion, ...marks(outcome)]).toEqual(['failure', FINDING]);
  });

  test('is one finding in a check, and does not fail a later review', async () => {
    expect(marks(await checkFiles(both))).toEqual([FINDING]);
    expect((await reviewFiles(both, { ...both, ...active(...DONE) })).conclusion).toBe('success');
  });

  test('is fixed by deleting the active one, also while the other is edited', async () => {
    const outcome = await reviewFiles(both, archived(...DONE, '- [x] 1.3 Show kilos and grams'));
    expect(eventsOf(outcome).sort()).toEqual(['add-scale removed', 'add-scale undefined']);
    expect(outcome.findings).toEqual([]);
  });

  test("is not shown by the untitled tasks of OpenSpec's template", async () => {
    const template = '- [ ] 1.1 <!-- Task description -->';
    expect(await found({ ...active(template), ...archived(template) })).toEqual([]);
    const { changes } = await reviewFiles(active(template), archived(template));
    expect(changes.map(({ kind }) => kind)).toEqual(['archived']);
  });

  test('may be new work under an old name', async () => {
    const outcome = await reviewFiles(archived(...DONE), {
      ...archived(...DONE),
      ...active(OPEN[0], '- [ ] 1.2 Support a second scale'),
    });
    expect([marks(outcome), eventsOf(outcome)]).toEqual([[], ['add-scale added']]);
  });
});
