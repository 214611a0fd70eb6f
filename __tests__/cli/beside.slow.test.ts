import { CLEAN, PROGRESS } from '../support/action.js';
import { reportOf, tasklint, tempRepository, writeFiles } from '../support/cli.js';

const adding = (item) => ({ 'TODO.md': `${CLEAN['TODO.md']}- [ ] ${item}\n` });

/** A repository with these branches from main. The last is checked out. */
function withBranches(branches) {
  const repository = tempRepository(CLEAN);
  for (const [name, files] of Object.entries(branches)) {
    repository.git('checkout', '-b', name, 'main');
    repository.commit(files);
  }
  return repository;
}

const messages = (folder, ...refs) =>
  reportOf(folder, ['diff', 'main', '--beside', ...refs]).findings.map(({ message }) => message);

test('uncommitted work is compared with each branch, and its own branch and the base are passed over', () => {
  const { folder } = withBranches({ a: PROGRESS, b: adding('T003 Pay'), ours: {} });
  writeFiles(folder, { 'TODO.md': `${PROGRESS['TODO.md']}- [ ] T003 Search\n` });
  expect(messages(folder, 'a', 'b', 'ours', 'main')).toEqual([
    'T001 is also finished in branch a. Agree which change does the work.',
    'T003 is also the id of "Pay" in branch b. Whichever is merged second needs another id: T004 is free.',
  ]);
});

test('a clash fails no run', () => {
  const { folder } = withBranches({ a: PROGRESS, ours: { ...PROGRESS, 'app.js': '' } });
  const flags = ['--fail-on', 'warnings', '--max-warnings', '0', '--beside', 'a'];
  expect(tasklint(folder, ['diff', ...flags])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('[parallel-change]'),
  });
});

test('a branch that this one is stacked on is no clash, even if it has moved on', () => {
  const { folder, git, commit } = withBranches({ lower: PROGRESS });
  git('branch', 'upper');
  commit({ 'README.md': '' });
  git('checkout', 'upper');
  commit({ 'app.js': '' });
  expect(messages(folder, 'lower')).toEqual([]);
});

test('a branch with another history gets a note', () => {
  const { folder, git, commit } = withBranches({ ours: PROGRESS });
  git('checkout', '--orphan', 'pages');
  commit({});
  git('checkout', 'ours');
  expect(reportOf(folder, ['diff', '--beside', 'pages']).notes).toEqual([
    'pages was not compared: it has no commit in common with the base branch.',
  ]);
});

test('an unknown branch is an error, even if nothing has changed', () => {
  const { folder } = tempRepository(CLEAN);
  expect(tasklint(folder, ['diff', '--beside', 'agent-9'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('git knows no commit "agent-9"'),
  });
});
