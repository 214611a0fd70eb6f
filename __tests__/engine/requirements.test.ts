import { renderText } from '../../src/reporters/index.js';
import { toReport } from '../../src/reporters/report.js';
import { configured, verdicts } from '../support/boards.js';
import { reviewFiles } from '../support/engine.js';

const changed = async (base, head) =>
  toReport(await reviewFiles(base, head)).requirements.map(({ kind, id }) => `${kind} ${id}`);

describe('Kiro', () => {
  const spec = (...requirements) => ({
    '.kiro/specs/scale/requirements.md': requirements
      .flatMap((criteria, index) => [
        `### Requirement ${index + 1}`,
        ...criteria.map((text, position) => `${position + 1}. The system SHALL ${text}`),
      ])
      .join('\n\n'),
  });
  const list = (cited, box = '[ ]') => ({
    '.kiro/specs/scale/tasks.md': `- ${box} 1. Weigh\n  - _Requirements: ${cited}_\n`,
  });
  const [READ, STORE, ALARM] = ['read each weight within 100 ms', 'store it', 'sound an alarm'];

  test('an insertion renumbers the others, and changes none of them', async () => {
    const head = spec([ALARM, READ.replace('100', '900'), STORE]);
    expect(
      await changed({ ...list('1'), ...spec([READ, STORE]) }, { ...list('1'), ...head }),
    ).toEqual(['added 1.1', 'changed 1.2']);
  });

  test.each([
    ['1.1, 1.2', ['uncited Requirement 2']],
    ['1.1, 2', ['uncited 1.2']],
    ['1.1-2, 2.1', []],
    ['1.1-2.1', []],
    ['all of them', []],
  ])('a new list that cites %j leaves %j', async (cited, expected) => {
    // The specification was merged earlier, so none of it is added now.
    const base = spec([READ, STORE], [ALARM]);
    expect(await changed(base, { ...base, ...list(cited) })).toEqual(expected);
  });

  test.each([
    ['1.1', '[x]', 'read each weight eventually', ['policy/criteria-changed 1']],
    ['1', '[x]', 'read each weight eventually', ['policy/criteria-changed 1']],
    ['1.1', '[x]', `${READ} (80 ms measured)`, []],
    ['1.2', '[x]', 'read each weight eventually', []],
    ['1.1', '[ ]', 'read each weight eventually', []],
  ])('a task that cites %s and becomes %s, beside %j', async (cited, box, text, expected) => {
    const base = { ...list(cited), ...spec([READ, STORE]) };
    const outcome = await reviewFiles(base, { ...list(cited, box), ...spec([text, STORE]) });
    expect(verdicts(outcome)).toEqual(expected);
  });
});

describe('Spec Kit', () => {
  const feature = (tasks, ...lines) => ({
    'specs/004-returns/tasks.md': tasks,
    'specs/004-returns/spec.md': lines.join('\n'),
  });
  const story = (number, priority = 1) =>
    `### User Story ${number} - Job ${number} (Priority: P${priority})`;
  const items = (...texts) => texts.map((text, index) => `- **FR-00${index + 1}**: ${text}`);

  test('an edit to the specification alone is reported, with both wordings', async () => {
    const base = feature(
      '- [ ] T001 Pay',
      story(1),
      ...items('Pay within\n  one second', 'Log it'),
    );
    const head = feature('- [ ] T001 Pay', story(1, 2), ...items('Pay within one minute'));
    const place = { board: '004-returns', path: 'specs/004-returns/spec.md' };
    const [from, to] = ['Pay within one second', 'Pay within one minute'];
    expect(toReport(await reviewFiles(base, head)).requirements).toEqual([
      { kind: 'changed', id: 'FR-001', title: to, ...place, line: 2, from, to },
      {
        kind: 'removed',
        id: 'FR-002',
        title: 'Log it',
        ...place,
        line: 4,
        from: 'Log it',
        to: null,
      },
    ]);
  });

  test.each([
    ['[US1] Pay (FR-001)', ['uncited User Story 2']],
    ['[US1] [US2] Pay (FR-001/002)', ['uncited FR-003', 'uncited FR-004']],
    ['[Stories 1 + 2] Pay', []],
    ['Pay (FR-001..FR-003)', ['uncited FR-004']],
  ])('only a kind that is mostly cited can be uncited: %j', async (task, expected) => {
    const head = feature(`- [ ] T001 ${task}`, story(1), story(2), ...items('A', 'B', 'C', 'D'));
    expect((await changed({}, head)).filter((each) => each.startsWith('uncited'))).toEqual(
      expected,
    );
  });
});

describe('OpenSpec', () => {
  const requirement = (name, text, ...scenarios) => [
    `### Requirement: ${name}`,
    text,
    ...scenarios.flatMap((each) => [`#### Scenario: ${each}`, `- **WHEN** it is ${each}`]),
  ];
  const HEAVY = requirement('Heavy crates', 'Refuse more than 25 kg.', 'heavy', 'offline');
  const LIGHTER = requirement('Heavy crates', 'Refuse more than 40 kg.', 'heavy');
  const specification = (...lines) => ({
    'openspec/specs/scale/spec.md': ['## Requirements', ...lines].join('\n'),
  });
  const SPEC = specification(...HEAVY, ...requirement('Tare', 'Subtract the crate.'));
  const change = (lines, folder = 'raise-limit', tasks = '- [x] 1.1 Raise it') => ({
    [`openspec/changes/${folder}/tasks.md`]: tasks,
    [`openspec/changes/${folder}/specs/scale/spec.md`]: lines.join('\n'),
  });
  const MODIFIED = ['## MODIFIED Requirements', ...LIGHTER];
  const ARCHIVED = 'archive/2026-05-04-raise-limit';

  test("a modified requirement is compared with the base's specification", async () => {
    expect(renderText(await reviewFiles(SPEC, { ...SPEC, ...change(MODIFIED) }))).toContain(
      'Heavy crates: “Refuse more than [-25-] {+40+} kg.”; leaves out the scenario “offline”',
    );
  });

  test.each([
    [['## ADDED Requirements', ...requirement('Bell', 'Ring.')], ['added Bell']],
    [['## REMOVED Requirements', '### Requirement: Tare', '**Reason**: unused'], ['removed Tare']],
    [['## REMOVED Requirements', '- `### Requirement: Tare`'], ['removed Tare']],
    [
      [
        '## RENAMED Requirements',
        '- FROM: `### Requirement: Tare`',
        '- TO: `### Requirement: Net`',
      ],
      ['changed Net'],
    ],
    [['## MODIFIED Requirements', ...HEAVY], []],
    [['## ADDED Requirements', '```', ...requirement('Bell', 'Ring.'), '```'], []],
  ])('the delta %j gives %j', async (delta, expected) => {
    expect(await changed(SPEC, { ...SPEC, ...change(delta) })).toEqual(expected);
  });

  test('archiving does not report it again, unless the change was never merged before', async () => {
    const archived = { ...specification(...LIGHTER), ...change(MODIFIED, ARCHIVED) };
    expect(await changed({ ...SPEC, ...change(MODIFIED) }, archived)).toEqual([]);
    expect(await changed(SPEC, archived)).toEqual(['changed Heavy crates']);
  });

  test("an edit to a delta alone is compared with the delta's former text", async () => {
    const edited = MODIFIED.map((line) => line.replace('40', '45'));
    const outcome = await reviewFiles(
      { ...SPEC, ...change(MODIFIED) },
      { ...SPEC, ...change(edited) },
    );
    expect(renderText(outcome)).toContain('[-40-] {+45+} kg.”\n');
  });

  test.each([
    ['Archive this change', []],
    ['Sync the delta, or archive', []],
    ['Run `openspec archive raise-limit`', []],
    ['Archive the old invoices', ['openspec/archived-unfinished']],
    ['Archive the change log', ['openspec/archived-unfinished']],
  ])('archiving with the open task %j gives %j', async (title, expected) => {
    const head = change([], ARCHIVED, `- [x] 1.1 Raise it\n- [ ] 1.2 ${title}`);
    expect(verdicts(await reviewFiles({}, head))).toEqual(expected);
  });

  test('a complete change that is not archived blocks only a team that asks for it', async () => {
    const finishing = async (config) =>
      (
        await reviewFiles(
          { ...config, ...change([], 'a', '- [ ] 1.1 Go') },
          { ...config, ...change([], 'a', '- [x] 1.1 Go') },
        )
      ).conclusion;
    expect(await finishing({})).toBe('success');
    expect(
      await finishing(configured({ rules: { 'openspec/complete-not-archived': 'error' } })),
    ).toBe('failure');
  });
});
