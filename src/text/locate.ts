import type { Location, TextFile, Value } from '../model/index.js';

export function lineOf(file: TextFile, line: number): string {
  return file.lines[line - 1] ?? '';
}

/** The lines from `first` to `last`, both included. */
export function textBetween(file: TextFile, first: number, last: number): string {
  return file.lines.slice(first - 1, last).join('\n');
}

/** Part of a line, given as offsets into its text like those of `slice`. */
export function locate(file: TextFile, line: number, start: number, end: number): Location {
  return { path: file.path, line, column: start + 1, endLine: line, endColumn: end + 1 };
}

/** Part of a line, without the white space around it. */
export function valueAt(file: TextFile, line: number, start = 0, end?: number): Value {
  const part = lineOf(file, line).slice(start, end);
  const text = part.trim();
  const first = text === '' ? start : start + part.length - part.trimStart().length;
  return { text, at: locate(file, line, first, first + text.length) };
}

/** A whole line, without the white space around it. */
export function locateLine(file: TextFile, line: number): Location {
  return valueAt(file, Math.min(line, file.lines.length)).at;
}

/** Whether a value's place holds exactly its text, so that a fix can replace it. */
export function isVerbatim({ text, at }: Value): boolean {
  return at.endLine === at.line && at.endColumn - at.column === text.length;
}

/** The start of a line, for a file whose text has not been read. */
export function startOf(path: string, line = 1): Location {
  return { path, line, column: 1, endLine: line, endColumn: 1 };
}

/** How a message at `from` refers to another place. */
export function describePlace(place: Location, from: Location): string {
  return place.path === from.path ? `line ${place.line}` : `${place.path}:${place.line}`;
}
