import { mapFiles } from '../support/writers.js';
import { tempRepository, writeFiles } from '../support/cli.js';
import { HEAVY } from './inputs.js';
import { describeStress, runBounded } from './support.js';

function expectVerdict({ conclusion, findings }, rule) {
  if (rule === null) expect(conclusion).toBe('success');
  else expect(findings.map((finding) => finding.rule)).toContain(rule);
}

describeStress.each(HEAVY)('%s', (_, rule, builders) => {
  test.each(Object.keys(builders))('in %s get a verdict from check and from diff', (format) => {
    const files = builders[format]();
    const { folder } = tempRepository(files);
    expectVerdict(runBounded(folder, 'check'), rule);

    // With every file changed, the two revisions can share nothing.
    writeFiles(
      folder,
      mapFiles(files, (text) => `${text}\n`),
    );
    expectVerdict(runBounded(folder, 'diff', '--base', 'main'), rule);
  });
});
