import fc from 'fast-check';
import { readDocument } from '../../../src/formats/embridge/parse/document.js';
import { readTextFile } from '../../../src/text/text-file.js';
import { changesOf, checkFiles, fixture, reviewFiles, tasksOf } from '../../support/engine.js';
import { BLANK_LINES, TAG, bare, plan, spotsIn, titlesIn } from './support.js';

const parse = (files) => readDocument(readTextFile('plan.md', Buffer.from(files['plan.md'])));
const outline = async (files) =>
  (await tasksOf(files)).map(({ id, at, status, done, owner }) =>
    [at.line, id?.text, status.text, done, owner?.at.line].join('|'),
  );

test('reads tasks, and not attachments, in marker mode', async () => {
  expect(await outline(fixture('embridge/clean'))).toEqual([
    '3|g1ft0cd|Backlog|false|',
    '5|m3nu0fr|Backlog|false|',
    '10|r3try0p|review|false|',
    '14|st0r3at|done|true|10',
    '16|m41l0cu|Doing|false|10',
    '21|d3l1v0d|Done|true|',
  ]);
  expect(await spotsIn(fixture('embridge/clean'))).toEqual([]);
});

test('a task has its tags, and as text all its lines but those of its subtasks', async () => {
  const own = ['- A', 'keywords: "web, auth", size: 3', '> Soon', '  - [Plan](a.pdf)'];
  const [first, second] = await tasksOf(plan(...own, '  - B', '', '# Done'));
  expect(first).toMatchObject({ tags: ['web', 'auth'], text: own.join('\n') });
  expect([first.fields.get('size'), second.text]).toEqual(['3', '  - B']);
});

test('reads bare lines in blank-lines mode', async () => {
  expect(await outline(fixture('embridge/blank-lines'))).toEqual([
    '5|fr33z3b|done|true|',
    '8|n0t3s0w|Release|false|',
    '12||Release|false|8',
    '14||Release|false|',
  ]);
  expect(await spotsIn(fixture('embridge/blank-lines'))).toEqual([]);
});

test('keeps prose and quotes under a heading as its preamble', () => {
  const [list] = parse(bare('# Doing', 'wip: 3', '> Be quick', 'id: x', BLANK_LINES)).lists;
  expect([[...list.fields.keys()], list.preamble]).toEqual([['wip'], ['> Be quick', 'id: x']]);
});

test('a description may hold quotes, blank lines, headings and items', async () => {
  const files = plan('- Log in', '"Say ""hi"":', '', '# Steps', ' - one", id: a1');
  const [item, ...others] = parse(files).items;
  expect(item.description).toBe('Say "hi":\n\n# Steps\n - one');
  expect([item.fields.get('id').value.text, others]).toEqual(['a1', []]);
  expect(await spotsIn(files)).toEqual([]);
});

test('a comment goes to the open item of its indent, and runs on at its depth', () => {
  const lines = ['- A', '  - B', '> @qa [May]: one', '> two', '>> three', '     > [June] : four'];
  const comments = parse(plan(...lines)).items.map((item) => item.comments);
  expect(comments).toEqual([
    [
      { line: 3, replyDepth: 1, author: 'qa', timestamp: 'May', text: 'one\ntwo' },
      { line: 5, replyDepth: 2, author: null, timestamp: null, text: 'three' },
    ],
    [{ line: 6, replyDepth: 1, author: null, timestamp: 'June', text: 'four' }],
  ]);
});

test('only a title that is one whole link is an attachment', async () => {
  const files = plan('- ![](a.png)', '- [a\\]](b\\))', '- [a](b) c', '- [a]()');
  expect(await titlesIn(files)).toEqual(['[a](b) c', '[a]()']);
});

test('the last block of document metadata outranks other blocks and tags', () => {
  const { metadata, version } = parse(bare('<!-- title: A -->', '- x', '<!-- Title : B -->', TAG));
  expect([metadata.entries.title.text, version.text]).toEqual(['B', '0.2.2']);
});

test('warns of one stray byte in a UTF-8 file, but not of a written U+FFFD', async () => {
  const saved = (bytes) => ({
    'plan.md': Buffer.concat([Buffer.from(`${TAG}\n- Café\n- Zo`), bytes]),
  });
  expect(await spotsIn(saved(Buffer.from([0xeb])))).toEqual(['tool-misreads 3:1']);
  expect(await spotsIn(saved(Buffer.from('\ufffd')))).toEqual([]);
});

test('names the limit on nesting', async () => {
  const lines = Array.from({ length: 101 }, (_, depth) => `${'  '.repeat(depth)}- a`);
  expect(await spotsIn(plan(...lines.slice(0, 100)))).toEqual([]);
  expect(await spotsIn(plan(...lines))).toEqual(['file-unreadable 101:1']);
});

describe.each(['clean', 'blank-lines', 'mistakes'])('the %s sample', (name) => {
  const files = fixture(`embridge/${name}`);
  const [[path, text]] = Object.entries(files);

  test.each([
    ['a BOM', `\ufeff${text}`, false],
    ['CRLF', text.replaceAll('\n', '\r\n'), false],
    ['CR', text.replaceAll('\n', '\r'), false],
    ['trailing spaces', text.replaceAll('\n', '  \n'), false],
    ['no final newline', text.trimEnd(), false],
    ['capital keys', text.replace(/(?<=^|, |<!-- )[a-z]+:/gm, (key) => key.toUpperCase()), false],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le'), true],
    ['no-break spaces', text.replaceAll('- [', '-\u00a0['), true],
  ])('reads the same with %s', async (_, variant, isMisread) => {
    const saved = { [path]: variant };
    const found = await spotsIn(saved);
    const others = found.filter((spot) => !spot.startsWith('tool-misreads'));
    expect(others).toEqual(await spotsIn(files));
    expect(found.length - others.length).toBe(isMisread ? 1 : 0);
    expect(await outline(saved)).toEqual(await outline(files));
    expect(changesOf(await reviewFiles(files, saved))).toEqual([]);
  });
});

test('any mix of its syntax gives findings that lie inside the file', async () => {
  const pieces = [
    '- ',
    '1. ',
    '* ',
    '[ ] ',
    '[x]',
    '# ',
    '> ',
    '"',
    ', ',
    ' ',
    'id:',
    'tags: ',
    'a',
  ];
  const wholeLines = [
    '',
    '<!--',
    '-->',
    TAG,
    BLANK_LINES,
    '<<<<<<< a',
    '>>>>>>> b',
    'lists: "a" b',
  ];
  const line = fc.oneof(
    { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 }) },
    fc.constantFrom(...wholeLines),
  );
  const settings = { '.github/tasklint.yml': 'files: [{ glob: plan.md, format: embridge }]' };
  const property = fc.asyncProperty(fc.array(line, { minLength: 1 }), async (lines) => {
    const { findings } = await checkFiles({ ...bare(...lines), ...settings });
    for (const at of findings.flatMap((finding) => [finding, finding.fix?.at ?? []].flat())) {
      expect(at.column).toBeLessThanOrEqual(lines[at.line - 1].length + 1);
      expect(at.endColumn).toBeLessThanOrEqual(lines[at.endLine - 1].length + 1);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
