import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../src/model/index.js';
import { ROOT } from '../support/engine.js';
import { BINARY, CHEAP_LIMITS, PAST } from './inputs.js';
import { expectUnreadable, MEGABYTES, phraseFor } from './support.js';

test('every limit has its inputs', () => {
  // These two stop one check and not a file, and the tests of those checks pass them.
  const elsewhere = ['mergedLines', 'patternStepsPerCharacter'];
  expect([...Object.keys(PAST), ...elsewhere].sort()).toEqual(Object.keys(LIMITS).sort());
});

test.each(CHEAP_LIMITS)('a board past %s fails, and the limit is named', (limit) => {
  expectUnreadable(Object.values(PAST[limit]), phraseFor(limit));
});

test('a board with binary content fails', () => {
  expectUnreadable(Object.values(BINARY), 'binary content');
});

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
