import { readMarkdown } from '../../../src/text/markdown/index.js';
import { property } from '../../properties/support.js';
import { markdown } from './arbitrary.js';
import { fileOf, structureInPieces, structureOfWhole } from './whole-text.js';

function expectSameAsWhole(text) {
  const file = fileOf(text);
  expect(structureInPieces(file)).toEqual(structureOfWhole(file));
}

property(
  'parsing in pieces gives the structure that micromark gives on the whole text',
  300,
  markdown,
  async (text) => expectSameAsWhole(text),
);

test.each([
  ['a paragraph is no header for the row after next', '-|-\n-|\n    #'],
  ['nor is it in a quote', '>a||\n>|-\n>+'],
  ['indented code that follows a quote', '>\n\te\n    \\'],
  ['indented code that follows an empty item', '-\n\n    ]\n*'],
  ['a tag on a lazy line', '>|\n<b>\n-'],
  ['a tab inside a code span', '+ `\n\t`b'],
  ['a box below its marker', '-\n[x] a\n-\n  [x] b'],
  ['a box whose text is on the next line', '- [ ]\n  a\n- [ ]\n  a|b\n  -|-'],
])('%s', (_, text) => expectSameAsWhole(text));

test('revisions share their pieces, and a longer file has no more of them', () => {
  const pieces = new Set();
  const read = (tasks, status) => {
    const task = (id) =>
      `### T${id}: Task ${id}\n\n- [ ] Run \`step${id}\`\n  - ${status}\n\n| a | b |\n|-|-|\n`;
    const text = Array.from({ length: tasks }, (_, id) => task(id)).join('\n');
    readMarkdown(fileOf(text), (compute, piece) => (pieces.add(piece), compute(piece)));
    return [...pieces].filter((piece) => typeof piece === 'string').length;
  };
  const few = read(3, 'Planned');
  expect(few).toBeGreaterThan(0);
  expect(read(300, 'In Progress')).toBe(few);
});
