import fc from 'fast-check';
import { parsedRuns, simpleRuns } from '../../../src/text/markdown/rendered.js';

const PARTS = [
  ...[
    'a',
    'b1',
    'é',
    ' ',
    ' ',
    ' ',
    '`',
    '`x`',
    '`a *b*`',
    '`_ `',
    '**',
    '**a**',
    '**b:**',
    '*',
    '_',
  ],
  ...['a_b', '[', ']', '(', ')', '![', '<', '>', '< ', '&', 'amp;', '~', '\\', '.', ':', '\u00a0'],
];

test('the shortcut reads the usual titles', () => {
  expect(simpleRuns('[US1] **Weigh** the_crates & log `a*b`')).toEqual([
    { text: '[US1] Weigh the_crates & log ', isCode: false },
    { text: 'a*b', isCode: true },
  ]);
});

test('where the shortcut answers, it agrees with micromark', () => {
  const lines = fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 8 });
  const samples = fc.sample(lines, { seed: 7, numRuns: 5000 * (process.env.TASKLINT_FUZZ ?? 1) });
  const answered = samples.map((parts) => parts.join('')).filter((line) => simpleRuns(line));
  expect(answered.length).toBeGreaterThan(500);
  for (const line of answered) expect([line, simpleRuns(line)]).toEqual([line, parsedRuns(line)]);
});
