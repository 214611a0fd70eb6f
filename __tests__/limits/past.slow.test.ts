import { LIMITS } from '../../src/model/index.js';
import { tempFolder } from '../support/cli.js';
import { checkFiles, marks } from '../support/engine.js';
import { BINARY, PAST } from './inputs.js';
import { describeStress, expectUnreadable, phraseFor, runBounded } from './support.js';

const { filesPerBoard, ...others } = PAST;

test.each(Object.keys(others))('a board past %s fails, and the limit is named', (limit) => {
  expectUnreadable(Object.values(PAST[limit]), phraseFor(limit));
});

test('a board past filesPerBoard fails, and the limit is named', () => {
  expectUnreadable([filesPerBoard.frame], phraseFor('filesPerBoard'));
});

test('a board with binary content fails', () => {
  expectUnreadable(Object.values(BINARY), 'binary content');
});

describeStress('in every format that has a folder', () => {
  test.each(Object.keys(filesPerBoard))('%s has that limit too', (format) => {
    expectUnreadable([filesPerBoard[format]], phraseFor('filesPerBoard'));
  });
});

describe('past the file size limit', () => {
  const huge = (text) => text.repeat(LIMITS.fileBytes / text.length + 1);

  test('Markdown that is no task list passes', () => {
    const files = {
      'CHANGELOG.md': huge('## 1.2.0\n\n- Fix the importer\n- Drop the fax number\n\n'),
      'docs/data.md': huge('| ID | Town |\n| --- | --- |\n| 1 | Ghent |\n\n'),
      'ROADMAP.md': huge('Next year we hope to do more.\n'),
    };
    expect(runBounded(tempFolder(files), 'check')).toMatchObject({ status: 0, files: [] });
  });

  test.each([
    ['is declared at its end', `${huge('- [ ] Fix the importer\n')}<!-- embridge v0.2.2 -->\n`],
    ['has fields and no declaration', huge('- Fix the importer\nprio: high, id: a1\n')],
  ])('an Embridge file that %s fails', async (_, text) => {
    expect(marks(await checkFiles({ 'plan.md': text }))).toEqual(['file-unreadable plan.md:1:1']);
  });
});
