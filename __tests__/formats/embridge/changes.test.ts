import { changesOf, reviewFiles } from '../../support/engine.js';
import { TAG, bare, plan, spots } from './support.js';

const between = (before, after) =>
  reviewFiles(plan(...before.split('|')), plan(...after.split('|')));

test.each([
  ['a tick', '# Tasks|- [ ] A', '# Tasks|- [x] A', ['status A: open → done']],
  ['an untick in Done', '# Done|- [x] A', '# Done|- [ ] A', ['status A: done → open']],
  [
    'a tick and a move, once',
    '# Doing|- [ ] A|# Done',
    '# Doing|# Done|- [x] A',
    ['status A: Doing → Done'],
  ],
  ['a move with no box', '# Doing|- A|# Done', '# Doing|# Done|- A', ['status A: Doing → Done']],
  [
    'a move of a ticked task',
    '# Doing|- [x] A|# QA',
    '# Doing|# QA|- [x] A',
    ['status A: Doing → QA'],
  ],
  ['a status field', '# L|- A', '# L|- A|status: doing', ['status A: L → doing']],
  [
    'a move under one status field',
    '# K|- A|status: x|# L',
    '# K|# L|- A|status: x',
    ['list A: K → L'],
  ],
  ['a move with subtasks', '# K|- A|  - B|# L', '# K|# L|- A|  - B', ['status A: K → L']],
  ['a new parent', '- A|  - C|- B', '- A|- B|  - C', ['parent C: A → B']],
  ['a new title under one id', '- A|id: 1|  - C', '- B|id: 1|  - C', ['renamed 1: A → B']],
  ['a new title with no id', '- A', '- B', ['added B: none → open', 'removed A: open → none']],
  [
    'priority and assignee, by any alias',
    '- A|prio: 1',
    '- A|Priority: 2, owner: @qa',
    ['priority A: 1 → 2', 'assignee A: none → @qa'],
  ],
  [
    'other fields',
    '- A|due: May',
    '- A|duedate: June, constructor: x',
    ['due A: May → June', 'constructor A: none → x'],
  ],
  ['a description', '- A|"One"', '- A|desc: Two', ['description A: One → Two']],
  [
    'activity',
    '- A',
    '- A|> Seen|  - [b](c)',
    ['comment count A: 0 → 1', 'attachment count A: 0 → 1'],
  ],
  ['a list called Archive', '# L|- A|# Archive', '# L|# Archive|- A', ['status A: L → Archive']],
])('reports %s', async (_, before, after, expected) => {
  expect(changesOf(await between(before, after))).toEqual(expected);
});

test.each([
  ['a first id', '- A', '- A|id: 1'],
  ['an empty box, a capital X, numbers and order', '- A|- [x] B', '1. [X] B|2. [ ] A'],
  ['the case of a status', '# Doing|- A|- B|status: x', '# DOING|- A|- B|status: X'],
  [
    'quotes, aliases and the order of tags',
    '- A|tags: "a, b", prio: 1',
    '- A|keywords: "b,a", priority: "1"',
  ],
  ['a description that is wrapped again', '- A|"One two"', '- A|"One|two"'],
  ['the time of an update', '- A|updated: May', '- A|updated: June'],
])('says nothing of %s', async (_, before, after) => {
  expect(changesOf(await between(before, after))).toEqual([]);
});

test.each([
  ['its id', '# Now|id: l|- A|- B', '# Soon|id: l|- A|- B'],
  ['its tasks', '# Now|- A|- B|status: x', '# Soon|- A|- B|status: x'],
])('knows a renamed list by %s', async (_, before, after) => {
  const outcome = await between(before, after);
  expect(changesOf(outcome)).toEqual([]);
  expect(outcome.notes).toEqual(['plan.md: the list "Now" is now called "Soon".']);
});

test('a list with another id is another list', async () => {
  const outcome = await between('# Now|id: k|- A', '# Soon|id: l|- A');
  expect(changesOf(outcome)).toEqual(['status A: Now → Soon']);
});

test('an id moves between files only with its title', async () => {
  const files = (a, b) => ({ 'a.md': `${a}\n${TAG}`, 'b.md': `${b}\n${TAG}` });
  const base = files('- Keep\n- A\nid: 1', '- Stay');
  const moved = await reviewFiles(base, files('- Keep', '- Stay\n- A\nid: 1'));
  expect(changesOf(moved)).toEqual(['renamed 1: a.md → b.md']);
  const unrelated = await reviewFiles(base, files('- Keep', '- Stay\n- B\nid: 1'));
  expect(changesOf(unrelated)).toEqual(['removed 1: open → none', 'added 1: none → open']);
});

test('a checklist that gains a declaration keeps its tasks', async () => {
  const outcome = await reviewFiles(
    { 'TODO.md': '# Tasks\n- [ ] A\n- [ ] B\n' },
    { 'TODO.md': `# Tasks\n- [ ] A\n- [x] B\n${TAG}` },
  );
  expect(outcome.changes.map(({ kind, after }) => `${kind} ${after.title}`)).toEqual(['status B']);
});

describe.each([
  ['unclosed-description 2:1', '- A|"One, status: x|- B|- C|id: 1'],
  ['merge-conflict 3:1', '- A|"One", status: x|<<<<<<< a|- B|- C|id: 1|=======|- B|>>>>>>> b'],
])('with %s', (spot, broken) => {
  const sound = '- A|"One", status: x|- B|- C|id: 1';

  test('nothing is called removed', async () => {
    const outcome = await between(sound, broken);
    expect([spots(outcome), changesOf(outcome)]).toEqual([[spot], []]);
    expect(outcome.notes).toEqual([expect.stringContaining('removed tasks are not listed')]);
  });

  test('the repair is no change to the tasks', async () => {
    const outcome = await between(broken, sound);
    expect([spots(outcome), changesOf(outcome)]).toEqual([[], []]);
  });

  test('the problem stays old through another edit', async () => {
    const outcome = await between(broken, `- First|${broken}`);
    expect(outcome.findings.map((finding) => finding.new)).toEqual([false]);
  });
});

test('a declaration that only moves has not been removed', async () => {
  const outcome = await reviewFiles(plan('- A'), bare('- A', TAG, '- B'));
  expect(spots(outcome)).toEqual(['misplaced-document-metadata 2:1']);
});

test('an id that the base branch has taken meanwhile collides', async () => {
  const adding = (title) => plan('- A', 'id: t1', `- ${title}`, 'id: t2');
  const outcome = await reviewFiles(plan('- A', 'id: t1'), adding('B'), { tip: adding('C') });
  expect(spots(outcome)).toEqual(['id-collision 4:5']);
});

test('policy.transitions applies to list titles', async () => {
  const settings = { '.github/tasklint.yml': 'policy: { transitions: { Backlog: [Doing] } }' };
  const outcome = await reviewFiles(
    { ...plan('# Backlog', '- A', '- B', '# Doing', '# Done'), ...settings },
    { ...plan('# Backlog', '# Doing', '- A', '# Done', '- B'), ...settings },
  );
  expect(spots(outcome)).toEqual(['policy/transition 5:1']);
});

test('an item with neither title nor id is the same item after an edit elsewhere', async () => {
  const plan = (title) => ({
    'plan.md': `# Doing\n- [ ] ${title}\nid: a\n-\n\n<!-- embridge v0.2.2 -->\n`,
  });
  const outcome = await reviewFiles(plan('Log in'), plan('Sign in'));
  expect(changesOf(outcome)).toEqual(['renamed a: Log in → Sign in']);
  expect(outcome.findings.filter((finding) => finding.new)).toEqual([]);
});

test('a description that swallows a heading moves no task, and nor does its repair', async () => {
  const sound = '# Doing|- A|"Soon"|# Later|- B|"Some day"|  - Step|- C';
  const broken = sound.replace('Soon"', 'Soon');
  expect(spots(await between(sound, broken))).toEqual(['description-swallows-items 3:1']);
  expect(changesOf(await between(sound, broken))).toEqual([]);
  expect(changesOf(await between(broken, sound))).toEqual([]);
});
