import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG } from '../support/boards.js';
import { reportOf, tasklint, tempFolder } from '../support/cli.js';
import { ROOT, readFolder } from '../support/engine.js';

const WORKFLOW = '.github/workflows/tasklint.yml';

test('it picks the generic preset, and says so', () => {
  const folder = tempFolder({ 'pyproject.toml': '' });
  expect(tasklint(folder, ['init']).stdout).toContain('Picked the generic preset');
  const files = readFolder(folder);
  expect(files[CONFIG]).toBe('tasklist:\n  preset: generic\n');
  expect(files['TaskList.md']).not.toContain('ExUnit');
});

test('it picks no preset that it cannot set', () => {
  const folder = tempFolder({ [CONFIG]: '{ ignore: [old] }\n' });
  expect(tasklint(folder, ['init']).stdout).toBe('Wrote TaskList.md\n');
  expect(reportOf(folder, ['check']).findings).toEqual([]);
});

test('it names the task files that exist', () => {
  const folder = tempFolder({ 'docs/TODO.md': '- [ ] Ship\n', 'README.md': '# Shop\n' });
  expect(tasklint(folder, ['init']).stdout).toMatch(
    /^Found 1 task list already, .*: docs\/TODO.md \(checklist\)\.\n/,
  );
});

test('it overwrites only with --force', () => {
  const folder = tempFolder({ 'TaskList.md': 'mine' });
  expect(tasklint(folder, ['init', '--preset', 'generic'])).toMatchObject({
    status: 2,
    stderr: 'tasklint: TaskList.md already exists. Use --force to overwrite it.\n',
  });
  expect(readFolder(folder)).toEqual({ 'TaskList.md': 'mine' });
  expect(tasklint(folder, ['init', '--force']).status).toBe(0);
  expect(readFolder(folder)['TaskList.md']).toContain('Current Tasks');
});

test("--workflow writes the README's workflow, and keeps a task list that exists", () => {
  const folder = tempFolder({ 'TaskList.md': 'mine' });
  expect(tasklint(folder, ['init', '--workflow']).status).toBe(0);
  const [, workflow] = /```yaml\n([^`]+)```/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  expect(readFolder(folder)).toEqual({ 'TaskList.md': 'mine', [WORKFLOW]: workflow });
});

test('--workflow starts no second list beside one in another format', () => {
  const folder = tempFolder({ 'TODO.md': '- [ ] Ship\n' });
  tasklint(folder, ['init', '--workflow']);
  expect(Object.keys(readFolder(folder)).sort()).toEqual([WORKFLOW, 'TODO.md']);
});
