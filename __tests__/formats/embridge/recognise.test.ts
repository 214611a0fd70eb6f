import { LIMITS } from '../../../src/model/index.js';
import { checkFiles, reviewFiles } from '../../support/engine.js';
import { BLANK_LINES, TAG, bare, plan, spots } from './support.js';

const formatsOf = async (files) => (await checkFiles(files)).files.map(({ format }) => format);
const WITH_FIELDS = ['- [ ] Log in', 'id: a1', '- [ ] Log out', 'due: Friday'];

test.each([
  ['a format line', ['- Log in', TAG]],
  ['a short tag in any case', ['<!-- EMBRIDGE v0.2.2, example.com -->', '- Log in']],
  ['the key of the drafts', ['- Log in', '<!--', 'embridge:0.0.7', '-->']],
  ['a mode', ['Log in', BLANK_LINES]],
  ['a tag beside a block that outranks it', ['- Log in', TAG, '<!--', 'title: Shop', '-->']],
  ['a declaration in mid-file', ['- Log in', TAG, '- Log out']],
  ['a declaration that is never closed', ['- Log in', '<!--', 'format: Embridge v0.2.2']],
  ['fields on two items, one of them an id', WITH_FIELDS],
])('takes a file with %s', async (_, lines) => {
  expect(await formatsOf(bare(...lines))).toEqual(['embridge']);
});

test.each([
  ['a plain list', ['- Log in', '- Log out']],
  ['a title but no format', ['- Embridge', '<!--', 'title: Shop', 'uuid: 1', '-->']],
  ['another format', ['- Embridge', '<!-- format: letter -->']],
  ['a declaration in a fence', ['# Embridge', '````', '```', TAG, '```', '````', 'Like so.']],
  ['a declaration in indented code', ['# Embridge', '', `    ${TAG}`, '', 'Like so.']],
  ['fields on one item', ['- Log in', 'id: a1', '- Log out']],
  ['fields that any list may have', ['- Void: a', 'status: a', '- b', 'priority: id: 1']],
  ['fields and front matter', ['---', 'layout: post', '---', ...WITH_FIELDS]],
  ['fields and a fence', [...WITH_FIELDS, '```', '```']],
  ['fields among much prose', [...WITH_FIELDS, '', 'One.', 'Two.', 'Three.']],
  ['YAML in indented code', ['Steps', '', ...WITH_FIELDS.map((line) => `    ${line}`)]],
  ['deep nesting', Array.from({ length: 200 }, (_, depth) => `${' '.repeat(depth)}- a\nid: 1`)],
])('leaves a file with %s', async (_, lines) => {
  // A plan.md with boxes would be a checklist by its name.
  expect(await formatsOf({ 'notes.md': bare(...lines)['plan.md'] })).toEqual([]);
});

test('leaves an ordinary TODO.md to the checklist format, unless it is declared', async () => {
  const text = '# To do\n- [ ] Log in\n  Priority: high\n- [x] Log out\n  Owner: @backend\n';
  expect(await formatsOf({ 'TODO.md': text })).toEqual(['checklist']);
  expect(await formatsOf({ 'TODO.md': text + TAG })).toEqual(['embridge']);
});

test('takes any file that the configuration names', async () => {
  const settings = 'files: [{ glob: plan.txt, format: embridge }]';
  expect(await formatsOf({ 'plan.txt': '', '.github/tasklint.yml': settings })).toEqual([
    'embridge',
  ]);
});

test('checks a file that loses its declaration', async () => {
  const outcome = await reviewFiles(plan('- Log in'), bare('- Log in', '-Log out'));
  expect(spots(outcome)).toEqual(['declaration-removed 1:1', 'invalid-marker 2:1']);
});

test('does not pass a file that it cannot read', async () => {
  const long = `- ${'a'.repeat(LIMITS.lineLength)}`;
  expect(spots(await checkFiles(plan(long)))).toEqual(['file-unreadable 1:1']);
  expect(spots(await checkFiles(bare(...WITH_FIELDS, long)))).toEqual(['file-unreadable 5:1']);
  expect(spots(await checkFiles(bare(long)))).toEqual([]);
});
