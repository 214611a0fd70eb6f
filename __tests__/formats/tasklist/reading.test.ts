import { tasksOf } from '../../support/engine.js';
import { CLEAN, checkText, cleanWith, filesOf, found, places } from './support.js';

const summary = async (text) =>
  (await tasksOf(filesOf(text))).map(
    ({ key, title, status, priority, rating, assignee, owner, dependencies }) =>
      [key, title, status?.text, priority?.text, rating?.text, assignee?.text, owner?.key]
        .concat(dependencies.map((link) => `after ${link.key}`))
        .filter(Boolean)
        .join(' · '),
  );

test('joins rows, details and subtasks', async () => {
  expect(await summary(CLEAN)).toEqual([
    'INF0402 · Nightly backups · In Progress · High · @platform · after INF0401',
    'INF0402-1 · Schedule the dump · Completed · 4 · INF0402',
    'INF0402-2 · Rehearse a restore · Planned · INF0402',
    'CTX0201 · Refund an order · Planned · Medium · after INF0402',
    'CTX0201a · Agree on the refund window · Completed · CTX0201',
    'CTX0201b · Record partial refunds · Planned · CTX0201',
    'INF0401 · Provision the database · Completed · Critical · 4.5 · @platform',
  ]);
});

const STATUS = '**Status**: In Progress';
const ROW = '| CTX0201 | Refund an order | Planned | Medium | - | - |';
const CHECKBOX = '- [x] Agree on the refund window [CTX0201a]';

test.each([
  ['a colon inside the label', STATUS, '**Status:** In Progress'],
  ['a hard line break after a value', STATUS, `${STATUS}\\`],
  ['a hard line break after a label', STATUS, '**Status**\\\nIn Progress'],
  ['no colon', STATUS, '**Status** In Progress'],
  ['a value below a colon and a blank line', STATUS, '**Status**:\n\nIn Progress'],
  ['a value in a bullet', STATUS, '**Status**\n- In Progress'],
  ['a comment after a value', STATUS, `${STATUS} <!-- since May -->`],
  ['a comment above a value', STATUS, '**Status**\n<!-- since May -->\nIn Progress'],
  ['a rule right under a field', '**Dependencies**: None\n', '**Dependencies**: None\n---\n'],
  ['a bold id', '| CTX0201 |', '| **CTX0201** |'],
  ['a linked id', '| CTX0201 |', '| [`CTX0201`](#ctx0201) |'],
  ['a placeholder row', ROW, `${ROW}\n| (none) | - | - | - | - | - |`],
  ['a subtask row', ROW, `${ROW}\n| CTX0201b | └─ Partial refunds | Planned | - | - | - |`],
  ['a checkbox with its id first', CHECKBOX, '* [X] **CTX0201a**: Agree on the refund window'],
  ['an indented checkbox', CHECKBOX, `  ${CHECKBOX}`],
  ['a checkbox that repeats a numbered subtask', '#### 1.', '- [ ] Dump [INF0402-1]\n\n#### 1.'],
  ['a task in a fence', '## References', '```\n### SSH0001: Sample\n{{x}}\n```\n## References'],
  ['a reference in code', 'second region.', 'second region, named `{{region}}`.'],
  ['a reason after a dependency', ': INF0401\n', ': INF0401 (for the replica)\n'],
  ['bold metrics with a sign', '- Call depth: 2', '- **call depth**: ≤ 2 levels'],
  ['a definition without its mark', '## #{{quality}}', '## {{quality}}'],
  ['a 0.6 definition', '## #{{quality}}', '## Reference Definitions\n\n### quality'],
  [
    'references that nest and loop',
    '## #{{quality}}',
    '## #{{quality}}\n{{b}}\n## #{{b}}\n{{quality}}',
  ],
])('%s changes nothing', async (_, from, to) => {
  const text = cleanWith([from, to]);
  expect(await summary(text)).toEqual(await summary(CLEAN));
  expect(await found(text)).toEqual([]);
});

test("a second Status after the last subtask is the parent's", async () => {
  const fields = `${STATUS}\n**Priority**: High\n**Dependencies**: INF0401\n`;
  const text = cleanWith([fields, ''], ['### CTX0201', `${fields}\n### CTX0201`]);
  expect(await summary(text)).toEqual(await summary(CLEAN));
  expect(await found(text)).toEqual([]);
});

test("a subtask's dependencies are its own", async () => {
  const text = cleanWith(['(INF0402-2)\n', '(INF0402-2)\n**Dependencies**: INF0402-1']);
  const lines = await summary(text);
  expect(lines[0]).toMatch(/after INF0401$/);
  expect(lines[2]).toMatch(/INF0402 · after INF0402-1$/);
});

test('rows below a comment are still in the table, and can be silenced', async () => {
  const broken = ROW.replace('Medium', 'Soon');
  expect(await found(cleanWith([ROW, `<!-- next quarter -->\n${broken}`]))).toEqual([
    'priority-invalid 9:41',
  ]);
  const comment = '<!-- tasklint-disable-next-line priority-invalid -->';
  expect(await found(cleanWith([ROW, `${comment}\n${broken}`]))).toEqual([]);
});

describe('a file as people save it', () => {
  const eachRow = (change) => CLEAN.replace(/^\|.*\|$/gm, change);
  const swapColumns = (row) => row.replace(/^\|([^|]*)\|([^|]*)\|([^|]*)\|/, '|$3|$1|$2|');
  const lowerLabels = CLEAN.replace(/^\*\*.*?\*\*/gm, (label) => label.toLowerCase());

  test.each([
    ['a byte-order mark', `\ufeff${CLEAN}`, []],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1'), []],
    ['no final newline', CLEAN.trimEnd(), []],
    ['front matter and prose', `---\ntitle: Shop\n---\n\nRead me first.\n\n${CLEAN}`, []],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n'), ['1:1']],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le'), ['1:1']],
    ['a mark before the first heading', `\ufeff${CLEAN.slice(CLEAN.indexOf('##'))}`, ['1:1']],
    ['no-break spaces', CLEAN.replaceAll(': ', ':\u00a0'), ['18:1']],
    ['trailing spaces', CLEAN.replaceAll('\n', '  \n'), ['66:1', '87:4']],
    ['no outer pipes', eachRow((row) => row.slice(2, -2)), ['5:1']],
    ['alignment marks', CLEAN.replaceAll('| --- ', '| :-: '), ['6:1']],
    ['reordered columns', eachRow(swapColumns), ['5:1']],
    ['an escaped pipe', cleanWith(['| Refund an order', '| Refund \\| void']), ['8:1']],
    ['an empty row', cleanWith([ROW, `| | | | | | |\n${ROW}`]), ['8:1']],
    ['a blank line between rows', cleanWith([ROW, `\n${ROW}`]), ['9:1']],
    ['prose above a table', cleanWith(['Current Tasks\n', 'Current Tasks\n\nBy date.\n']), ['7:1']],
    ['headings in capitals', cleanWith(['Current Tasks', 'CURRENT TASKS']), ['3:1']],
    ['labels in lower case', lowerLabels, ['20:1']],
  ])('%s gives the same tasks, and a warning if TaskValidator differs', async (_, text, lines) => {
    expect(await summary(text)).toEqual(await summary(CLEAN));
    const outcome = await checkText(text);
    expect(places(outcome)).toEqual(lines.map((place) => `tool-misreads ${place}`));
    expect(outcome.conclusion).toBe('success');
  });

  test('columns stay right after wide characters', async () => {
    const text = cleanWith(['Refund an order | Planned', '返金 💸 | Planed']);
    expect(await found(text)).toEqual(['status-invalid 8:21']);
  });
});

describe('large lists', () => {
  const id = (number) => `T-${number}`;
  const settings = { preset: 'generic', id_regex: '^T-\\d+$' };
  const tasks = (total, dependencies) =>
    Array.from({ length: total }, (_, number) =>
      [
        `### ${id(number)}: Step`,
        '**Description**: A step.\n**Status**: Planned\n**Priority**: Low',
        dependencies(number),
      ].join('\n'),
    ).join('\n');

  test('dependencies that branch and rejoin, closed into one long loop', async () => {
    const total = 3000;
    const text = tasks(
      total,
      (n) => `**Dependencies**: ${id((n + 1) % total)}, ${id((n + 2) % total)}`,
    );
    const { findings } = await checkText(text, settings);
    expect(findings.filter(({ rule }) => rule === 'dependency-cycle')).toHaveLength(2 * total);
  });

  test('a reference cannot multiply dependencies without bound', async () => {
    const all = Array.from({ length: 800 }, (_, number) => id(number)).join(', ');
    const text = `${tasks(800, () => '{{all}}')}\n## #{{all}}\n**Dependencies**: ${all}`;
    const { findings } = await checkText(text, settings);
    expect(findings).toMatchObject([
      { rule: 'file-unreadable', message: expect.stringContaining('500000 dependencies') },
    ]);
  });
});

describe('the model', () => {
  const taskNamed = async (key, text, settings?) =>
    (await tasksOf(filesOf(text, settings))).find((task) => task.key === key);

  test("a team's own statuses take their states from the settings", async () => {
    const valid_statuses = ['Idea', 'Cooking', 'On Hold', 'Served'];
    const rows = valid_statuses.map((status, index) => `| AB00${index} | Soup | ${status} |\n`);
    const text = `## Current Tasks\n\n| ID | Description | Status |\n|-|-|-|\n${rows.join('')}`;
    const tasks = await tasksOf(filesOf(text, { valid_statuses }));
    expect(tasks.map(({ state }) => state)).toEqual(['todo', 'active', 'blocked', 'done']);
  });

  test('has the tags, criteria and own values of a task', async () => {
    const own = '**Labels**: ops, `db`\n**Due Date**: 2026-05-14\n**Maintenance Impact**: Low';
    const criteria = '**Acceptance Criteria**\n- [x] Runs at 3\n- [ ] Alerts';
    const text = cleanWith(
      ['| Assignee |', '| Sprint |'],
      [STATUS, `${STATUS}\n${own}\n${criteria}\n`],
    );
    const task = await taskNamed('INF0402', text);
    expect(task.tags).toEqual(['ops', 'db']);
    expect(Object.fromEntries(task.fields)).toEqual({ sprint: '@platform', due: '2026-05-14' });
    expect(task.criteria).toMatchObject([
      { text: 'Runs at 3', checked: true },
      { text: 'Alerts', checked: false },
    ]);
  });

  test("a task's text is its details, or else its row", async () => {
    const block = CLEAN.slice(CLEAN.indexOf('### CTX0201'), CLEAN.indexOf('\n\n### INF0401'));
    expect((await taskNamed('CTX0201', CLEAN)).text).toBe(block);
    expect((await taskNamed('CTX0201a', CLEAN)).text).toBe(CHECKBOX);
    expect((await taskNamed('CTX0201', cleanWith([block, '']))).text).toBe(ROW);
  });
});

describe('what a formatter writes', () => {
  test.each([
    ['escaped brackets', '[CTX0201a]', '\\[CTX0201a\\]'],
    ['an escaped opening bracket', '[CTX0201a]', '\\[CTX0201a]'],
    ['a label indented below a list', '**Priority**: High', '- Nightly\n  **Priority**: High'],
  ])('%s: the same tasks, and a warning about TaskValidator', async (_, from, to) => {
    const text = cleanWith([from, to]);
    expect(await summary(text)).toEqual(await summary(CLEAN));
    expect(await found(text)).toEqual([expect.stringMatching(/^tool-misreads /)]);
  });

  test('blank lines between the items of a list of dependencies', async () => {
    const text = cleanWith(['- INF0402 (', '- INF0401\n\n- INF0402 (']);
    expect((await summary(text))[3]).toMatch(/after INF0401 · after INF0402$/);
  });

  test('escaped underscores in ids, statuses and references', async () => {
    const settings = { preset: 'generic', id_regex: '^T_\\d$', valid_statuses: ['to_do', 'done'] };
    const block = (id, after) =>
      `### ${id}: A\n**Description**: {{a_b}}\n**Status**: to_do\n**Priority**: Low\n**Dependencies**: ${after}\n`;
    const text = `## Current Tasks\n## Completed Tasks\n${block('T_1', 'None')}${block('T_2', 'T_1')}## {{a_b}}\n`;
    const escaped = text.replaceAll('_', '\\_');
    expect(await found(escaped, settings)).toEqual([]);
    expect(await tasksOf(filesOf(escaped, settings))).toMatchObject([
      { key: 'T_1', state: 'todo' },
      { key: 'T_2', dependencies: [{ key: 'T_1' }] },
    ]);
  });
});
