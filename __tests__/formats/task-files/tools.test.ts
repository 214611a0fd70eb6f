import { CONFIG } from '../../support/boards.js';
import { changesOf, checkFiles, marks, reviewFiles, tasksOf } from '../../support/engine.js';

const summaries = async (files) =>
  (await tasksOf(files)).map(({ id, title, state }) => `${id.text} ${title} ${state}`);

describe('a status line in place of front matter', () => {
  const page = (status, heading = 'P1-02: Print labels') =>
    `# ${heading}\n\n**Status:** ${status}\n\n## Acceptance criteria\n\n- [ ] It shows the weight\n`;

  test('makes a task of a file with an id, in a task folder', async () => {
    const files = {
      'tasks/print.md': page('**In progress**'),
      'tasks/03-wash.md': '# Wash bins\n\n- Status: todo\n- Depends on: P1-02\n- Owner: ana\n',
      'tasks/weekly-report.md': page('Complete', 'Weekly report'),
      'tasks/2026-05-14-notes.md': page('Complete', 'Notes'),
      'tasks/00-blank.md': page('todo | doing | done', 'Title'),
    };
    expect(await summaries(files)).toEqual(['03 Wash bins todo', 'P1-02 Print labels active']);
    expect((await tasksOf(files))[0]).toMatchObject({
      dependencies: [{ key: 'P1-02' }],
      assignee: { text: 'ana' },
    });
    expect(marks(await checkFiles(files))).toEqual([]);
  });

  test('does not make a board of documents', async () => {
    const files = { 'issues/001-queue.md': page('Accepted'), 'issues/002-mail.md': page('Draft') };
    expect((await checkFiles(files)).files).toEqual([]);
  });

  test('elsewhere gets a note, whose entry has the change reviewed', async () => {
    const [base, head] = ['in progress', 'completed'].map((status) => ({
      'work/P1-02.md': page(status),
    }));
    const { notes } = await reviewFiles(base, head);
    const entry = { [CONFIG]: /files: \[.*/.exec(notes.at(-1))[0] };
    const outcome = await reviewFiles({ ...base, ...entry }, { ...head, ...entry });
    expect(changesOf(outcome)).toEqual(['status P1-02: in progress → completed']);
    expect(marks(outcome)).toEqual([expect.stringContaining('policy/open-criteria')]);
  });

  test('may have a label that the entry names', async () => {
    const files = {
      [CONFIG]: 'files: [{ glob: work, format: task-files, fields: { status: Phase } }]',
      'work/wash.md': '# Wash bins\n\nPhase: done\n',
    };
    expect(await summaries(files)).toEqual(['wash Wash bins done']);
    expect(marks(await checkFiles(files))).toEqual([]);
  });
});

test('the files directly in .backlog are tasks, and the documents below it are not', async () => {
  const file = (id) => `---\nid: "${id}"\ntitle: Wash\nstatus: done\n---\n`;
  const files = { '.backlog/T01-wash.md': file('01'), '.backlog/docs/guide.md': file('02') };
  expect(await summaries(files)).toEqual(['01 Wash done']);
});

describe('ticket', () => {
  const text =
    '---\nid: a-1\nstatus: open\ndeps: []\nlinks: []\nassignee: @me\ntags: [@ui, b]\n---\n';

  test.each(['.tickets/a-1.md', 'issues/a-1.md'])('may write a bare handle in %s', async (path) => {
    expect(marks(await checkFiles({ [path]: text }))).toEqual([]);
    expect(await tasksOf({ [path]: text })).toMatchObject([
      { assignee: { text: '@me' }, tags: ['@ui', 'b'] },
    ]);
  });

  test('is the only tool that may', async () => {
    const files = { 'tasks/a-1.md': text.replace('links: []\n', '') };
    expect((await checkFiles(files)).conclusion).toBe('failure');
  });
});

describe('spec-kitty', () => {
  const FOLDER = 'kitty-specs/scale';
  const move = (wp_id, to_lane, day) => JSON.stringify({ wp_id, to_lane, at: `2026-05-0${day}` });
  const workPackage = (id) => `---\nwork_package_id: ${id}\ntitle: Work\n---\n`;
  const feature = (...events) => ({
    [`${FOLDER}/spec.md`]: '# Scale\n',
    [`${FOLDER}/plan.md`]: '# Plan\n',
    [`${FOLDER}/tasks.md`]: '# Tasks\n\n- [ ] T001 Open the port\n\nT002 Parse a reading (WP02)\n',
    [`${FOLDER}/tasks/WP01-port.md`]: workPackage('WP01'),
    [`${FOLDER}/tasks/WP02-parse.md`]: workPackage('WP02'),
    [`${FOLDER}/status.events.jsonl`]: `${events.join('\n')}\n`,
  });

  test('a feature is one list, of its work packages', async () => {
    const outcome = await reviewFiles({}, feature());
    expect(outcome.lists).toMatchObject([{ name: 'scale', tally: { total: 2 } }]);
    expect(marks(outcome)).toEqual([]);
  });

  test('a package has the status of its latest move, and is planned before its first', async () => {
    const files = feature(move('WP01', 'approved', 3), '{ broken', move('WP01', 'claimed', 2));
    expect(await summaries(files)).toEqual(['WP01 Work review', 'WP02 Work todo']);
  });

  test('a change to the log alone is reviewed', async () => {
    const first = move('WP01', 'in_progress', 1);
    const outcome = await reviewFiles(feature(first), feature(first, move('WP01', 'done', 2)));
    expect(changesOf(outcome)).toEqual(['status WP01: in_progress → done']);
  });
});
