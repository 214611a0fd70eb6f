import fc from 'fast-check';
import { parseDocument } from 'yaml';
import { readTextFile } from '../../src/text/text-file.js';
import { Converter } from '../../src/text/yaml/convert.js';
import { readFlat } from '../../src/text/yaml/flat.js';
import { YamlSource } from '../../src/text/yaml/source.js';

function sourceOf(lines) {
  const file = readTextFile('a.yml', Buffer.from(`${lines.join('\n')}\n`));
  return new YamlSource(file, 1, file.lines);
}

function expectSameAsPackage(source) {
  const document = parseDocument(source.text);
  expect([...document.errors, ...document.warnings]).toEqual([]);
  expect(readFlat(source)).toEqual(new Converter(source).convert(document.contents));
}

test('usual front matter is read without the package', () => {
  expectSameAsPackage(
    sourceOf([
      'id: TASK-1',
      'title: >-',
      '  Mail: log',
      '  bounces',
      'assignee:',
      "  - '@backend'",
      'reporter:',
      'created_date: 2026-05-31 09:30  ',
      'labels: []',
      'dependencies: [TASK-2, TASK-3.1] ',
      'references:',
      '- https://example.com/a#b',
      '- .github/ci.yml',
      'ordinal: 1000',
      'done_at: null',
      'activity_log:',
      "  - timestamp: '2026-05-31T09:30:00.000Z'",
      '    action: >-',
      '      Task created',
      '      by maintainer',
      '  - action: Comment added',
    ]),
  );
});

test('whatever is read without the package is what the package reads', () => {
  const words = [
    'a',
    'é',
    'To Do',
    '7',
    '007',
    '2026-05-31',
    '[]',
    '>-',
    "'x: y'",
    '""',
    '.a/',
    '[a, b-1]',
    '[a,null]',
  ];
  const signs = [...` :#'"-[]{},&*!|>%@?~.\\/\t\u2028\x85\ufeff`, 'null', 'True', '.inf', '1e3'];
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...words), weight: 4 },
    fc.constantFrom(...signs),
  );
  const text = fc.array(piece, { maxLength: 3, size: 'xsmall' }).map((pieces) => pieces.join(''));
  const line = (...openings) =>
    fc.tuple(fc.constantFrom(...openings), text).map((parts) => parts.join(''));
  const entry = fc.oneof(
    line('a: ', 'b:  ', 'c_d: ', 'e:', 'Null: ').map((only) => [only]),
    fc.tuple(fc.constantFrom('f:', 'g: '), line('- ', '  - '), line('- ', '  - ', '  ', 'h: ')),
    fc.tuple(fc.constant('i: >-'), line('  '), line('  ', ' ', '   ', 'j: ')),
    fc.tuple(
      fc.constant('k:'),
      fc.oneof(line('- l: ', '  - l: ', '  -  l: '), fc.constant('  - l: >-')),
      line(
        '  m: ',
        '    m: ',
        '    l: ',
        '     m: ',
        '      ',
        '    ',
        '  - ',
        '  - m: ',
        '    - ',
      ),
    ),
  );

  const samples = fc.sample(fc.array(entry, { minLength: 1, maxLength: 2 }), {
    seed: 1,
    numRuns: 7000,
  });
  const flat = samples.map((entries) => sourceOf(entries.flat())).filter(readFlat);
  expect(flat.length).toBeGreaterThan(500);
  flat.forEach(expectSameAsPackage);
});
