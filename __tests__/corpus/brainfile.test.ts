import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeCorpus } from '../support/corpus.js';
import { checkFiles, readFolder, reviewFiles, tasksOf } from '../support/engine.js';

/** The parser stops at the end of the front matter. We mark the line on which the quote opens. */
const OUR_LINES = { 'core-invalid-yaml': [9] };

describeCorpus('brainfile', (folder) => {
  const { cases, pairs } = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  const filesOf = (name) => readFolder(join(folder, name));

  test.each(cases)('$case', async (expected) => {
    const files = filesOf(expected.case);
    if (!expected.path.includes('brainfile')) {
      files['.github/tasklint.yml'] = `files: [{ glob: ${expected.path}, format: brainfile }]`;
    }
    const { findings, files: checked } = await checkFiles(files);
    expect(checked.filter(({ format }) => format === 'brainfile')).toHaveLength(expected.files);

    // Upstream's linter never opens a task file, so it passes boards that have lost a task.
    const errors = findings.filter(({ severity }) => severity === 'error');
    const lines = expected.diagnostics
      .filter(({ severity }) => severity === 'error')
      .map(({ line, derivedLine }) => line ?? derivedLine);
    expect(errors.filter(({ path }) => path === expected.path).map(({ line }) => line)).toEqual(
      OUR_LINES[expected.case] ?? lines,
    );
    expect(errors.filter(({ path }) => path !== expected.path).map(({ path }) => path)).toEqual(
      (expected.unreadableTaskFiles ?? []).map((path) => `.brainfile/${path}`),
    );

    const tasks = (await tasksOf(files)).filter(
      ({ owner, unreadable, origin }) => !owner && !unreadable && origin !== 'ledger',
    );
    const active = tasks.filter(({ archive }) => archive === null);
    expect([active.length, tasks.length - active.length]).toEqual([
      expected.tasks ?? 0,
      expected.archived,
    ]);
    for (const [column, size] of Object.entries(expected.byColumn)) {
      expect(active.filter(({ status }) => status.text === column)).toHaveLength(size);
    }
  });

  test.each(pairs)('$before to $after', async ({ before, after, added, removed, moved }) => {
    const { changes, conclusion } = await reviewFiles(filesOf(before), filesOf(after));
    const ofKind = (kind) => changes.filter((change) => change.kind === kind);
    // The corpus goes by ids alone. Here a test task was deleted, and a bug fix took its id.
    const reused = after === 'termtile-4' ? ['task-94'] : [];
    expect(
      ofKind('added')
        .map((change) => change.after.key)
        .sort(),
    ).toEqual([...added, ...reused].sort());
    expect(ofKind('removed').map((change) => change.before.key)).toEqual([...removed, ...reused]);
    expect(ofKind('status').map(({ after: { key }, from, to }) => ({ id: key, from, to }))).toEqual(
      moved,
    );
    expect(conclusion).toBe('success');
  });
});
