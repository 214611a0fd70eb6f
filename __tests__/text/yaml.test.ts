import { LIMITS } from '../../src/model/index.js';
import { readFrontMatter } from '../../src/readers/front-matter/index.js';
import { applyEdits } from '../../src/text/edit.js';
import { readTextFile } from '../../src/text/text-file.js';
import { nearestNode, readYaml, toPlain } from '../../src/text/yaml/index.js';

const fileOf = (text) => readTextFile('a.md', Buffer.from(text));
const read = (text, options?) => readYaml(fileOf(text), options);

describe('values', () => {
  test.each([
    [['title'], '😀 Mail', '1:9-16'],
    [['rating'], '4.10', '2:9-13'],
    [['tags', 1], 'b', '3:11-12'],
    [['log', 0, 'on'], '2026-03-02', '5:9-19'],
    [['empty'], '', '6:1-6'],
  ])('%j keeps its text and place', (path, text, place) => {
    const { root } = read(
      'title: "😀 Mail"\nrating: 4.10\ntags: [a, b]\nlog:\n  - on: 2026-03-02\nempty:',
    );
    const node = nearestNode(root, path);
    expect([node.text, `${node.at.line}:${node.at.column}-${node.at.endColumn}`]).toEqual([
      text,
      place,
    ]);
  });

  test.each([
    [
      'aliases and merges',
      'a: &a { x: 1, y: 2 }\nb: { <<: *a, y: 3 }',
      { a: { x: 1, y: 2 }, b: { x: 1, y: 3 } },
    ],
    ['a string continued without an indent', 'a: "one\ntwo"', { a: 'one two' }],
    ['a list continued without an indent', 'a: [\nb,\nc\n]', { a: ['b', 'c'] }],
    ['a key with no value in braces', 'a: { b }', { a: { b: null } }],
  ])('%s', (_, text, plain) => {
    expect(toPlain(read(text).root)).toEqual(plain);
  });

  test('a repaired line keeps the columns of the file', () => {
    const { root } = read('assignee: @backend', { repair: (line) => line.replace(/@\w+/, "'$&'") });
    expect(nearestNode(root, ['assignee'])).toMatchObject({
      text: '@backend',
      at: { column: 11, endColumn: 19 },
    });
  });

  test('a file of comments has no root', () => {
    expect(read('# nothing')).toEqual({ root: null });
  });
});

describe('errors', () => {
  test.each([
    ['a: 1\nb: 2\na: 3', 3, 'is repeated'],
    ['a: 1\nb: *c', 2, 'no anchor'],
    ['a: 1\n---\nb: 2', 2, 'second YAML document'],
    ['a: 1\nb: !!js/function f', 2, 'tag'],
    ['a:\n\tb: 1', 2, 'Tabs'],
  ])('%j is refused on line %i', (text, line, reason) => {
    expect(read(text).error).toMatchObject({
      at: { line },
      reason: expect.stringContaining(reason),
    });
  });

  test.each([
    'Mail: add bounces',
    '[WIP] Mail',
    "@backend's mail",
    '`mail` fails',
    '*Mail* fails',
    'Mail:',
  ])('the unquoted title %s is fixed', (title) => {
    const text = `id: 1\ntitle: ${title}\nstatus: Done\n`;
    const fixed = applyEdits(Buffer.from(text), [read(text).error.fix]);
    expect(toPlain(read(fixed).root)).toEqual({ id: 1, title, status: 'Done' });
  });

  test.each(['"Mail', 'Mail: bounces # later'])('the title %s has no certain fix', (title) => {
    const { error } = read(`title: ${title}\n`);
    expect(error.reason).toContain('single quotes');
    expect(error.fix).toBeUndefined();
  });

  test.each([
    ['note: `mail` fails', { note: '`mail` fails' }],
    ['next-step: Ask: who pays', { 'next-step': 'Ask: who pays' }],
    ['files:\n  - `mail.ts`', { files: ['`mail.ts`'] }],
  ])('%j is fixed, whatever its key', (text, plain) => {
    const fixed = applyEdits(Buffer.from(text), [read(text).error.fix]);
    expect(toPlain(read(fixed).root)).toEqual(plain);
  });

  test('of two such lines in a row, the first is fixed', () => {
    expect(read('a: `x` y\nb: `z` y').error.fix).toMatchObject({
      at: { line: 1 },
      text: "'`x` y'",
    });
  });

  test.each(['tags: [a, b: c', 'owner: *team', 'a: b: c\n  d: e'])('%j has no fix', (text) => {
    expect(read(text).error.fix).toBeUndefined();
  });

  test('reading leaves stack traces as they were', () => {
    read('a: b: c');
    expect(Error.stackTraceLimit).toBeGreaterThan(0);
  });
});

describe('limits', () => {
  const lines = (count, line) =>
    Array.from({ length: count }, (_, index) => line(index)).join('\n');
  const brackets = (depth, inner) => '['.repeat(depth) + inner + ']'.repeat(depth);

  test('nesting may reach its limit', () => {
    expect(read(brackets(LIMITS.nestingDepth, 'a')).root.kind).toBe('list');
  });

  test.each([
    [
      'aliases expand past',
      `a0: &a0 x\n${lines(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`,
    ],
    ['nesting depth limit', brackets(LIMITS.nestingDepth + 1, 'a')],
    ['nesting depth limit', '[a, '.repeat(20_000)],
    ['nesting depth limit', lines(1000, (n) => `${' '.repeat(n)}a:`)],
    ['nesting depth limit', `a: &a ${brackets(60, 'x')}\nb: ${brackets(60, '*a')}`],
    ['YAML size limit', '- a\n'.repeat(LIMITS.yamlTokens / 4)],
  ])('%s (%#)', (limit, text) => {
    expect(() => read(text)).toThrow(limit);
  });
});

describe('front matter', () => {
  test('has the lines of its file', () => {
    const { map, closingLine } = readFrontMatter(fileOf('---\nid: 1\n---\nbody: 2'));
    expect([toPlain(map), nearestNode(map, ['id']).at.line, closingLine]).toEqual([
      { id: 1 },
      2,
      3,
    ]);
  });

  test.each([
    ['# Title', 'front-matter-invalid', 'no front matter'],
    ['---js\nid: 1\n---', 'front-matter-invalid', 'no front matter'],
    ['---\nid: 1', 'front-matter-invalid', 'never closed'],
    ['---\n---', 'front-matter-invalid', 'no fields'],
    ['---\n- a\n---', 'front-matter-invalid', 'no fields'],
    [`---\na: ${'['.repeat(500)}\n---`, 'file-unreadable', 'nesting depth'],
  ])('%#: gives a problem and does not throw', (text, rule, message) => {
    expect(readFrontMatter(fileOf(text)).problem).toMatchObject({
      rule,
      message: expect.stringContaining(message),
    });
  });
});
