import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../src/model/index.js';
import { tempFolder } from '../support/cli.js';
import { checkFiles, marks, ROOT } from '../support/engine.js';
import { BINARY, PAST } from './inputs.js';
import { describeStress, runBounded } from './support.js';

const MEGABYTES = `${LIMITS.fileBytes / 1024 / 1024} MB`;
const phraseFor = (limit) => `limit of ${limit === 'fileBytes' ? MEGABYTES : LIMITS[limit]}`;

/** Checks the boards in one run, and expects each to be stopped for this reason. */
function expectUnreadable(builders, reason) {
  const boards = builders.map((build) => build());
  const { status, findings } = runBounded(tempFolder(Object.assign({}, ...boards)), 'check');
  const stops = findings.filter(({ rule }) => rule === 'file-unreadable');
  const messages = boards.map((files) =>
    stops.filter(({ path }) => path in files).map(({ message }) => message),
  );
  expect(messages).toEqual(boards.map(() => [expect.stringContaining(reason)]));
  expect(status).toBe(1);
}

const { filesPerBoard, ...others } = PAST;

test('every limit has its inputs', () => {
  expect(Object.keys(PAST).sort()).toEqual(Object.keys(LIMITS).sort());
});

test.each(Object.keys(others))('a board past %s fails, and the limit is named', (limit) => {
  expectUnreadable(Object.values(PAST[limit]), phraseFor(limit));
});

test('a board past filesPerBoard fails, and the limit is named', () => {
  expectUnreadable([filesPerBoard.frame], phraseFor('filesPerBoard'));
});

describeStress('in every format that has a folder', () => {
  test.each(Object.keys(filesPerBoard))('%s has that limit too', (format) => {
    expectUnreadable([filesPerBoard[format]], phraseFor('filesPerBoard'));
  });
});

test('a board with binary content fails', () => {
  expectUnreadable(Object.values(BINARY), 'binary content');
});

describe('past the file size limit', () => {
  const huge = (text) => text.repeat(LIMITS.fileBytes / text.length + 1);

  test('Markdown that is no task list passes', () => {
    const files = {
      'CHANGELOG.md': huge('## 1.2.0\n\n- Mend the importer\n- Drop the fax number\n\n'),
      'docs/data.md': huge('| ID | Town |\n| --- | --- |\n| 1 | Ghent |\n\n'),
      'ROADMAP.md': huge('Next year we hope to do more.\n'),
    };
    expect(runBounded(tempFolder(files), 'check')).toMatchObject({ status: 0, files: [] });
  });

  test.each([
    ['is declared at its end', `${huge('- [ ] Mend the importer\n')}<!-- embridge v0.2.2 -->\n`],
    ['has fields and no declaration', huge('- Mend the importer\nprio: high, id: a1\n')],
  ])('an Embridge file that %s fails', async (_, text) => {
    expect(marks(await checkFiles({ 'plan.md': text }))).toEqual(['file-unreadable plan.md:1:1']);
  });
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
