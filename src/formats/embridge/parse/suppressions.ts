import type { TextFile } from '../../../model/index.js';

const SUPPRESSION = /<!-- *tasklint-(?:disable|enable)/;

/** Where a comment that is meant for tasklint, and ends the line, starts. Otherwise -1. */
function suppressionStart(text: string): number {
  const start = text.search(SUPPRESSION);
  const isLast = start !== -1 && text.indexOf('-->', start) === text.trimEnd().length - 3;
  return isLast ? start : -1;
}

export function isSuppression(text: string): boolean {
  return suppressionStart(text.trim()) === 0;
}

/** Cuts such comments off the lines that they share, so that they join no title or value. */
export function withoutTrailingSuppressions(file: TextFile): TextFile {
  if (!SUPPRESSION.test(file.text)) return file;
  const lines = file.lines.map((text) => {
    const start = suppressionStart(text);
    return start === -1 || isSuppression(text) ? text : text.slice(0, start);
  });
  return { ...file, lines };
}
