/** Lines and columns count from 1, columns in UTF-16 units. `endColumn` is one past the end. */
export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Whole lines of a file, from `line` up to and including `endLine`. */
export type LineRange = Pick<Span, 'line' | 'endLine'>;

/** The lines that a text takes up when it starts on this one. */
export function linesFrom(line: number, text: string): LineRange {
  let endLine = line;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) endLine++;
  return { line, endLine };
}

export interface Location extends Span {
  /** Relative to the root of the snapshot, with `/`. */
  readonly path: string;
}

/** Text as the author wrote it, and where. */
export interface Value {
  readonly text: string;
  readonly at: Location;
}

/** Replaces the text at a place within one line. */
export interface Edit {
  readonly at: Location;
  readonly text: string;
}
