import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../src/model/index.js';
import { describeCorpus } from '../support/corpus.js';
import { checkFiles, readFolder, reviewFiles, tasksOf } from '../support/engine.js';

const RULE_IDS = {
  'duplicate-id': 'id-duplicate',
  'id-filename-mismatch': 'id-filename-mismatch',
  'id-reused-after-archive': 'id-reused',
  'invalid-front-matter': 'front-matter-invalid',
  'missing-front-matter': 'front-matter-invalid',
  'dangling-dependency': 'dependency-unknown',
  'dangling-parent': 'parent-unknown',
};

/** How many criteria a change rewrites as it finishes a task. The corpus has no labels for that. */
const REWRITTEN_CRITERIA = { 'change-rename-and-done': 9 };

function labelled({ rule, severity, file, line }) {
  // The label is on the line where js-yaml gives up. We mark the unquoted title above it.
  const reportedLine = rule === 'invalid-front-matter' ? line - 1 : line;
  return `${severity} ${RULE_IDS[rule] ?? `backlog-md/${rule}`} ${file}:${reportedLine}`;
}

const found = ({ findings }) =>
  findings.map(({ rule, severity, path, line }) => `${severity} ${rule} ${path}:${line}`).sort();

const countBy = (tasks, keyOf) =>
  Object.fromEntries([...groupBy(tasks, keyOf)].map(([key, { length }]) => [key, length]));

describeCorpus('backlog-md', (folder) => {
  const { cases, changes } = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));

  test.each(cases)('$case', async (expected) => {
    const files = readFolder(join(folder, expected.case));
    const outcome = await checkFiles(files);
    expect(outcome.conclusion).toBe(expected.valid ? 'success' : 'failure');
    // Both tasks with one id are labelled, and tasklint reports one of them.
    const labels = expected.findings.map(labelled).sort();
    const duplicates = labels.filter((label) => label.includes('id-duplicate'));
    const unreported = duplicates.find((label) => !found(outcome).includes(label));
    expect(unreported !== undefined).toBe(duplicates.length > 0);
    expect(found(outcome)).toEqual(labels.filter((label) => label !== unreported));

    const tasks = await tasksOf(files);
    expect(countBy(tasks, ({ place }) => place)).toEqual(expected.tasksByLocation);
    expect(countBy(tasks, ({ status }) => status.text)).toEqual(expected.tasksByStatus);
  });

  test.each(changes)('$case', async (expected) => {
    const side = (name) => readFolder(join(folder, expected.case, name));
    const outcome = await reviewFiles(side('before'), side('after'));
    const ofKind = (kind) => outcome.changes.filter((change) => change.kind === kind);
    expect(outcome.conclusion).toBe(expected.valid ? 'success' : 'failure');
    const byKind = groupBy(found(outcome), (each) => each.includes('policy/criteria-changed'));
    expect(byKind.get(false) ?? []).toEqual(expected.findings.map(labelled));
    expect(byKind.get(true) ?? []).toHaveLength(REWRITTEN_CRITERIA[expected.case] ?? 0);

    expect(ofKind('status').map(({ after, from, to }) => ({ id: after.key, from, to }))).toEqual(
      expected.statusChanges,
    );
    expect(
      ofKind('added').map(({ after, to }) => ({
        id: after.key,
        status: to,
        location: after.place,
      })),
    ).toEqual(expected.added);
    expect(ofKind('removed')).toEqual(expected.removed);

    const moves = outcome.changes
      .filter(({ before, after }) => before && before.at.path !== after.at.path)
      .map(({ before, after }) => [
        after.key,
        { id: after.key, from: before.at.path, to: after.at.path },
      ]);
    expect([...new Map(moves).values()]).toEqual(expected.moved);
    expect(ofKind('archived').map(({ at }) => at.path)).toEqual(
      expected.moved.map(({ to }) => to).filter((path) => path.includes('/archive/')),
    );
  });
});
