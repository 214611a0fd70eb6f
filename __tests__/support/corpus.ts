import { join } from 'node:path';

/** Tests against real files from other projects, which are read where `TASKLINT_CORPUS` says. */
export function describeCorpus(format, define) {
  const corpus = process.env.TASKLINT_CORPUS;
  if (corpus) describe(`the ${format} corpus`, () => define(join(corpus, format)));
  else test.skip(`the ${format} corpus (TASKLINT_CORPUS is not set)`, () => {});
}
