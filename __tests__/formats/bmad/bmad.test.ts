import { listTasks } from '../../../src/engine/index.js';
import { nameOf } from '../../../src/model/index.js';
import { changesOf, checkFiles, fixture, marks, reviewFiles } from '../../support/engine.js';
import { snapshotOf, tasksOf } from '../../support/engine.js';

const FOLDER = '_bmad-output/implementation-artifacts';
const TRACKER = `${FOLDER}/sprint-status.yaml`;
const STORY = `${FOLDER}/1-2-export-a-report.md`;
const SHOP = fixture('bmad/clean');
const story = (number, status, ...lines) =>
  [`# Story ${number}: Log in`, '', status, '', ...lines].join('\n');
const tracker = (...entries) =>
  ['development_status:', ...entries.map((each) => `  ${each}`)].join('\n');

/** The sample with these pairs of texts replaced. */
function edited(path, ...pairs) {
  for (const [from] of pairs) expect(SHOP[path]).toContain(from);
  return { [path]: pairs.reduce((text, [from, to]) => text.replace(from, to), SHOP[path]) };
}
const reviewOf = (...layers) => reviewFiles(SHOP, Object.assign({}, SHOP, ...layers));
const trackerSays = (status) => edited(TRACKER, ['report: in-progress', `report: ${status}`]);
const storySays = (status, ...more) => edited(STORY, ['in-progress', status], ...more);
const TICK = ['[ ] Task 2', '[x] Task 2'];

describe('recognition', () => {
  const claimed = async (files) => (await checkFiles(files)).files.map(({ path }) => path).sort();

  test('leaves alone what lies among the stories, and what the tool installs', async () => {
    const others = {
      [`${FOLDER}/epic-1-retro-2026-03-01.md`]: '# Retrospective\n\nStatus: done\n\n- [ ] Ask',
      [`${FOLDER}/9-9-proposal.md`]: '# Story 9.9: An idea',
      '_bmad/bmm/workflows/sprint-status-template.yaml': SHOP[TRACKER],
      '_bmad/bmm/stories/1-1-sample.md': story('1.1', 'Status: done'),
    };
    expect(await claimed({ ...SHOP, ...others })).toEqual(Object.keys(SHOP).sort());
  });

  test('a folder of other stories is no board', async () => {
    expect(await claimed({ 'stories/1-1-fox.md': '# The fox\n\nStatus: draft' })).toEqual([]);
  });

  test.each([
    ['a heading', story('2.3', '## Status\n\nReady for Review'), 'review'],
    ['a bold label', story('2.3', '**Status:** ✅ COMPLETED'), 'done'],
    ['a word of version 4', story('2.3', 'Status: Approved'), 'todo'],
    ['front matter', `---\nstatus: 'ready-for-dev' # for now\n---\n${story('2.3', '')}`, 'todo'],
  ])('without a tracker, a story has its status from %s', async (_, text, state) => {
    const tasks = await tasksOf({ 'docs/stories/2.3.story.md': text });
    expect(tasks).toMatchObject([{ id: { text: 'Story 2.3' }, title: 'Log in', state }]);
  });

  test('joins a story to its tracker by its whole name', async () => {
    const files = {
      'docs/sprint-status.yaml': tracker('1-1-log-in: done'),
      'docs/sprint-status-se.yaml': tracker('se1-1-search: review'),
      'docs/stories/1-1-log-in.md': story('1.1', 'Status: done'),
      'docs/stories/se1-1-search.md': story('1.1', 'Status: done'),
    };
    expect(marks(await checkFiles(files))).toEqual([
      'bmad/status-conflict docs/stories/se1-1-search.md:3:9',
    ]);
  });
});

test('stories are counted and offered, and epics, retrospectives and gates are not', async () => {
  const files = { ...SHOP, ...trackerSays('review'), ...storySays('in-review') };
  const { tasks } = await listTasks(snapshotOf(files), {});
  expect(tasks.filter(({ ready }) => ready).map(({ task }) => nameOf(task))).toEqual(['Story 1.3']);
  expect(tasks.map(({ task }) => task.title)).not.toContain('The linter passes');
  const outcome = await reviewFiles(SHOP, files);
  expect([outcome.lists[0].tally, marks(outcome)]).toMatchObject([{ done: 1, total: 3 }, []]);
});

describe('findings', () => {
  test('a change to the tracker alone is reported on its line, and names the story', async () => {
    const outcome = await reviewOf(trackerSays('review'));
    expect(outcome.findings).toMatchObject([
      {
        path: TRACKER,
        line: 6,
        message: `Story 1.2 is "review" here, but "in-progress" at ${STORY}:3. Make them agree.`,
      },
    ]);
    expect(outcome.changes).toMatchObject([
      { kind: 'status', to: 'review', remark: 'tracker only' },
    ]);
  });

  test('a change to the story alone is reported there', async () => {
    const outcome = await reviewOf(storySays('review'));
    expect(marks(outcome)).toEqual([`bmad/status-conflict ${STORY}:3:9`]);
    expect(outcome.changes).toMatchObject([{ kind: 'status', to: 'review', remark: 'story only' }]);
  });

  test('a disagreement that was there before is not new', async () => {
    const stale = (status) => ({
      ...SHOP,
      ...storySays('ready-for-dev', TICK),
      ...trackerSays(status),
    });
    const { findings } = await reviewFiles(stale('review'), stale('done'));
    expect(findings).toMatchObject([{ rule: 'bmad/status-conflict', new: false }]);
  });

  test('a story that is finished with open boxes has one finding', async () => {
    const outcome = await reviewOf(
      trackerSays('done'),
      storySays('done', ['[ ] Task 2', '[x] Task 3: Test\n  - [ ] By hand\n- [ ] Task 2']),
    );
    expect(outcome.findings).toMatchObject([
      { rule: 'policy/open-dependency', task: 'Story 1.2', severity: 'warning' },
    ]);
  });

  test('a step that is struck out is not open', async () => {
    const struck = ['Task 2: Add the button (AC: 1)', '~~Task 2: Add the button (AC: 1)~~'];
    expect(marks(await reviewOf(trackerSays('done'), storySays('done', struck)))).toEqual([]);
  });

  test('an epic is not done above an unfinished story, unless that is given up', async () => {
    const files = (epic, second) => ({
      [TRACKER]: tracker('1-1-a: done', `epic-1: ${epic}`, `1-2-b: ${second}`),
    });
    const close = async (second) =>
      marks(await reviewFiles(files('in-progress', second), files('done', second)));
    expect(await close('backlog')).toEqual([`policy/open-dependency ${TRACKER}:3:11`]);
    expect(await close('superseded')).toEqual([]);
  });

  test('a criterion that is rewritten as the story is finished is a warning', async () => {
    const outcome = await reviewOf(
      trackerSays('done'),
      storySays('done', TICK, ['it is quoted', 'it is left out']),
    );
    expect(marks(outcome)).toEqual([`policy/criteria-changed ${STORY}:8:4`]);
    expect(outcome.lists[0].requirements).toMatchObject([
      { kind: 'changed', after: { id: 'Story 1.2 AC 2' } },
    ]);
  });

  test('criteria have no boxes, so a finished story leaves none open', async () => {
    const config = { '.github/tasklint.yml': 'rules: { policy/open-criteria: error }' };
    const head = { ...SHOP, ...config, ...trackerSays('done'), ...storySays('done', TICK) };
    expect(marks(await reviewFiles({ ...SHOP, ...config }, head))).toEqual([]);
  });

  test('a repeated key blocks, and the rest of the tracker is still read', async () => {
    const outcome = await reviewOf(
      edited(TRACKER, ['backlog', 'review\n  1-1-sum-the-sales: done']),
    );
    expect(marks(outcome)).toEqual([`id-duplicate ${TRACKER}:8:3`]);
    expect(changesOf(outcome)).toContain('status Story 1.3: backlog → review');
  });

  test.each([
    ['bmad/tracker-invalid', ['  epic-1:', '\tepic-1:']],
    ['bmad/tracker-invalid', ['development_status', 'development_stauts']],
    ['merge-conflict', ['  epic-1: in-progress', '<<<<<<< a\n  epic-1: done\n=======\n>>>>>>> b']],
  ])('a broken tracker gets only %s, and no story is called changed', async (rule, pair) => {
    const outcome = await reviewOf(edited(TRACKER, pair));
    expect([outcome.findings, outcome.changes]).toMatchObject([[{ rule, blocking: true }], []]);
  });
});

describe('changes', () => {
  test('a story and the tracker that move alike are one change, with a count of the ticks', async () => {
    const outcome = await reviewOf(trackerSays('done'), storySays('done', TICK));
    expect(changesOf(outcome)).toEqual([
      'status Story 1.2: in-progress → done',
      'tasks Story 1.2: 1/2 → 2/2',
    ]);
    expect(marks(outcome)).toEqual([]);
  });

  test('a story that gets its file is the same story, and its boxes are not listed', async () => {
    const text = story(
      '1.3',
      'Status: done',
      '## Acceptance Criteria',
      '1. It runs',
      '## Tasks / Subtasks',
      '- [x] Run',
      '## Dev Notes',
      'Printing is out of scope (deferred to Story 2.1)',
    );
    const outcome = await reviewOf(edited(TRACKER, ['backlog', 'done']), {
      [`${FOLDER}/1-3-schedule-exports.md`]: text,
    });
    expect(changesOf(outcome)).toEqual([
      'status Story 1.3: backlog → done',
      'tasks Story 1.3: none → 1/1',
    ]);
    expect([outcome.lists[0].requirements, marks(outcome)]).toEqual([[], []]);
  });

  test('an open box that vanishes is listed', async () => {
    const outcome = await reviewOf(edited(STORY, ['- [ ] Task 2: Add the button (AC: 1)\n', '']));
    expect(changesOf(outcome)).toContain('removed Task 2: Add the button: open → none');
  });

  test('deleting the story files is one note', async () => {
    const outcome = await reviewFiles(SHOP, { [TRACKER]: SHOP[TRACKER] });
    expect([changesOf(outcome), marks(outcome)]).toEqual([[], []]);
    expect(outcome.notes).toEqual(['2 stories lost their files, and are now only in the tracker.']);
  });
});
