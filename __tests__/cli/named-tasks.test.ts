import { backlog, configured } from '../support/boards.js';
import { reportOf, tasklint, tempRepository } from '../support/cli.js';

const PATH = 'backlog/tasks/task-1 - Job-1.md';
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

function branchWithCode(branch, message) {
  const files = backlog({ number: 1, status: 'In Progress' });
  files[PATH] +=
    '## Acceptance Criteria\n- [x] Orders are saved\n- [ ] Tell @sales of `POST /orders`\n';
  const repository = tempRepository(files);
  repository.git('checkout', '-b', branch);
  repository.commit({ 'src/app.js': '' }, '--message', message);
  return repository;
}

test('the summary shows the task that a branch is named after, with its criteria', () => {
  const { folder } = branchWithCode('task-1-orders', 'Save orders');
  const { stdout, status } = tasklint(folder, ['diff', '--reporter', 'markdown']);
  expect(status).toBe(0);
  expect(stdout).toContain(
    '**For** TASK-1 Job 1: In Progress, 1 of 2 criteria ticked\n\n- ☑ Orders are saved\n- ☐ Tell `@sales` of `POST /orders`',
  );
  expect(rulesOf(reportOf(folder, ['diff']))).toEqual(['policy/task-left-open']);
  expect(rulesOf(reportOf(folder, ['diff', '--title', 'Tidy up']))).toEqual([]);
  expect(rulesOf(reportOf(folder, ['diff', '--staged']))).toEqual([]);
});

test('a commit subject or --title names a task too', () => {
  const { folder, git } = branchWithCode('orders', 'More');
  expect(tasklint(folder, ['diff']).stdout).not.toContain('TASK-1');
  expect(tasklint(folder, ['diff', '--title', 'Orders (TASK-1)']).stdout).toContain('For TASK-1');
  git('commit', '--amend', '--message', 'TASK-1: save orders');
  expect(rulesOf(reportOf(folder, ['diff']))).toEqual(['policy/task-left-open']);
});

test('a missing file is a row to look at', () => {
  const { folder, git, commit } = tempRepository({ 'TODO.md': '- [ ] Add src/cart.ts\n' });
  git('checkout', '-b', 'cart');
  commit({ 'TODO.md': '- [x] Add src/cart.ts\n' });
  expect(tasklint(folder, ['diff', '--reporter', 'markdown']).stdout).toMatch(
    /^\| Add src\/cart\.ts \| done, but `src\/cart\.ts` does not exist /m,
  );
});

test.each([
  [true, ['policy/agent-completed']],
  [false, []],
])('with co-authors: %s, a Co-authored-by line gives %j', (counts, expected) => {
  const config = configured({ policy: { agents: ['robot'], 'co-authors': counts } });
  const { folder, git, commit } = tempRepository({ ...config, 'TODO.md': '- [ ] Pack\n' });
  git('checkout', '-b', 'pack');
  commit({ 'TODO.md': '- [x] Pack\n' }, '--message', 'Co-Authored-By: Robot <robot@example.com>');
  expect(rulesOf(reportOf(folder, ['diff']))).toEqual(expected);
});
