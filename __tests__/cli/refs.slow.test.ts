import { execFileSync, execSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { reportOf, tasklint, tempFolder, tempRepository, writeFiles } from '../support/cli.js';

const REPEATED = '- [ ] T001 Pack\n- [ ] T001 Ship\n';
const addedIn = ({ changes }) => changes.map(({ title }) => title);
const listOf = (...titles) => ({ 'TODO.md': titles.map((title) => `- [ ] ${title}\n`).join('') });

/** `stable` is the default branch. `release` adds B to it, and `feature` adds C to that. */
const origin = tempRepository(listOf('A'));
origin.git('branch', '--move', 'stable');
for (const [branch, ...titles] of [
  ['release', 'A', 'B'],
  ['feature', 'A', 'B', 'C'],
]) {
  origin.git('switch', '--create', branch);
  origin.commit(listOf(...titles));
}
origin.git('switch', 'stable');
const idOf = (ref) => origin.git('rev-parse', ref).trim();

function clone(...flags) {
  const folder = tempFolder();
  const url = String(pathToFileURL(origin.folder));
  execFileSync('git', ['clone', '--quiet', '--branch', 'feature', ...flags, url, folder]);
  return folder;
}

describe('the base', () => {
  const folder = clone();

  test.each([
    [[], ['B', 'C']],
    [['release'], ['C']],
    [['stable...origin/release'], ['B']],
  ])('of diff %j, in a clone', (args, expected) => {
    expect(addedIn(reportOf(folder, ['diff', ...args]))).toEqual(expected);
  });

  test('is the branch of the first commit, in a repository without a remote', () => {
    expect(addedIn(reportOf(origin.folder, ['diff', '--head', 'feature']))).toEqual(['B', 'C']);
  });

  const event = (payload) => ({
    GITHUB_EVENT_PATH: join(tempFolder({ 'event.json': JSON.stringify(payload) }), 'event.json'),
  });
  const pushOnGitHub = { before: idOf('release'), repository: { default_branch: 'feature' } };
  const pushOnGitLab = { CI_COMMIT_BRANCH: 'feature', CI_COMMIT_BEFORE_SHA: idOf('release') };
  test.each([
    ['a pull request', { GITHUB_BASE_REF: 'release', GITHUB_WORKSPACE: folder }],
    [
      'a merge group',
      event({ merge_group: { base_ref: 'refs/heads/release', base_sha: idOf('feature') } }),
    ],
    ["a push to GitHub's default branch", { GITHUB_REF_NAME: 'feature', ...event(pushOnGitHub) }],
    ['a merge request', { CI_MERGE_REQUEST_DIFF_BASE_SHA: idOf('release') }],
    ["a merge request's target", { CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'release' }],
    ["a push to GitLab's default branch", { ...pushOnGitLab, CI_DEFAULT_BRANCH: 'feature' }],
    ['a push to another branch', { CI_COMMIT_BRANCH: 'feature', CI_DEFAULT_BRANCH: 'release' }],
    ['pre-commit', { PRE_COMMIT_FROM_REF: 'origin/release', PRE_COMMIT_TO_REF: 'HEAD' }],
  ])('comes from the environment of %s', (_, env) => {
    expect(addedIn(reportOf(folder, ['diff'], { env }))).toEqual(['C']);
  });

  test('of a CI job does not apply to another repository', () => {
    const env = { GITHUB_BASE_REF: 'release', GITHUB_WORKSPACE: origin.folder };
    expect(addedIn(reportOf(folder, ['diff'], { env }))).toEqual(['B', 'C']);
  });
});

test.each([
  ['one branch', [], {}, ['B', 'C']],
  ['one branch, in CI', [], { GITHUB_BASE_REF: 'release' }, ['C']],
  ['every branch', ['--no-single-branch'], { GITHUB_BASE_REF: 'release' }, ['C']],
])('a shallow clone of %s gets a fetch command that works', (_, flags, env, expected) => {
  const folder = clone('--depth=1', ...flags);
  const { status, stderr } = tasklint(folder, ['diff'], { env });
  expect(status).toBe(2);
  execSync(/git fetch .*/.exec(stderr)[0], { cwd: folder, stdio: 'pipe' });
  expect(addedIn(reportOf(folder, ['diff'], { env }))).toEqual(expected);
});

test('a clone of only develop does not take that for the default branch', () => {
  origin.git('branch', 'develop', 'feature');
  const folder = clone('--depth=1', '--branch', 'develop');
  expect(tasklint(folder, ['diff'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('The default branch could not be found.'),
  });
});

test('a full clone of one branch gets a fetch command for the base', () => {
  const folder = clone('--single-branch');
  const { stderr } = tasklint(folder, ['diff', 'release']);
  execSync(/git fetch .*/.exec(stderr)[0], { cwd: folder, stdio: 'pipe' });
  expect(addedIn(reportOf(folder, ['diff', 'release']))).toEqual(['C']);
});

describe('--staged', () => {
  test('reviews what the next commit holds, and nothing else', () => {
    const { folder, git, commit } = tempRepository(listOf('A'));
    git('switch', '--create', 'feature');
    commit(listOf('A', 'B'));
    writeFiles(folder, listOf('A', 'B', 'C'));
    git('add', 'TODO.md');
    writeFiles(folder, { 'TODO.md': REPEATED, 'scratch/TODO.md': REPEATED });
    const report = reportOf(folder, ['diff', '--staged']);
    expect([report.conclusion, addedIn(report)]).toEqual(['success', ['C']]);
    expect(addedIn(reportOf(folder, ['diff', 'main', '--staged']))).toEqual(['B', 'C']);
  });

  test('in a merge, blocks only on what neither parent had', () => {
    const { folder, git, commit } = tempRepository(listOf('A'));
    git('switch', '--create', 'feature');
    commit(listOf('A', 'B'));
    git('switch', 'main');
    commit({ ...listOf('A', 'C'), 'web/TODO.md': REPEATED });
    git('switch', 'feature');
    expect(() => git('merge', 'main')).toThrow();
    const run = () => tasklint(folder, ['diff', '--staged']);
    expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining('unresolved') });

    git('add', 'TODO.md');
    expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('[merge-conflict]') });
    writeFiles(folder, listOf('A', 'B', 'C'));
    git('add', 'TODO.md');
    expect(run().status).toBe(0);
  });
});

test.each([
  [['main', '--base', 'main'], 'either as an argument or with --base'],
  [['--staged', '--head', 'HEAD'], '--staged takes the place of the head'],
])('diff %j is refused', (args, cause) => {
  expect(tasklint(origin.folder, ['diff', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

test.each([
  ['nope', 'git knows no commit "nope"'],
  ['--output=x', 'git knows no commit "--output=x"'],
  ['TODO.md', 'For a file, use "tasklint check".'],
  ['unrelated', 'no commit in common'],
])('--base %s is one line and exit 2', (base, cause) => {
  const { folder, git, commit } = tempRepository();
  git('switch', '--orphan', 'unrelated');
  commit({ 'a.txt': '' });
  git('switch', 'main');
  expect(tasklint(folder, ['diff', `--base=${base}`])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

test('in a merge queue, diff does not judge policy rules again', () => {
  const { folder, git, commit } = tempRepository({
    '.github/tasklint.yml': 'rules: { policy/task-removed: error }\n',
    'TODO.md': '- [ ] Weigh crates\n- [ ] Print labels\n',
  });
  git('switch', '--create', 'queued');
  commit({ 'TODO.md': '- [ ] Weigh crates\n' });
  const statusOn = (event) =>
    tasklint(folder, ['diff', 'main'], { env: { GITHUB_EVENT_NAME: event } }).status;
  expect(['pull_request', 'merge_group'].map(statusOn)).toEqual([1, 0]);
});
