import fc from 'fast-check';
import { checkFiles, reviewFiles, tasksOf } from '../../support/engine.js';
import { API, backlog, edit, found, SETTINGS, shop } from './support.js';

const outline = async (...lines) =>
  (await tasksOf(backlog(...lines))).map(({ key, owner }) => (owner ? `${owner.key}/${key}` : key));

test('reads the tasks of tracks and both archives', async () => {
  const tasks = await tasksOf(shop);
  expect(tasks.map(({ key, status, archive }) => [key, status.text, archive])).toEqual([
    ['API-003', 'active', null],
    ['API-003.1', 'done', null],
    ['API-003.2', 'todo', null],
    ['API-a1', 'todo', null],
    ['API-004', 'parked', null],
    ['API-002', 'done', null],
    ['WEB-001', 'blocked', null],
    ['WEB-002', 'todo', null],
    ['FAX-001', 'done', 'archive/_tracks'],
    ['API-001', 'done', 'archive'],
  ]);
});

test.each([
  ['- [ ] `A-1` Fix #12 now #bug  #34', 'A-1', 'Fix #12 now', ['#bug', '#34']],
  ['- [ ]`any text`Title ## #', 'any text', 'Title ## #', []],
  ['- [ ]  `A-1` Two spaces', null, '`A-1` Two spaces', []],
  ['- [ ] `A-1 Unclosed', null, '`A-1 Unclosed', []],
  ['- [ ] `A-1` #only', 'A-1', '', ['#only']],
  ['- []] `A-1` Odd box', 'A-1', 'Odd box', []],
  ['- [ ]', null, '', []],
])('splits %s', async (line, key, title, tags) => {
  const [task] = await tasksOf(backlog(line));
  expect([task.key, task.title, task.item.tags.map(({ text }) => text)]).toEqual([
    key,
    title,
    tags,
  ]);
});

test('gives each dependency its place, across repeated fields', async () => {
  const [task] = await tasksOf(backlog('- [ ] `A` One', '  - dep:  B ,, C', '', '  - dep: D'));
  const places = task.dependencies.map(({ key, at }) => [key, at.line, at.column, at.endColumn]);
  expect(places).toEqual([
    ['B', 3, 11, 12],
    ['C', 3, 16, 17],
    ['D', 5, 10, 11],
  ]);
});

test.each([
  [
    'a fourth level as a sibling',
    ['- [ ] `A`', '  - [ ] `B`', '    - [ ] `C`', '      - [ ] `D`'],
    ['A', 'A/B', 'B/C', 'B/D'],
  ],
  ['an over-indented task as a sibling', ['- [ ] `A`', '    - [ ] `B`'], ['A', 'B']],
  [
    'across blank lines',
    ['', '- [ ] `A`', '', '  - [ ] `B`', '', '', '- [ ] `C`'],
    ['A', 'A/B', 'C'],
  ],
  [
    'a box in a note as text',
    ['- [ ] `A`', '  - note:', '    - [ ] `B`', '', '    ## Done', '- [ ] `C`'],
    ['A', 'C'],
  ],
  [
    'past a fence that a note leaves open',
    ['- [ ] `A`', '  - note:', '    ```', '- [ ] `B`'],
    ['A', 'B'],
  ],
  ['subtasks below stray text', ['- [ ] `A`', '    stray', '  - [ ] `B`'], ['A', 'A/B']],
  [
    'subtasks below an unknown field as siblings',
    ['- [ ] `A`', '  - owner: x', '  - [ ] `B`', '- [ ] `C`'],
    ['A', 'B', 'C'],
  ],
  [
    "no subtasks below the last task's unknown field",
    ['- [ ] `A`', '  - owner: x', '  - [ ] `B`'],
    ['A'],
  ],
  [
    'nothing after a sentence, until the next section',
    ['- [ ] `A`', 'Later:', '- [ ] `B`', '## DONE', '- [x] `C`'],
    ['A', 'C'],
  ],
])('reads %s', async (_, lines, expected) => {
  expect(await outline(...lines)).toEqual(expected);
});

describe('an ordinary file', () => {
  const invalid = edit(shop, API, 'dep: API-002', 'dep: API-099');
  const text = invalid[API];
  const summary = async (files) =>
    (await tasksOf(files)).map(({ key, title, status, at, created }) => [
      key,
      title,
      status.text,
      at.line,
      created,
    ]);
  const misread = (line) => [`frame/tool-misreads ${line}:1`];

  test.each([
    ['CRLF', text.replaceAll('\n', '\r\n'), []],
    ['trailing spaces', text.replaceAll('\n', '  \n'), []],
    ['no final newline', text.trimEnd(), []],
    ['upper-case headings', text.replace(/^## .*/gm, (heading) => heading.toUpperCase()), []],
    ['a byte-order mark', `\ufeff${text}`, misread(1)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le'), misread(1)],
    ['Windows-1252', Buffer.from(text, 'latin1'), ['frame/tool-misreads 13:5']],
    ['no-break spaces', text.replaceAll('- [', '-\u00a0['), misread(7)],
    ['a capital in a label', text.replace('- added', '- Added'), ['frame/field-case 8:5']],
  ])('with %s gives the same tasks and findings', async (_, variant, warnings) => {
    const files = { ...invalid, [API]: variant };
    expect(await summary(files)).toEqual(await summary(invalid));
    expect((await found(files)).sort()).toEqual(['dependency-unknown 9:10', ...warnings]);
    expect((await reviewFiles(invalid, files)).changes).toEqual([]);
  });

  test('may be a project.toml with a byte-order mark and CRLF', async () => {
    const saved = `\ufeff${shop[SETTINGS].replaceAll('\n', '\r\n')}`;
    expect(await found({ ...shop, [SETTINGS]: saved })).toEqual([]);
  });
});

test('any mix of lines gives findings inside the file, and no change against itself', async () => {
  const body = fc.constantFrom(
    ...['- [ ] `A-1` One', '- [x] `A-1.1` Two #lost', '- [?] Three', '* [] Four', '- dep: A-1, B'],
    ...['- note:', '- ref: a:1', '- Added: x', '- x: y', '```', '## Done', '## Other', 'Text', ''],
  );
  const line = fc.tuple(fc.constantFrom('', '', ' ', '  ', '  ', '    ', '\t'), body);
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 25, size: 'max' }), async (parts) => {
      const files = backlog(...parts.map((part) => part.join('')));
      const lines = files[API].split('\n');
      for (const { line, column, endLine, endColumn } of (await checkFiles(files)).findings) {
        expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
        expect(endColumn).toBeLessThanOrEqual(lines[endLine - 1].length + 1);
      }
      const { changes, findings } = await reviewFiles(files, {
        ...files,
        [API]: `\n${files[API]}`,
      });
      expect(changes).toEqual([]);
      expect(findings.filter((finding) => finding.new)).toEqual([]);
    }),
    { seed: 1, numRuns: 100 },
  );
});
