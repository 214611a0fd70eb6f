import { CLEAN, checkText, cleanWith, found, review } from './support.js';

const ROW = '| CTX0201 | Refund an order | Planned | Medium | - | - |';
const STATUS = '**Status**: In Progress';
const OWN_ERROR_HANDLING = '\n{{error-handling}}\n';
const DEPENDENCY = '**Dependencies**: INF0401';
const assess = (text) => [DEPENDENCY, `${DEPENDENCY}\n**Complexity Assessment**${text}`];
const lines = (amount) => ['function: 20', `function: ${amount}`];
const REFUND_BLOCK = CLEAN.slice(CLEAN.indexOf('### CTX0201'), CLEAN.indexOf('### INF0401'));

describe('one mistake gives one finding', () => {
  test.each([
    ['an invalid status', [[STATUS, '**Status**: Doing']], 'status-invalid 21:13'],
    ['an empty status', [[STATUS, '**Status**:']], 'status-invalid 21:1'],
    ['an invalid cell', [['| Planned |', '| Soon |']], 'status-invalid 8:31'],
    ["a subtask's status", [['**Status**: Planned', '**Status**: Soon']], 'status-invalid 41:13'],
    ['a subtask with no status', [['**Status**: Planned\n', '']], 'field-missing 39:6'],
    ['no priority', [['**Priority**: High\n', '']], 'field-missing 18:5'],
    ['a row in both tables', [['| INF0401 |', `${ROW}\n| INF0401 |`]], 'id-duplicate 14:3'],
    ['a copied block', [['## References', `${REFUND_BLOCK}## References`]], 'id-duplicate 85:5'],
    ['a repeated subtask id', [['[CTX0201b]', '[CTX0201a]']], 'id-duplicate 67:31'],
    ["another task's subtask id", [['[CTX0201b]', '[INF0402-1]']], 'subtask-prefix 67:31'],
    ['an orphaned subtask row', [[ROW, `${ROW}\n| SSH0001-1 | Keys |`]], 'parent-unknown 9:3'],
    ['an unreadable subtask id', [['(INF0402-2)', '(INF402.2)']], 'subtask-id-missing 39:6'],
    ['a mistyped reference', [['{{quality}}', '{{qualty}}']], 'reference-undefined 31:1'],
    ['an unknown kind of KPIs', [['{{standard-kpis}}', '{{my-kpis}}']], 'reference-undefined 61:1'],
    ['an unknown listed dependency', [['- INF0402 (', '- INF0409 (']], 'dependency-unknown 56:3'],
    ['a mistyped second id', [[DEPENDENCY, `${DEPENDENCY}, INF4`]], 'dependency-unknown 23:28'],
    ['a dependency on itself', [[DEPENDENCY, `${DEPENDENCY}, INF0402`]], 'dependency-cycle 23:28'],
    ['a rating above five', [['| 4.5 |', '| 5.5 |']], 'rating-invalid 14:73'],
    ['stars in a row', [['| 4.5 |', '| ⭐⭐⭐⭐ |']], 'rating-nonstandard 14:73'],
    ["a finished subtask's 4/5", [['Rating**: 4', 'Rating**: 4/5']], 'rating-invalid 36:20'],
    ['a fenced field', [[DEPENDENCY, `~~~\n${DEPENDENCY}\n~~~`]], 'field-misplaced 24:1'],
    ["only a subtask's error handling", [[OWN_ERROR_HANDLING, '\n']], 'field-misplaced 36:1'],
    ['an unclosed fence', [['### CTX0201', '```\n### CTX0201']], 'fence-unclosed 44:1'],
  ])('%s', async (_, edits, expected) => {
    const findings = await found(cleanWith(...edits));
    expect(findings).toEqual([expected]);
  });

  test('an invalid id is all that is said of its task', async () => {
    expect(await found(CLEAN.replaceAll('CTX0201', 'CONTEXT0201'))).toEqual(['id-format 8:3']);
  });

  test('a merge conflict hides neither the other findings nor the rows below it', async () => {
    const row = CLEAN.split('\n')[6];
    const conflict = ['<<<<<<< HEAD', row, '=======', row.replace('High', 'Low'), '>>>>>>> other'];
    const text = cleanWith([row, conflict.join('\n')], ['| Planned |', '| Soon |']);
    expect(await found(text)).toEqual(['merge-conflict 7:1', 'status-invalid 12:31']);
  });
});

test('an unclosed fence fails the check only if it hides what the file needs', async () => {
  const hiding = await checkText(cleanWith(['### CTX0201', '```\n### CTX0201']));
  expect(hiding.conclusion).toBe('failure');
  const harmless = await checkText(`${CLEAN}\n~~~\n## Notes\n`);
  expect(harmless.findings).toMatchObject([
    { rule: 'tasklist/fence-unclosed', severity: 'warning' },
  ]);
});

test('an unclosed fence that hides no heading leaves the other rules on', async () => {
  const text = `${cleanWith(['- INF0402 (', '- INF0409 ('])}\n\`\`\`sh\nmix test\n`;
  expect(await found(text)).toEqual(['dependency-unknown 56:3', 'fence-unclosed 109:1']);
});

test('a rating with a comma is named as ambiguous', async () => {
  const { findings } = await checkText(cleanWith(['| 4.5 |', '| 4,5 |']));
  expect(findings).toMatchObject([
    { rule: 'rating-invalid', message: expect.stringContaining('has a comma'), fix: null },
  ]);
});

test('error handling that is written out needs all 17 lines', async () => {
  const text = [
    ...['**Error Handling**', '**Core Principles**', '- Pass raw errors'],
    ...['- Use {:ok, result} | {:error, reason}', '- Let it crash', '**Error Implementation**'],
    ...['- No wrapping', '- Minimal rescue', '- function/1 & /! versions', '**Error Examples**'],
    ...['- Raw error passthrough', '- Simple rescue case', '- Supervisor handling'],
    ...['**GenServer Specifics** (if any)', '- Handle_call/3 error pattern'],
    ...['- Terminate/2 proper usage', '- Process linking considerations'],
  ].join('\n');
  const writtenOut = (part) => cleanWith(['kpis}}\n{{error-handling}}', `kpis}}\n${part}`]);
  expect(await found(writtenOut(text))).toEqual([]);
  const { findings } = await checkText(writtenOut(text.replace('- Let it crash\n', '')));
  expect(findings).toMatchObject([{ rule: 'tasklist/error-handling-incomplete', line: 62 }]);
  expect(findings[0].message).toContain('"- Let it crash"');
});

describe('KPI limits', () => {
  test.each([
    ["the category's complexity", [], 30],
    ['Simple', [assess(': Simple')], 15],
    ['Medium, with the half rounded up', [assess(': medium, mostly plumbing')], 23],
    ['Critical', [assess(': Critical')], 45],
    ['a word that selects nothing', [assess(': Low')], 30],
    ['a lower one on the next line', [assess('\nSimple')], 30],
    ['a higher one on the next line', [assess('\nCritical')], 45],
  ])('under %s', async (_, edits, limit) => {
    expect(await found(cleanWith(...edits, lines(limit)))).toEqual([]);
    const { findings } = await checkText(cleanWith(...edits, lines(limit + 1)));
    expect(findings).toMatchObject([{ rule: 'tasklist/kpi-limit', column: 23 }]);
    expect(findings[0].message).toContain(`limit of ${limit} `);
  });

  test('a number in a reference is reported at the use of each task that it breaks', async () => {
    expect(await found(cleanWith(['Call depth: 3', 'Call depth: 4']))).toEqual([
      'kpi-limit-indirect 76:1',
    ]);
  });

  test('beside a KPI reference, a breach is only a warning', async () => {
    const text = cleanWith(lines(99), ['{{quality}}', '{{quality}} {{standard-kpis}}']);
    expect(await found(text)).toEqual(['kpi-limit-indirect 27:23']);
  });
});

test('a block that is pasted twice is told of the other block, not of the row', async () => {
  const { findings } = await checkText(
    cleanWith(['## References', `${REFUND_BLOCK}## References`]),
  );
  expect(findings).toMatchObject([{ line: 85, message: expect.stringContaining('line 44') }]);
});

test.each([
  ['a pipe in its description', ROW.replace('an order', 'an | order'), 'error'],
  ['a cell before its priority', ROW.replace('Planned', 'Planned | soon'), 'error'],
  ['a cell at its end', `${ROW} soon |`, 'warning'],
])('a row with %s is told that it has too many cells', async (_, row, severity) => {
  const { findings, changes } = await review(CLEAN, cleanWith([ROW, row]));
  expect(findings).toMatchObject([{ rule: 'tasklist/cell-count', line: 8, severity }]);
  expect(findings[0].message).toContain('7 cells, but its header has 6');
  expect(changes).toEqual([]);
});
