import { FORMATS } from '../../src/formats/index.js';
import { changesOf, reviewFiles } from '../support/engine.js';
import { mapFiles } from '../support/writers.js';
import { brokenSample, inMarkdown, isMisreading, readingOf } from './support.js';
import { variantOf, withLongerTitle } from './support.js';

const NAMES = FORMATS.map(({ name }) => name);

/** Formatters escape each of these marks. */
const MARKS = 'for user_id [v2] 2*3';
/** Formatters write these in another way, which shows the same. */
const MARKUP = '*soon* or __now__ at https://example.com/a_b and www.example.com';
const untidy = inMarkdown((text) => text.replaceAll('\n\n', '\n\n\n'));
const pathOnly = ({ path }) => path;

/** Tests that every format reads the same after `formatter(text)`. */
export function testFormatter(formatter) {
  describe.each(NAMES)('%s', (format) => {
    let written, formatted;
    beforeAll(async () => {
      const { files } = await withLongerTitle(brokenSample(format), MARKS);
      written = mapFiles(files, untidy);
      formatted = await variantOf(written, inMarkdown(formatter));
    });

    test('gives the same tasks and findings', async () => {
      expect(await readingOf(formatted, pathOnly)).toEqual(await readingOf(written, pathOnly));
    });

    test('passes review, with no task change and at most warnings about its tool', async () => {
      const outcome = await reviewFiles(written, formatted);
      expect(changesOf(outcome)).toEqual([]);
      expect(outcome.findings.filter((each) => each.new && !isMisreading(each))).toEqual([]);
      expect(outcome.conclusion).toBe('success');
    });

    test('renames no task whose title has emphasis or addresses', async () => {
      const { files } = await withLongerTitle(brokenSample(format), MARKUP);
      const outcome = await reviewFiles(
        files,
        await variantOf(mapFiles(files, untidy), inMarkdown(formatter)),
      );
      expect(changesOf(outcome)).toEqual([]);
    });
  });
}
