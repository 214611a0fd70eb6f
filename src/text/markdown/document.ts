import type { Value } from '../../model/index.js';

export interface Heading {
  readonly depth: number;
  readonly line: number;
  /** Its source text, without the `#` marks. */
  readonly content: Value;
}

export interface TableRow {
  readonly line: number;
  /** Each cell's source text, trimmed, with `\|` read as `|`. A row may be short. */
  readonly cells: readonly Value[];
}

export interface Table {
  readonly header: TableRow;
  readonly rows: readonly TableRow[];
}

export interface ListItem {
  readonly line: number;
  /** How many list items it lies inside. */
  readonly depth: number;
  /** The box with its brackets, if GitHub renders one. */
  readonly box: (Value & { readonly checked: boolean }) | null;
  /** The rest of its first line, after the marker and the box. */
  readonly content: Value;
}

/** Lines whose text is not read as Markdown, such as a code block or a comment. */
export interface Literal {
  readonly kind: 'fence' | 'indented-code' | 'comment' | 'front-matter';
  readonly line: number;
  readonly endLine: number;
  /** False for a fence or comment that only the end of the file closes. */
  readonly closed: boolean;
}

/** The block structure of a Markdown file. Every list is in the order of the file. */
export interface MarkdownDocument {
  readonly headings: readonly Heading[];
  readonly tables: readonly Table[];
  readonly items: readonly ListItem[];
  readonly literals: readonly Literal[];
  /**
   * The file's lines, with literals, inline comments and link definitions turned to spaces, so that
   * other text keeps its position.
   */
  readonly visibleLines: readonly string[];
  /** `visibleLines` with inline code turned to spaces too. */
  readonly proseLines: readonly string[];
}

/** Tells whether a line is all code, comment or white space. */
export function hiddenLineTest({ visibleLines }: MarkdownDocument): (line: number) => boolean {
  return (line) => visibleLines[line - 1]?.trim() === '';
}

/** The fence or comment that only the end of the file closes, if there is one. */
export function unclosedLiteral({ literals }: MarkdownDocument): Literal | undefined {
  return literals.find(({ closed }) => !closed);
}
