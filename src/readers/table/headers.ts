export interface TableHeader {
  readonly cells: readonly string[];
  /** The cells of the line below its delimiter row. */
  readonly firstRow: readonly string[];
  /** The heading line above it, unless another table lies between them. */
  readonly heading: string | null;
}

type LineTest = (line: string) => boolean;

const HEADING = /^ {0,3}#{1,6}\s/;
const UNDERLINE = /^(?:=+|-+) *$/;
const DELIMITER_ROW = /^ {0,3}[-|:][-|:\t ]*$/;

/**
 * The headers of a file's tables, outside code fences and comments. This is for recognising a file:
 * it goes by lines, since parsing every Markdown file of a repository would take too long.
 */
export function* scanHeaders(text: string): Iterable<TableHeader> {
  const lines = text.split('\n');
  let closes: LineTest | null = null;
  let heading: string | null = null;
  for (const [index, line] of lines.entries()) {
    const next = lines[index + 1] ?? '';
    if (closes) {
      if (closes(line)) closes = null;
      continue;
    }
    closes = closingTest(line);
    if (HEADING.test(line) || UNDERLINE.test(next)) {
      heading = line;
    } else if (line.includes('|') && DELIMITER_ROW.test(next)) {
      yield { cells: cellsOf(line), firstRow: cellsOf(lines[index + 2] ?? ''), heading };
      heading = null;
    }
  }
}

function cellsOf(line: string): string[] {
  const inner = line.trim().replace(/^\||\|$/g, '');
  return inner.split(/(?<!\\)\|/).map((cell) => cell.trim());
}

/** If the line opens a code fence or a comment, the test for the line that closes it. */
function closingTest(opening: string): LineTest | null {
  const fence = /^ {0,3}(?:`{3,}(?=[^`]*$)|~{3,})/.exec(opening)?.[0].trimStart();
  if (fence) return (line) => line.trim().startsWith(fence) && /^[`~]+$/.test(line.trim());
  const opensComment = /^ {0,3}<!--/.test(opening) && !opening.includes('-->');
  return opensComment ? (line) => line.includes('-->') : null;
}
