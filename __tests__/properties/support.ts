import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FORMATS } from '../../src/formats/index.js';
import { fixture, ROOT } from '../support/engine.js';

/** `TASKLINT_FUZZ=100` gives a hundred times the runs, with a seed that a failure prints. */
const FUZZ = Number(process.env.TASKLINT_FUZZ ?? 0);

/** A test that `predicate` holds for what `arbitrary` generates. */
export function property(name, runs, arbitrary, predicate) {
  const settings = FUZZ ? { numRuns: runs * FUZZ } : { numRuns: runs, seed: 7 };
  const run = () => fc.assert(fc.asyncProperty(arbitrary, predicate), settings);
  test(name, run, FUZZ ? 2 ** 30 : undefined);
}

/** What has a meaning in some format, or has tripped parsers before. */
const TOKENS = [
  ...['\n', '\n\n', ' ', '  ', '\t', '\r', '\u00a0', '\u2028', '\ufeff', 'é', '日本', '🎉'],
  ...'-#>|:,"\'`[]{}*&!\\.=@?'.split(''),
  ...['---', '- ', '- [ ] ', '- [x] ', '- [] ', '1. ', '## ', '### ', '#### ', '```', '**', '{{'],
  ...[
    '<!--',
    '-->',
    '<!-- tasklint-disable-next-line -->',
    '<<<<<<< a\n',
    '=======',
    '>>>>>>> b\n',
  ],
  ...['null', '~', '0', '-1', '1e99', '4,5', '2026-02-30', '__proto__', 'constructor', '../'],
  ...['&a ', '*a', '<<: ', '>-', '[]', '{}', 'id: ', 'title: ', 'status: '],
];

const place = fc.noBias(fc.nat(9973));
const mutation = fc.record({
  kind: fc.constantFrom(
    ...['insert', 'replace word', 'drop letter', 'swap case', 'cut line', 'indent', 'outdent'],
    ...['delete line', 'copy line', 'move line', 'join lines', 'cut file'],
  ),
  line: place,
  spot: place,
  token: fc.constantFrom(...TOKENS),
});

function mutate(text, { kind, line, spot, token }) {
  const lines = text.split('\n');
  const index = line % lines.length;
  const old = lines[index];
  const column = spot % (old.length + 1);
  const words = [...old.matchAll(/[\w.-]+/g)];
  const [start, word] = words.length
    ? [words[spot % words.length].index, words[spot % words.length][0]]
    : [0, ''];
  const withWord = (other) => old.slice(0, start) + other + old.slice(start + word.length);
  const rewrite = (other) => lines.with(index, other);
  const mutations = {
    insert: () => rewrite(old.slice(0, column) + token + old.slice(column)),
    'replace word': () => rewrite(withWord(token)),
    'drop letter': () => rewrite(withWord(word.slice(0, -1))),
    'swap case': () =>
      rewrite(withWord(word === word.toLowerCase() ? word.toUpperCase() : word.toLowerCase())),
    'cut line': () => rewrite(old.slice(0, column)),
    indent: () => rewrite(' '.repeat(1 + (spot % 4)) + old),
    outdent: () => rewrite(old.trimStart()),
    'delete line': () => lines.toSpliced(index, 1),
    'copy line': () => lines.toSpliced(spot % lines.length, 0, old),
    'move line': () => lines.toSpliced(index, 1).toSpliced(spot % lines.length, 0, old),
    'join lines': () => lines.toSpliced(index, 2, old + (lines[index + 1] ?? '')),
    'cut file': () => [...lines.slice(0, index), old.slice(0, column)],
  };
  return mutations[kind]().join('\n');
}

/** The format's starter and each of its fixtures. */
async function samplesOf(name) {
  const format = FORMATS.find((each) => each.name === name);
  const fixtures = readdirSync(join(ROOT, 'fixtures', name)).map((each) =>
    fixture(`${name}/${each}`),
  );
  return [(await format.load.starter()).starter({}, undefined), ...fixtures];
}

/** A sample with one file mutated: `{ sound, files, path, options }`. The options force the format. */
export async function mutatedBoard(format) {
  const targets = (await samplesOf(format)).flatMap((sound) =>
    Object.keys(sound)
      .filter((path) => typeof sound[path] === 'string' && !path.startsWith('.github/'))
      .map((path) => ({ sound, path })),
  );
  return fc
    .tuple(fc.constantFrom(...targets), fc.array(mutation, { minLength: 1, maxLength: 4 }))
    .map(([{ sound, path }, mutations]) => {
      const text = mutations.reduce(mutate, sound[path]);
      const isTaskFile = (each) => each === path && each.endsWith('.md');
      const targets = ['', ...Object.keys(sound).filter(isTaskFile)];
      return {
        sound,
        files: { ...sound, [path]: text },
        path,
        options: { format, targets },
        [fc.toStringMethod]: () => `${path}: ${JSON.stringify(text)}`,
      };
    });
}
