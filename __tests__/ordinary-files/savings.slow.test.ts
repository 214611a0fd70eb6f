import { FORMATS } from '../../src/formats/index.js';
import { changesOf, reviewFiles } from '../support/engine.js';
import {
  brokenSample,
  cleanSample,
  exactPlace,
  isMisreading,
  readingOf,
  SAVINGS,
  variantOf,
} from './support.js';

describe.each(FORMATS.map(({ name }) => name))('%s', (format) => {
  const [clean, broken] = [cleanSample(format), brokenSample(format)];

  describe.each(Object.entries(SAVINGS))('saved with %s', (_, save) => {
    test('gives the same tasks, findings and places', async () => {
      for (const sample of [clean, broken]) {
        const saved = await variantOf(sample, save);
        expect(await readingOf(saved, exactPlace())).toEqual(await readingOf(sample, exactPlace()));
      }
    });

    test('passes review, with no task change and at most a warning about its tool', async () => {
      const outcome = await reviewFiles(broken, await variantOf(broken, save));
      expect(changesOf(outcome)).toEqual([]);
      expect(outcome.findings.filter((each) => each.new && !isMisreading(each))).toEqual([]);
      expect(outcome.conclusion).toBe('success');
    });
  });
});
