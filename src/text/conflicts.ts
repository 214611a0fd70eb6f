import type { Fault, TextFile } from '../model/index.js';
import { locateLine } from './locate.js';

/**
 * A `merge-conflict` fault for each conflict that git left in the file.
 * @param isLiteral Whether a line is quoted text, such as fenced code. Asked only of opening markers.
 */
export function findConflicts(
  file: TextFile,
  isLiteral: (line: number) => boolean = () => false,
): Fault[] {
  if (!file.text.includes('<<<<<<<')) return [];
  const faults: Fault[] = [];
  let opening: number | null = null;
  for (const [index, text] of file.lines.entries()) {
    if (/^<{7}(?: |$)/.test(text) && !isLiteral(index + 1)) opening ??= index + 1;
    if (opening === null || !/^>{7}(?: |$)/.test(text)) continue;
    faults.push({
      rule: 'merge-conflict',
      at: locateLine(file, opening),
      message: `A merge conflict runs from here to line ${index + 1}. Keep one version and delete the markers.`,
    });
    opening = null;
  }
  return faults;
}
