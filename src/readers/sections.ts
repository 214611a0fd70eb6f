import { partitionPoint, type Memo, type TextFile } from '../model/index.js';
import { lineOf } from '../text/locate.js';
import { readMarkdown, type Heading } from '../text/markdown/index.js';

/** A heading with what lies below it, up to the next heading of the same or a higher level. */
export interface Section {
  readonly heading: Heading;
  /** The heading's line. */
  readonly line: number;
  /** Its last line that is not blank. The sections inside it count as part of it. */
  readonly endLine: number;
  /** The section that it is inside. */
  readonly parent: Section | null;
}

/** The sections of a Markdown file, in the order of their headings. */
export function readSections(file: TextFile, memo: Memo): Section[] {
  const sections: Section[] = [];
  const open: (Section & { endLine: number })[] = [];
  const close = (depth: number, nextLine: number): void => {
    let endLine = nextLine - 1;
    while (endLine > 1 && lineOf(file, endLine).trim() === '') endLine--;
    const kept = open.findLastIndex(({ heading }) => heading.depth < depth) + 1;
    for (const section of open.splice(kept)) section.endLine = endLine;
  };

  for (const heading of readMarkdown(file, memo).headings) {
    const { depth, line } = heading;
    close(depth, line);
    const section = { heading, line, endLine: line, parent: open.at(-1) ?? null };
    open.push(section);
    sections.push(section);
  }
  close(0, file.lines.length + 1);
  return sections;
}

/** The items that start within a range of lines. They must be in the order of the file. */
export function within<T extends { readonly line: number }>(
  { line: first, endLine }: Pick<Section, 'line' | 'endLine'>,
  items: readonly T[],
): T[] {
  return items.slice(
    partitionPoint(items, ({ line }) => line < first),
    partitionPoint(items, ({ line }) => line <= endLine),
  );
}
