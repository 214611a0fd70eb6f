import { LIMITS, type TextFile } from '../model/index.js';
import { unreadableFile } from './text-file.js';

const SEPARATOR = /,|\s#/g;

/**
 * Bounds a file for a parser that keeps an object for each line, and for each value or tag on it.
 * Past the limit the file comes back unreadable.
 */
export function withBoundedEntries(file: TextFile): TextFile {
  if (file.unreadable || file.text.length <= LIMITS.entriesPerFile) return file;
  let entries = 0;
  const last = file.lines.findIndex((line) => {
    if (line.trim() !== '') entries += 1 + (line.match(SEPARATOR)?.length ?? 0);
    return entries > LIMITS.entriesPerFile;
  });
  if (last === -1) return file;
  const reason = `it passes the limit of ${LIMITS.entriesPerFile} lines and values a file. Split it.`;
  return unreadableFile(file.path, file.text, reason, last + 1);
}
