import { CLEAN, useAction } from '../support/action.js';
import { backlog } from '../support/boards.js';

const world = useAction();
const PATH = 'backlog/tasks/task-1 - Job-1.md';
const BOARD = backlog({ number: 1, status: 'In Progress' });
BOARD[PATH] += '## Acceptance Criteria\n- [ ] Orders are saved\n';

const open = (description) => Object.assign(world.open(BOARD, { 'src/app.js': '' }), description);

test('a pull request that changes only code gets a comment on the task that it closes', async () => {
  const pull = open({ title: '@team <b>Orders</b>', body: 'Closes TASK-1' });
  expect((await world.run(pull)).exitCode).toBe(0);
  expect(world.marks).toEqual([`notice policy/task-left-open ${PATH}:4`]);
  expect(pull.comments[0].body).toContain('☐ Orders are saved');
  expect(pull.comments[0].body).not.toContain('@team');
});

test.each(['on-failure', 'never'])('comment: %s holds', async (comment) => {
  const pull = open({ title: 'TASK-1' });
  await world.run(pull, { inputs: { comment } });
  expect(world.marks).toHaveLength(1);
  expect(pull.comments).toEqual([]);
});

test('one that names no task gets no comment, and costs no further request', async () => {
  const pull = open({ title: 'Save orders (SHOP-12)', body: 'Fixes #4' });
  await world.run(pull);
  expect(pull.comments).toEqual([]);
  expect(world.asked()).toHaveLength(5);
});

test.each(['feature-2', 'dependabot/github_actions/actions/checkout-6'])(
  'nor is a list read for the branch name %s',
  async (branch) => {
    world.repository.commit('main', CLEAN);
    world.repository.commit(branch, { 'src/app.js': '' });
    await world.run(Object.assign(world.repository.openPullRequest(branch), { title: 'Update' }));
    expect(world.asked()).toHaveLength(5);
  },
);
