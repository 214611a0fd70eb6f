import { FORMATS } from '../../src/formats/index.js';
import { unique } from '../../src/model/index.js';
import { IN_MARKDOWN } from '../support/writers.js';
import { checkFiles, marks, tasksOf } from '../support/engine.js';
import {
  brokenSample,
  cleanSample,
  inMarkdown,
  exactPlace,
  readingOf,
  rulesBrokenIn,
  SAVINGS,
  variantOf,
  withLongerTitle,
} from './support.js';

/** For each format that has any: the labels and marks that it reads in either case. */
const LABELS = {
  'backlog-md': /(?<=^status: ).*|(?<=^priority: )(?:low|medium|high)$/gm,
  checklist: /\[x\]/g,
  embridge: /(?<=^|, )(?:id|prio|tags|due|status|assignee):|\[x\]/gm,
  frame: /^ +- (?:added|resolved|dep|ref|spec|note):/gm,
  kiro: /\[x\]|_Requirements:/g,
  openspec: /\[x\]/g,
  'spec-kit': /\[x\]/g,
  table: /^\| ID .*/gm,
  'task-files': /(?<=^status: ).*/gm,
  tasklist: /^\*\*[\w -]+\*\*|^\| ID .*/gm,
};

describe.each(FORMATS.map(({ name }) => name))('%s', (format) => {
  const [clean, broken] = [cleanSample(format), brokenSample(format)];
  let expected;
  beforeAll(async () => {
    expected = [await readingOf(clean, exactPlace()), await readingOf(broken, exactPlace())];
  });
  const readBoth = async (change, shift) => [
    await readingOf(await variantOf(clean, change), exactPlace(shift)),
    await readingOf(await variantOf(broken, change), exactPlace(shift)),
  ];

  test('has samples with tasks, without findings and with them', async () => {
    expect(expected[0].tasks.length).toBeGreaterThan(2);
    expect(marks(await checkFiles(clean))).toEqual([]);
    const rules = (await checkFiles(broken)).findings.map(({ rule }) => rule);
    expect(unique(rules)).toEqual(expect.arrayContaining(rulesBrokenIn(format)));
  });

  // savings.slow.test.ts has every other way of saving a file.
  test('reads UTF-16 with CRLF line ends', async () => {
    expect(await readBoth(SAVINGS['UTF-16 and CRLF'])).toEqual(expected);
  });

  test.each([
    ['headings', /^#+ [A-Z][a-z]+(?: [A-Za-z]+)*$/gm],
    ...(format in LABELS ? [['labels', LABELS[format]]] : []),
  ])('reads %s in capitals', async (_, pattern) => {
    const folded = (readings) => JSON.stringify(readings, null, 1).toLowerCase();
    const shout = inMarkdown((text) => text.replace(pattern, (found) => found.toUpperCase()));
    expect(folded(await readBoth(shout))).toEqual(folded(expected));
  });

  test('keeps its columns after accents, CJK and emoji', async () => {
    const { files, title } = await withLongerTitle(broken, 'déjà 日本語 🎉');
    const markedIn = async (sample) => {
      const { findings } = await checkFiles(sample);
      const values = (await tasksOf(sample)).flatMap(({ id, priority }) => [id?.at, priority?.at]);
      return [...findings, ...values.filter(Boolean)].map(({ path, line, column, endColumn }) =>
        sample[path].split('\n')[line - 1].slice(column - 1, endColumn - 1),
      );
    };
    expect((await tasksOf(files)).map((task) => task.title)).toContain(title);
    expect(await markedIn(files)).toEqual(await markedIn(broken));
  });

  // The other formats keep their tasks in front matter, or give a first line a meaning.
  if (!IN_MARKDOWN.includes(format)) return;
  test.each([
    ['a title', '# Shop\n\n'],
    ['front matter', '---\ntitle: Shop\n---\n'],
    ['a rule', '---\n\n'],
    ['text between two rules', '---\nNote: read this.\n\nIt takes a minute.\n\n---\n'],
    ['link definitions', '[guide]: docs/guide.md\n[//]: # (a `note)\n\n'],
    ['a footnote', '[^1]: Read this.\n\n    It takes a minute.\n\n'],
    ['prose', 'Read this first.\nIt takes a minute.\n\n'],
  ])('reads past %s', async (_, opening) => {
    const shift = opening.split('\n').length - 1;
    expect(
      await readBoth(
        inMarkdown((text) => opening + text),
        shift,
      ),
    ).toEqual(expected);
  });
});

test('a variant that leaves its sample unchanged is an error', async () => {
  await expect(variantOf(cleanSample('checklist'), (text) => text)).rejects.toThrow('unchanged');
});

// YAML keys are exact, so these formats must say that one in capitals was not read.
test.each(['atrium', 'backlog-md', 'brainfile'])('%s reports a key in capitals', async (format) => {
  const shout = inMarkdown((text) => text.replace(/^priority:/m, 'PRIORITY:'));
  const files = await variantOf(cleanSample(format), shout);
  const { findings } = await checkFiles(files);
  expect(findings.map(({ message }) => message)).toContainEqual(expect.stringMatching(/priority/));
});

describe("a TaskList.md's tables", () => {
  const rows = (change) => (text) => text.replace(/^\|.*/gm, change);
  const swapped = (row) => row.replace(/^(\|[^|]*)(\|[^|]*)(\|[^|]*)/, '$3$1$2');
  const lineOnly = ({ line }) => line;
  const columnsOnly = ({ column, endColumn }) => `${column}-${endColumn}`;

  test.each([
    ['no outer pipes', rows((row) => row.slice(2, -2)), lineOnly],
    ['alignment marks', rows((row) => row.replaceAll('---', ':-:')), exactPlace()],
    ['escaped pipes', (text) => text.replace('| Refund an order', '| Refund \\| void'), lineOnly],
    ['reordered columns', rows(swapped), lineOnly],
    ['empty rows', (text) => text.replace(/\|\n\n/g, '|\n| | | | | | |\n\n'), columnsOnly],
  ])('read the same with %s', async (_, change, where) => {
    const broken = brokenSample('tasklist');
    const changed = await variantOf(broken, change);
    expect(await readingOf(changed, where)).toEqual(await readingOf(broken, where));
  });
});
