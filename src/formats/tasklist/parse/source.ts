import type { Memo, TextFile, Value } from '../../../model/index.js';
import { findConflicts } from '../../../text/conflicts.js';
import { withoutEscapes } from '../../../text/escapes.js';
import { lineOf, valueAt } from '../../../text/locate.js';
import type { Heading, MarkdownDocument } from '../../../text/markdown/document.js';
import { hiddenLineTest, readMarkdown } from '../../../text/markdown/index.js';

/** A task list as Markdown. */
export interface Source {
  /** As written, except that a merge conflict is reduced to its first side. */
  readonly file: TextFile;
  /** The same lines, with code blocks and comments turned to spaces. */
  readonly visible: TextFile;
  readonly document: MarkdownDocument;
  /**
   * The headings, by line. Only `#` headings count, because `---` right under a field is meant as a
   * separator, though Markdown makes a heading of it.
   */
  readonly headings: ReadonlyMap<number, Heading>;
  readonly isConflicted: boolean;
}

/** From the first line to the last, both included. */
export type Lines = readonly [number, number];

export function readSource(written: TextFile, memo: Memo): Source {
  let file = written.unreadable ? { ...written, text: '' } : written;
  let document = readMarkdown(file, memo);
  const conflicts = findConflicts(file, hiddenLineTest(document));
  if (conflicts.length > 0) {
    file = withFirstSides(file, conflicts);
    document = readMarkdown(file, memo);
  }
  const headings = document.headings.filter(({ line }) => /^ {0,3}#/.test(lineOf(file, line)));
  return {
    file,
    visible: { ...file, lines: document.visibleLines },
    document,
    headings: new Map(headings.map((heading) => [heading.line, heading])),
    isConflicted: conflicts.length > 0,
  };
}

/** Reading both sides would report every repeated row and block on top of the conflict. */
function withFirstSides(file: TextFile, conflicts: readonly { line: number }[]): TextFile {
  const openings = new Set(conflicts.map(({ line }) => line));
  let side: 'outside' | 'first' | 'second' = 'outside';
  const lines = file.lines.map((text, index) => {
    const opens = openings.has(index + 1);
    if (opens) side = 'first';
    else if (side === 'first' && /^(?:={7}|\|{7}|>{7})(?: |$)/.test(text)) side = 'second';
    const isHidden = opens || side === 'second';
    if (side === 'second' && text.startsWith('>>>>>>>')) side = 'outside';
    return isHidden ? '<!-- -->' : text;
  });
  return { ...file, lines, text: lines.join('\n') };
}

export function isBlank(file: TextFile, line: number): boolean {
  return lineOf(file, line).trim() === '';
}

/** A value without the backslashes that a formatter adds. It keeps its place. */
export function unescaped(value: Value): Value {
  return value.text.includes('\\') ? { ...value, text: withoutEscapes(value.text) } : value;
}

/** A line from this offset on, without the backslash that formatters write for a hard line break. */
export function lineFrom({ visible }: Source, line: number, start = 0): Value {
  const text = lineOf(visible, line);
  return valueAt(visible, line, start, /(?<!\\)\\$/.test(text) ? -1 : undefined);
}
