import { checkFiles, fixture, tasksOf } from '../../support/engine.js';
import { BLANK_LINES, TAG, bare, plan, spotsIn, titlesIn } from './support.js';

test('marks each mistake in the sample once', async () => {
  expect(await spotsIn(fixture('embridge/mistakes'))).toEqual([
    'unquoted-comma 3:17',
    'invalid-marker 4:1',
    'malformed-checkbox 6:3',
    'missing-comma 7:7',
    'unsupported-marker 9:1',
    'date-invalid 11:6',
    'id-duplicate 13:5',
    'invalid-format 15:14',
  ]);
});

test.each([
  ['prose above the first item', ['Some words', '- A'], []],
  [
    'prose with a colon, after which fields still count',
    ['- A', 'see the docs: x', 'id: 1'],
    ['free-text 2:1'],
  ],
  ['a rule', ['- A', '---'], ['invalid-marker 2:1']],
  ['fields below a lost item', ['- A', '* [ ] B', '"Why"', 'id: 1'], ['unsupported-marker 2:1']],
  ['ids that differ in case', ['- A', 'id: a', '- B', 'ID: A'], []],
  [
    'an id that its first holder gave up',
    ['- A', 'id: a', 'id: b', '- B', 'id: a'],
    ['repeated-field 3:1'],
  ],
  ['a list and a task with one id', ['# L', 'id: a', '- A', 'id: a'], []],
  [
    'an attachment with the id of a task',
    ['- A', 'id: a', '  - [b](c)', '  id: a'],
    ['id-duplicate 4:7'],
  ],
  [
    'tasks with the id of an attachment',
    ['- [b](c)', 'id: a', '- A', 'id: a', '- B', 'id: a'],
    ['id-duplicate 4:5', 'id-duplicate 6:5'],
  ],
  ['a key three times on a line', ['- A', 'x: 1, x: 2, x: 3'], ['repeated-field 2:13']],
  ['two spellings with one value', ['- A', 'prio: 1, Priority: 1'], []],
  ['an empty id beside a full one', ['- A', 'id: , ID: a'], []],
  ['dates in words, and a leap day', ['- A', 'due: next week, on: 2028-02-29, x: 2026-13-01'], []],
  ['a key inside a description or quotes', ['- A', 'desc: the id: 1, x: "the id: 1"'], []],
  ['text after a long description', ['- A', '"One', 'two" three'], ['unquoted-comma 2:1']],
  ['text and a comma after a quoted value', ['- A', 'x: "a" b, c'], ['text-after-quote 2:8']],
  ['an address with a comma', ['- A', 'https://example.com/a,b'], ['url-as-field 2:1']],
  ['links that look like boxes', ['- [a](b) c', '- [x][y] d', '- [ ] [A] e'], []],
  ['a box after two spaces', ['-  [ ] A'], ['malformed-checkbox 1:3']],
  ['a tab as indent', ['- A', '\t- B'], ['non-canonical-indent 2:2']],
  ['a ticked task in review', ['- [x] A', 'status: review'], []],
  ['a ticked task to do', ['- [x] A', 'status: TODO'], ['status-checkbox-mismatch 2:9']],
  ['two lists with their own id', ['# A', 'id: 1', '# B', 'id: 1'], ['duplicate-list-id 4:5']],
  [
    'a description closed by a tag list',
    ['- A', '"One', '- B', 'tags: "x, y"'],
    ['description-swallows-items 2:1'],
  ],
  [
    'a description closed by one with a colon',
    ['- A', '"One', '- B', '"Note: two"'],
    ['description-swallows-items 2:1'],
  ],
  [
    'a conflict',
    ['<<<<<<< a', '- A', 'id: 1', '=======', '- [] A', 'id: 1', '>>>>>>> b'],
    ['merge-conflict 1:1'],
  ],
  ['a conflict quoted in a description', ['- A', '"See', '<<<<<<< a', '=======', '>>>>>>> b"'], []],
  [
    'a block in mid-file',
    ['- A', '<!--', 'title: T', 'format: Embridge v0.2.2', '-->', '- B'],
    ['misplaced-document-metadata 2:1'],
  ],
])('%s', async (_, lines, expected) => {
  expect(await spotsIn(plan(...lines))).toEqual(expected);
});

test('an unclosed description is an error only if it hides something', async () => {
  const verdicts = async (...lines) =>
    (await checkFiles(plan('- A', '"One', ...lines))).findings.map(
      ({ severity, message }) => `${severity}: ${message}`,
    );
  expect(await verdicts()).toEqual([
    'warning: "A": this description is never closed. End it with a double quote.',
  ]);
  expect(await verdicts('# Done', '- B')).toEqual([
    'error: "A": this description is never closed, and hides 2 items or headings from line 3 on. End it with a double quote.',
  ]);
});

test.each([
  ['misspelt', ['A', '', 'B', '<!-- syntax: Mode: Blank-Lines -->'], 'invalid-syntax-mode 4:14'],
  ['misplaced', ['A', BLANK_LINES, 'B'], 'misplaced-document-metadata 2:1'],
])('a %s mode is one finding, and hides no task', async (_, lines, spot) => {
  expect(await spotsIn(bare(...lines))).toEqual([spot]);
  expect(await titlesIn(bare(...lines))).toEqual(['A', 'B']);
});

test.each([
  ['1.0.0', ['-A', '- B', '"'], ['unsupported-version 4:6']],
  ['0.3.0', ['-A'], ['invalid-marker 1:1', 'newer-version 2:6']],
  ['0.2.9', ['- A'], []],
  ['0.2.1', ['- A', 'x: 1', 'y: 2', '- B', 'x: 1', 'y: 2'], ['version-feature 3:1']],
  ['0.1.1', ['# L', 'id: l', '- A', 'x: 1'], ['version-feature 2:1', 'version-feature 4:1']],
  ['0.1.1', ['1. A', 'x: 1, on: May', '   - B'], []],
  ['0.1.0', ['1. A', 'on: May', '   - B'], ['version-feature 2:1', 'version-feature 3:4']],
  ['0.1.0', ['1. A', '  - B'], []],
  ['0.0.4', ['- A', 'descr:"x" id:1', '- B', 'prio:1 id:2'], ['legacy-version 5:6']],
])('version %s with %j', async (version, lines, expected) => {
  expect(await spotsIn(bare(...lines, `<!-- embridge v${version} -->`))).toEqual(expected);
});

test('version 0.1 has its metadata at the end, and announces its own keys', async () => {
  const block = ['<!--', 'fields: risk', 'format: Embridge v0.1.1', '-->'];
  expect(await spotsIn(bare('- A', 'Risk: low', ...block))).toEqual([]);
  expect(await spotsIn(bare(...block, '- A'))).toEqual(['version-feature 1:1']);
});

describe('a suppression comment', () => {
  const next = '<!-- tasklint-disable-next-line embridge/unquoted-comma -->';

  test('silences its line and leaves the fields with their item', async () => {
    const files = plan('- A', next, 'id: a1, tags: x, y', 'note: x, y');
    expect(await spotsIn(files)).toEqual(['unquoted-comma 4:10']);
    expect((await tasksOf(files))[0].key).toBe('a1');
  });

  test('is no item in blank-lines mode', async () => {
    expect(await titlesIn(bare('A', '', next, 'B', BLANK_LINES))).toEqual(['A', 'B']);
  });

  test('is no part of the title or value that it follows', async () => {
    const own = ' <!-- tasklint-disable-line id-duplicate -->';
    const files = plan('- A', 'id: 1', `- B${own}`, `id: 1${own}`);
    expect(await spotsIn(files)).toEqual(['suppression-unused 3:5']);
    expect((await tasksOf(files)).map(({ key, title }) => key + title)).toEqual(['1A', '1B']);
  });

  test('is no document metadata', async () => {
    const off = '<!-- tasklint-disable-file embridge/free-text -- format: letter -->';
    expect(await spotsIn(bare(off, '- A', 'Prose', '-B', TAG, off))).toEqual([
      'suppression-unused 1:1',
      'invalid-marker 4:1',
    ]);
    expect((await checkFiles(bare('- A', off))).files).toEqual([]);
  });
});
