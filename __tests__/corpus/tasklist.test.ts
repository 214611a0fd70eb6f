import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeCorpus } from '../support/corpus.js';
import { changesOf, checkFiles, reviewFiles } from '../support/engine.js';

const SHARED =
  /^(?:id-duplicate|id-format|field-missing|(?:status|priority|rating)-invalid|dependency-)/;
const ruleId = (name) => (SHARED.test(name) ? name : `tasklist/${name}`);

describeCorpus('tasklist', (folder) => {
  const { files, pairs } = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  const asTaskList = (file) => ({ 'mix.exs': '', 'TaskList.md': readFileSync(join(folder, file)) });
  const errorRules = async (file) => {
    const { findings } = await checkFiles(asTaskList(file));
    const errors = findings.filter(({ severity }) => severity === 'error');
    return [...new Set(errors.map(({ rule }) => rule))].sort();
  };

  test.each(files.filter(({ valid }) => valid))(
    '$file, which TaskValidator accepts, has no error',
    async ({ file }) => {
      expect(await errorRules(file)).toEqual([]);
    },
  );

  test.each(files)('$file breaks the rules that its label lists', async ({ file, proposed }) => {
    const { conclusion } = await checkFiles(asTaskList(file));
    expect(conclusion).toBe(proposed.valid ? 'success' : 'failure');
    expect(await errorRules(file)).toEqual(proposed.errorRules.map(ruleId).sort());
  });

  test.each(pairs)('$before to $after gives the listed changes', async (pair) => {
    const outcome = await reviewFiles(asTaskList(pair.before), asTaskList(pair.after));
    const listed = pair.changes.map(
      ({ task, field, from, to }) => `${field} ${task}: ${from ?? 'none'} → ${to ?? 'none'}`,
    );
    // The labels cover statuses and ratings only.
    const found = changesOf(outcome).filter((change) => /^(?:status|rating) /.test(change));
    expect(found.sort()).toEqual(listed.sort());
  });
});
