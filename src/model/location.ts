/** Lines and columns count from 1, columns in UTF-16 units. `endColumn` is one past the end. */
export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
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
