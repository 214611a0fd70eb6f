import type { TextFile, Value } from '../../model/index.js';
import { lineOf, valueAt } from '../locate.js';
import { cellRanges, LazyRow } from './cells.js';
import { countDefinitionLines } from './definitions.js';
import type { Heading, ListItem, Literal, MarkdownDocument, TableRow } from './document.js';
import { hiddenInHtml, hiddenInText, INLINE, type Hidden } from './inline.js';
import { opensBlock, type Leaf, type LineRole } from './line-roles.js';
import { Masks, type Segment } from './masks.js';
import { occurrences, type BudgetedParse, type StepBudget } from './budget.js';

/**
 * The steps charged for each item, heading and cell, so that the budget bounds their memory too.
 */
const STEPS_PER_VALUE = 8;
const MAY_HIDE = /`|<!--/;
/**
 * Text that only micromark can read. In any other text, each pair of backticks is simply a code
 * span.
 */
const NEEDS_PARSER = /[\n\\<]|``/;

/** Gathers the roles of a file's lines into its document. */
export class DocumentBuilder {
  private readonly headings: Heading[] = [];
  private readonly tables: { header: TableRow; rows: TableRow[] }[] = [];
  private readonly items: ListItem[] = [];
  private readonly literals: Literal[] = [];
  private readonly masks: Masks;
  private readonly parseInline: BudgetedParse<Hidden[]>;
  /** The latest block, while lines may still be added to it. */
  private block: { leaf: Leaf; segments: Segment[] } | null = null;

  constructor(
    private readonly file: TextFile,
    private readonly budget: StepBudget,
  ) {
    this.masks = new Masks(file.lines);
    this.parseInline = budget.charging(INLINE);
  }

  addLiteral(literal: Literal): void {
    this.literals.push(literal);
    if (literal.kind !== 'comment') this.masks.hideLines(literal.line, literal.endLine);
  }

  addLine(line: number, role: LineRole): void {
    const { leaf, start } = role;
    if (leaf === 'underline') this.addUnderlinedHeading(lineOf(this.file, line).includes('='));
    if (leaf === null ? role.prefixes.some(opensBlock) : !role.continues) {
      this.endBlock(true);
    }
    this.addItems(line, role);
    if (leaf === null) return;

    if (leaf === 'heading') this.addHeading(line, start);
    else if (leaf === 'table-header') this.tables.push({ header: this.row(line, start), rows: [] });
    else if (leaf === 'table-row') this.tables.at(-1)?.rows.push(this.row(line, start));
    this.block ??= { leaf, segments: [] };
    this.block.segments.push({ line, start, text: lineOf(this.file, line).slice(start) });
    if (leaf === 'closing-fence') this.endBlock(true);
  }

  finish(): MarkdownDocument {
    this.endBlock(false);
    const { headings, tables, items, literals } = this;
    const { visibleLines, proseLines } = this.masks;
    return { headings, tables, items, literals, visibleLines, proseLines };
  }

  private addItems(line: number, { prefixes, box }: LineRole): void {
    let depth = 0;
    for (const prefix of prefixes) {
      if (prefix.kind === 'item') {
        const own = box !== null && prefix === prefixes.at(-1) ? this.box(line, box) : null;
        const content = this.value(line, own ? own.at.endColumn - 1 : prefix.end);
        this.items.push({ line, depth, box: own, content });
      }
      if (prefix.kind === 'item' || prefix.kind === 'indent') depth++;
    }
  }

  private box(line: number, start: number): ListItem['box'] {
    const { text, at } = this.value(line, start, start + '[ ]'.length);
    return { text, at, checked: /x/i.test(text) };
  }

  private addHeading(line: number, start: number): void {
    const source = lineOf(this.file, line);
    const opening = source.indexOf('#', start);
    let depth = 1;
    while (source[opening + depth] === '#') depth++;
    const closing = source.slice(opening + depth).search(/[ \t]#+[ \t]*$/);
    const end = closing === -1 ? undefined : opening + depth + closing;
    this.headings.push({ depth, line, content: this.value(line, opening + depth, end) });
  }

  /** Turns the paragraph above into a heading, which has no box. */
  private addUnderlinedHeading(isTopLevel: boolean): void {
    const segments = this.withoutDefinitions(this.block?.segments ?? []);
    const values = segments.map(({ line, start }) => this.value(line, start));
    const [first, last] = [values[0], values.at(-1)];
    if (!first || !last) return;
    const content = {
      text: values.map(({ text }) => text).join(' '),
      at: { ...first.at, endLine: last.at.endLine, endColumn: last.at.endColumn },
    };
    const { line } = first.at;
    this.headings.push({ depth: isTopLevel ? 1 : 2, line, content });

    const item = this.items.at(-1);
    if (item?.line === line) this.items.splice(-1, 1, { ...item, box: null, content: first });
  }

  private row(line: number, start: number): TableRow {
    const source = lineOf(this.file, line);
    const ranges = cellRanges(source, start);
    this.budget.spend(STEPS_PER_VALUE * ranges.length, line);
    const row = new LazyRow(this.file, line, start);
    if (!MAY_HIDE.test(source)) return row;
    const hidden = ranges.flatMap(([from, to]) =>
      this.findHidden(source.slice(from, to), line).map(({ kind, start, end }) => {
        return { kind, start: from + start, end: from + end };
      }),
    );
    this.masks.hideRanges([{ line, start: 0, text: source }], source, hidden);
    return row;
  }

  private value(line: number, start: number, end?: number): Value {
    this.budget.spend(STEPS_PER_VALUE, line);
    return valueAt(this.file, line, start, end);
  }

  /** @param isFollowed A later line ends the block, and not the end of the file. */
  private endBlock(isFollowed: boolean): void {
    if (!this.block) return;
    const { leaf, segments } = this.block;
    this.block = null;
    const line = segments[0]?.line ?? 0;
    const endLine = segments.at(-1)?.line ?? 0;
    if (leaf === 'paragraph' || leaf === 'heading') {
      const shown = leaf === 'paragraph' ? this.withoutDefinitions(segments) : segments;
      this.hideInParagraph(shown, line);
    } else if (leaf === 'fence' || leaf === 'indented-code') {
      this.addLiteral({ kind: leaf, line, endLine, closed: isFollowed || leaf !== 'fence' });
    } else if (leaf === 'html') {
      const html = textOf(segments);
      this.masks.hideRanges(segments, html, hiddenInHtml(html));
      if (!html.trimStart().startsWith('<!--')) return;
      this.addLiteral({
        kind: 'comment',
        line,
        endLine,
        closed: isFollowed || html.includes('-->'),
      });
    }
  }

  private hideInParagraph(segments: readonly Segment[], line: number): void {
    const text = textOf(segments);
    const first = segments[0];
    if (!first || !MAY_HIDE.test(text)) return;
    if (NEEDS_PARSER.test(text)) this.masks.hideRanges(segments, text, this.findHidden(text, line));
    else this.masks.hidePairedCode(first);
  }

  /** Hides the link definitions that a paragraph starts with, and gives the lines that are left. */
  private withoutDefinitions(segments: readonly Segment[]): readonly Segment[] {
    if (!segments[0]?.text.trimStart().startsWith('[')) return segments;
    const lines = countDefinitionLines(textOf(segments));
    if (lines === 0) return segments;
    const definitions = segments.slice(0, lines);
    const text = textOf(definitions);
    this.masks.hideRanges(definitions, text, [{ kind: 'comment', start: 0, end: text.length }]);
    return segments.slice(definitions.length);
  }

  private findHidden(text: string, line: number): Hidden[] {
    this.budget.spend(occurrences(text, /[\\`]|<!--/g), line);
    return hiddenInText(text, line, this.parseInline);
  }
}

function textOf(segments: readonly Segment[]): string {
  if (segments.length === 1) return segments[0]?.text ?? '';
  return segments.map(({ text }) => text).join('\n');
}
