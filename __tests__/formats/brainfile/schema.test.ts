import fc from 'fast-check';
import { Meter } from '../../../src/formats/brainfile/parse/schema/meter.js';
import { compilePattern } from '../../../src/text/pattern.js';
import { checkFiles, fixture, marks, reviewFiles } from '../../support/engine.js';
import { edited, findingsIn, graded, HOME, page, settings, without } from './support.js';

const sample = fixture('brainfile/with-schema');
const messages = async (files) => (await checkFiles(files)).findings.map(({ message }) => message);

/** A board whose `x`, on line 5, is held to this schema. */
const holding = (value, schema, rest = {}) => ({
  'brainfile.md': settings('schema: s.json', `x: ${JSON.stringify(value)}`),
  's.json': JSON.stringify({ properties: { x: schema }, ...rest }, null, '\t'),
});

test('each problem is on its line, and names its task and the fix', async () => {
  const files = edited(
    edited(sample, 'brainfile.md', 'SUP-104', 'sup104'),
    'brainfile.md',
    ': support',
    ': sales',
  );
  expect(await findingsIn(files)).toEqual([
    'error schema-violation 10:19',
    'error schema-violation 11:19',
  ]);
  expect(await messages(files)).toEqual([
    'task-1: assignee "sales" breaks schemas/board.json. Use one of ["support","backend"].',
    'task-1: x-ticket "sup104" breaks schemas/board.json. It must match ^SUP-\\d+$.',
  ]);
});

test('what a built-in rule reports as an error is not said twice', async () => {
  const files = edited(sample, 'brainfile.md', / +title: Answer.*\n.*\n/, '');
  expect(await findingsIn(files)).toEqual([
    'error field-missing 8:9',
    'error schema-violation 8:9',
  ]);
  expect(await messages(files)).toContain('task-1 breaks schemas/board.json. Add "assignee".');
});

test("a type's schema, here in YAML and found from the root, applies to the tasks of that type", async () => {
  const files = {
    [HOME]: settings('types: { bug: { idPrefix: bug, schema: bug.yml } }'),
    'bug.yml': 'required: [steps]',
    '.brainfile/board/bug-1.md': page('id: bug-1', 'type: bug', 'title: Crash', 'column: todo'),
    '.brainfile/board/task-1.md': page('id: task-1', 'title: Mail', 'column: todo'),
  };
  expect(marks(await checkFiles(files))).toEqual([
    'brainfile/schema-violation .brainfile/board/bug-1.md:1:1',
  ]);
});

test.each([
  [{ 'a/b~': 1 }, { additionalProperties: false }, ['5:6']],
  [
    { 'x-a': 1, b: 1 },
    { patternProperties: { '^x-': { type: 'string' } }, additionalProperties: false },
    ['5:11', '5:14'],
  ],
  [{ Bad: 1, good: 1 }, { propertyNames: { pattern: '^[a-z]+$' } }, ['5:11']],
  [{ id: 'b' }, { dependencies: { id: { properties: { id: { pattern: 'a' } } } } }, ['5:11']],
  [7, { anyOf: [{ type: 'string' }, false, { type: 'array' }] }, ['5:4']],
  [[1, 2], { contains: { type: 'string' } }, ['5:1']],
  [[1, 'a'], { contains: { type: 'string' }, minContains: 2 }, ['5:1']],
  ['2026-02-30', { format: 'date', minLength: 11 }, ['5:5', '5:5']],
  ['😀😀', { maxLength: 2 }, []],
  [7, { pattern: 'a', minLength: 3 }, []],
])('%j under %j', async (value, schema, places) => {
  expect(await findingsIn(holding(value, schema))).toEqual(
    places.map((place) => `error schema-violation ${place}`),
  );
});

test('a reference by $id finds the file that has it', async () => {
  const files = {
    ...holding(
      7,
      { $ref: 'https://example.com/t.json#/$defs/text' },
      { $id: 'https://example.com/s.json', $defs: { t: { $ref: 't.json' } } },
    ),
    't.json': '{ "$id": "https://example.com/t.json", "$defs": { "text": { "type": "string" } } }',
  };
  expect(await findingsIn(files)).toEqual(['error schema-violation 5:4']);
});

describe('a change to a schema alone', () => {
  test('re-checks the board, also through a reference', async () => {
    const outcome = await reviewFiles(
      sample,
      edited(sample, 'schemas/task.json', '"support", ', ''),
    );
    expect(marks(outcome)).toEqual(['brainfile/schema-violation brainfile.md:10:19']);
    expect(outcome.conclusion).toBe('failure');
  });

  test('that allows one more value leaves an old finding old', async () => {
    const base = edited(sample, 'brainfile.md', ': support', ': sales');
    const outcome = await reviewFiles(
      base,
      edited(base, 'schemas/task.json', '"backend"', '"backend", "ops"'),
    );
    expect(outcome.conclusion).toBe('success');
  });

  test('that deletes it is noticed', async () => {
    const outcome = await reviewFiles(sample, without(sample, 'schemas/board.json'));
    expect(graded(outcome)).toEqual(['warning schema-not-found 2:9']);
  });
});

describe('a schema that cannot be applied', () => {
  test.each(['https://example.com/s.json', 'file:///s.json', '/s.json', '../s.json'])(
    '%s is outside the repository',
    async (name) => {
      const files = { 'brainfile.md': settings(`schema: ${name}`), 's.json': 'false' };
      expect(await findingsIn(files)).toEqual(['notice custom-schema 4:9']);
    },
  );

  test.each([
    [{ not: { $ref: 'https://example.com/t.json' } }, 'notice custom-schema 5:14'],
    [{ not: { $ref: '../t.json' } }, 'notice custom-schema 5:14'],
    [{ $ref: 'gone.json' }, 'warning schema-not-found 4:13'],
    [{ $ref: '#/nowhere' }, 'error config-invalid 1:1'],
    [{ pattern: '(' }, 'error config-invalid 1:1'],
    [{ pattern: '(a)\\1' }, 'error config-invalid 1:1'],
    [{ anyOf: 7 }, 'error config-invalid 1:1'],
  ])('%j', async (schema, expected) =>
    expect(await findingsIn(holding('a', schema))).toEqual([expected]),
  );

  test('broken JSON is an error on its line', async () => {
    const files = edited(sample, 'schemas/task.json', '"assignee"],', '"assignee"]');
    expect(marks(await checkFiles(files))).toEqual(['config-invalid schemas/task.json:3:3']);
  });
});

describe('bounded work', () => {
  const levels = Array.from({ length: 40 }, (_, level) => {
    const next = { $ref: `#/$defs/${level + 1}` };
    return { allOf: [next, next] };
  });

  test.each([
    ['references that double', holding(1, { $ref: '#/$defs/0' }, { $defs: { ...levels, 40: {} } })],
    ['a reference to itself', holding(1, { $ref: '#/properties/x' })],
    ['nested counts', holding('a', { pattern: '(((a?){999}){999}){999}' })],
  ])('stops at %s', async (_, files) => {
    expect(marks(await checkFiles(files))).toEqual(['file-unreadable s.json:1:1']);
  });

  test('stops at a long chain of files', async () => {
    const chain = Array.from({ length: 30 }, (_, index) => [
      `${index}.json`,
      `{ "$ref": "${index + 1}.json" }`,
    ]);
    const files = { ...holding(1, { $ref: '0.json' }), ...Object.fromEntries(chain) };
    expect(await messages(files)).toEqual([expect.stringContaining('limit of 25 files')]);
  });

  test('answers patterns on which backtracking would never end', async () => {
    const text = `${'a'.repeat(100)}!`;
    const schema = {
      patternProperties: { '^(a+)+$': false },
      additionalProperties: { pattern: '^(a|a)*$', format: 'url' },
    };
    expect(await messages(holding({ [text]: text }, schema))).toEqual([
      expect.stringContaining('must match ^(a|a)*$'),
    ]);
  });
});

test('a pattern matches exactly what RegExp matches', () => {
  const single = fc.constantFrom(
    'a',
    'b',
    '.',
    '[^a]',
    '[)|\\]]',
    '\\d',
    '\\p{Lu}',
    '\\|',
    '😀',
    '\\ud83d\\ude00',
    '\\x61',
  );
  const times = fc.constantFrom('', '', '*', '+', '?', '+?', '{2}', '{0,2}', '{2,}', '{0}');
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc
      .array(
        fc.oneof(
          { maxDepth: 3 },
          joined(single, times),
          fc.constantFrom('^', '$', '\\b', '|'),
          tie('group'),
        ),
        { maxLength: 4 },
      )
      .map((parts) => parts.join('')),
    group: fc.oneof(
      joined(fc.constantFrom('(', '(?:'), tie('pattern'), fc.constant(')'), times),
      joined(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('pattern'), fc.constant(')')),
    ),
  }));
  const text = fc.string({
    unit: fc.constantFrom('a', 'a', 'b', 'A', '1', '|', '😀'),
    maxLength: 6,
  });
  fc.assert(
    fc.property(pattern, text, (source, input) => {
      // Left to itself, V8 also tries to start in the middle of a surrogate pair.
      const native = new RegExp(`^.*?(?:${source})`, 'u');
      expect(compilePattern(source, new Meter())(input)).toBe(native.test(input));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
