import fc from 'fast-check';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '../support/cli.js';
import { checkFiles, readFolder, reviewFiles } from '../support/engine.js';
import { FORMAT_NAMES } from '../support/writers.js';
import { applied, FAULTS, filesOf, plan, some, WORK } from './plans.js';
import { property } from './support.js';

const scratch = tempFolder();

/** A commit, in the language of `git fast-import`. */
const commit = (branch, files, parent) =>
  [
    `commit refs/heads/${branch}\ncommitter Test <test@example.com> 0 +0000\ndata 0`,
    ...(parent ? [`from refs/heads/${parent}\ndeleteall`] : []),
    ...Object.entries(files).map(
      ([path, text]) => `M 644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}`,
    ),
    '',
  ].join('\n');

/** The files that git's own merge gives, or null if it conflicts. */
function mergedByGit(base, head, tip) {
  const cwd = mkdtempSync(join(scratch, 'merge-'));
  const input = commit('base', base) + commit('head', head, 'base') + commit('tip', tip, 'base');
  execFileSync('git', ['init', '--quiet', '--template='], { cwd });
  execFileSync('git', ['fast-import', '--quiet'], { cwd, input });
  execFileSync('git', ['-c', 'core.autocrlf=false', 'checkout', '--quiet', 'tip'], { cwd });
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const { status, stdout } = spawnSync(
    'git',
    [...identity, 'merge', '--no-commit', 'refs/heads/head'],
    { cwd },
  );
  if (status !== 0) expect(String(stdout)).toContain('CONFLICT');
  rmSync(join(cwd, '.git'), { recursive: true });
  return status === 0 ? readFolder(cwd) : null;
}

const errorsIn = async (files) =>
  (await checkFiles(files)).findings
    .filter(({ severity }) => severity === 'error')
    .map(({ rule, task }) => `${rule} ${task}`);

const { duplicate, 'unknown dependency': unknown } = FAULTS;

describe.each(FORMAT_NAMES)('in %s', (format) => {
  property(
    'where git merges cleanly, a review fails if and only if it brings an error',
    20,
    fc.tuple(
      plan,
      some({ duplicate, 'unknown dependency': unknown }, 'twine', { maxLength: 1 }),
      some(WORK, 'sawdust', { minLength: 1 }),
      some(WORK, 'nails', { minLength: 1 }),
    ),
    async ([sound, faults, ours, theirs]) => {
      const before = applied(sound, FAULTS, faults);
      const [base, head, tip] = [[], ours, theirs].map((work) =>
        filesOf(format, applied(before, WORK, work)),
      );
      const merged = mergedByGit(base, head, tip);
      fc.pre(merged !== null);
      const known = [...(await errorsIn(head)), ...(await errorsIn(tip))];
      const errors = await errorsIn(merged);
      const { conclusion } = await reviewFiles(base, head, { tip });
      if (errors.some((error) => !known.includes(error))) expect(conclusion).toBe('failure');
      if (errors.length + known.length === 0) expect(conclusion).toBe('success');
    },
  );
});
