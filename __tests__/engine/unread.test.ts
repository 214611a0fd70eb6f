// Silence is no verdict: what looks like tasks and was not read is named.
import { renderMarkdown } from '../../src/reporters/markdown/index.js';
import { CONFIG } from '../support/boards.js';
import { checkFiles, reviewFiles } from '../support/engine.js';

const table = (header, ...rows) =>
  [header, header.replace(/[^|]+/g, '-'), ...rows].map((cells) => `| ${cells} |\n`).join('');
const BOXES = '- [ ] Weigh\n- [ ] Print\n- [ ] Wash\n';

describe('a list without boxes', () => {
  const files = { 'TODO.md': '- wash bins\n', 'ROADMAP.md': '# Roadmap\n\n## 1. Weigh\n\nOpen.\n' };
  const NOTE = expect.stringMatching(/^ROADMAP\.md and TODO\.md were not checked: their items/);

  test('is named in one line, which starts no comment and gets no tick', async () => {
    const outcome = await reviewFiles({}, files);
    expect(outcome).toMatchObject({ notes: [NOTE], relevant: false, conclusion: 'success' });
    expect(renderMarkdown(outcome, { title: 'Tasks' })).toMatch(/^### ⚪ Tasks: no files checked/);
  });

  test('is named beside a list that was checked', async () => {
    const all = { ...files, 'web/TASKS.md': BOXES };
    expect((await reviewFiles({}, all)).notes).toEqual([NOTE]);
    expect((await checkFiles(all)).notes).toEqual([NOTE]);
  });

  test('is named by a check if its boxes have no dashes', async () => {
    const { notes } = await checkFiles({ 'TODO.md': '[ ] Wash\n', 'web/TASKS.md': BOXES });
    expect(notes).toEqual([expect.stringContaining('has boxes that are in no list')]);
  });

  test.each([
    ['is unchanged', files, { ...files, 'a.js': '' }],
    ['is only prose', {}, { 'ROADMAP.md': '# Roadmap\n\nMore scales.\n' }],
    ['is a template', {}, { 'templates/TODO.md': '- wash bins\n' }],
    [
      'is ignored',
      { [CONFIG]: 'ignore: [TODO.md]' },
      { [CONFIG]: 'ignore: [TODO.md]', 'TODO.md': '- a' },
    ],
  ])('is not named if it %s', async (_, base, head) => {
    expect((await reviewFiles(base, head)).notes).toEqual([]);
  });
});

test.each([
  ['PLAN-labels.md', 1],
  ['specs/001-scale/task.md', 1],
  ['docs/guide.md', 0],
])('beside a checked list, boxes in %s get %i notes', async (path, amount) => {
  expect((await reviewFiles({}, { 'TODO.md': BOXES, [path]: BOXES })).notes).toHaveLength(amount);
});

describe('a table beside boxes', () => {
  const list = (...rows) => ({ 'TODO.md': `${BOXES}\n${table('ID | Compito | Stato', ...rows)}` });
  const ROWS = ['T-1 | Pesa | fatto', 'T-2 | Lava | aperto'];

  test('is named with its size by a check', async () => {
    expect((await checkFiles(list(...ROWS))).notes).toEqual([
      expect.stringMatching(/^TODO\.md:7 \(and 1 more like it\) was not checked: it is in a table/),
    ]);
  });

  test('is named by a review that changes it', async () => {
    const notes = async (head) => (await reviewFiles(list(...ROWS), head)).notes;
    expect(await notes(list(ROWS[0], 'T-2 | Lava | fatto'))).toEqual([
      expect.stringMatching(/^TODO\.md:8 /),
    ]);
    expect(await notes(list(ROWS[0]))).toHaveLength(1);
    expect(await notes({ 'TODO.md': list(...ROWS)['TODO.md'].replace('[ ]', '[x]') })).toEqual([]);
  });

  test('is not named once an entry says how to read the file', async () => {
    const entry = { [CONFIG]: 'files: [{ glob: TODO.md, format: checklist }]' };
    expect((await checkFiles({ ...list(...ROWS), ...entry })).notes).toEqual([]);
  });
});

test.each([
  ['a legend', table('Status | Description', 'Done | It is merged'), 0],
  ['risks', `## Risks\n${table('ID | Title | Status', 'R-1 | Rain | Open')}`, 0],
  [
    "the list's ids under another heading",
    `## Questions\n${table('ID | Title | Status', 'T-2 | Ask | Open')}`,
    1,
  ],
])(
  'in a table file, a second table with %s is named only if it may hold tasks',
  async (_, second, amount) => {
    const text = `${table('ID | Task | Status', 'T-1 | Weigh | Done')}\n${second}`;
    expect((await checkFiles({ 'TASKS.md': text })).notes).toHaveLength(amount);
  },
);
