import { listTasks } from '../../../src/engine/index.js';
import { nameOf } from '../../../src/model/index.js';
import { changesOf, checkFiles, fixture, marks, reviewFiles } from '../../support/engine.js';
import { snapshotOf, tasksOf } from '../../support/engine.js';

const ROADMAP = '.planning/ROADMAP.md';
const REQUIREMENTS = '.planning/REQUIREMENTS.md';
const SHOP = fixture('gsd/clean');
const summary = (id) => ({ [`.planning/phases/02-exports/${id}-SUMMARY.md`]: '# Done' });
const roadmap = (...lines) => ({ [ROADMAP]: lines.join('\n') });
const table = (header, ...rows) => ['', header, header.replace(/[^|]+/g, '---'), ...rows];
const messages = ({ findings }) => findings.map(({ message }) => message);
const requirementsOf = ({ lists }) =>
  lists[0].requirements.map(({ kind, before, after }) => `${kind} ${(after ?? before).id}`);

/** The sample with these pairs of texts replaced. */
function edited(path, ...pairs) {
  for (const [from] of pairs) expect(SHOP[path]).toContain(from);
  return { [path]: pairs.reduce((text, [from, to]) => text.replace(from, to), SHOP[path]) };
}
const reviewOf = (...layers) => reviewFiles(SHOP, Object.assign({}, SHOP, ...layers));

describe('recognition', () => {
  const formatsOf = async (files) => (await checkFiles(files)).files.map(({ format }) => format);

  test('takes the roadmap and the requirements, and no other document', async () => {
    const { files, notes } = await checkFiles({ ...SHOP, '.planning/STATE.md': '- [ ] Ask' });
    expect(files.map(({ path }) => path).sort()).toEqual([REQUIREMENTS, ROADMAP]);
    expect(notes).toEqual([]);
  });

  test('takes requirements that have no roadmap yet', async () => {
    expect(await formatsOf({ [REQUIREMENTS]: SHOP[REQUIREMENTS] })).toEqual(['gsd']);
  });

  test('leaves a roadmap without phases a checklist', async () => {
    expect(await formatsOf(roadmap('- [ ] Weigh crates'))).toEqual(['checklist']);
  });

  test('a files entry keeps the roadmap a checklist, and the requirements unread', async () => {
    const config = { '.github/tasklint.yml': `files: [{ glob: ${ROADMAP}, format: checklist }]` };
    expect(await formatsOf({ ...SHOP, ...config })).toEqual(['checklist']);
  });

  test('a suppression that was written for a checklist still works', async () => {
    const comment = '<!-- tasklint-disable-next-line checklist/box-not-rendered -->';
    expect(marks(await checkFiles(roadmap('- [] Phase 1: Scales')))).toEqual([
      `checklist/box-not-rendered ${ROADMAP}:1:3`,
    ]);
    expect(marks(await checkFiles(roadmap(comment, '- [] Phase 1: Scales')))).toEqual([]);
  });
});

describe('reading', () => {
  const outline = async (files) =>
    (await tasksOf(files)).map(
      (task) =>
        `${task.owner ? `${nameOf(task.owner)} > ` : ''}${nameOf(task)}: ${task.title} (${task.state})`,
    );

  test('a phase is one task, wherever it is written, and its plans are subtasks', async () => {
    expect(await outline({ [ROADMAP]: SHOP[ROADMAP] })).toEqual([
      'Phase 1: Reports (done)',
      'Phase 1 > 01-01: Sum the sales (done)',
      'Phase 2: Exports (active)',
      'Phase 2 > 02-01: Write the exporter (done)',
      'Phase 2 > 02-02: Add the button (todo)',
      'Phase 2 > 02-03: Send the file by mail (todo)',
    ]);
  });

  test.each([
    '18.1-01: Weigh',
    '18.1-01-PLAN.md -- Weigh',
    '**18.1-01**: Weigh',
    '`18.1-01-PLAN.md` — Weigh',
    '[18.1-01-PLAN.md](phases/18.1-scales/18.1-01-PLAN.md) - Weigh',
    '18.1-01-PLAN.md — Weigh\n**UI hint**: yes',
  ])('%j is a plan', async (line) => {
    expect(await outline(roadmap('### Phase 018.1: Scales', `- [ ] ${line}`))).toEqual([
      'Phase 018.1: Scales (todo)',
      'Phase 018.1 > 18.1-01: Weigh (todo)',
    ]);
  });

  test.each([
    ['its row', ['### Phase 1: A', ...table('| Phase | Status |', '| 1. A | Shipped |')], 'done'],
    [
      'its row',
      ['### Phase 1: A', ...table('| Phase | Status |', '| 1. A | Planning complete |')],
      'todo',
    ],
    ['its symbol', ['#### ✅ Phase 1: A (Completed 2026-03-01)'], 'done'],
    ['its plans', ['### Phase 1: A', '- [x] 01-01: B'], 'done'],
  ])('a phase with no box goes by %s', async (_, lines, state) => {
    expect((await tasksOf(roadmap(...lines)))[0]).toMatchObject({ title: 'A', state });
  });

  test('offers what is unblocked, and no requirement, placeholder or shipped phase', async () => {
    const files = roadmap(
      ...['<details>', '<summary>✅ v1.0 - SHIPPED</summary>', '', '- [ ] Phase 1: Old', ''],
      ...['</details>', '', '### Phase 2: Next', '**Depends on**: Phase 0', '- [ ] TBD'],
      ...['### Phase 3: Later', '**Depends on:** Phase 2 (for its 4 tables)'],
      '### Phase 999.1: Idea',
    );
    const snapshot = snapshotOf({ ...files, [REQUIREMENTS]: SHOP[REQUIREMENTS] });
    const { tasks } = await listTasks(snapshot, {});
    expect(tasks.filter(({ ready }) => ready).map(({ task }) => nameOf(task))).toEqual(['Phase 2']);
  });

  test('a range of numbers is no plan, and a heading about a phase is no phase', async () => {
    const files = roadmap(
      '### Phase 2: A',
      '#### Phase 2 results',
      '- [ ] 2-3 days of tests',
      '- [ ] v2 of the API',
    );
    expect(await outline(files)).toEqual([
      'Phase 2: A (todo)',
      'Phase 2 > 2-3 days of tests: 2-3 days of tests (todo)',
      'Phase 2 > v2 of the API: v2 of the API (todo)',
    ]);
  });

  test('two phases with one number each have their own plans', async () => {
    const files = roadmap(
      '### Phase 1: Scales',
      '- [x] 01-01: Read',
      '### Phase 1: Labels',
      '- [ ] 01-01: Print',
    );
    expect(marks(await checkFiles(files))).toEqual([]);
  });

  test('keeps milestones apart that each count from 1', async () => {
    const milestone = (version, box) => [
      `## ${version} Shop`,
      '### Phase 1: Start',
      `- ${box} 01-01: Plan`,
    ];
    const rows = (count) =>
      table(
        '| Phase | Milestone | Plans Complete |',
        '| 1. Start | v1 | 1/1 |',
        `| 1. Start | v2 | ${count} |`,
      );
    const files = (count) =>
      roadmap(...milestone('v1', '[x]'), ...milestone('v2', '[ ]'), '## Progress', ...rows(count));
    expect(marks(await checkFiles(files('0/1')))).toEqual([]);
    expect(marks(await checkFiles(files('1/1')))).toEqual([
      `gsd/progress-conflict ${ROADMAP}:12:19`,
    ]);
  });
});

describe('findings', () => {
  const FINISH_PHASE = ['[ ] **Phase 2', '[x] **Phase 2'];
  const TICK_PLANS = [
    ['[ ] 02-02', '[x] 02-02'],
    ['[ ] 02-03', '[x] 02-03'],
  ];

  test('a plan that is left open gives its phase one finding, with no fix', async () => {
    const outcome = await reviewOf(edited(ROADMAP, FINISH_PHASE, ['1/3', '3/3']), summary('02-02'));
    expect(outcome.findings).toMatchObject([
      { rule: 'gsd/progress-conflict', line: 35, fix: null },
    ]);
    expect(messages(outcome)).toEqual([
      'Phase 2 has 3/3 plans complete here, but 1/3 by its boxes, from line 26. 02-02 has its summary, but is not ticked. Make them agree.',
    ]);
  });

  test('the next rule reports where the first is turned off', async () => {
    const config = { '.github/tasklint.yml': 'rules: { gsd/progress-conflict: off }' };
    const files = { ...SHOP, ...config, ...edited(ROADMAP, FINISH_PHASE, ['1/3', '3/3']) };
    expect(marks(await checkFiles(files))).toEqual([`gsd/status-conflict ${ROADMAP}:35:33`]);
  });

  test('mending one disagreement does not make the next one new', async () => {
    const stale = (count) => ({ ...SHOP, ...edited(ROADMAP, FINISH_PHASE, ['1/3', count]) });
    const { findings } = await reviewFiles(stale('3/3'), stale('1/3'));
    expect(findings).toMatchObject([{ rule: 'gsd/status-conflict', new: false }]);
  });

  test('the count after "Plans" is compared too', async () => {
    const outcome = await reviewOf(edited(ROADMAP, ['3 plans', '2/3 plans executed']));
    expect(marks(outcome)).toEqual([`gsd/progress-conflict ${ROADMAP}:24:12`]);
  });

  test('a phase that is ticked above an open plan is a warning', async () => {
    const { findings } = await reviewOf(edited(ROADMAP, FINISH_PHASE, ['In Progress', 'Complete']));
    expect(findings).toMatchObject([{ rule: 'policy/open-dependency', severity: 'warning' }]);
  });

  test('a new phase whose number is taken is a warning, and its plans are no repeats', async () => {
    const phase = '### Phase 2: Labels\n\n- [ ] 02-01: Print\n\n## Progress';
    const outcome = await reviewOf(edited(ROADMAP, ['## Progress', phase]));
    expect(marks(outcome)).toEqual([`number-collision ${ROADMAP}:30:5`]);
  });

  test('a change that only adds a summary is reviewed', async () => {
    expect(marks(await reviewOf(summary('02-02')))).toEqual([`gsd/plan-left-open ${ROADMAP}:27:3`]);
  });

  test('a count in the status column is named as such', async () => {
    const outcome = await reviewOf(edited(ROADMAP, ['In Progress', '1/3']));
    expect(messages(outcome)).toEqual([expect.stringContaining('in the wrong columns')]);
  });

  test('a plan that is written twice blocks, also under another phase', async () => {
    const outcome = await reviewOf(
      edited(ROADMAP, ['the sales\n', 'the sales\n- [ ] 2-1: Write\n']),
    );
    expect(outcome.findings).toMatchObject([{ rule: 'id-duplicate', blocking: true }]);
  });

  test('requirements whose rows disagree share a finding, which starts at the new one', async () => {
    const tick = (id) => [`[ ] **${id}`, `[x] **${id}`];
    const base = { ...SHOP, ...edited(REQUIREMENTS, tick('EXP-01')) };
    const head = { ...SHOP, ...edited(REQUIREMENTS, tick('EXP-01'), tick('EXP-02')) };
    const outcome = await reviewFiles(base, head);
    expect(outcome.findings).toMatchObject([{ rule: 'gsd/status-conflict', new: true, line: 15 }]);
    expect(messages(outcome)).toEqual([
      'EXP-02 is "Pending" here, but "done" at line 7. Make them agree. The same goes for EXP-01.',
    ]);
  });

  test('finishing a phase everywhere is a tick, and no rewording', async () => {
    const outcome = await reviewOf(
      edited(
        ROADMAP,
        FINISH_PHASE,
        ...TICK_PLANS,
        ['the app\n', 'the app (completed 2026-03-09)\n'],
        ['1/3', '3/3'],
        ['In Progress', 'Complete'],
      ),
    );
    expect(marks(outcome)).toEqual([]);
    expect(changesOf(outcome)).toEqual(
      ['Phase 2', '02-02', '02-03'].map((id) => `status ${id}: open → done`),
    );
  });
});

describe('requirements', () => {
  test('a tick with a note is a tick, and a rewording is shown with the specification', async () => {
    const outcome = await reviewOf(
      edited(
        REQUIREMENTS,
        ['[ ] **EXP-01', '[x] **EXP-01'],
        ['as CSV', 'as CSV (see 02-01)'],
        ['Pending', 'Complete'],
        ['by mail', 'by fax'],
      ),
    );
    expect(changesOf(outcome)).toEqual(['status EXP-01: open → done']);
    expect(requirementsOf(outcome)).toEqual(['changed EXP-02']);
  });

  test('a new one that no phase cites is named, and a range cites all that it spans', async () => {
    const added = edited(REQUIREMENTS, ['by mail\n', 'by mail\n- [ ] **EXP-03**: Print it\n']);
    expect(requirementsOf(await reviewOf(added))).toEqual(['added EXP-03', 'uncited EXP-03']);
    const range = edited(ROADMAP, ['EXP-01, EXP-02', 'EXP-01 through EXP-03']);
    expect(requirementsOf(await reviewOf(added, range))).toEqual(['added EXP-03']);
  });

  test('a file that is written anew is one note, although it uses an id again', async () => {
    const outcome = await reviewOf({ [REQUIREMENTS]: '- [ ] **REP-01**: Crates are weighed' });
    expect(changesOf(outcome)).toEqual([]);
    expect(requirementsOf(outcome)).toEqual(['added REP-01']);
    expect(outcome.notes).toEqual([
      'This deletes or replaces 3 requirements, as is usual between milestones. Not ticked: EXP-01 and EXP-02.',
    ]);
  });
});

describe('closing a milestone', () => {
  const NEXT = ['## v1.1 Crates', '', '- [ ] **Phase 3: Scales** - Weigh them'];
  const FOLDED = [
    ...['<details>', '<summary>✅ v1.0 Shop (Phases 1-2) - SHIPPED 2026-03-09</summary>', ''],
    ...['- [x] Phase 1: Reports (1/1 plans) — 2026-03-01', '- [ ] Phase 2: Exports (3/3 plans)'],
    ...['', '</details>', ''],
  ];

  test.each([
    ['folds its phases', roadmap(...FOLDED, ...NEXT)],
    [
      'drops them for an archive',
      { ...roadmap(...NEXT), '.planning/milestones/v1.0-ROADMAP.md': SHOP[ROADMAP] },
    ],
  ])('is one note where the change %s', async (_, head) => {
    const outcome = await reviewFiles(SHOP, head);
    expect([marks(outcome), changesOf(outcome)]).toEqual([[], ['added Phase 3: none → open']]);
    expect(outcome.notes).toEqual([
      'This closes milestone v1.0, with 2 phases, 4 plans and 3 requirements. Not ticked: Phase 2, 02-02, 02-03 and 2 more.',
    ]);
  });

  test('a phase that is ticked as it is folded has not lost its success criteria', async () => {
    const base = roadmap('### Phase 1: Reports', '**Success Criteria**:', '  1. Sales are summed');
    const outcome = await reviewFiles(base, roadmap(...FOLDED));
    expect([marks(outcome), changesOf(outcome)]).toEqual([[], ['status Phase 1: open → done']]);
  });

  test('a roadmap that is written over with no milestone closed is still reported', async () => {
    expect(marks(await reviewOf(roadmap(...NEXT)))).toEqual([
      `policy/list-overwritten ${ROADMAP}:1:1`,
    ]);
  });

  test('does not hide the removal of a phase of the next milestone', async () => {
    const base = roadmap('## v1.0 Shop', '- [x] Phase 1: Reports', ...NEXT);
    const outcome = await reviewFiles(base, roadmap('- ✅ **v1.0 Shop** - Phase 1 (shipped)'));
    expect(changesOf(outcome)).toEqual(['removed Phase 3: open → none']);
  });
});
