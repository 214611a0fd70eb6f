import { LimitError } from '../../../src/model/index.js';
import { readMarkdown } from '../../../src/text/markdown/index.js';
import { ordinaryText } from '../../limits/ordinary.js';
import { fileOf } from './whole-text.js';

const read = (...lines) =>
  readMarkdown(fileOf(lines.join('\n')), (compute, input) => compute(input));
const placed = ({ text, at }) => `${at.line}:${at.column} ${text}`;

test('headings come without their marks', () => {
  const { headings } = read('# One #', '> ### 😀 C#', '', 'Two', 'lines', '---', '#no');
  expect(headings.map(({ depth, content }) => [depth, placed(content)])).toEqual([
    [1, '1:3 One'],
    [3, '2:7 😀 C#'],
    [2, '4:1 Two lines'],
  ]);
});

test('a table may lack outer pipes, and ends at a comment', () => {
  const [{ header, rows }] = read(
    'ID | Title',
    ':-- | --:',
    '漢 | a \\| b',
    '| short',
    '<!-- -->',
    'c | d',
  ).tables;
  expect([header, ...rows].map(({ cells }) => cells.map(placed))).toEqual([
    ['1:1 ID', '1:6 Title'],
    ['3:1 漢', '3:5 a | b'],
    ['4:3 short'],
  ]);
});

test('items have a depth, and a box only where one is rendered', () => {
  const { items } = read('- [x] a', '\t1. [ ] b', '- [] c', '', '<details>', '- [ ] d', '', '- e');
  expect(items.map(({ depth, box, content }) => [depth, box?.checked, placed(content)])).toEqual([
    [0, true, '1:7 a'],
    [1, false, '2:9 b'],
    [0, undefined, '3:3 [] c'],
    [0, undefined, '8:3 e'],
  ]);
});

test('literals are listed, and are blank in the visible lines', () => {
  const document = read('---', 'a: b', '---', '    code', '<!--', '# x', '--> y', '```', '', '# z');
  expect(document.literals).toEqual([
    { kind: 'front-matter', line: 1, endLine: 3, closed: true },
    { kind: 'indented-code', line: 4, endLine: 4, closed: true },
    { kind: 'comment', line: 5, endLine: 7, closed: true },
    { kind: 'fence', line: 8, endLine: 10, closed: false },
  ]);
  expect(document.visibleLines.filter((line) => line.trim())).toEqual(['    y']);
  expect(document.headings).toEqual([]);
});

test.each([
  ['a comment that is never closed', '<!-- a\n\nb', false],
  ['a fence that its item closes', '- ```\n  a\nb', true],
  ['a fence closed on the last line', '```\n```', true],
])('%s', (_, text, closed) => {
  expect(read(text).literals).toMatchObject([{ closed }]);
});

describe('a file that starts with a rule', () => {
  const frontMatterIn = (...lines) => read('---', ...lines, '---').literals.length;

  test.each([
    ['a heading and a list', '# Tasks', '- [ ] a', ''],
    ['a label and a list', 'To do:', '- [ ] a', ''],
    ['a label and an indented list', 'Owner: web', '', 'To do:', '  - [ ] a', ''],
    ['a label and a table', 'Updated: May', '', '| a |', '| - |', ''],
    ['a label and prose', 'Note: read this.', '', 'It takes a minute.', ''],
  ])('has no front matter if %s follow', (_, ...lines) => {
    expect(frontMatterIn(...lines)).toBe(0);
  });

  test.each([
    ['nothing'],
    [
      'keys, comments and lists',
      '# Settings',
      'title: Shop',
      'tags:',
      '- web',
      'ids: [',
      '  1',
      ']',
    ],
    ['a box in a block of text', 'notes: |', '  - [ ] a'],
  ])('has front matter if %s follow', (_, ...lines) => {
    expect(frontMatterIn(...lines)).toBe(1);
  });
});

test('link definitions are not shown, and are no heading', () => {
  const { headings, visibleLines } = read(
    ...['[a]: /a', '[//]: # (`note)', '---', '', '[b]:', '  /b', '  "Title"', 'Tasks `c`', '==='],
    ...['Text', '[c]: /in-a-paragraph', '', '[d]: not a link'],
  );
  expect(headings.map(({ content }) => placed(content))).toEqual(['8:1 Tasks `c`']);
  expect(visibleLines.filter((line) => line.includes(']:') || line.includes('/b'))).toEqual([
    '[c]: /in-a-paragraph',
    '[d]: not a link',
  ]);
});

test('a footnote ends a list, and what is indented below it is not code', () => {
  const { items, literals } = read('- a', '[^1]: b', '  - [ ] c', '', '[^2]: d', '', '    - [x] e');
  expect(items.map(({ line, depth }) => [line, depth])).toEqual([
    [1, 0],
    [3, 0],
    [7, 0],
  ]);
  expect(literals).toEqual([]);
});

test('inline comments and code are blanked in place', () => {
  expect(read('a <!-- b --> `<!-- c -->` \\`d')).toMatchObject({
    visibleLines: ['a            `<!-- c -->` \\`d'],
    proseLines: ['a                         \\`d'],
  });
});

describe('size', () => {
  test.each([
    ['a list', '- [ ] a\n  - b\n'.repeat(10_000), ({ items }) => items.length / 2],
    [
      'the sub-items of one item',
      `- a\n${'  - b\n'.repeat(10_000)}`,
      ({ items }) => items.length - 1,
    ],
    ['a table', `a|b\n-|-\n${'c|`d`\n'.repeat(10_000)}`, ({ tables }) => tables[0].rows.length],
    [
      'a lazy paragraph in a quote',
      `> ${'a `b`\n'.repeat(10_000)}`,
      ({ proseLines }) => proseLines.filter((line) => !line.includes('b')).length,
    ],
  ])('%s may be long', (_, text, count) => {
    expect(count(read(text))).toBe(10_000);
  });

  test('escapes cost nothing in text that can hold no code span or comment', () => {
    expect(read(`${'\\'.repeat(1000)}\n`.repeat(5000)).proseLines).toHaveLength(5000);
  });

  test.each(['a table of numbers', 'many small tables', 'XML', 'an embedded image'])(
    '400 KB of %s is within the limits',
    (kind) => {
      const { headings } = read(ordinaryText(kind, 400_000), '# End');
      expect(headings).toHaveLength(1);
    },
  );

  test('nesting may reach its limit', () => {
    expect(read(`${'- '.repeat(100)}a`).items).toHaveLength(100);
    expect(read('- '.repeat(5000)).items).toEqual([]);
  });

  test.each([
    ['nesting depth', `a\n\n${'- '.repeat(101)}a`],
    ['nesting depth', '> '.repeat(45_000)],
    ['nesting depth', `${'>'.repeat(90_000)} - [ ] a`],
    ['Markdown complexity', `${'\\'.repeat(1000)}\`\n`.repeat(5000)],
    ['Markdown complexity', `a > ${'<!--'.repeat(20_000)}`],
    ['Markdown complexity', `a ${'\\``'.repeat(30_000)}`],
    ['Markdown complexity', `${'|a'.repeat(40_000)}\n${'|-'.repeat(40_000)}`],
  ])('the %s limit stops pathological input (%#)', (limit, text) => {
    expect(() => read(text)).toThrow(LimitError);
    expect(() => read(text)).toThrow(`${limit} limit`);
  });
});
