import type { Location } from '../../model/index.js';

export interface MarkdownOptions {
  /** The name of the check. */
  readonly title: string;
  /** In UTF-8. Lists and tables are shortened at whole rows to fit, and totals stay true. */
  readonly maxBytes?: number;
  readonly commit?: string;
  /** The URL of a line, in the head or else in the merge base. */
  readonly link?: (at: Location, inBase: boolean) => string;
  readonly ruleLink?: (id: string) => string;
  /** Where the rows that did not fit can be read. */
  readonly moreLink?: string;
  /** Draw the dependencies of the changed tasks. */
  readonly graph?: boolean;
}

export interface Layout extends MarkdownOptions {
  /** How many rows each list or table may have. */
  readonly rows: number;
}

/** Rows past this many are folded away. */
const OPEN_ROWS = 10;

/** @param label Markdown. */
export function link(label: string, url: string | undefined): string {
  if (url === undefined) return label;
  const escape = (character: string): string =>
    /[()]/.test(character)
      ? `%${character.charCodeAt(0).toString(16)}`
      : encodeURIComponent(character);
  return `[${label}](${url.replace(/[\s()<>|\\`]/g, escape)})`;
}

export function fold(summary: string, blocks: readonly string[]): string[] {
  return [`<details><summary>${summary}</summary>`, ...blocks, '</details>'];
}

export interface Table<T> {
  readonly header: readonly string[];
  readonly items: readonly T[];
  /** Markdown for each column. */
  cells(item: T): readonly string[];
  /** How many things a row stands for, if not one. */
  weight?(item: T): number;
}

function countOf<T>(content: Table<T>, items: readonly T[]): number {
  return items.reduce((sum, item) => sum + (content.weight?.(item) ?? 1), 0);
}

/** As many rows as fit, and a count of the rest. */
export function table<T>(content: Table<T>, layout: Layout): string[] {
  const { header, items } = content;
  const shown = items.slice(0, layout.rows).map((item) => content.cells(item));
  const rows = [header, header.map(() => '---'), ...shown].map(row);
  return [
    ...(shown.length > 0 ? [rows.join('\n')] : []),
    ...rest(countOf(content, items.slice(layout.rows)), layout),
  ];
}

/** A table whose first rows are open and whose others fold. */
export function openTable<T>(content: Table<T>, layout: Layout): string[] {
  const { items } = content;
  // A fold for one or two rows would take more room than they do.
  if (items.length <= OPEN_ROWS + 2 || layout.rows <= OPEN_ROWS) return table(content, layout);
  const later = items.slice(OPEN_ROWS);
  return [
    ...table({ ...content, items: items.slice(0, OPEN_ROWS) }, layout),
    ...fold(
      `${countOf(content, later)} more`,
      table({ ...content, items: later }, { ...layout, rows: layout.rows - OPEN_ROWS }),
    ),
  ];
}

export function rest(left: number, { moreLink }: Layout): string[] {
  if (left <= 0) return [];
  return [`… and ${left} more${moreLink ? `: ${link('see the full report', moreLink)}` : ''}.`];
}

function row(cells: readonly string[]): string {
  // Renderers disagree on a backslash before an escaped pipe, so the two are kept apart.
  const escaped = cells.map((cell) => cell.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|'));
  return `| ${escaped.join(' | ')} |`;
}
