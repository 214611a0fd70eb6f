import { changesOf, marks, reviewFiles } from '../../support/engine.js';
import { board, doneBy, ID, ROOT, rulesOf, spots, STARTED, SUBMITTED } from './samples.js';

const review = (before, after, options?) =>
  reviewFiles(before ? board(before) : {}, board(after), options);
const kinds = ({ changes }) =>
  changes.map(({ kind, field, remark }) => [kind, field, remark].filter(Boolean).join(' '));
const READY = { tags: '[no-code, no-e2e]' };
const OTHER = { id: 'bug-typo-002', title: 'Typo' };

describe('changes', () => {
  test('several steps are one change', async () => {
    const outcome = await review(READY, { ...READY, status: 'review', log: [STARTED, SUBMITTED] });
    expect(changesOf(outcome)).toEqual([`status ${ID}: todo → review`]);
    expect(marks(outcome)).toEqual([]);
  });

  test.each([
    [{ priority: 'high', assignee: 'Agent' }, ['assignee', 'priority']],
    [{ assignee: 'null' }, []],
    [{ body: 'Reworded.' }, ['detail description']],
    [{ folder: 'Work/Shop' }, ['renamed path']],
    [{ folder: '.archived/Shop' }, ['archived']],
    [{ folder: '.trash' }, ['removed moved to .trash']],
    [
      { id: 'ui-sso-009', title: 'Sign in', log: [`id renamed from ${ID} to ui-sso-009 by Agent`] },
      ['renamed id', 'renamed title'],
    ],
    [{ title: 'a: b', status: 'done' }, ['status']],
  ])('%j is %j', async (after, expected) => {
    const outcome = await reviewFiles(board({}, OTHER), board(after, OTHER));
    expect(kinds(outcome).sort()).toEqual(expected);
  });

  test('finishing a dependency unblocks a task, but not a draft', async () => {
    const waiting = [
      { depends_on: OTHER.id },
      { id: 'ui-logo-003', depends_on: OTHER.id, status: 'draft' },
    ];
    const outcome = await reviewFiles(
      board(...waiting, { ...OTHER, status: 'review' }),
      board(...waiting, { ...OTHER, status: 'done', log: [doneBy('maintainer')] }),
    );
    expect(changesOf(outcome)).toEqual([
      `status ${OTHER.id}: review → done`,
      `unblocked ${ID}: none → none`,
    ]);
  });

  test('an id that the base branch has since used in another project collides', async () => {
    const tip = board(OTHER, { folder: 'Blog', title: 'Let authors log in' });
    const outcome = await reviewFiles(board(OTHER), board(OTHER, { folder: 'Shop' }), { tip });
    expect(spots(outcome)).toEqual(['id-collision 2:5']);
    expect(outcome.findings[0].message).toContain('Use feat-login-002.');
  });

  test('emptying the trash changes no task', async () => {
    expect(kinds(await reviewFiles(board({}, { ...OTHER, folder: '.trash' }), board({})))).toEqual(
      [],
    );
  });

  test.each([[[]], [[{ ...OTHER, folder: '.archived/Blog' }]]])(
    'taking a task off the board (%j) breaks a link in an untouched file',
    async (left) => {
      const waiting = { depends_on: OTHER.id };
      const outcome = await reviewFiles(board(waiting, OTHER), board(waiting, ...left));
      expect(marks(outcome)).toContain(`dependency-unknown ${ROOT}/${ID}.md:7:13`);
    },
  );
});

describe('moves', () => {
  const working = { status: 'in_progress' };
  const submitted = { status: 'review', log: [SUBMITTED] };

  test.each([
    [{}, working, ['status-change-unlogged']],
    [{ log: [STARTED] }, { ...working, log: [STARTED] }, ['status-change-unlogged']],
    [{ status: 'Doing' }, working, []],
    [{ status: 'Review' }, { status: 'review' }, []],
    [{}, { status: 'done', log: ['Task RESTORED to version from noon by Agent'] }, []],
    [working, { status: 'done', log: [doneBy('maintainer')] }, ['skipped-review']],
    [working, { status: 'done', log: [SUBMITTED, doneBy('maintainer')] }, []],
    [null, { status: 'done' }, ['skipped-review']],
    [null, { status: 'done', log: [doneBy('Agent'), 'Task restored from trash'] }, []],
    [{ status: 'draft' }, { ...working, log: [STARTED] }, ['skipped-todo']],
    [working, submitted, ['review-without-link', 'review-without-tests']],
    [working, { ...submitted, tags: '[no-e2e]', github_branch: 'topic' }, ['review-without-link']],
    [working, { ...submitted, e2e_status: 'passing', github_branch: `x/${ID.toUpperCase()}` }, []],
    [
      working,
      { ...submitted, e2e_status: 'skipped', github_pr_url: 'pull/7' },
      ['review-without-tests'],
    ],
    [{ status: 'done' }, submitted, []],
    [null, { id: 'auth-login-1' }, ['new-id-format']],
    [null, { id: `${ID}-plan-2` }, []],
  ])('%j to %j gives %j', async (before, after, rules) => {
    expect(rulesOf(await review(before, after))).toEqual(rules.map((rule) => `atrium/${rule}`));
  });

  test.each([
    ['draft', 'Status changed from todo to draft by maintainer'],
    ['in_progress', 'Task RE-OPENED and moved to IN PROGRESS by maintainer'],
    ['in_progress', 'Status changed to IN_PROGRESS by maintainer (batch)'],
    ['in_progress', 'Approval "a1" answered with "go to review" by maintainer'],
    ['waiting_input', 'Approval requested by Agent: Which one?'],
  ])('%s is logged by "%s"', async (status, action) => {
    expect(marks(await review({}, { status, log: [action] }))).toEqual([]);
  });

  test.each([
    ['todo', 'review', ['atrium/started-while-blocked 4:9']],
    ['todo', 'done', []],
    ['waiting_input', 'review', []],
  ])('starting from %s on a dependency in %s gives %j', async (from, status, findings) => {
    const [waiting, dependency] = [{ depends_on: OTHER.id }, { ...OTHER, status }];
    const log = ['Status changed to IN PROGRESS by maintainer'];
    const outcome = await reviewFiles(
      board({ ...waiting, status: from }, dependency),
      board({ ...waiting, ...working, log }, dependency),
    );
    expect(spots(outcome)).toEqual(findings);
  });
});

describe('the activity log', () => {
  const comments = (amount) => Array(amount).fill('Comment added by Agent');
  const edit = (files, change) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)]));
  const dropEntry = (minute) => (text) =>
    text.replace(new RegExp(`  - timestamp: .*T09:0${minute}.*\n.*\n`), '');
  const rewritten = ['atrium/activity-log-rewritten 7:1'];

  test.each([
    ['another actor', 1, 1, (text) => text.replace('by Agent', 'by maintainer'), rewritten],
    ['a dropped entry', 1, 2, dropEntry(0), rewritten],
    ['a full log that drops its oldest', 199, 200, dropEntry(0), []],
    ['a full log that drops another', 199, 200, dropEntry(5), rewritten],
    ['timestamps written another way', 1, 1, (text) => text.replace(/'(\S+)\.000Z'/g, '$1Z'), []],
    [
      'a broken timestamp',
      0,
      0,
      (text) => text.replace('2026-', ''),
      ['atrium/activity-log-malformed 8:17'],
    ],
  ])('%s', async (_, before, after, change, findings) => {
    const head = edit(board({ log: comments(after) }), change);
    expect(spots(await reviewFiles(board({ log: comments(before) }), head))).toEqual(findings);
  });

  test('a restore may rewind it', async () => {
    const restored = { log: ['Task RESTORED to version from noon by maintainer'] };
    expect(spots(await review({ log: comments(3) }, restored))).toEqual([]);
  });
});

describe('values', () => {
  const described = (...items) =>
    ['### Description', ...items, '### Comments', '- [ ] later'].join('\n');

  test.each([
    [{}, { tags: '[ui, api]' }, ['tags: none → api, ui']],
    [{ due_date: '2026-05-01' }, { due_date: "'2026-06-01'" }, ['due: 2026-05-01 → 2026-06-01']],
    [{ reviewers: '[b, a]' }, {}, ['reviewers: a, b → none']],
    [
      { body: described('- [ ] a', '- [ ] b') },
      { body: described('- [x] a') },
      ['criteria: 0/2 → 1/1'],
    ],
    [{}, { component: 'null', started_at: "'2026-03-02T09:00:00.000Z'", e2e_run: 'r1' }, []],
  ])('%j to %j', async (before, after, changes) => {
    const found = changesOf(await review(before, after));
    expect(found.map((change) => change.replace(` ${ID}`, ''))).toEqual(changes);
  });
});
