import { FORMATS } from '../../src/formats/index.js';
import { unique } from '../../src/model/index.js';
import { mapFiles } from '../support/writers.js';
import { changesOf, checkFiles, marks, reviewFiles, tasksOf } from '../support/engine.js';
import { cleanSample, faultySample, rulesBrokenIn, SAVINGS } from './support.js';

/** The rules that warn of what tasklint reads as meant, and the format's own tool does not. */
const MISREADING = /\/tool-misreads$|^frame\/field-case$|^embridge\/unknown-registry-list$/;
const isMisreading = ({ rule }) => MISREADING.test(rule);
const inMarkdown = (change) => (text, path) => (path.endsWith('.md') ? change(text) : text);

/** All that a check makes of the files, apart from warnings about the format's own tool. */
async function readingOf(files, shift = 0) {
  const where = ({ path, line, column, endColumn }) =>
    `${path}:${line - shift}:${column}-${endColumn}`;
  const shown = (value) => value && `${value.text} at ${where(value.at)}`;
  const tasks = (await tasksOf(files)).map((task) => ({
    title: task.title,
    line: task.at.line - shift,
    values: [task.id, task.status, task.priority, task.rating, task.assignee].map(shown),
    links: [task.parent, ...task.dependencies].map(shown),
    done: task.done,
    fields: Object.fromEntries(task.fields),
  }));
  const { findings } = await checkFiles(files);
  return {
    tasks,
    findings: findings
      .filter((finding) => !isMisreading(finding))
      .map((finding) => `${finding.rule} ${finding.task} ${where(finding)}`),
  };
}

describe.each(FORMATS.map(({ name }) => name))('%s', (format) => {
  const [clean, faulty] = [cleanSample(format), faultySample(format)];
  let expected;
  beforeAll(async () => {
    expected = [await readingOf(clean), await readingOf(faulty)];
  });
  const readBoth = (change, shift) =>
    Promise.all([clean, faulty].map((files) => readingOf(mapFiles(files, change), shift)));

  test('has samples with tasks, without findings and with them', async () => {
    expect(expected[0].tasks.length).toBeGreaterThan(2);
    expect(marks(await checkFiles(clean))).toEqual([]);
    const rules = (await checkFiles(faulty)).findings.map(({ rule }) => rule);
    expect(unique(rules)).toEqual(expect.arrayContaining(rulesBrokenIn(format)));
  });

  describe.each(Object.entries(SAVINGS))('saved with %s', (_, save) => {
    test('gives the same tasks, findings and places', async () => {
      expect(await readBoth(save)).toEqual(expected);
    });

    test('passes review, with no task change and at most a warning about its tool', async () => {
      const outcome = await reviewFiles(faulty, mapFiles(faulty, save));
      expect(changesOf(outcome)).toEqual([]);
      expect(outcome.findings.filter((each) => each.new && !isMisreading(each))).toEqual([]);
      expect(outcome.conclusion).toBe('success');
    });
  });

  test.each([
    ['headings', /^#+ [A-Z][a-z]+(?: [A-Z][a-z]+)*$/gm],
    ['labels', /^\*\*[\w -]+\*\*|^\| ID .*|^ +- (?:added|resolved|dep):/gm],
  ])('reads %s in capitals', async (_, pattern) => {
    const folded = (readings) => JSON.stringify(readings, null, 1).toLowerCase();
    const shout = inMarkdown((text) => text.replace(pattern, (found) => found.toUpperCase()));
    expect(folded(await readBoth(shout))).toEqual(folded(expected));
  });

  test('keeps its columns after accents, CJK and emoji', async () => {
    const { title } = expected[1].tasks.find(({ done }) => !done);
    const wider = `${title} déjà 日本語 🎉`;
    const files = mapFiles(
      faulty,
      inMarkdown((text) => text.replaceAll(title, wider)),
    );
    const markedIn = async (sample) => {
      const { findings } = await checkFiles(sample);
      const values = (await tasksOf(sample)).flatMap(({ id, priority }) => [id?.at, priority?.at]);
      return [...findings, ...values.filter(Boolean)].map(({ path, line, column, endColumn }) =>
        sample[path].split('\n')[line - 1].slice(column - 1, endColumn - 1),
      );
    };
    expect((await tasksOf(files)).map((task) => task.title)).toContain(wider);
    expect(await markedIn(files)).toEqual(await markedIn(faulty));
  });

  // The other formats keep their tasks in front matter, or give a first line a meaning.
  if (format !== 'tasklist' && format !== 'checklist') return;
  test.each([
    ['a title', '# Shop\n\n'],
    ['front matter', '---\ntitle: Shop\n---\n'],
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

describe("a TaskList.md's tables", () => {
  const rows = (change) => (text) => text.replace(/^\|.*/gm, change);
  const swapped = (row) => row.replace(/^(\|[^|]*)(\|[^|]*)(\|[^|]*)/, '$3$1$2');
  const withoutPlaces = (reading, places) => JSON.stringify(reading, null, 1).replace(places, '');
  const COLUMNS = /:\d+-\d+/g;

  test.each([
    ['no outer pipes', rows((row) => row.slice(2, -2)), COLUMNS],
    ['alignment marks', rows((row) => row.replaceAll('---', ':-:')), /^$/],
    ['escaped pipes', (text) => text.replace('| Refund an order', '| Refund \\| void'), COLUMNS],
    ['reordered columns', rows(swapped), COLUMNS],
    [
      'empty rows',
      (text) => text.replace(/\|\n\n/g, '|\n| | | | | | |\n\n'),
      /:\d+(?=:)|"line": \d+/g,
    ],
  ])('read the same with %s', async (_, change, moved) => {
    const faulty = faultySample('tasklist');
    const changed = mapFiles(faulty, change);
    expect(changed).not.toEqual(faulty);
    expect(withoutPlaces(await readingOf(changed), moved)).toEqual(
      withoutPlaces(await readingOf(faulty), moved),
    );
  });
});
