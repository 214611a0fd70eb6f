import { review } from '../../../src/engine/index.js';
import { checkFiles, marks, reviewFiles, snapshotOf } from '../../support/engine.js';
import { API, backlog, edit, found, SETTINGS, shop, WEB, without } from './support.js';

const claimed = async (files, options = {}) =>
  (await checkFiles(files, options)).files.flatMap((file) =>
    file.format === 'frame' ? file.path : [],
  );

const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

test('takes the files of a project, and nothing beside them', async () => {
  const files = { ...shop, 'frame/README.md': '## Backlog\n\n- [ ] Read me\n' };
  expect((await claimed(files)).sort()).toEqual([
    'frame/actors.toml',
    'frame/archive/_tracks/fax.md',
    'frame/archive/api.md',
    'frame/inbox.md',
    SETTINGS,
    API,
    WEB,
  ]);
  expect(await found(files)).toEqual([]);
});

test('keeps several projects apart, each with its own root', async () => {
  const files = { ...below('a', shop), ...below('b/c', without(shop, 'src/orders.sql')) };
  expect(await found(files)).toEqual([`frame/broken-ref b/c/${API}:11:10`]);
});

test.each([
  ['a plain list in frame/tracks/', { [API]: '## Backlog\n\n- [ ] Record the intro\n' }],
  ["another tool's project.toml", { ...shop, [SETTINGS]: 'name = "Frames"\n' }],
  ['a broken project.toml with nothing of frame beside it', { [SETTINGS]: '[[' }],
  ['a project.toml outside a frame folder', { 'app/project.toml': shop[SETTINGS] }],
])('leaves alone %s', async (_, files) => {
  expect(await claimed(files)).toEqual([]);
});

test('checks tracks whose project.toml is missing, and warns that frame does not', async () => {
  const { findings, conclusion } = await checkFiles(without(shop, SETTINGS));
  expect(marks({ findings })).toEqual(
    [API, WEB].map((path) => `frame/track-file-unreferenced ${path}:1:1`),
  );
  expect(conclusion).toBe('success');
});

describe('a track in another folder', () => {
  const moved = { ...without(shop, WEB), 'doc/web.md': shop[WEB] };
  const project = edit(moved, SETTINGS, 'tracks/web.md', '../doc/web.md');

  test('is found through the roster', async () => {
    expect(await claimed(project)).toContain('doc/web.md');
  });

  test('is reviewed when nothing else changes', async () => {
    const outcome = await reviewFiles(project, edit(project, 'doc/web.md', '2026-05-12', '12 May'));
    expect(marks(outcome)).toEqual(['date-invalid doc/web.md:9:12']);
  });

  test('is left alone if no roster lists it', async () => {
    const outcome = await reviewFiles(shop, { ...shop, 'doc/web.md': shop[WEB] });
    expect(outcome.relevant).toBe(false);
  });
});

test('a reference that was broken stays old when the project moves', async () => {
  const base = edit(shop, API, 'src/orders.sql', 'src/gone.sql');
  const { findings } = await reviewFiles(base, below('shop', base));
  expect(findings).toMatchObject([{ rule: 'frame/broken-ref', new: false }]);
});

test('checks a lone track without the rules that span files', async () => {
  const files = { 'plan.md': edit(shop, WEB, '2026-05-12', '12 May')[WEB], 'api.md': shop[API] };
  const options = { format: 'frame', targets: ['plan.md', 'api.md'] };
  expect(await found(files, options)).toEqual(['date-invalid plan.md:9:12']);
});

test('does not call a dependency on an ignored track unknown', async () => {
  expect(await found({ ...shop, '.github/tasklint.yml': `ignore: ['${API}']` })).toEqual([]);
});

test('reports the tracks that are left when project.toml is deleted', async () => {
  const outcome = await reviewFiles(shop, without(shop, SETTINGS));
  expect(marks(outcome)).toEqual([
    `frame/track-file-unreferenced ${API}:1:1`,
    `frame/track-file-unreferenced ${WEB}:1:1`,
  ]);
  expect(outcome.changes).toEqual([]);
});

describe('a change outside the board', () => {
  async function readsFor(base, head) {
    const reads = [];
    const recording = (files) => {
      const snapshot = snapshotOf(files);
      return { ...snapshot, read: (paths) => (reads.push([...paths]), snapshot.read(paths)) };
    };
    const outcome = await review({ base: recording(base), head: recording(head) });
    return { reads, outcome };
  }

  test('reads nothing if it only adds and edits', async () => {
    const { reads, outcome } = await readsFor(shop, {
      ...shop,
      'src/orders.sql': '',
      'src/new.sql': '',
    });
    expect(reads).toEqual([]);
    expect(outcome.relevant).toBe(false);
  });

  test('reads the tracks in one batch if it deletes a file', async () => {
    const { reads, outcome } = await readsFor({ ...shop, 'src/old.sql': '' }, shop);
    expect(reads).toEqual([[SETTINGS, API, WEB]]);
    expect(outcome.relevant).toBe(false);
  });

  test('reads nothing if the deleted file is outside the project', async () => {
    const head = below('shop', shop);
    expect((await readsFor({ ...head, 'tools/old.sh': '' }, head)).reads).toEqual([]);
  });

  test('is told in the untouched track which reference it breaks, and nothing older', async () => {
    const base = edit(shop, API, 'API-002\n', 'API-099\n');
    const outcome = await reviewFiles(base, {
      ...without(base, 'src/orders.sql'),
      'db/orders.sql': '',
    });
    expect(marks(outcome)).toEqual([`frame/broken-ref ${API}:11:10`]);
    expect(outcome.findings[0].message).toBe(
      'API-003: the ref "src/orders.sql:1-3" does not exist. Did you mean db/orders.sql?',
    );
    expect(outcome.conclusion).toBe('failure');
  });

  test("breaks a reference to a folder only with the folder's last file", async () => {
    const board = backlog('- [ ] `A-1` One', '  - ref: ./lib/');
    const [one, two] = [
      { ...board, 'lib/a.c': '' },
      { ...board, 'lib/a.c': '', 'lib/b.c': '' },
    ];
    expect(await reviewFiles(two, one)).toMatchObject({ relevant: false, findings: [] });
    expect(marks(await reviewFiles(one, board))).toEqual([`frame/broken-ref ${API}:3:10`]);
  });

  test('breaks a reference to an ignored file too', async () => {
    const base = { ...shop, '.github/tasklint.yml': "ignore: ['src/**']" };
    const outcome = await reviewFiles(base, without(base, 'src/orders.sql'));
    expect(marks(outcome)).toEqual([`frame/broken-ref ${API}:11:10`]);
  });
});

test('does not pass a project whose project.toml is empty', async () => {
  expect(await found({ ...shop, [SETTINGS]: '' })).toEqual([`config-invalid ${SETTINGS}:1:1`]);
});
