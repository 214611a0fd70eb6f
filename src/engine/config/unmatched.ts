import { unique } from '../../model/index.js';
import { nearest } from '../../text/nearest.js';
import { foldersAbove } from '../../text/paths.js';
import { didYouMean, quote } from '../../text/wording.js';
import { matching, takenBy, type PathTest } from './globs.js';
import type { Revision } from '../revisions/revision.js';
import { ignoredBy, type Config } from './config.js';

/** A note for each glob under `files` or `overrides` that takes in no file, as a typo would switch the check off. */
export function unmatchedEntries(config: Config, revision: Revision): string[] {
  // Listing the rest of a very large repository would cost requests.
  if (revision.listing.unopened.size > 0) return [];
  const { paths } = revision;
  const isIgnored = ignoredBy(config);
  const ofFiles = config.files.flatMap((entry) => {
    const matches = paths.filter(takenBy(entry.glob));
    if (matches.some((path) => !isIgnored(path))) return [];
    const opening = `The glob ${quote(entry.glob)} under "files" matches`;
    if (matches.length > 0) return `${opening} only ignored files, so none of them is checked.`;
    return `${opening} no file.${hintOn(entry.glob, paths, takenBy)}`;
  });
  const testOf = (glob: string): PathTest => matching([glob]);
  const ofOverrides = config.overrides
    .flat()
    .filter((glob) => !glob.startsWith('!') && !paths.some(testOf(glob)))
    .map(
      (glob) =>
        `The glob ${quote(glob)} under "overrides" matches no file.${hintOn(glob, paths, testOf)}`,
    );
  return [...ofFiles, ...ofOverrides];
}

/** Suggests the glob with a typo fixed in the part before its first wildcard, if it then matches. */
function hintOn(
  glob: string,
  paths: readonly string[],
  testOf: (glob: string) => PathTest,
): string {
  const fixed = /^[^*?[{(]*(?=\/|$)/.exec(glob)?.[0] ?? '';
  const folders = unique(paths.flatMap(foldersAbove));
  const meant = nearest(fixed, fixed === glob ? [...paths, ...folders] : folders);
  const suggestion = meant && meant + glob.slice(fixed.length);
  return suggestion && paths.some(testOf(suggestion))
    ? didYouMean(quote(suggestion))
    : ' Globs start at the root of the repository.';
}
