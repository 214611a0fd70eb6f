// What the formats that keep a list of boxes for each feature have in common.
import { starterFor } from '../../src/engine/index.js';
import { changesOf, checkFiles, marks, reviewFiles, snapshotOf } from '../support/engine.js';

const FORMATS = [
  { format: 'spec-kit', home: 'specs', archive: 'specs/archive/', id: (n) => `T00${n}` },
  {
    format: 'openspec',
    home: 'openspec/changes',
    archive: 'openspec/changes/archive/2026-05-04-',
    id: (n) => `1.${n}`,
  },
  { format: 'kiro', home: '.kiro/specs', archive: '.kiro/specs/COMPLETED/', id: (n) => `${n}.` },
];
const TITLES = ['Open the serial port', 'Parse a reading', 'Show kilos on the screen'];

describe.each(FORMATS)('$format', ({ format, home, archive, id }) => {
  const folder = `${home}/001-scale`;
  const path = `${folder}/tasks.md`;
  const listIn = (place, lines) => ({
    [`${place}/tasks.md`]: `${lines.join('\n')}\n`,
    [`${place}/spec.md`]: '# Scale\n',
  });
  const list = (...lines) => listIn(folder, lines);
  const tasks = (box, titles = TITLES) =>
    titles.map((title, index) => `- ${box} ${id(index + 1)} ${title}`);
  const open = list(...tasks('[ ]'));
  const eventsOf = ({ lists }) => lists.map(({ name, event }) => `${name} ${event?.kind}`);
  const name = (n) => id(n).replace(/\.$/, '');

  test('needs no configuration, and only its list counts as a task file', async () => {
    expect(await checkFiles(open)).toMatchObject({ files: [{ path, format }], findings: [] });
  });

  test('stays a checklist where the configuration says so', async () => {
    const config = `files: [{ glob: '${home}/*/tasks.md', format: checklist }]`;
    const { files } = await checkFiles({ ...open, '.github/tasklint.yml': config });
    expect(files).toEqual([{ path, format: 'checklist' }]);
  });

  test('can be anywhere that the configuration says, beside other documents', async () => {
    const config = `files: [{ glob: 'work/**', format: ${format} }]`;
    const { files } = await checkFiles({
      ...listIn('work/scale', tasks('[ ]')),
      '.github/tasklint.yml': config,
    });
    expect(files).toEqual([{ path: 'work/scale/tasks.md', format }]);
  });

  test('names the feature in a finding, and lets ids start again in the next', async () => {
    const { findings } = await checkFiles({
      ...list(...tasks('[ ]'), `- [ ] ${id(1)} Tare`),
      ...listIn(`${home}/002-till`, tasks('[ ]')),
    });
    expect(findings).toMatchObject([
      { rule: 'id-duplicate', path, line: 4, message: expect.stringMatching(/^\[001-scale\] /) },
    ]);
  });

  test('is one line, and no finding, when it is added, deleted or renamed', async () => {
    const renamed = listIn(`${home}/002-weigh`, tasks('[ ]'));
    const outcomes = await Promise.all([
      reviewFiles({}, open),
      reviewFiles(open, {}),
      reviewFiles(open, renamed),
    ]);
    expect(outcomes.flatMap(eventsOf)).toEqual([
      '001-scale added',
      '001-scale removed',
      '002-weigh moved',
    ]);
    expect(outcomes.flatMap(marks)).toEqual([]);
  });

  test('is still itself when it is archived and every line changes', async () => {
    const finished = tasks('[x]').map((line) => `${line}, as agreed`);
    const outcome = await reviewFiles(open, listIn(`${archive}001-scale`, finished));
    expect(eventsOf(outcome)).toEqual(['001-scale archived']);
    expect(changesOf(outcome).filter((change) => /^(status|added|removed)/.test(change))).toEqual(
      [1, 2, 3].map((n) => `status ${name(n)}: open → done`),
    );
    expect(outcome.findings).toEqual([]);
  });

  test('pairs by text where an inserted task shifts the ids', async () => {
    const outcome = await reviewFiles(open, list(...tasks('[ ]', ['Buy a scale', ...TITLES])));
    expect(changesOf(outcome)).toEqual([
      `added ${name(1)}: none → open`,
      ...[1, 2, 3].map((n) => `renamed ${name(n + 1)}: ${name(n)} → ${name(n + 1)}`),
    ]);
  });

  test('tells a task that lost its box from one that was removed', async () => {
    const [first, second] = tasks('[ ]');
    const outcome = await reviewFiles(open, list(first, second.replace('[ ] ', '')));
    expect(outcome.findings.map(({ rule }) => rule).sort()).toEqual([
      'box-removed',
      'policy/task-removed',
    ]);
    expect(changesOf(outcome)).toEqual([`removed ${name(3)}: open → none`]);
  });

  test.each([
    ['fenced', (lines) => ['```markdown', ...lines, '```']],
    ['indented', (lines) => ['# Plan', '', ...lines.map((line) => `    ${line}`)]],
  ])('is one warning, and loses no task, when it is all %s', async (_, asCode) => {
    const outcome = await reviewFiles(open, list(...asCode(tasks('[ ]'))));
    expect(outcome).toMatchObject({ findings: [{ severity: 'warning' }], changes: [] });
  });

  test('does not collide with its own squashed copy on the base branch', async () => {
    const reworded = list(...tasks('[x]').map((line) => `${line}, as agreed`));
    expect(marks(await reviewFiles({}, reworded, { tip: open }))).toEqual([]);
  });

  test('does not report what is wrong with a document beside the list', async () => {
    const damaged = '<<<<<<< a\n=======\n>>>>>>> b\n```\n\0';
    const beside = ['spec.md', 'requirements.md'].map((file) => [`${folder}/${file}`, damaged]);
    const outcome = await reviewFiles(open, { ...open, ...Object.fromEntries(beside) });
    expect(outcome).toMatchObject({ relevant: false, findings: [] });
  });

  test('does not start where it would not be recognised', async () => {
    await expect(starterFor(snapshotOf({}), { format, path: 'docs' })).rejects.toThrow(
      `not recognised in docs. Give a folder such as ${home}/`,
    );
  });

  test.each(['', '/', '/tasks.md'])('starts in the folder of --path FOLDER%s', async (ending) => {
    const { files } = await starterFor(snapshotOf({}), { format, path: folder + ending });
    expect(await checkFiles(files)).toMatchObject({ files: [{ path, format }], findings: [] });
  });
});

describe('an item that becomes a plain one', () => {
  const review = (before, after) => reviewFiles({ 'TODO.md': before }, { 'TODO.md': after });

  test('is one warning for a whole list, at its first item', async () => {
    const outcome = await review('- [x] Pack\n- [ ] Ship\n', '1. Pack\n2. Ship\n');
    expect(marks(outcome)).toEqual(['box-removed TODO.md:1:4']);
    expect(outcome.changes).toEqual([]);
  });

  test.each([
    ['was finished', '- [x] Ship', '- Ship', []],
    ['gains a tick', '- [ ] Ship', '- ✅ Ship', []],
    ['is struck through', '- [ ] Ship', '- ~~Ship~~', ['removed Ship: open → none']],
    ['was there already', '- [ ] Ship\n- Ship', '- Ship', ['removed Ship: open → none']],
  ])('is no finding if it %s', async (_, before, after, changes) => {
    const outcome = await review(before, after);
    expect([marks(outcome), changesOf(outcome)]).toEqual([[], changes]);
  });
});
