// A parser's guess may not drop a task, or lower an error, without saying so.
import { CONFIG } from '../support/boards.js';
import { changesOf, checkFiles, fixFiles, marks, reviewFiles, tasksOf } from '../support/engine.js';

const table = (header, ...rows) =>
  [header, header.replace(/[^|]+/g, '-'), ...rows].map((cells) => `| ${cells} |\n`).join('');
const plain = (...rows) => table('ID | Task | Status', ...rows);
const file = (...parts) => ({ 'TASKS.md': parts.join('\n') });
const LIST = plain('T-1 | Add login page | todo', 'T-2 | Print the labels | todo');

describe('an id in a second table', () => {
  test.each([
    ['the same columns', plain('T-1 | Add logout page | todo')],
    ['one more column', table('ID | Task | Status | Owner', 'T-1 | Add logout page | todo | ana')],
  ])('with %s and a like title is a duplicate', async (_, second) => {
    const outcome = await reviewFiles(file(LIST), file(LIST, second));
    expect(marks(outcome)).toEqual(['id-duplicate TASKS.md:8:3']);
    expect(outcome.findings[0].message).toMatch(
      /may be meant, as the rows are in different tables/,
    );
  });

  test.each([
    ['a shorter title', plain('T-1 | Add login | todo'), 'a summary'],
    ['no status', table('ID | Task', 'T-1 | Sweep the yard'), 'a summary'],
    ['a date first', table('Date | ID | Task | Status', 'May | T-1 | Sweep | todo'), 'a log entry'],
    [
      'a new count',
      plain('T-1 | Sweep | todo', 'T-2 | Mop | todo'),
      'the start of a new numbering',
    ],
  ])('with %s gets a note, once', async (_, second, reading) => {
    const head = file(LIST, second);
    const note = expect.stringContaining(`TASKS.md:8 is read as ${reading}`);
    expect((await reviewFiles(file(LIST), head)).notes).toEqual([note]);
    expect((await reviewFiles(head, file('# Tasks\n', LIST, second))).notes).toEqual([]);
  });

  test('with the same title needs no word', async () => {
    const outcome = await reviewFiles(file(LIST), file(LIST, plain('T-1 | Add login page | todo')));
    expect([marks(outcome), outcome.notes]).toEqual([[], []]);
  });
});

describe.each([
  ['specs/001-scale/tasks.md', ['notice']],
  ['TODO.md', []],
])('a section of %s that repeats ids', (path, severitiesInSummary) => {
  const list = (heading, ...titles) => ({
    'specs/001-scale/spec.md': '# Scale\n',
    [path]: [
      ...['## Phase 1', '- [ ] T001 Open the port', '- [ ] T002 Print labels', `## ${heading}`],
      ...titles.map((title) => `- [ ] T002 ${title}`),
    ].join('\n'),
  });
  const severities = async (files) => (await checkFiles(files)).findings.map((f) => f.severity);

  test('a validation checklist may repeat ids with remarks of its own', async () => {
    const { conclusion } = await checkFiles(list('Validation checklist', 'checked by the buyer'));
    expect(conclusion).toBe('success');
  });

  test.each(['Input validation', 'Order summary', 'Health check', 'Progress bar'])(
    'for other work is an error under "%s"',
    async (heading) => {
      expect(await severities(list(heading, 'Refuse negative weights'))).toEqual(['error']);
    },
  );

  test('for the same work is a summary', async () => {
    const files = list('Final validation', 'The labels come out whole');
    expect(await severities(files)).toEqual(severitiesInSummary);
  });

  test('is a summary under "Summary", and the report says so', async () => {
    const { findings, notes, conclusion } = await reviewFiles(
      {},
      list('Summary', 'Went very well'),
    );
    expect(conclusion).toBe('success');
    expect([...findings.map(({ message }) => message), ...notes]).toEqual([
      expect.stringMatching(/seems to sum up|read as a summary/),
    ]);
  });
});

test('a task file that is taken for a document about another gets a note', async () => {
  const task = (title) => `---\nid: T-1\ntitle: ${title}\nstatus: todo\n---\n`;
  const base = { 'tasks/T-1.md': task('Weigh') };
  const { notes } = await reviewFiles(base, { ...base, 'tasks/report.md': task('Write a report') });
  expect(notes).toEqual([expect.stringContaining('tasks/report.md:2 is read as a document about')]);
});

test('a row with only a title gets a note', async () => {
  const { notes } = await reviewFiles(file(LIST), file(`${LIST}| | Sweep the yard | |\n`));
  expect(notes).toEqual([
    expect.stringContaining('TASKS.md:5 is read as a heading or as the rest'),
  ]);
});

test('a spare cell does not hide a finish', async () => {
  const board = (cells) => ({
    [CONFIG]: 'policy: { agents: [Copilot] }',
    ...file(plain(`T-1 | Weigh | ${cells}`)),
  });
  const outcome = await reviewFiles(board('To do'), board('Done | shipped'), {
    authors: ['Copilot'],
  });
  expect(marks(outcome)).toEqual([
    'table/cell-count TASKS.md:3:1',
    'policy/agent-completed TASKS.md:3:17',
  ]);
  expect(changesOf(outcome)).toEqual(['status T-1: To do → Done']);
});

describe.each([
  ['TODO.md', ['', '', ''], 'checklist/box-not-rendered'],
  ['.kiro/specs/scale/tasks.md', ['1. ', '2. ', '2.1 '], 'kiro/box-not-rendered'],
  ['openspec/changes/scale/tasks.md', ['1.1 ', '1.2 ', '1.3 '], 'openspec/tool-misreads'],
  ['specs/001-scale/tasks.md', ['T001 ', 'T002 ', 'T003 '], 'spec-kit/task-without-box'],
])('an item of %s that loses its dash', (path, [a, b, c], rule) => {
  const list = (second, third) => ({
    'specs/001-scale/spec.md': '# Scale\n',
    [path]: `- [x] ${a}Weigh crates\n${second}[ ] ${b}Print labels\n${third}[ ] ${c}Use a font\n`,
  });

  test.each([
    [' ', '  - ', 2],
    ['', '  - ', 2],
    ['- ', '   ', 3],
  ])('is still a task, with a warning (%j, %j)', async (second, third, line) => {
    const outcome = await reviewFiles(list('- ', '  - '), list(second, third));
    expect(outcome.findings).toMatchObject([{ rule, line, severity: 'warning' }]);
    expect(changesOf(outcome)).toEqual([]);
  });
});

test('a fix puts a lost dash back', async () => {
  const files = { 'TODO.md': '- [x] Weigh\n\n[ ] Print\n' };
  expect(await tasksOf(files)).toHaveLength(2);
  expect(await fixFiles(files)).toEqual({ 'TODO.md': '- [x] Weigh\n\n- [ ] Print\n' });
});
