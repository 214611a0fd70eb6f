import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkFiles, fixture, marks, ROOT } from '../../support/engine.js';
import { found } from './support.js';

const TABLE =
  '| ID | Description | Status |\n| --- | --- | --- |\n| SSH0001 | Log in | Planned |\n';
const formatOf = async (path, text) => (await checkFiles({ [path]: text })).files[0]?.format;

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
  ['plan.md', '## Current Tasks\n\n| Status | ID | Description |\n|-|-|-|\n'],
])('takes %s: %j', async (path, text) => {
  expect(await formatOf(path, text)).toBe('tasklist');
});

test.each([
  ['a sample in a fence', `\`\`\`\`md\n\`\`\`\n## Current Tasks\n\n${TABLE}\`\`\`\`\n`],
  ['a sample in a comment', `<!--\n## Current Tasks\n\n${TABLE}-->\n`],
  ['a table with no ID column', '## Current Tasks\n\n| Name | Status |\n| --- | --- |\n'],
  ['another kind of table', '## Current Tasks\n\n| Owner | ID |\n| --- | --- |\n'],
  ['a table under a later heading', `## Current Tasks\n\nNone.\n\n## Rooms\n\n${TABLE}`],
  ['a heading that only mentions them', `## Listing current tasks\n\n${TABLE}`],
])('leaves alone a README with %s', async (_, text) => {
  expect(await formatOf('README.md', text)).toBeUndefined();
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
