import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from './engine.js';

export const CLI = join(ROOT, 'dist/cli.js');
export const NODE = process.env.TASKLINT_TEST_NODE ?? process.execPath;

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** Without what a CI job or a terminal sets, which the command would follow. */
export const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:GITHUB_|CI_|PRE_COMMIT)|_COLOR$/.test(name)),
);

/** Runs the built command. `env` adds to the environment. */
export function tasklint(cwd, args = [], { nodeFlags = [], env = {}, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(NODE, [...nodeFlags, CLI, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...ENVIRONMENT, ...env },
    ...options,
  });
  return { status, stdout, stderr };
}

/** The JSON report of a command. */
export const reportOf = (cwd, args, options) =>
  JSON.parse(tasklint(cwd, [...args, '--reporter', 'json'], options).stdout);

/** Writes `{ path: content }` into a folder. Null deletes a file. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content === null) rmSync(path);
    else writeFileSync(path, content);
  }
}

/** A folder that is removed after the tests. */
export function tempFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tasklint-')));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** A git repository whose `main` has one commit of these files. */
export function tempRepository(files = {}) {
  const folder = tempFolder();
  const settings = [
    'user.name=Maintainer',
    'user.email=maintainer@example.com',
    'commit.gpgsign=false',
    'core.autocrlf=false',
  ];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd: folder,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const commit = (changes, ...flags) => {
    writeFiles(folder, changes);
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message', 'Change', ...flags);
  };
  git('init', '--initial-branch', 'main');
  commit(files);
  return { folder, git, commit };
}
