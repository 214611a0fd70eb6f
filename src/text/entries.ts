import { LIMITS, type TextFile } from '../model/index.js';
import { unreadableFile } from './text-file.js';

const TAG = /\s#/g;
const COMMA_OR_TAG = /,|\s#/g;
/** Commas separate values only on a line that has a key, and not in pasted data. */
const KEY = /[a-z\d-] *:/i;

/**
 * Bounds a file for a parser that keeps an object for each line, and for each value or tag on it.
 * Past the limit the file comes back unreadable.
 */
export function withBoundedEntries(file: TextFile): TextFile {
  if (file.unreadable || file.text.length <= LIMITS.entriesPerFile) return file;
  let entries = 0;
  const last = file.lines.findIndex((line) => {
    const separators = KEY.test(line) ? COMMA_OR_TAG : TAG;
    if (line.trim() !== '') entries += 1 + (line.match(separators)?.length ?? 0);
    return entries > LIMITS.entriesPerFile;
  });
  if (last === -1) return file;
  const reason = `it passes the limit of ${LIMITS.entriesPerFile} lines and values a file. Split it.`;
  return unreadableFile(file.path, file.text, reason, last + 1);
}
