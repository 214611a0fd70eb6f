import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import * as z from 'zod';
import { NODE, reportOf, tasklint, tempRepository, writeFiles } from '../support/cli.js';
import { ROOT } from '../support/engine.js';

const PATH = 'web/50%, a: b/TODO.md';
const { folder } = tempRepository({ [PATH]: '- [ ] T001 Pack\n- [] Old\n' });
writeFiles(folder, {
  [PATH]: '- [ ] T001 Pack\n- [] Old\n- [ ] T001 Ship\n- [] 100%0A::error::x\n',
});
const below = join(folder, 'web');

test("github marks the new findings as GitHub's own toolkit would, from the repository's root", () => {
  const fresh = reportOf(folder, ['diff']).findings.filter((finding) => finding.new);
  const script = `import * as core from '@actions/core';
    for (const { severity, message, rule, path, line, endLine, column, endColumn } of ${JSON.stringify(fresh)})
      core[severity](message, { title: rule, file: path, startLine: line, endLine, startColumn: column, endColumn: endColumn - 1 });`;
  const expected = execFileSync(NODE, ['--input-type=module'], {
    cwd: ROOT,
    input: script,
    encoding: 'utf8',
  });

  const { status, stdout } = tasklint(below, ['diff', '--reporter', 'github']);
  expect(fresh.map(({ severity }) => severity)).toEqual(['error', 'warning']);
  expect(stdout.match(/^\s*::.*\n/gm).join('')).toBe(expected);
  expect(stdout).toContain('✖ 1 new error');
  expect(status).toBe(1);
});

test("gitlab writes a Code Quality report, from the repository's root", () => {
  const report = z.array(
    z.object({
      description: z.string().min(1),
      check_name: z.string(),
      fingerprint: z.string().min(1),
      severity: z.enum(['info', 'minor', 'major', 'critical', 'blocker']),
      location: z.object({ path: z.string(), lines: z.object({ begin: z.int().positive() }) }),
    }),
  );
  const { status, stdout } = tasklint(below, ['check', '--reporter', 'gitlab']);
  const entries = report.parse(JSON.parse(stdout));
  expect(entries.map(({ severity, location }) => [severity, location])).toEqual([
    ['minor', { path: PATH, lines: { begin: 2 } }],
    ['critical', { path: PATH, lines: { begin: 3 } }],
    ['minor', { path: PATH, lines: { begin: 4 } }],
  ]);
  // GitLab keeps one entry for each fingerprint.
  expect(new Set(entries.map(({ fingerprint }) => fingerprint)).size).toBe(3);
  expect(status).toBe(1);
});
