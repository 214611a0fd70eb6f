import { renderText } from '../../src/reporters/text.js';
import { backlog, verdicts } from '../support/boards.js';
import { reviewFiles } from '../support/engine.js';
import { boardOf, FORMAT_NAMES, WRITERS } from '../support/writers.js';

const CODE = { 'src/app.js': 'export {};\n' };
const taken = ({ findings }) => findings.filter(({ rule }) => rule === 'policy/task-taken');
const messages = (outcome) => taken(outcome).map(({ message }) => message);

describe.each(FORMAT_NAMES)('%s', (format) => {
  const board = (...done) =>
    boardOf(
      format,
      [1, 2, 3, 4].map((number) => ({ number, done: done.includes(number) })),
    );

  test('a task that both sides finish is taken, and one that only one side finishes is not', async () => {
    const outcome = await reviewFiles(board(), board(1, 2), { tip: board(2, 4) });
    expect(taken(outcome)).toMatchObject([{ task: WRITERS[format].idOf(2), blocking: false }]);
  });
});

describe('a task that the change claims', () => {
  const project = (fields) => backlog({ number: 1, ...fields }, { number: 2 });
  const claim = (assignee) => project({ status: 'In Progress', assignee: [assignee] });
  const against = (tip, options) => reviewFiles(project(), claim('@bo'), { tip, ...options });

  test.each([
    ['given it to @al', claim('@al')],
    ['finished it (assigned to @al)', project({ status: 'Done', assignee: ['@al'] })],
    ['finished it', project({ status: 'Done', folder: 'completed' })],
    ['archived it unfinished', project({ folder: 'archive/tasks' })],
    ['removed it from this list', backlog({ number: 2 })],
  ])('is reported when the base branch has %s', async (fate, tip) => {
    expect(messages(await against(tip))).toEqual([
      `TASK-1 is claimed in this change, but the base branch has meanwhile ${fate}. Update this branch, and check that its work is still needed.`,
    ]);
  });

  test.each([
    ['gives it to the same person', project({ assignee: ['Bo'] })],
    ['adds a second person', project({ assignee: ['@bo', '@al'] })],
    ['changes only its priority', project({ priority: 'high' })],
    ['has a placeholder for its assignee', project({ assignee: ['unassigned'] })],
  ])('is not reported when the base branch %s', async (_, tip) => {
    expect(messages(await against(tip))).toEqual([]);
  });

  test('is not taken by its own author', async () => {
    const [head, tip] = [project({ status: 'Done' }), claim('@al')];
    const by = async (author) =>
      taken(await reviewFiles(project(), head, { tip, authors: [author] })).length;
    expect([await by('Al'), await by('bo')]).toEqual([0, 1]);
  });
});

describe('a task that the change only names', () => {
  const list = (...items) => ({ 'TODO.md': items.map((item) => `- ${item}\n`).join('') });
  const BASE = list('[ ] T001 Weigh crates', '[ ] T002 Print labels');
  const description = { titles: ['T002: labels'] };
  const against = (tip) => reviewFiles(BASE, { ...BASE, ...CODE }, { tip, description });
  const shown = (outcome) => /^For .*/m.exec(renderText(outcome, { colour: false }))[0];

  test.each([
    ['done on', list('[ ] T001 Weigh crates', '[x] T002 Print labels')],
    ['done on', list('[x] T001 Print labels', '[ ] T002 Weigh crates')],
    ['done on', { 'docs/TODO.md': '- [ ] T001 Weigh crates\n- [x] T002 Print labels\n' }],
    ['removed on', list('[ ] T001 Weigh crates')],
    ['removed on', CODE],
  ])('is shown as %s the base branch, and not called open', async (standing, tip) => {
    const outcome = await against(tip);
    expect(verdicts(outcome)).toEqual(['policy/task-taken T002']);
    expect(shown(outcome)).toBe(`For T002 Print labels: ${standing} the base branch`);
  });

  test('is still left open when the base branch has changed only other tasks', async () => {
    const outcome = await against(list('[x] T001 Weigh crates', '[ ] T002 Print labels'));
    expect(verdicts(outcome)).toEqual(['policy/task-left-open T002']);
    expect(shown(outcome)).toBe('For T002 Print labels: open');
  });

  test('is not called removed when an unclosed fence on the base branch hides it', async () => {
    const tip = { 'TODO.md': '- [ ] T001 Weigh crates\n```\n- [ ] T002 Print labels\n' };
    expect(taken(await against(tip))).toEqual([]);
  });

  test('is not called open when the rule is off', async () => {
    const config = { '.github/tasklint.yml': 'rules: { policy/task-taken: off }' };
    const tip = { ...config, ...list('[ ] T001 Weigh crates', '[x] T002 Print labels') };
    expect(verdicts(await against(tip))).toEqual([]);
  });
});

test('many tasks with one fate are one finding', async () => {
  const board = (done) =>
    boardOf(
      'checklist',
      [1, 2, 3, 4, 5, 6].map((number) => ({ number, done })),
    );
  expect(messages(await reviewFiles(board(false), board(true), { tip: board(true) }))).toEqual([
    'This change works on T001, T002, T003, T004, T005 and 1 more, but the base branch has meanwhile finished them. Update this branch, and check that its work is still needed.',
  ]);
});
