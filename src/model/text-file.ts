/** A way of saving a file that tasklint reads through, and that other tools may not. */
export type QuirkKind =
  | 'bom'
  | 'crlf'
  | 'cr'
  | 'utf-16le'
  | 'utf-16be'
  | 'windows-1252'
  /** A byte that is not UTF-8, in a file that otherwise is. The name is part of fingerprints. */
  | 'stray-byte'
  | 'no-break-space';

export interface Quirk {
  readonly kind: QuirkKind;
  /**
   * The first line that has the quirk. For no-break spaces it is every such line, as only some of
   * them may do harm.
   */
  readonly lines: readonly number[];
}

/**
 * A decoded file: no BOM, `\n` for every line end and a space for every no-break space, so parsers
 * need not care how it was saved. Lines and columns are those of the original.
 */
export interface TextFile {
  readonly path: string;
  readonly text: string;
  /** `lines[0]` is line 1. An empty file has one empty line; a final newline adds none. */
  readonly lines: readonly string[];
  /** `lines` with their no-break spaces, if the file has any. A fix must not lose them. */
  readonly savedLines?: readonly string[];
  readonly quirks: readonly Quirk[];
  /**
   * Why the file must not be parsed. `text` then holds what could be had, to recognise it by, and
   * `lines` is one empty line.
   */
  readonly unreadable: { readonly reason: string; readonly line: number } | null;
  /** It is past the size limit, so `text` lacks its end. */
  readonly cut?: true;
}
