import { unique } from '../../../model/index.js';
import type { FilesEntry, ParserProblem, TextFile } from '../../../model/index.js';
import { looseKey } from '../../../readers/fields/index.js';
import type { TaskFile } from '../../../readers/front-matter/index.js';
import { locateLine } from '../../../text/locate.js';
import { nearest } from '../../../text/nearest.js';
import { didYouMean, quote } from '../../../text/wording.js';

const rule = 'task-files/key-missing';

/**
 * The problems of a `files` entry that does not fit its files.
 * @param files All the board's files, of which `taskFiles` hold tasks.
 */
export function entryProblems(
  { glob, fields = {} }: FilesEntry,
  files: readonly TextFile[],
  taskFiles: readonly TaskFile[],
): ParserProblem[] {
  if (files[0] && taskFiles.length === 0) {
    const message = `No file here that matches ${quote(glob)} has front matter or a status line, so no task was checked. Correct the glob or the format.`;
    return [{ rule, at: locateLine(files[0], 1), message }];
  }
  const readable = taskFiles.filter(({ frontMatter }) => frontMatter);
  const [first] = readable;
  if (!first) return [];
  const keys = unique(readable.flatMap((each) => [...(each.frontMatter?.entries.keys() ?? [])]));
  const present = new Set(keys.map(looseKey));
  return Object.entries(fields).flatMap(([field, key]) => {
    const meant = nearest(key, keys);
    // A board may well have no dependencies yet.
    if (present.has(looseKey(key)) || (field === 'depends' && !meant)) return [];
    const hint = didYouMean(meant) || ' Correct one or the other.';
    const message = `The configuration gives ${quote(key)} as the key for "${field}", but no file on this board has it.${hint}`;
    return { rule, at: locateLine(first.file, 1), value: key, message };
  });
}
