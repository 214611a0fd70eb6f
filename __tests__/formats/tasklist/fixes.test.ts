import { CLEAN, cleanWith, fixed, found, review } from './support.js';

const TICKED = '- [x] Agree';

test.each([
  ['a status in lower case', '**Status**: In Progress', '**Status**: in progress'],
  ['a decorated cell', '| In Progress |', '| 🚧 In Progress |'],
  ['a mistyped priority', '\nMedium', '\nMeduim'],
  ['a rating out of five', '| 4.5 |', '| 4.5/5 |'],
  ['stars', 'Rating**: 4', 'Rating**: ⭐⭐⭐⭐'],
  ['a status cell behind its details', '| In Progress |', '| Planned |'],
  ['a priority cell', '| High |', '| Low |'],
  ["a subtask's prefix", '(INF0402-2)', '(INX0402-2)'],
  ["a subtask's number", '[CTX0201b]', '[CTX0210b]'],
  ['an empty box', '- [ ] Record', '- [] Record'],
  ['a box against its bullet', TICKED, '-[x] Agree'],
  ['a padded box', TICKED, '- [ x ]Agree'],
])('mends %s', async (_, from, to) => {
  const text = cleanWith([from, to]);
  expect(await found(text)).toHaveLength(1);
  expect(await fixed(text)).toBe(CLEAN);
});

test.each([
  ['a cell that is ahead of its details', '| Planned |', '| Review |'],
  [
    'a row under Completed Tasks',
    '**Status**: Completed\n**Priority',
    '**Status**: Review\n**Priority',
  ],
  ['a rating with a remark', '| 4.5 |', '| 4.5 - tidy |'],
  ['a subtask that may belong to another task', '[CTX0201b]', '[INF0401b]'],
  ['a subtask whose right id is taken', '[CTX0201b]', '[CXT0201a]'],
])('leaves %s', async (_, from, to) => {
  const text = cleanWith([from, to]);
  expect(await found(text)).toHaveLength(1);
  expect(await fixed(text)).toBe(text);
});

test('offers to bring the cell along when a change moves the details back', async () => {
  const { findings } = await review(CLEAN, cleanWith(['**: In Progress', '**: Planned']));
  expect(findings).toMatchObject([{ line: 7, fix: { text: 'Planned' } }]);
});
