import { describeCorpus } from '../support/corpus.js';
import { readFolder } from '../support/engine.js';
import { fileOf, structureInPieces, structureOfWhole } from '../text/markdown/whole-text.js';

describeCorpus('tasklist', (folder) => {
  const files = Object.entries(readFolder(folder)).filter(([path]) => path.endsWith('.md'));

  test.each(files)('%s has the same structure in pieces as when parsed whole', (_, text) => {
    const file = fileOf(`\n${text}`);
    expect(structureInPieces(file)).toEqual(structureOfWhole(file));
  });
});
