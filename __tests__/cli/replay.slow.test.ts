import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { CONFIG, backlog } from '../support/boards.js';
import { reportOf, tasklint, tempFolder, tempRepository, writeFiles } from '../support/cli.js';

const REPEATED = '- [ ] T001 Pack\n- [ ] T001 Ship\n';
const verdictsOf = ({ commits }) => commits.map(({ subject, conclusion }) => [subject, conclusion]);

function history() {
  const { folder, git } = tempRepository();
  const commit = (subject, files) => {
    writeFiles(folder, files);
    git('add', '--all');
    git('commit', '--message', subject);
  };
  commit('Start a list', { 'TODO.md': '- [ ] T001 Pack\n', [CONFIG]: 'fail-on: never' });
  commit('Write docs', { 'README.md': '# Shop\n', 'shop.js': '' });
  git('switch', '--create', 'feature');
  commit('Repeat an id', { 'TODO.md': REPEATED });
  git('switch', 'main');
  git('merge', '--no-ff', 'feature', '--message', 'Merge the feature');
  commit('Add a task', { 'TODO.md': `${REPEATED}- [] Bill\n` });
  commit('Drop the configuration', { [CONFIG]: null });
  return { folder, git, commit };
}

const { folder, git } = history();

test("reviews the first-parent commits that change task files, under today's configuration", () => {
  const report = reportOf(folder, ['replay']);
  expect(verdictsOf(report)).toEqual([
    ['Add a task', 'success'],
    ['Merge the feature', 'failure'],
    ['Start a list', 'success'],
  ]);
  expect(report).toMatchObject({ version: 1, reviewed: 3, blocked: 1, shallow: false });
  expect(report.rules).toEqual([
    { rule: 'id-duplicate', severity: 'error', findings: 1, commits: 1, blocked: 1 },
    {
      rule: 'checklist/box-not-rendered',
      severity: 'warning',
      findings: 1,
      commits: 1,
      blocked: 0,
    },
  ]);
  const { commit, findings } = report.commits[1];
  const alone = reportOf(folder, ['diff', `${commit}^..${commit}`, '--fail-on', 'new-errors']);
  expect(findings).toEqual(alone.findings);
});

test('the text says which it would have blocked and why, and the exit code is 0', () => {
  const [id, date] = git('log', '-1', '--format=%H %cs', 'HEAD~2').trim().split(' ');
  const { status, stdout, stderr } = tasklint(folder, ['replay', '--last', '2']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain(
    `✖ ${id.slice(0, 10)} ${date} Merge the feature\n  TODO.md:2:7 error T001: `,
  );
  expect(stdout).toMatch(/^id-duplicate +error +1 +1 +1$/m);
  expect(stdout).toMatch(
    /Replayed 2 commits that changed task files \(.+\): 1 would have been blocked/,
  );
});

test('it shows warnings and rows to look at, each with its commit', () => {
  const { folder, git, commit } = history();
  commit('Plan the till', { 'web/TODO.md': '- [ ] Fix web/till.js\n', 'web/till.js': '' });
  commit('Tick the till', { 'web/TODO.md': '- [x] Fix web/till.js\n' });
  const [id, date] = git('log', '-1', '--format=%H %cs').trim().split(' ');
  const { stdout } = tasklint(folder, ['replay']);
  expect(stdout).toMatch(
    /^checklist\/box-not-rendered\n {2}\w{10} \S+ Add a task\n {4}TODO.md:3 /m,
  );
  expect(stdout).toContain(
    `  ${id.slice(0, 10)} ${date} Tick the till\n    Fix web/till.js: done, but \`web/till.js\` is not`,
  );
  expect(reportOf(folder, ['replay']).commits[0].lookAt).toHaveLength(1);
});

test('a configuration that is not yet committed applies, and a broken one stops it', () => {
  const { folder } = history();
  writeFiles(folder, { [CONFIG]: 'rules: { id-duplicate: warning }' });
  expect(reportOf(folder, ['replay']).blocked).toBe(0);
  writeFiles(folder, { [CONFIG]: 'fail_on: never' });
  expect(tasklint(folder, ['replay'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean fail-on?'),
  });
});

test("a change to a board's own settings counts, however far back it is", () => {
  const { folder, git, commit } = tempRepository(backlog({ number: 1, status: 'Done' }));
  commit({ 'backlog/config.yml': 'project_name: Shop\nstatuses: [Open, Closed]\n' });
  const empty = 'commit refs/heads/main\ncommitter A <a@example.com> 1 +0000\ndata 0\n';
  const input = `${empty}from ${git('rev-parse', 'HEAD')}${empty.repeat(300)}`;
  execFileSync('git', ['fast-import', '--quiet'], { cwd: folder, input });
  const { commits } = reportOf(folder, ['replay']);
  expect(commits.map(({ findings }) => findings.map(({ rule }) => rule))).toEqual([
    expect.arrayContaining(['status-invalid']),
    [],
  ]);
});

test('a shallow clone is named, and its oldest commit is not taken for a change', () => {
  const clone = tempFolder();
  execFileSync('git', ['clone', '--quiet', '--depth=3', String(pathToFileURL(folder)), clone]);
  const report = reportOf(clone, ['replay']);
  expect(verdictsOf(report)).toEqual([['Add a task', 'success']]);
  expect(report).toMatchObject({ shallow: true, notes: [expect.stringContaining('--unshallow')] });
});

test('with no task file in the history, it names a near miss', () => {
  const { folder } = tempRepository({ 'work.md': REPEATED });
  expect(tasklint(folder, ['replay']).stdout).toMatch(/glob: 'work.md'[^]*No commit changed/);
});

test('a repository with no commits has nothing to replay', () => {
  const empty = tempFolder();
  execFileSync('git', ['init', '--quiet'], { cwd: empty });
  expect(tasklint(empty, ['replay'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No commit changed a task file.'),
  });
});
