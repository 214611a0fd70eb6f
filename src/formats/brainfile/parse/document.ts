import type { ParserProblem, TextFile } from '../../../model/index.js';
import { readFrontMatter } from '../../../readers/front-matter/index.js';
import { findConflicts } from '../../../text/conflicts.js';
import { lineOf, locateLine } from '../../../text/locate.js';
import { childrenOf, type YamlMap, type YamlNode } from '../../../text/yaml/index.js';

export interface Document {
  readonly file: TextFile;
  /** Null if the front matter cannot be read. */
  readonly map: YamlMap | null;
  /** The index in `file.lines` at which the free text starts. */
  readonly bodyStart: number;
  readonly problems: readonly ParserProblem[];
}

const isDelimiter = (line: string): boolean => line.trim() === '---';

export function readBoardDocument(file: TextFile): Document {
  return readDocument(file, lineOf(file, 1).trim().startsWith('---'));
}

export function readTaskDocument(file: TextFile): Document {
  return readDocument(file, isDelimiter(lineOf(file, 1)));
}

/** Tells whether a line is in the free text, which Brainfile does not parse. */
export function bodyTest(file: TextFile): (line: number) => boolean {
  const closing = closingLineOf(file);
  return (line) => closing > 0 && line > closing;
}

function closingLineOf(file: TextFile): number {
  return file.lines.findIndex((line, index) => index > 0 && isDelimiter(line)) + 1;
}

function readDocument(file: TextFile, opens: boolean): Document {
  const broken = (problems: ParserProblem[]): Document => ({
    file,
    map: null,
    bodyStart: 0,
    problems,
  });
  if (file.unreadable) return broken([]);
  if (findConflicts(file, bodyTest(file)).length > 0) return broken([]);
  const closing = closingLineOf(file);

  // Brainfile accepts other opening lines than the shared reader, so line 1 is rewritten for it.
  const rewritten = withFirstLine(file, opens ? '---' : '');
  const read = readFrontMatter(rewritten, { closes: isDelimiter });

  if (/^\s/.test(lineOf(file, closing))) {
    const whole = readFrontMatter(rewritten, { closes: (line) => line.trimEnd() === '---' });
    if (whole.map && (!read.map || sizeOf(whole.map) > sizeOf(read.map))) {
      const cut: ParserProblem = {
        rule: 'brainfile/frontmatter-cut',
        at: locateLine(file, closing),
        message: `Brainfile ends the front matter at this "---", and loses what follows up to line ${whole.closingLine}. Write "***" for a horizontal rule.`,
      };
      return { file, map: whole.map, bodyStart: whole.closingLine, problems: [cut] };
    }
  }
  if (read.map) return { file, map: read.map, bodyStart: read.closingLine, problems: [] };
  const { problem } = read;
  return broken([problem.at.line === 1 ? { ...problem, at: locateLine(file, 1) } : problem]);
}

function withFirstLine(file: TextFile, line: string): TextFile {
  const text = line + file.text.slice(lineOf(file, 1).length);
  return { ...file, text, lines: file.lines.with(0, line) };
}

function sizeOf(node: YamlNode): number {
  return childrenOf(node).reduce((size, child) => size + sizeOf(child), 1);
}
