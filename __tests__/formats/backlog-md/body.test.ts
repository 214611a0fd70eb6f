import { tasksOf } from '../../support/engine.js';
import { board, criteria, marksOf, pathOf, task } from './boards.js';

const HEADING = '## Acceptance Criteria';
const notes = (...lines) => [
  '<!-- SECTION:NOTES:BEGIN -->',
  ...lines,
  '<!-- SECTION:NOTES:END -->',
];
/** The body starts on line 6. */
const marksInBody = async (body) =>
  (await marksOf(task(1, { body }))).map((mark) => mark.replace(pathOf(1), 'line'));

test.each([
  ['a marked list', [...criteria('- [x] #1 a', '- [ ] #1 b'), '- [ ] outside'], '1/2'],
  ['two marked lists', [...criteria('- [x] a'), ...criteria('- [x] b')], '2/2'],
  [
    'a list with no markers',
    ['## ACCEPTANCE criteria', '- [x] a', '### More', '- [ ] b', '## Notes', '- [ ] c'],
    '1/2',
  ],
  [
    'markers that do not follow the heading',
    [HEADING, 'Text', ...criteria('- [x] a').slice(1), '- [ ] b'],
    '1/2',
  ],
  ['markers with no heading', criteria('- [x] a').slice(1), null],
  ['a list quoted in the notes', notes(...criteria('- [x] a')), null],
  [
    'indented items and links',
    criteria('- [ ] a', '  - [x] b', '- [x](https://example.com)', '- [ ] '),
    '0/1',
  ],
  ['the definition of done', ['## Definition of Done', '- [x] a'], null],
])('the progress of %s', async (_, body, progress) => {
  const [{ criteria: all }] = await tasksOf(board(task(1, { body })));
  const ticked = all.filter(({ checked }) => checked);
  expect(all.length > 0 ? `${ticked.length}/${all.length}` : null).toBe(progress);
  expect(await marksInBody(body)).toEqual([]);
});

test.each([
  ['an END with no BEGIN', ['Text', '<!-- DOD:END -->'], 'checklist', 7],
  ['a BEGIN with no END', [HEADING, '<!-- AC:BEGIN -->', ...notes()], 'checklist', 7],
  ['an indented BEGIN', ['  <!-- AC:BEGIN -->', '<!-- AC:END -->'], 'checklist', 7],
  ['pairs that cross', [...notes('<!-- AC:BEGIN -->'), '<!-- AC:END -->'], 'checklist', 9],
  ['nested pairs', notes(...notes()), 'section', 7],
  ['unclosed comments', ['<!-- COMMENTS:BEGIN -->', '---', 'Text', '---'], 'section', 6],
])('%s is one finding', async (_, body, kind, line) => {
  expect(await marksInBody(body)).toEqual([`backlog-md/${kind}-markers-malformed line:${line}:1`]);
});

test('a marker is only text within a line, or inside a pair of another name', async () => {
  const body = [
    'Lists start with <!-- AC:BEGIN -->',
    ...notes('<!-- AC:END -->'),
    '<!-- COMMENT:BEGIN -->',
  ];
  expect(await marksInBody(body)).toEqual([]);
});

test.each(['- [X] a', '* [ ] a', '-[x] a', '- [] a', '- [ ]a', '1. [ ] a'])(
  '%j is an ignored item in a checklist, and nothing elsewhere',
  async (item) => {
    expect(await marksInBody([item, ...criteria(item)])).toEqual([
      'backlog-md/checklist-item-ignored line:9:1',
    ]);
  },
);

test('a conflict counts outside fenced code, and hides the problems that it causes', async () => {
  const conflict = ['<<<<<<< a', '<!-- AC:BEGIN -->', '=======', '>>>>>>> b'];
  expect(await marksInBody(conflict)).toEqual(['merge-conflict line:6:1']);
  expect(await marksInBody(notes('```', ...conflict, '```', 'Title', '======='))).toEqual([]);
});

test('a criterion has its wrapped lines, and not its number or its details', async () => {
  const body = criteria('- [x] #1 Bounces are', '  logged', '  - twice', '* [ ] \\#2 Retry #3');
  expect((await tasksOf(board(task(1, { body }))))[0].criteria).toMatchObject([
    { text: 'Bounces are logged', checked: true, at: { line: 8, column: 10 } },
    { text: 'Retry #3', checked: false },
  ]);
});
