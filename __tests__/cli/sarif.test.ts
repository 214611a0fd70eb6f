import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { uploadSarif } from '../../scripts/stand-in/upload-sarif.js';
import { workflowsIn } from '../support/action.js';
import { tasklint, tempFolder, tempRepository, writeFiles } from '../support/cli.js';
import { ROOT } from '../support/engine.js';

const SCHEMA = 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
const TODO = '- [ ] T001 Pack\n- [ ] T001 Ship\n- [ ] T001 Bill\n- [] Wrap {it}\n';

function sarifOf(folder, command = 'check') {
  const log = JSON.parse(tasklint(folder, [command, '--reporter', 'sarif']).stdout);
  // Ajv no longer reads draft 4, which this schema uses only for its id.
  const schema = { ...JSON.parse(readFileSync(join(ROOT, SCHEMA), 'utf8')), $schema: undefined };
  delete schema.id;
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  expect(ajv.validate(schema, log) || ajv.errors).toBe(true);
  return log.runs[0];
}

test('is valid, with rules, places and fixes', () => {
  const { tool, results } = sarifOf(tempFolder({ 'a b#é/TODO.md': TODO }));
  expect(
    results.map(({ ruleId, ruleIndex, level }) => [
      ruleId === tool.driver.rules[ruleIndex].id,
      level,
    ]),
  ).toEqual([
    [true, 'error'],
    [true, 'error'],
    [true, 'warning'],
  ]);
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'a%20b%23%C3%A9/TODO.md' },
    region: { startLine: 2, startColumn: 7, endLine: 2, endColumn: 11 },
  });
  expect(results[2].fixes[0].artifactChanges[0].replacements[0].insertedContent.text).toContain(
    '[ ]',
  );
});

test('is valid with nothing to report', () => {
  expect(sarifOf(tempFolder()).results).toEqual([]);
});

test('fingerprints are distinct, and survive moved lines', () => {
  const { folder } = tempRepository({ 'TODO.md': TODO });
  const fingerprints = ({ results }) =>
    results.map((result) => result.partialFingerprints['tasklint/v1']);
  const before = fingerprints(sarifOf(folder));
  writeFiles(folder, { 'TODO.md': `# Plan\n\n${TODO}` });
  const after = sarifOf(folder, 'diff');
  expect(new Set(before).size).toBe(3);
  expect(fingerprints(after)).toEqual(before);
  expect(after.results.map(({ baselineState }) => baselineState)).toEqual(
    Array(3).fill('unchanged'),
  );
});

test('the documented upload draws no warning after a checkout, and stored alerts still match', () => {
  const workspace = tempFolder({ 'TODO.md': '- [ ] T001 Pack\n- [ ] T001 Ship\n' });
  const log = { runs: [sarifOf(workspace)] };
  const upload = parse(workflowsIn('docs/action.md')[0]).jobs.scan.steps.at(-1);
  const folders = { '${{ runner.temp }}': tempFolder() };
  expect(uploadSarif(log, folders[upload.with.checkout_path] ?? workspace)).toEqual({
    warnings: [],
    // As version 0.1.0 wrote it.
    alerts: ['080bcb65059eefeb9de833e178bbecd5'],
  });
  expect(uploadSarif(log, workspace).warnings).toHaveLength(1);
});
