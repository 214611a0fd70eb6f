import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../src/model/index.js';
import { checkFiles, ROOT } from '../support/engine.js';
import { PAST } from './inputs.js';
import { MEGABYTES, phraseFor } from './support.js';

test('every limit has its inputs', () => {
  // These two stop one check and not a file, and the tests of those checks pass them.
  const elsewhere = ['mergedLines', 'patternStepsPerCharacter'];
  expect([...Object.keys(PAST), ...elsewhere].sort()).toEqual(Object.keys(LIMITS).sort());
});

// past.slow.test.ts passes every limit in every format, through the command.
test.each(['lineLength', 'nestingDepth', 'yamlAliasNodes'])(
  'a file past %s fails',
  async (limit) => {
    const [build] = Object.values(PAST[limit]);
    const { findings } = await checkFiles(build());
    expect(findings.filter(({ blocking }) => blocking)).toMatchObject([
      { rule: 'file-unreadable', message: expect.stringContaining(phraseFor(limit)) },
    ]);
  },
);

test('the docs give the value of every limit', () => {
  const page = readFileSync(join(ROOT, 'docs/limits.md'), 'utf8');
  const rows = [...page.matchAll(/^\|.*\| *([\d,]+|\d+ MB) *\| `(\w+)` *\|$/gm)];
  const written = Object.entries(LIMITS).map(([name, value]) => [
    name,
    name === 'fileBytes' ? MEGABYTES : value.toLocaleString('en-US'),
  ]);
  expect(Object.fromEntries(rows.map(([, value, name]) => [name, value]))).toEqual(
    Object.fromEntries(written),
  );
});
