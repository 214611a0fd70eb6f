import { extend, LIMITS, taskCountError } from '../../model/index.js';
import type { Memo, TextFile, Value } from '../../model/index.js';
import { findConflicts } from '../../text/conflicts.js';
import { lineOf, valueAt } from '../../text/locate.js';
import { hiddenLineTest, readMarkdown } from '../../text/markdown/index.js';
import type { Heading, MarkdownDocument } from '../../text/markdown/index.js';
import { readBareBox, readBoxLine, type Box, type BoxLine } from './line.js';

/** A quote, a rule, a table row or a block of HTML, any of which ends a paragraph. */
const OTHER_BLOCK =
  /^(?:[>|]|(?:[-*_] *){3,}$|<\/?(?:details|summary|div|p|table|ul|ol|li|pre|h\d|hr)\b)/i;

/** A list item with a box and some text, or a line that is meant as one. */
export interface BoxItem {
  readonly line: number;
  readonly box: BoxLine;
  /** GitHub shows a checkbox. */
  readonly rendered: boolean;
  /** Its first paragraph on one line, with its Markdown. It starts with `box.content`. */
  readonly paragraph: string;
  /** Its other lines of text, wrapped ones included, but not those of the boxes nested in it. */
  readonly details: readonly Value[];
  /** All its lines as written, nested items included. */
  readonly text: string;
  /** The nearest item with a box that it is nested in. */
  readonly owner: BoxItem | null;
  /** The headings that it is under, outermost first. */
  readonly headings: readonly Heading[];
}

/** The first line of a list item that has no box. */
export interface PlainItem extends Value, Pick<BoxItem, 'headings'> {}

export interface BoxList {
  readonly items: readonly BoxItem[];
  readonly plainItems: readonly PlainItem[];
  /** Each heading, after those that it is under. */
  readonly headings: readonly (readonly Heading[])[];
}

type Draft = { -readonly [Key in keyof BoxItem]: BoxItem[Key] } & { details: Value[] };

/** A list item, with a box or without, that later lines may belong to. */
interface OpenItem {
  readonly line: number;
  readonly indent: number;
  /** This item if it has a box, or else the nearest item with a box that it is nested in. */
  readonly item: Draft | null;
}

/** Reads the boxes of a Markdown file, outside code, comments and merge conflicts. */
export function readBoxList(file: TextFile, memo: Memo): BoxList {
  const document = readMarkdown(file, memo);
  const visible = { ...file, lines: undisputedLines(file, document) };
  const listItems = new Map(document.items.map((item) => [item.line, item]));
  const headingsByLine = new Map(document.headings.map((heading) => [heading.line, heading]));
  const items: Draft[] = [];
  const plainItems: PlainItem[] = [];
  const outlines: (readonly Heading[])[] = [];
  const open: OpenItem[] = [];
  const extents = new Extents(file);
  let headings: readonly Heading[] = [];
  /** Set while the line above is a paragraph of the innermost open item. */
  let paragraph: { readonly first: Draft | null; readonly quotes: number } | null = null;

  const closeFrom = (depth: number): void => {
    for (const { line, item } of open.splice(depth)) {
      if (item?.line === line) item.text = extents.textFrom(line);
    }
  };

  for (let line = 1; line <= visible.lines.length; line++) {
    const source = lineOf(visible, line);
    const margin = /^[\s>]*/.exec(lineOf(file, line))?.[0] ?? '';
    if (margin.length === source.length) {
      paragraph = null;
      continue;
    }
    const quotes = margin === '' ? 0 : margin.split('>').length - 1;
    const isHidden = source.slice(margin.length).trim() === '';
    const listItem = isHidden ? undefined : listItems.get(line);
    const box = boxOn(visible, line, document);
    const heading = headingsByLine.get(line);

    if (listItem ?? box) {
      // Markdown does not know a bare box as an item, so what is nested in one goes by its indent.
      const isInBare = open.some(({ item }) => item?.box.isBare) && !box?.isBare;
      closeFrom(
        isInBare
          ? depthAt(open, widthOf(margin))
          : (listItem?.depth ?? looseDepth(open, margin, box?.isBare)),
      );
      const owner = open.at(-1)?.item ?? null;
      const rendered = Boolean(listItem?.box);
      const first = box && startItem(box, rendered, owner, headings);
      if (first && items.push(first) > LIMITS.tasksPerFile) throw taskCountError(file.path, line);
      if (!first && listItem) {
        const content = valueAt(visible, line, listItem.content.at.column - 1);
        plainItems.push(extend(content, { headings }));
        owner?.details.push(content);
      }
      open.push({ line, indent: widthOf(margin), item: first ?? owner });
      paragraph = { first, quotes };
    } else {
      const content = valueAt(visible, line, margin.length);
      const endsParagraph = isHidden || heading !== undefined || OTHER_BLOCK.test(content.text);
      if (endsParagraph || quotes > (paragraph?.quotes ?? 0)) paragraph = null;
      if (paragraph?.first) paragraph.first.paragraph += ` ${content.text}`;
      if (!paragraph) closeFrom(depthAt(open, widthOf(margin)));
      if (!isHidden) open.at(-1)?.item?.details.push(content);
      if (heading) headings = [...headings.filter(({ depth }) => depth < heading.depth), heading];
      if (heading) outlines.push(headings);
    }
    extents.reach(line);
  }
  closeFrom(0);
  return { items, plainItems, headings: outlines };
}

/** An item for a box that starts no list item, or for what a format takes for a box. */
export function itemWithoutMarker(file: TextFile, box: Box, headings: readonly Heading[]): BoxItem {
  const item = startItem(extend(box, { marker: '', indent: 0 }), false, null, headings);
  return { ...item, text: lineOf(file, item.line) };
}

function startItem(
  box: BoxLine,
  rendered: boolean,
  owner: BoxItem | null,
  headings: readonly Heading[],
): Draft {
  const paragraph = box.content.text;
  return { line: box.at.line, box, rendered, paragraph, details: [], text: '', owner, headings };
}

/** The visible lines without merge conflicts, since it is unknown which side of one will stay. */
function undisputedLines(file: TextFile, document: MarkdownDocument): readonly string[] {
  const conflicts = findConflicts(file, hiddenLineTest(document));
  if (conflicts.length === 0) return document.visibleLines;
  const lines = [...document.visibleLines];
  for (const { line, endLine } of conflicts) lines.fill('', line - 1, endLine);
  return lines;
}

function boxOn(visible: TextFile, line: number, { proseLines }: MarkdownDocument): BoxLine | null {
  const box = readBoxLine(visible, line) ?? readBareBox(visible, line);
  if (!box || box.kind === 'other' || box.content.text === '') return null;
  // The inside of a code span that runs over several lines is no item.
  return proseLines[line - 1]?.[box.at.column - 1] === ' ' ? null : box;
}

/** How deeply a box is nested when Markdown takes it for no list item, and so gives it no depth. */
function looseDepth(open: readonly OpenItem[], margin: string, isBare = false): number {
  // A deleted dash leaves its space behind, so one column more is still the same level.
  if (isBare) return depthAt(open, widthOf(margin) - 1);
  return margin === '' ? 0 : Math.max(open.length - 1, 1);
}

/** How many of the open items a line with this indent is inside. */
function depthAt(open: readonly OpenItem[], width: number): number {
  return open.findLastIndex(({ indent }) => indent < width) + 1;
}

function widthOf(margin: string): number {
  return margin.replaceAll('\t', '    ').length;
}

/** Cuts items' texts from the file's. Slices share its memory, however deeply the items nest. */
class Extents {
  private readonly starts = [0];
  private last = 0;

  constructor(private readonly file: TextFile) {
    let offset = 0;
    for (const text of file.lines) this.starts.push((offset += text.length + 1));
  }

  reach(line: number): void {
    this.last = line;
  }

  /** The text from the start of `line` to the end of the last line that was reached. */
  textFrom(line: number): string {
    return this.file.text.slice(this.starts[line - 1], (this.starts[this.last] ?? 0) - 1);
  }
}
