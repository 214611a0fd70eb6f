import { fileNameOf, folderOf } from '../../../text/paths.js';

/** A number, perhaps with a prefix, before the words of a title. A date goes on with digits. */
const LEADING_ID = /^(?:[A-Z]+-?|(?:task|issue|ticket|bug)-)?\d+(?:\.\d+)*(?=[-_ ]+[^\d_ -])/;
/** Where each task is a folder, its file has one of these names. */
const GENERAL_NAME = /^(?:readme|index|task|ticket|issue)$/i;

/**
 * The id that a file's name gives: `beans-x1--log-in.md` gives `beans-x1`, `012-log-in.md` gives
 * `012`, and `log-in.md` gives `log-in`.
 */
export function idInName(path: string): string {
  const stem = fileNameOf(path).replace(/\.\w+$/, '');
  const name = GENERAL_NAME.test(stem) ? fileNameOf(folderOf(path)) || stem : stem;
  return /^(.+?)--/.exec(name)?.[1] ?? LEADING_ID.exec(name)?.[0] ?? name;
}
