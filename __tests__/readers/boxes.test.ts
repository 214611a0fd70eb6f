import { readBoxLine, readBoxList } from '../../src/readers/boxes/index.js';
import { readTextFile } from '../../src/text/text-file.js';

const fileOf = (...lines) => readTextFile('TODO.md', Buffer.from(lines.join('\n')));
const itemsOf = (...lines) => readBoxList(fileOf(...lines), (run, input) => run(input)).items;

describe('a box line', () => {
  test.each([
    ['- [ ] Ship', 'empty', '- [ ] '],
    ['  12)[ X]Ship', 'ticked', '12) [X] '],
    ['> * [] Ship', 'empty', '* [ ] '],
    ['- [~] Ship', 'state', '- [~] '],
    ['- [✓] Ship', 'state', '- [✓] '],
    ['- \\[-\\] Ship', 'state', '- [-] '],
    ['- [ ]* Ship', 'empty', '- [ ]* '],
    ['- [ ]*Ship', 'empty', '- [ ]* '],
    ['- [P] Ship', 'other', '- [P] '],
  ])('%s is %s, and properly starts "%s"', (line, kind, proper) => {
    expect(readBoxLine(fileOf(line), 1)).toMatchObject({ kind, proper, content: { text: 'Ship' } });
  });

  test.each(['- [x](a.md)', '- [x][site]', '- [x]: a.md', '*[x]* ticks', '[ ] Ship', '- [WIP] a'])(
    '%s is none',
    (line) => expect(readBoxLine(fileOf(line), 1)).toBeNull(),
  );

  test('has no star where the star opens emphasis', () => {
    expect(readBoxLine(fileOf('- [ ]*Ship*'), 1)).toMatchObject({ starred: false });
  });
});

describe('the first paragraph of an item', () => {
  test.each([
    ['an indented line', ['- [ ] Ship `it`', '  **now**'], 'Ship `it` **now**'],
    ['a lazy line', ['- [ ] Ship', 'now'], 'Ship now'],
    ['a quoted line', ['> - [ ] Ship', '>   now'], 'Ship now'],
  ])('takes in %s', (_, lines, paragraph) => {
    expect(itemsOf(...lines)).toMatchObject([{ paragraph }]);
  });

  test.each([
    ['a blank line', '', '  now'],
    ['a bullet', '  - now', '    too'],
    ['a heading', '## Now'],
    ['a fence', '  ```', '  now', '  ```'],
    ['a comment', '<!-- now -->'],
    ['a quote', '  > now'],
    ['a rule', '***'],
    ['HTML', '</details>'],
    ['a conflict', '<<<<<<< a', '  now', '=======', '>>>>>>> b'],
  ])('ends at %s', (_, ...lines) => {
    expect(itemsOf('- [ ] Ship', ...lines)).toMatchObject([{ paragraph: 'Ship' }]);
  });
});

test('an item has its owner, headings, own details and whole text', () => {
  const body = [
    '- [ ] Ship',
    '  - Platforms',
    '    - [x] Linux',
    '      - arm64',
    '',
    '  ```sh',
    '  make',
    '  ```',
    '',
    '  Then tell people.',
  ];
  const [ship, linux] = itemsOf('# Plan', '## Old', '## Now', ...body, '', 'Notes');
  expect(ship.text).toBe(body.join('\n'));
  expect(ship.details.map(({ text }) => text)).toEqual(['Platforms', 'Then tell people.']);
  expect(linux).toMatchObject({ owner: ship, text: '    - [x] Linux\n      - arm64' });
  expect(linux.headings.map(({ content }) => content.text)).toEqual(['Plan', 'Now']);
});
