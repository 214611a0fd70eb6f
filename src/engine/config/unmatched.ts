import { unique, type FilesEntry } from '../../model/index.js';
import { nearest } from '../../text/nearest.js';
import { foldersAbove } from '../../text/paths.js';
import { didYouMean, quote } from '../../text/wording.js';
import { takenBy } from './globs.js';
import type { Revision } from '../revisions/revision.js';
import { ignoredBy, type Config } from './config.js';

/** A note for each `files` entry that takes in no file, as a typo would switch the check off. */
export function unmatchedEntries(config: Config, revision: Revision): string[] {
  // Listing the rest of a very large repository would cost requests.
  if (revision.listing.unopened.size > 0) return [];
  const { paths } = revision;
  const isIgnored = ignoredBy(config);
  return config.files.flatMap((entry) => {
    const matches = paths.filter(takenBy(entry.glob));
    if (matches.some((path) => !isIgnored(path))) return [];
    const opening = `The glob ${quote(entry.glob)} under "files" matches`;
    if (matches.length > 0) return `${opening} only ignored files, so none of them is checked.`;
    const hint =
      didYouMean(corrected(entry, paths)) || ' Globs start at the root of the repository.';
    return `${opening} no file.${hint}`;
  });
}

/** The glob with a typo fixed in the part before its first wildcard, if it then matches. */
function corrected({ glob }: FilesEntry, paths: readonly string[]): string | undefined {
  const fixed = /^[^*?[{(]*(?=\/|$)/.exec(glob)?.[0] ?? '';
  const meant = nearest(fixed, fixed === glob ? paths : unique(paths.flatMap(foldersAbove)));
  const suggestion = meant && meant + glob.slice(fixed.length);
  return suggestion && paths.some(takenBy(suggestion)) ? quote(suggestion) : undefined;
}
