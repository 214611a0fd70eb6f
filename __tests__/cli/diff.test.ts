import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { CONFIG, backlog } from '../support/boards.js';
import { reportOf, tasklint, tempFolder, tempRepository, writeFiles } from '../support/cli.js';

const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

test('compares the working tree, new files included, with the main branch', () => {
  const { folder, git, commit } = tempRepository({ 'TODO.md': '- [ ] Pack\n- [ ] Ship\n' });
  git('switch', '--create', 'feature');
  commit({ 'TODO.md': '- [x] Pack\n- [ ] Ship\n' });
  writeFiles(folder, { 'web/TODO.md': '- [ ] Style\n' });
  expect(tasklint(folder, ['diff'])).toEqual({
    status: 0,
    stderr: '',
    stdout: `Task changes: 1 completed, 1 list added
  TODO.md: 1 completed · 1 of 2 done (was 0 of 2)
    - Pack: open → done
  web/TODO.md: list added · 0 of 1 done

✔ no problems (2 files checked)
`,
  });
  expect(reportOf(folder, ['diff', '--base', 'main', '--head', 'feature']).changes).toEqual([
    {
      kind: 'status',
      task: null,
      title: 'Pack',
      path: 'TODO.md',
      line: 1,
      from: 'open',
      to: 'done',
      field: null,
    },
  ]);
});

test('in a subfolder, every path in the report is relative to it', () => {
  const list = '- [ ] Pack\n- [ ] Ship\n';
  const { folder } = tempRepository({ 'TODO.md': '- [ ] Bill\n', 'old/TODO.md': list });
  writeFiles(folder, { 'TODO.md': '- [x] Bill\n', 'old/TODO.md': null, 'web/TODO.md': list });
  const { changes, lists } = reportOf(join(folder, 'web'), ['diff']);
  expect(changes).toContainEqual(expect.objectContaining({ title: 'Bill', path: '../TODO.md' }));
  expect(lists).toMatchObject([{ kind: 'moved', path: 'TODO.md', from: '../old/TODO.md' }]);
});

test('starts from the merge base, and finds an id that the base branch has taken since', () => {
  const { folder, git, commit } = tempRepository(backlog({ number: 1 }));
  git('branch', 'feature');
  commit(backlog({ number: 1, status: 'Done' }, { number: 2, title: 'Fax' }));
  git('switch', 'feature');
  commit(backlog({ number: 2, title: 'Mail' }));
  const report = reportOf(folder, ['diff']);
  expect(rulesOf(report)).toEqual(['id-collision']);
  expect(report.changes).toMatchObject([{ kind: 'added', title: 'Mail' }]);
});

test.each([
  ['Copilot <1+Copilot@users.noreply.example.com>', ['policy/agent-completed']],
  ['Helper <2+helper[bot]@users.noreply.example.com>', ['policy/agent-completed']],
  ['Maintainer <maintainer@example.com>', []],
])('a task finished in a commit by %s', (author, expected) => {
  const { folder, git, commit } = tempRepository({
    [CONFIG]: 'policy: { agents: [Copilot] }',
    ...backlog({ number: 1 }),
  });
  git('switch', '--create', 'feature');
  commit(backlog({ number: 1, status: 'Done' }), '--author', author);
  expect(rulesOf(reportOf(folder, ['diff']))).toEqual(expected);
});

test('before the first commit, everything is new', () => {
  const folder = tempFolder({ 'TODO.md': '- [ ] Pack\n' });
  execFileSync('git', ['init', '--quiet'], { cwd: folder });
  expect(reportOf(folder, ['diff']).changes).toMatchObject([{ kind: 'added' }]);
});

test('a sparse checkout does not make tasks look removed', () => {
  const { folder, git } = tempRepository({
    'a/TODO.md': '- [ ] Pack\n',
    'b/TODO.md': '- [ ] Ship\n',
  });
  git('sparse-checkout', 'set', 'a');
  expect(tasklint(folder, ['diff']).stdout).toBe('✔ no task files changed\n');
  expect(reportOf(folder, ['check']).files).toHaveLength(2);
});

test("the pre-commit hook's --base HEAD reviews a repository's first commit", () => {
  const folder = tempFolder({ 'TODO.md': '- [ ] Pack\n' });
  execFileSync('git', ['init', '--quiet'], { cwd: folder });
  expect(reportOf(folder, ['diff', '--base', 'HEAD'])).toMatchObject({
    conclusion: 'success',
    changes: [{ kind: 'added', title: 'Pack' }],
  });
});

test('old findings take a line each, above the new ones', () => {
  const { folder } = tempRepository({ 'TODO.md': '- [ ] Pack\n- [] Ship\n- [] Bill\n' });
  writeFiles(folder, { 'TODO.md': '- [] Pack\n- [] Ship\n- [] Bill\n' });
  const [old, fresh] = tasklint(folder, ['diff']).stdout.split('\n\n');
  expect(old).toMatch(/^TODO.md:2:3 warning \(old\) .*\nTODO.md:3:3 warning \(old\) .*$/);
  expect(fresh).toMatch(/^TODO.md:1:3 warning "Pack": .*\n +1 \| - \[\] Pack\n/);
});
