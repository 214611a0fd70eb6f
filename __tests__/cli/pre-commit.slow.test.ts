import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ENVIRONMENT, tempFolder, tempRepository, writeFiles } from '../support/cli.js';
import { publishedRepository } from '../support/package.js';

const HOOKS = ['tasklint', 'tasklint-diff', 'tasklint-fix'];
const SYSTEM_HOOKS = HOOKS.map((id) => `${id}-system`);
const CLEAN = '- [ ] T001 Pack\n';
const REPEATED = `${CLEAN}- [ ] T001 Ship\n`;

const hasPreCommit = spawnSync('pre-commit', ['--version']).status === 0;
if (!hasPreCommit)
  process.stderr.write('There is no pre-commit on PATH, so its tests are skipped.\n');

(hasPreCommit ? describe : describe.skip)('under pre-commit', () => {
  const published = publishedRepository();

  function project(ids, files, hook = {}) {
    const cache = tempFolder();
    const hooks = ids.map((id) => ({ id, ...hook }));
    const config = { repos: [{ repo: published.folder, rev: published.commit, hooks }] };
    const repository = tempRepository({
      '.pre-commit-config.yaml': JSON.stringify(config),
      ...files,
    });
    const run = (command, ...args) =>
      spawnSync(command, args, {
        cwd: repository.folder,
        env: { ...ENVIRONMENT, PRE_COMMIT_HOME: cache },
        encoding: 'utf8',
      });
    /** `Passed` or `Failed`, for each hook. */
    const results = (...args) => run('pre-commit', 'run', ...args).stdout.match(/(?<=\.\.)\w+$/gm);
    const stage = (changes) => {
      writeFiles(repository.folder, changes);
      repository.git('add', '--', ...Object.keys(changes));
    };
    return { ...repository, cache, run, results, stage };
  }

  test('each system hook fails on a staged mistake, and the first run installs nothing', () => {
    const { cache, stage, results } = project(SYSTEM_HOOKS, { 'TODO.md': CLEAN });
    stage({ 'TODO.md': REPEATED });
    expect(results()).toEqual(['Failed', 'Failed', 'Failed']);
    const paths = readdirSync(cache, { recursive: true });
    expect(paths.filter((path) => /node_modules|node_env/.test(path))).toEqual([]);
  });

  test('the hooks that pre-commit installs take a language_version, and judge alike', () => {
    const hook = { language_version: 'system' };
    const { git, commit, stage, results } = project(HOOKS, { 'TODO.md': CLEAN }, hook);
    expect(results('--all-files')).toEqual(['Passed', 'Passed', 'Passed']);
    git('switch', '--create', 'feature');
    stage({ 'TODO.md': REPEATED });
    expect(results()).toEqual(['Failed', 'Failed', 'Failed']);
    commit({});
    expect(results('tasklint-diff', '--from-ref', 'main', '--to-ref', 'HEAD')).toEqual(['Failed']);
  });

  test('no hook judges an untracked file or an unstaged edit', () => {
    const { folder, stage, results } = project(SYSTEM_HOOKS, { 'TODO.md': CLEAN });
    stage({ '-notes.md': '# Notes\n' });
    writeFiles(folder, { 'scratch/TODO.md': REPEATED });
    expect(results('--all-files')).toEqual(['Passed', 'Passed', 'Passed']);
    writeFiles(folder, { 'TODO.md': REPEATED });
    expect(results()).toEqual(['Passed', 'Passed', 'Passed']);
  });

  test('tasklint-diff reviews the commits between --from-ref and --to-ref', () => {
    const { git, commit, results } = project(['tasklint-diff-system'], { 'TODO.md': CLEAN });
    git('switch', '--create', 'feature');
    commit({ 'TODO.md': REPEATED });
    commit({ 'TODO.md': `${REPEATED}- [ ] T002 Bill\n` });
    expect(results('--from-ref', 'main', '--to-ref', 'HEAD')).toEqual(['Failed']);
    expect(results('--from-ref', 'HEAD~1', '--to-ref', 'HEAD')).toEqual(['Passed']);
  });

  test('tasklint-diff lets an old error be committed around, but not pass --all-files', () => {
    const { stage, results } = project(['tasklint-diff-system'], { 'TODO.md': REPEATED });
    expect(results('--all-files')).toEqual(['Failed']);
    stage({ 'TODO.md': `${REPEATED}- [ ] T002 Bill\n` });
    expect([results(), results('--all-files')]).toEqual([['Passed'], ['Failed']]);
  });

  test('tasklint-diff does not take a switch of branches for a change', () => {
    const { git, commit, run } = project(['tasklint-diff-system'], { 'TODO.md': CLEAN });
    git('switch', '--create', 'feature');
    commit({ 'TODO.md': REPEATED });
    git('switch', 'main');
    run('pre-commit', 'install', '--hook-type', 'post-checkout');
    expect(run('git', 'switch', 'feature')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('Passed'),
    });
  });

  test("tasklint-diff takes diff's flags as args", () => {
    const args = ['--base', 'main', '--fail-on', 'warnings'];
    const { git, commit, results } = project(
      ['tasklint-diff-system'],
      { 'TODO.md': CLEAN },
      { args },
    );
    git('switch', '--create', 'feature');
    commit({ 'TODO.md': `${CLEAN}- [] Ship\n` });
    expect(results()).toEqual(['Failed']);
  });

  test('tasklint-fix fixes a tracked file', () => {
    const { folder, stage, results } = project(['tasklint-fix-system'], {});
    stage({ 'TODO.md': `${CLEAN}- [] Ship\n` });
    expect(results()).toEqual(['Failed']);
    expect(readFileSync(join(folder, 'TODO.md'), 'utf8')).toBe(`${CLEAN}- [ ] Ship\n`);
  });

  test('git commit --all, which has an index of its own, is stopped by a mistake', () => {
    const { folder, run } = project(['tasklint-diff-system'], { 'TODO.md': CLEAN });
    run('pre-commit', 'install');
    const identity = ['-c', 'user.name=Maintainer', '-c', 'user.email=maintainer@example.com'];
    const commit = (text) => {
      writeFiles(folder, { 'TODO.md': text });
      return run('git', ...identity, 'commit', '--all', '--no-gpg-sign', '--message', 'Change');
    };
    expect(commit(REPEATED)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('[id-duplicate]'),
    });
    expect(commit(`${CLEAN}- [ ] T002 Ship\n`).status).toBe(0);
  });
});
