import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeCorpus } from '../support/corpus.js';
import { checkFiles, readFolder, reviewFiles, tasksOf } from '../support/engine.js';

/** True findings of rules that the corpus has no labels for, by task. */
const UNLABELLED = { 'opt-image-cache-004': ['policy/open-criteria warning 30'] };

describeCorpus('atrium', (folder) => {
  const { cases } = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  const summary = ({ rule, severity, line }) =>
    `${rule.replace('atrium/', '')} ${severity} ${line}`;

  test.each(cases)('$path', async (expected) => {
    const files = readFolder(join(folder, expected.case));
    const inFile = ({ findings }) =>
      findings
        .filter(({ path }) => path === expected.path)
        .map(summary)
        .sort();

    const tasks = (await tasksOf(files)).filter(({ at }) => at.path === expected.path);
    expect(tasks.map(({ key, status }) => [key, status.text])).toEqual([
      [expected.id, expected.status],
    ]);
    const checked = await checkFiles(files);
    expect(checked.conclusion).toBe(expected.valid ? 'success' : 'failure');
    expect(inFile(checked)).toEqual(expected.findings.map(summary));

    const others = Object.entries(files).filter(([path]) => path !== expected.path);
    const added = await reviewFiles(Object.fromEntries(others), files, { authors: ['maintainer'] });
    expect(inFile(added)).toEqual(
      [...expected.findingsWhenAdded.map(summary), ...(UNLABELLED[expected.id] ?? [])].sort(),
    );
    expect(added.changes.map(({ kind, to }) => [kind, to])).toEqual([['added', expected.status]]);
  });
});
