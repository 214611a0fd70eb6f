import { checkFiles, fixFiles } from '../../support/engine.js';
import { API, backlog, edit, found, messages, SETTINGS, shop, WEB, without } from './support.js';

const ONE = '- [ ] `A-1` One';
const TWO = '- [ ] `A-2` Two';
const THREE = '- [ ] `A-3` Three';

describe('one mistake in a track gives one finding', () => {
  test.each([
    ['a sentence under the heading', ['Soon:', ONE, TWO], 'frame/hidden-task 3:1'],
    ['a comment between tasks', [ONE, '<!-- later -->', TWO, THREE], 'frame/hidden-task 4:1'],
    ['a field indented with a tab', [ONE, '\t- dep: A-2', TWO], 'frame/hidden-task 4:1'],
    [
      'an unknown field above the last subtasks',
      [ONE, '  - owner: x', '  - [ ] `A-1.1` Sub'],
      'frame/hidden-task 4:3',
    ],
    ['a last task indented after a gap', [ONE, '', '    - [ ] `A-2` Two'], 'frame/hidden-task 4:5'],
    ['an unknown section', [ONE, '## Doing', TWO], 'frame/unknown-section 3:1'],
    [
      'a malformed box',
      [ONE, '- [] `A-2` Two', '  - added: 2026-05-10', THREE],
      'frame/malformed-task 3:1',
    ],
    ['a malformed subtask', [ONE, '  * [ ] `A-1.1` Sub', TWO], 'frame/malformed-task 3:3'],
    [
      'a malformed subtask above another',
      [ONE, '  * [ ] Sub', '  - [ ] Next'],
      'frame/malformed-task 3:3',
    ],
    [
      'an unknown field above others',
      [ONE, '  - owner: x', '  - dep: A-9', TWO],
      'frame/stranded-line 3:3',
    ],
    [
      'an unknown field on the last task',
      [ONE, '  - owner: x', '  - dep: A-9'],
      'frame/stranded-line 3:3',
    ],
    [
      'text below a one-line note',
      [ONE, '  - note: Starts', '    and goes on'],
      'frame/stranded-line 4:5',
    ],
    [
      'a field below the subtasks',
      [ONE, '  - [ ] `A-1.1` Sub', '  - dep: A-2', TWO],
      'frame/stranded-line 4:3',
    ],
    [
      'boxes below an unknown field',
      [ONE, '  - steps:', '    * [ ] Plan'],
      'frame/stranded-line 3:3',
    ],
    [
      "boxes in a malformed task's note",
      ['* [ ] One', '  - note:', '    * [ ] Plan'],
      'frame/malformed-task 2:1',
    ],
    ['a capital X', ['- [X] `A-1` One'], 'status-invalid 2:3'],
    ['a day that does not exist', [ONE, '  - added: 2026-02-30'], 'date-invalid 3:12'],
    ['a repeated id', [ONE, ONE], 'id-duplicate 3:8'],
    ['an id with other padding', [ONE, TWO, '  - dep: A-01'], 'dependency-unknown 4:10'],
    ['a dependency on itself', [ONE, '  - dep: A-1'], 'dependency-cycle 3:10'],
    ['a grandchild id on a child', [ONE, '  - [ ] `A-1.1.1` Sub'], 'frame/child-id-mismatch 3:10'],
    [
      'conflict markers',
      ['<<<<<<< HEAD', ONE, '=======', '- [x] `A-1` One', '>>>>>>> b', TWO],
      'merge-conflict 2:1',
    ],
  ])('%s', async (_, lines, mark) => {
    expect(await found(backlog(...lines))).toEqual([mark]);
  });

  test('a stray line above the dates', async () => {
    const files = edit(shop, API, '  - added: 2026-05-04', '  - owner: x\n  - added: 2026-05-04');
    expect(await found(files)).toEqual(['frame/stranded-line 33:3']);
  });
});

test.each([
  ['prose after the last task', [ONE, '', 'That is all.', '- [the plan](plan.md)']],
  ["another copy's token in a subtask's id", [ONE, '  - [ ] `A-1.b2` Sub']],
  ['ids that have no structure', ['- [ ] `login` One', '  - [ ] `form` Sub']],
  ['a finished subtask in the backlog', [ONE, '  - [x] `A-1.1` Sub', '    - resolved: 2026-05-14']],
  ['a longer fence around a shorter', [ONE, '  - note:', '    ````', '    ```', '    ````']],
  [
    'short lines that a note repeats',
    [ONE, '  - note:', '    Tried.', '    Failed.', '    Tried.'],
  ],
])('says nothing of %s', async (_, lines) => {
  expect(await found(backlog(...lines))).toEqual([]);
});

describe('hidden tasks', () => {
  test('are named with the line that hides them', async () => {
    expect(await messages(backlog(ONE, '### Later', TWO, THREE))).toEqual([
      'frame does not see A-2 and A-3. The list ends at line 3, "### Later". Delete that line or move it into a note.',
    ]);
  });

  test('are an error once a task depends on one', async () => {
    const { findings } = await checkFiles(edit(shop, API, '## Backlog\n', '## Backlog\nSoon:\n'));
    expect(findings).toMatchObject([{ rule: 'frame/hidden-task', severity: 'error', line: 8 }]);
    expect(findings[0].message).toContain('a dependency on API-003 fails');
  });

  test('are found above the first section and at the end of a done archive', async () => {
    const archive = 'frame/archive/api.md';
    const files = {
      ...shop,
      [WEB]: `${ONE}\n${shop[WEB]}`,
      [archive]: `${shop[archive]}April\n${TWO}`,
    };
    expect(await found(files)).toEqual([
      `frame/hidden-task ${archive}:7:1`,
      `frame/hidden-task ${WEB}:1:1`,
    ]);
  });
});

test('a note repeats a run of lines, each of which is short', async () => {
  const run = ['a', 'b', 'c'].map((letter) => `    ${letter.repeat(40)}`);
  const note = (...lines) => backlog(ONE, '  - note:', ...lines);
  expect(await messages(note('    Start', ...run, '    Between', ...run))).toEqual([
    'A-1: from line 9 the note repeats what it says from line 5. Delete one copy.',
  ]);
  expect(await found(note(...run, '    Between', ...run.slice(1)))).toEqual([]);
  const off = note(...run, ...run);
  off[SETTINGS] += '[limits]\nnote_repeat_bytes = "Off"';
  expect(await found(off)).toEqual([]);
});

describe('a reference', () => {
  const refer = (path) => ({
    ...backlog(ONE, `  - ref: ${path}`),
    'doc/a b.md': '',
    'doc/c#.md': '',
  });

  test.each([
    'doc',
    './doc/',
    'doc/a b.md:3',
    'doc/a b.md:3-9:12',
    'doc/a b.md:3#top',
    'doc/c#.md',
    'x/../doc',
  ])('to %s exists', async (path) => expect(await found(refer(path))).toEqual([]));

  test.each([
    ['Doc/a b.md', 'frame/broken-ref'],
    ['doc/a b.md:1:2:3', 'frame/broken-ref'],
    ['https://example.com/a', 'frame/broken-ref'],
    ['/srv/notes.md', 'frame/ref-outside-project'],
    ['doc/../../notes.md', 'frame/ref-outside-project'],
  ])('to %s is %s', async (path, rule) => {
    expect(await found(refer(path))).toEqual([`${rule} 3:10`]);
  });
});

test('a track is never offered in place of a document of the same name', async () => {
  expect(await messages(backlog(ONE, '  - spec: doc/api.md'))).toEqual([
    `A-1: the spec "doc/api.md" does not exist. Write a path from the project's root, or remove it.`,
  ]);
});

describe('the project', () => {
  test.each([
    ['broken TOML', 'name = "Web shop"', 'name = Web shop', 12],
    ['no name', 'name = "shop"', 'title = "shop"', 1],
    ['a track with no file', 'file = "tracks/web.md"', '', 10],
    ['a state that is no text', 'state = "archived"', 'state = 3', 19],
    ['a prefix that is no text', 'web = "WEB"', 'web = 7', 24],
    ['a bad limit', 'fax = "FAX"', 'fax = "FAX"\n[limits]\ntrack_warn_bytes = "big"', 27],
    ['a negative limit', 'fax = "FAX"', 'fax = "FAX"\n[limits]\nnote_repeat_bytes = -1', 27],
  ])('with %s has one error, on its line', async (_, from, to, line) => {
    expect(await found(edit(shop, SETTINGS, from, to))).toEqual([
      `config-invalid ${SETTINGS}:${line}:1`,
    ]);
  });

  test('is still checked when project.toml is broken', async () => {
    const files = edit(
      edit(shop, SETTINGS, '[project]', '[project'),
      WEB,
      'dep: API-003',
      'dep: X',
    );
    expect(await found(files)).toEqual([
      `config-invalid ${SETTINGS}:1:1`,
      `dependency-unknown ${WEB}:7:10`,
    ]);
  });

  test('measures a track against a limit with a unit', async () => {
    const limited = (size) => ({
      ...edit(shop, WEB, '  - dep:', `  - note: ${'é'.repeat(500)}\n  - dep:`),
      [SETTINGS]: `${shop[SETTINGS]}[limits]\ntrack_warn_bytes = ${size}`,
    });
    expect(await found(limited('"1KiB"'))).toEqual([`frame/oversize-track ${WEB}:1:1`]);
    expect(await found(limited('"2k"'))).toEqual([]);
    expect(await found(limited('0'))).toEqual([]);
  });

  test('reports a track left out of the roster, but not the dependencies on it', async () => {
    const entry = /\[\[tracks\]\]\nid = "api"[^[]*/.exec(shop[SETTINGS])[0];
    expect(await found(edit(shop, SETTINGS, entry, ''))).toEqual([
      'frame/track-file-unreferenced 1:1',
    ]);
  });

  test("reports once an archived track's file that was not moved", async () => {
    const archived = 'frame/archive/_tracks/fax.md';
    const files = { ...without(shop, archived), 'frame/tracks/fax.md': shop[archived] };
    expect(await found(files)).toEqual([`frame/track-file-missing ${SETTINGS}:20:1`]);
  });

  test('never follows a track out of the repository', async () => {
    const files = edit(without(shop, WEB), SETTINGS, 'tracks/web.md', '../../web.md');
    expect(await found(files)).toEqual([`frame/track-file-missing ${SETTINGS}:14:1`]);
  });

  test('finds an id in two tracks, and one that an archive has', async () => {
    expect(await found(edit(shop, WEB, 'WEB-002', 'API-004'))).toEqual([`id-duplicate ${WEB}:8:8`]);
    expect(await found(edit(shop, WEB, 'WEB-002', 'FAX-001'))).toEqual([`id-reused ${WEB}:8:8`]);
  });

  test('checks the headings and fences of the inbox and the done archive', async () => {
    const [inbox, archive] = ['frame/inbox.md', 'frame/archive/api.md'];
    const files = {
      ...edit(shop, archive, '# Archive: api', '## Done'),
      [inbox]: '## New\n- Idea\n\n  ```\n- Next\n',
    };
    expect(await found(files)).toEqual([
      `frame/unknown-section ${archive}:1:1`,
      `frame/unknown-section ${inbox}:1:1`,
      `frame/unclosed-fence ${inbox}:4:3`,
    ]);
  });

  test('with an unreadable track has no unknown dependencies', async () => {
    expect(await found({ ...shop, [API]: '\0' })).toEqual(['file-unreadable 1:1']);
  });
});

describe('a suppression comment', () => {
  const comment = (kind, rule) => `<!-- tasklint-disable-${kind} ${rule} -->`;

  test('works as a note, for the field or the task below', async () => {
    const note = (rule) => `  - note: ${comment('next-line', rule)}`;
    const lines = [
      ONE,
      note('frame/broken-ref'),
      '  - ref: gone',
      note('frame/missing-id'),
      '- [ ] Two',
    ];
    expect(await found(backlog(...lines))).toEqual([]);
  });

  test('works above the first section, for the file', async () => {
    const files = backlog('- [ ] One');
    files[API] = `${comment('file', 'frame/missing-id')}\n\n${files[API]}`;
    expect(await found(files)).toEqual([]);
  });

  test('between tasks cannot silence the finding that it hides them', async () => {
    expect(await messages(backlog(ONE, comment('next-line', ''), TWO))).toEqual([
      'frame does not see A-2. This comment ends the list. Write it after "- note:", or above the first section.',
      'This comment silences nothing. Delete it.',
    ]);
  });
});

describe('fixes', () => {
  test('mend markers and headings, and then what those hid', async () => {
    const lines = [
      '* [ ] `A-1` One',
      '  - Added: 2026-05-10',
      '- [] `A-2` Two',
      '-[X] `A-3` Three',
      '  + [ > ] `A-3.1` Sub',
    ];
    const fixed = await fixFiles(
      await fixFiles(backlog(...lines, '## Parkde', '- [X] `A-4` Four', '  - NOTE: x')),
    );
    expect(fixed[API].split('\n').slice(1)).toEqual([
      ...[ONE, '  - added: 2026-05-10', TWO, '- [x] `A-3` Three', '  - [>] `A-3.1` Sub'],
      ...['## Parked', '- [x] `A-4` Four', '  - note: x', ''],
    ]);
    expect(await fixFiles(fixed)).toEqual(fixed);
  });

  test('never choose a state, a depth or a section', async () => {
    const files = backlog(
      '- [v] `A-1` One',
      '- [✓] `A-2` Two',
      '\t- [ ] `A-3` Three',
      '## Backlog:',
      '## Doing',
    );
    expect(await fixFiles(files)).toEqual(files);
  });
});

test('an unknown box is not taken for a typo of another', async () => {
  expect(await messages(backlog('- [v] `A-1` One'))).toEqual([
    'A-1: status "[v]" is not allowed. Use [ ], [>], [-], [~] or [x].',
  ]);
});
