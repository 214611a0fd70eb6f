import { CONFIG } from '../support/boards.js';
import { checkFiles, marks, reviewFiles, snapshotOf } from '../support/engine.js';
import { review } from '../../src/engine/index.js';
import { headline } from '../../src/reporters/headline.js';

const table = (header, row) => `| ${header} |\n|${header.replace(/[^|]+/g, '-')}|\n| ${row} |\n`;
const TABLE = table('ID | Task | Status', 'T-1 | Weigh | Done');
const TASK = '---\nstatus: in progress\n---\n';
const entryIn = (notes) => notes.map((note) => /files: \[.*/.exec(note)?.[0]).find(Boolean);

describe('when no task file is found', () => {
  test('a note says what was looked for, in a length that the summary shows whole', async () => {
    const { notes } = await checkFiles({ 'README.md': '# Shop\n' });
    expect(notes).toEqual([expect.stringMatching(/^Looked for .*TODO\.md.*Backlog\.md/)]);
    expect(notes[0].length).toBeLessThan(600);
  });

  test.each([
    ['a table', { 'docs/plan.md': TABLE }],
    ['a name that needs escapes', { "docs/ana's [new] plan (2).md": TABLE }],
    ['tables in sibling folders', { 'specs/a/plan.md': TABLE, 'specs/b/plan.md': TABLE }],
    ['a title in another language', { 'TODO.md': table('ID | Compito | Status', '1 | a | b') }],
    ['a table with no status', { 'tasks.md': table('id | depends-on', 'T1 | -') }],
    ['task files', { 'work/a.md': TASK, 'work/b.md': TASK }],
    ['another key for the status', { 'tasks/a.md': '---\nstate: open\n---\n' }],
    ['boxes', { 'work.md': '- [ ] Weigh\n' }],
  ])('the entry that is offered for %s takes it in', async (_, files) => {
    const offered = entryIn((await checkFiles(files)).notes);
    const outcome = await checkFiles({ ...files, [CONFIG]: offered });
    expect(outcome.files.map(({ path }) => path)).toEqual(Object.keys(files));
    expect([marks(outcome), outcome.notes]).toEqual([[], []]);
  });

  test.each([
    ['docs/requirements.md', TABLE],
    ['docs/spec.md', table('ID | Title | Status', 'FR-1 | Weigh | Done')],
    ['docs/tasklist.md', table('Rule | Default | Finds', 'a | b | c')],
    ['blog/launch.md', '---\nstatus: draft\n---\n'],
    ['.github/pull_request_template.md', '- [ ] a\n- [ ] b\n- [ ] c\n'],
    ['README.md', '- [ ] One box\n'],
    ['lib/README.md', '- [x] a\n- [x] b\n- [ ] c\n'],
    ['node_modules/a/plan.md', TABLE],
  ])('%s is no near miss', async (path, text) => {
    expect(entryIn((await checkFiles({ [path]: text })).notes)).toBeUndefined();
  });
});

test('beside a board, a near miss is named only if it is asked for', async () => {
  const files = { 'TASKS.md': TABLE, 'plan.md': TABLE };
  expect((await checkFiles(files)).notes).toEqual([]);
  expect(entryIn((await checkFiles(files, { targets: ['plan.md'] })).notes)).toContain('plan.md');
});

test('a review names a changed near miss, reads no other file for it, and is not relevant', async () => {
  const base = { 'old-plan.md': TABLE };
  const head = snapshotOf({ ...base, 'plan.md': TABLE });
  const read = [];
  const spy = { ...head, read: (paths) => (read.push(...paths), head.read(paths)) };
  const { notes, relevant } = await review({ base: snapshotOf(base), head: spy });
  expect([entryIn(notes), relevant, read]).toEqual([
    "files: [{ glob: 'plan.md', format: table }]",
    false,
    ['plan.md'],
  ]);
});

test('the headline of a review with only a near miss does not say that no task file changed', async () => {
  expect(headline(await reviewFiles({}, { 'plan.md': TABLE }))).toBe('no files checked');
  expect(headline(await reviewFiles({}, { 'plan.md': 'Soon.' }))).toBe('no task files changed');
});

describe('a glob under "files"', () => {
  const files = { 'TASKS.md': TABLE, 'plan/a.md': '- [ ] Weigh\n' };
  const config = (glob, more = '') => ({
    [CONFIG]: `files: [{ glob: '${glob}', format: checklist }]\n${more}`,
  });
  const TYPO = 'The glob "plans/*.md" under "files" matches no file. Did you mean "plan/*.md"?';

  test('that matches nothing is named by a check, and by the review that adds it', async () => {
    const head = { ...files, ...config('plans/*.md') };
    expect((await checkFiles(head)).notes).toEqual([TYPO]);
    expect((await reviewFiles(files, head)).notes).toContain(TYPO);
    expect((await reviewFiles(head, { ...head, 'a.js': '' })).notes).toEqual([]);
  });

  test('that matches only ignored files is named', async () => {
    const { notes } = await checkFiles({ ...files, ...config('plan/*.md', 'ignore: [plan]') });
    expect(notes).toEqual([expect.stringContaining('matches only ignored files')]);
  });
});

test.each([
  [
    'checklist, done: [ok]',
    'files[0].done: it does not apply to checklist, only to task-files and table.',
  ],
  ['table, board: folder', 'files[0].board: it does not apply to table, only to task-files.'],
  [
    'table, fields: { titel: a }',
    'There is no setting "files[0].fields.titel". Did you mean title?',
  ],
  ['table, statuses: []', 'files[0].statuses may not be empty.'],
  ['task-files, board: each', 'files[0].board: "each" is not allowed. Use folder.'],
])('an entry with "format: %s" is refused', async (keys, message) => {
  const { findings } = await checkFiles({ [CONFIG]: `files: [{ glob: a.md, format: ${keys} }]` });
  expect(findings).toMatchObject([
    { rule: 'config-invalid', message: expect.stringContaining(message) },
  ]);
});

describe('.github/tasklint.yaml', () => {
  const YAML = '.github/tasklint.yaml';
  const [STRICT, LOOSE] = ['fail-on: errors', 'fail-on: never'];
  const broken = { 'TASKS.md': `${TABLE}| T-1 | Sort | Open |\n` };

  test('is read, unless there is a tasklint.yml', async () => {
    expect((await checkFiles({ ...broken, [YAML]: LOOSE })).conclusion).toBe('success');
    expect(await checkFiles({ ...broken, [YAML]: LOOSE, [CONFIG]: STRICT })).toMatchObject({
      conclusion: 'failure',
      notes: [`${YAML} is not read, since there is ${CONFIG}. Keep one of the two.`],
    });
  });

  test.each([
    ['adding a .yml', { [YAML]: STRICT }, { [YAML]: STRICT, [CONFIG]: LOOSE }],
    ['renaming it', { [YAML]: STRICT }, { [CONFIG]: LOOSE }],
    ['renaming to it', { [CONFIG]: STRICT }, { [YAML]: LOOSE }],
    ['uncovering it', { [CONFIG]: STRICT, [YAML]: LOOSE }, { [YAML]: LOOSE }],
  ])('a change cannot loosen its own gate by %s', async (_, base, head) => {
    const { conclusion, notes } = await reviewFiles(base, { ...head, ...broken });
    expect(conclusion).toBe('failure');
    expect(notes[0]).toMatch(/applies after the merge/);
  });

  test('is validated by the review that adds it', async () => {
    expect(marks(await reviewFiles({}, { [YAML]: 'fail_on: never' }))).toEqual([
      `config-invalid ${YAML}:1:1`,
    ]);
  });
});
