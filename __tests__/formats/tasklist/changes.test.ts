import { CONFIG } from '../../support/boards.js';
import { changesOf, reviewFiles } from '../../support/engine.js';
import { changed, CLEAN, cleanWith, edit, filesOf, PATH, places, review } from './support.js';

const CELL = ['| Planned |', '| Blocked |'];
const DETAILS = ['**Status**\nPlanned', '**Status**\nBlocked'];
const DATABASE_BLOCK = CLEAN.slice(CLEAN.indexOf('### INF0401'), CLEAN.indexOf('## References'));

test('a status counts when the details change, and not again when the table catches up', async () => {
  const halfway = cleanWith(DETAILS);
  expect(await changed(CLEAN, halfway)).toEqual(['status CTX0201: Planned → Blocked']);
  expect(await changed(halfway, edit(halfway, CELL))).toEqual([]);
  expect(await changed(CLEAN, edit(halfway, CELL))).toEqual(['status CTX0201: Planned → Blocked']);
});

test('a cell that moves away from the details is a change in the table only', async () => {
  const outcome = await review(CLEAN, cleanWith(CELL));
  expect(outcome.changes).toMatchObject([
    { kind: 'status', from: 'Planned', to: 'Blocked', remark: 'table only', at: { line: 8 } },
  ]);
  expect(outcome.findings).toMatchObject([{ rule: 'tasklist/table-mismatch', fix: null }]);
});

test('subtasks, ratings, priorities and assignees are followed, as written', async () => {
  const head = cleanWith(
    ['- [ ] Record', '- [x] Record'],
    ['| 4.5 |', '| 5/5 |'],
    ['| Medium | - |', '| Low | @billing |'],
    ['\nMedium', '\nLow'],
  );
  expect((await changed(CLEAN, head)).sort()).toEqual([
    'assignee CTX0201: none → @billing',
    'priority CTX0201: Medium → Low',
    'rating INF0401: 4.5 → 5/5',
    'status CTX0201b: Planned → Completed',
  ]);
});

test('a row that moves to a table with fewer columns loses nothing', async () => {
  const current =
    '## Current Tasks\n\n| ID | Description | Status | Priority | Assignee |\n|-|-|-|-|-|\n';
  const done = '\n## Completed Tasks\n\n| ID | Description | Status | Completed By |\n|-|-|-|-|\n';
  const base = `${current}| SSH0001 | Log in | Review | High | @backend |\n${done}`;
  const head = `${current}${done}| SSH0001 | Log in | Done | @backend |\n`;
  expect(await changed(base, head)).toEqual(['status SSH0001: Review → Completed']);
});

test('a title that now comes from the row is no rename', async () => {
  const base = cleanWith(['| Provision the database', '| Database']);
  expect(await changed(base, edit(base, [DATABASE_BLOCK, '']))).toEqual([]);
});

test('a row that is written twice is no new task', async () => {
  const row = CLEAN.split('\n')[7];
  expect(await changed(CLEAN, cleanWith([row, `${row}\n${row}`]))).toEqual([]);
});

test('tasks that an unclosed fence hides are not called removed', async () => {
  expect(await changed(CLEAN, cleanWith(['## Current Tasks', '```\n## Current Tasks']))).toEqual(
    [],
  );
});

test('a task that moves to an archive file is archived', async () => {
  const archive = '## Completed Tasks\n\n| ID | Description |\n|-|-|\n';
  const row = '| SSH0001 | Log in |\n';
  const kept = '| SSH0002 | Log out |\n';
  const outcome = await reviewFiles(filesOf(archive + row + kept), {
    ...filesOf(archive + kept),
    'docs/archive/completed_tasks.md': archive + row,
  });
  expect(changesOf(outcome)).toEqual([
    `archived SSH0001: ${PATH} → docs/archive/completed_tasks.md`,
  ]);
});

test('adding one of several missing sections leaves the finding old', async () => {
  const boundaries = '**Context Boundaries**: Only Billing talks to the card processor.\n';
  const head = cleanWith(['**Business Rules**', 'Business rules']);
  const outcome = await review(edit(head, [boundaries, '']), head);
  expect(places(outcome)).toEqual(['category-sections-missing 44:5']);
  expect(outcome.conclusion).toBe('success');
});

test('a status that gains an emoji has not changed, although it is not allowed', async () => {
  const head = cleanWith(
    ['| Planned |', '| 📋 Planned |'],
    ['**Status**: Completed', '**Status**: ✅ Completed'],
  );
  const outcome = await review(CLEAN, head);
  expect(changesOf(outcome)).toEqual([]);
  expect(outcome.findings.map(({ fix }) => fix.text)).toEqual(['Planned', 'Completed']);
});

test('a status that is crossed out has changed, and no fix restores it', async () => {
  const outcome = await review(
    CLEAN,
    cleanWith(['**Status**: Completed', '**Status**: ❌ Completed']),
  );
  expect(outcome.changes).toMatchObject([{ to: '❌ Completed', after: { done: false } }]);
  expect(outcome.findings).toMatchObject([{ rule: 'status-invalid', fix: null }]);
});

test('values that go with archived details are not called changed', async () => {
  const base = cleanWith(['**Dependencies**: None', '**Dependencies**: CTX0201a\n**Sprint**: 4']);
  expect(await changed(base, cleanWith([DATABASE_BLOCK, '']))).toEqual([]);
  expect(await changed(base, edit(base, ['Sprint**: 4', 'Sprint**: 5']))).toEqual([
    'sprint INF0401: 4 → 5',
  ]);
});

test.each([
  ['no configuration', {}],
  ['a configuration', { [CONFIG]: 'ignore: [old]\n' }],
])('with %s, a change that adds the generic preset is not told to add it', async (_, given) => {
  const list = (...ids) => ({
    [PATH]: ids
      .map(
        (id) =>
          `### ${id}: A\n**Description**: A\n**Status**: Planned\n**Priority**: Low\n**Dependencies**: None\n`,
      )
      .join(''),
  });
  const adviceOn = async (files) => {
    const head = { ...given, ...list('AB401', 'AB402'), ...files };
    const { notes } = await reviewFiles({ ...given, ...list('AB401') }, head);
    return notes.filter((note) => note.includes('preset: generic'));
  };
  expect(await adviceOn({})).toHaveLength(1);
  expect(await adviceOn({ [CONFIG]: 'ignore: [new]\n' })).toHaveLength(1);
  expect(await adviceOn({ [CONFIG]: 'tasklist: { preset: generic }\n' })).toEqual([]);
});

test('outside an Elixir project, a task whose row goes to an archive table is archived', async () => {
  const row = CLEAN.split('\n').find((line) => line.startsWith('| INF0401'));
  const header = CLEAN.slice(CLEAN.indexOf('## Completed Tasks'), CLEAN.indexOf(row));
  const base = cleanWith([': INF0401', ': None']);
  const outcome = await reviewFiles(
    { [PATH]: base },
    { [PATH]: edit(base, [row, ''], [DATABASE_BLOCK, '']), 'docs/archive.md': header + row },
  );
  expect(outcome.changes.map(({ kind }) => kind)).toEqual(['archived']);
});

describe("a subtask's own values", () => {
  const titled = (size) =>
    cleanWith([
      '## References',
      `### CTX0201-1: Count refunds\n**Size**: ${size}\n\n## References`,
    ]);

  test('are followed', async () => {
    expect(await changed(titled('small'), titled('large'))).toEqual([
      'size CTX0201-1: small → large',
    ]);
  });

  test('do not leave when it is also written in another form', async () => {
    const numbered = '#### 1. Count refunds (CTX0201-1)\n\n### INF0401';
    expect(
      await changed(titled('small'), edit(titled('small'), ['### INF0401', numbered])),
    ).toEqual([]);
  });
});
