import { scanLines } from '../../text/scan.js';

export interface TableHeader {
  readonly line: number;
  readonly cells: readonly string[];
  /** The cells of the line below its delimiter row. */
  readonly firstRow: readonly string[];
  /** The heading line above it, unless another table lies between them. */
  readonly heading: string | null;
}

const HEADING = /^ {0,3}#{1,6}\s/;
const UNDERLINE = /^(?:=+|-+) *$/;
const DELIMITER_ROW = /^ {0,3}[-|:][-|:\t ]*$/;

/** The headers of a file's tables, outside code fences and comments, for recognising the file. */
export function* scanHeaders(text: string): Iterable<TableHeader> {
  if (!text.includes('|')) return;
  const lines = scanLines(text);
  let heading: string | null = null;
  for (const [index, line] of lines.entries()) {
    const next = lines[index + 1] ?? '';
    if (HEADING.test(line) || UNDERLINE.test(next)) {
      heading = line;
    } else if (line.includes('|') && DELIMITER_ROW.test(next)) {
      yield {
        line: index + 1,
        cells: cellsOf(line),
        firstRow: cellsOf(lines[index + 2] ?? ''),
        heading,
      };
      heading = null;
    }
  }
}

/** The first line of each run of rows that lacks a delimiter row, and so is no table to GitHub. */
export function* scanUndelimitedHeaders(text: string): Iterable<TableHeader> {
  if (!text.includes('|')) return;
  const lines = scanLines(text);
  for (const [index, line] of lines.entries()) {
    const [previous, next] = [lines[index - 1] ?? '', lines[index + 1] ?? ''];
    if (!line.startsWith('|') || !next.startsWith('|') || previous.includes('|')) continue;
    if (!DELIMITER_ROW.test(next)) {
      yield { line: index + 1, cells: cellsOf(line), firstRow: cellsOf(next), heading: null };
    }
  }
}

export function cellsOf(line: string): string[] {
  const inner = line.trim().replace(/^\||\|$/g, '');
  return inner.split(/(?<!\\)\|/).map((cell) => cell.trim());
}
