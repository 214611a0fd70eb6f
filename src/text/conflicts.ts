import type { TextFile } from '../model/index.js';

/** Whether a line is quoted text, such as fenced code. Asked only of opening markers. */
type LiteralTest = (line: number) => boolean;

/** The first and last line of each conflict that git left in the file. */
export function findConflicts(
  file: TextFile,
  isLiteral: LiteralTest = () => false,
): { line: number; endLine: number }[] {
  if (!file.text.includes('<<<<<<<')) return [];
  const ranges = [];
  let opening: number | null = null;
  for (const [index, text] of file.lines.entries()) {
    if (/^<{7}(?: |$)/.test(text) && !isLiteral(index + 1)) opening ??= index + 1;
    if (opening === null || !/^>{7}(?: |$)/.test(text)) continue;
    ranges.push({ line: opening, endLine: index + 1 });
    opening = null;
  }
  return ranges;
}
