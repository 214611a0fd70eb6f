import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  changesOf,
  checkFiles,
  fixture,
  marks,
  reviewFiles,
  ROOT,
  tasksOf,
} from '../../support/engine.js';
import { found } from './support.js';

const TABLE =
  '| ID | Description | Status |\n| --- | --- | --- |\n| SSH0001 | Log in | Planned |\n';
const BLOCK = '\n### SSH0001: Log in\n';
const ELIXIR = { 'mix.exs': '' };
const SETTINGS = { '.github/tasklint.yml': 'tasklist: { preset: generic }' };
const formatOf = async (path, text, others = {}) =>
  (await checkFiles({ [path]: text, ...others })).files[0]?.format;

test.each(['clean', 'generic'])('the %s sample is a task list with no findings', async (name) => {
  const outcome = await checkFiles(fixture(`tasklist/${name}`));
  expect(outcome.files.map(({ format }) => format)).toContain('tasklist');
  expect(marks(outcome)).toEqual([]);
});

test.each([
  ['TaskList.md', ''],
  ['deep/in/tasklist.MD', '# Notes'],
  ['docs/api_tasks.md', `## Current Tasks\n\n${TABLE}`],
  ['archive.md', `# Archive\n\n## completed tasks \n\nOldest first.\n\n${TABLE}`],
  ['TODO.md', `## Current Tasks\n\n${TABLE}\n- [ ] One more\n`],
  ['plan.md', 'Current Tasks\n---\n\nID | Description\n:-- | --\nSSH0001 | Log in\n'],
  ['plan.md', '## Current Tasks\n\n| Status | ID | Description |\n|-|-|-|\n| - | AB001 | A |\n'],
])('takes %s only with a block, a mix.exs or settings: %j', async (path, text) => {
  expect(await formatOf(path, `${text}\n${BLOCK}`)).toBe('tasklist');
  expect(await formatOf(path, text, ELIXIR)).toBe('tasklist');
  expect(await formatOf(path, text, SETTINGS)).toBe('tasklist');
  expect(await formatOf(path, text, { 'other/mix.exs': '' })).not.toBe('tasklist');
});

describe('a TaskList.md with no block', () => {
  const TABLES = `## Current Tasks\n\n${TABLE}\n## Completed Tasks\n\n${TABLE.replace('0001', '0002')}`;

  test.each([
    ['table', TABLES],
    ['checklist', '# Tasks\n\n- [ ] Log in\n- [x] Log out\n'],
  ])('is a %s, and passes', async (format, text) => {
    expect(await checkFiles({ 'TaskList.md': text })).toMatchObject({
      files: [{ format }],
      findings: [],
      notes: [],
    });
    expect(await tasksOf({ 'TaskList.md': text })).toHaveLength(2);
  });

  test('is mentioned if no format can read it, unless it is ignored', async () => {
    const base = { 'TODO.md': '- [ ] Ship\n' };
    const head = { ...base, 'docs/TaskList.md': '# Tasks\n\nLog in, then log out.\n' };
    const notes = [expect.stringContaining('docs/TaskList.md is not recognised')];
    expect(await checkFiles(head)).toMatchObject({ conclusion: 'success', notes });
    expect(await reviewFiles(base, head)).toMatchObject({ relevant: true, notes });
    const ignoring = { ...head, '.github/tasklint.yml': 'ignore: [docs]' };
    expect((await checkFiles(ignoring)).notes).toEqual([]);
  });

  test('stays a task list if it had blocks at the base', async () => {
    const outcome = await reviewFiles({ 'TaskList.md': TABLES + BLOCK }, { 'TaskList.md': TABLES });
    expect(outcome.files).toMatchObject([{ format: 'tasklist' }]);
    expect(marks(outcome)).toContain('tasklist/task-details-missing TaskList.md:5:3');
  });

  test('keeps its tasks when it gains a block', async () => {
    const base = TABLES.replace(/Planned(?= \|\n$)/, 'Completed');
    const head = `${base}${BLOCK}**Status**: Review\n`;
    const outcome = await reviewFiles({ 'TaskList.md': base }, { 'TaskList.md': head });
    expect(outcome.files).toMatchObject([{ format: 'tasklist' }]);
    expect(changesOf(outcome)).toEqual(['status SSH0001: Planned → Review']);
  });

  test.each(['format', 'fallbackFormat'])('is one when %s asks for that', async (option) => {
    const options = { [option]: 'tasklist', targets: ['TaskList.md'] };
    const { files } = await checkFiles({ 'TaskList.md': TABLES }, options);
    expect(files).toMatchObject([{ format: 'tasklist' }]);
  });
});

test("a team's table with ids of its own is a table, in an Elixir project too", async () => {
  const text = `## Completed Tasks\n\n${TABLE.replace('SSH0001', 'T-7')}`;
  expect(await formatOf('docs/board.md', text, ELIXIR)).toBe('table');
});

test.each([
  ['docs/formats/tasklist.md', `# The format\n\n~~~\n${BLOCK}- [ ] A box\n~~~\n`],
  ['templates/TaskList.md', BLOCK],
  ['tasks-template.md', `## Current Tasks\n\n${TABLE}${BLOCK}`],
])('leaves %s alone, without a note', async (path, text) => {
  const { files, notes } = await checkFiles({ [path]: text, 'TODO.md': '- [ ] Ship', ...ELIXIR });
  expect(files).toMatchObject([{ path: 'TODO.md' }]);
  expect(notes).toEqual([]);
});

test.each([
  ['a sample in a fence', `\`\`\`\`md\n\`\`\`\n## Current Tasks\n\n${TABLE}\`\`\`\`\n`],
  ['a sample in a comment', `<!--\n## Current Tasks\n\n${TABLE}-->\n`],
  ['a table with no ID column', '## Current Tasks\n\n| Name | Status |\n| --- | --- |\n'],
  ['another kind of table', '## Current Tasks\n\n| Owner | ID |\n| --- | --- |\n'],
  ['a table under a later heading', `## Current Tasks\n\nNone.\n\n## Rooms\n\n${TABLE}`],
  ['a heading that only mentions them', `## Listing current tasks\n\n${TABLE}`],
])('leaves alone a README with %s', async (_, text) => {
  expect(await formatOf('README.md', text, ELIXIR)).toBeUndefined();
});

test('an unreadable list gets that one finding', async () => {
  const outcome = await checkFiles({ 'TaskList.md': '# Tasks\n\0' });
  expect(marks(outcome)).toEqual(['file-unreadable TaskList.md:2:1']);
});

test("the example in the format's documentation passes under generic", async () => {
  const page = readFileSync(join(ROOT, 'docs/formats/tasklist.md'), 'utf8');
  const example = /```markdown\n([^`]+)```/.exec(page)[1];
  expect(await found(example, { preset: 'generic' })).toEqual([]);
});
