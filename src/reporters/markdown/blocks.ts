import type { Location } from '../../model/index.js';

export interface MarkdownOptions {
  /** The name of the check. */
  readonly title: string;
  /** In UTF-8. Lists and tables are shortened at whole rows to fit, and totals stay true. */
  readonly maxBytes?: number;
  readonly commit?: string;
  /** The URL of a line, in the head or else in the merge base. */
  readonly link?: (at: Location, inBase: boolean) => string;
  /** The URL of a file in the change's diff. */
  readonly diffLink?: (path: string) => string;
  readonly ruleLink?: (id: string) => string;
  /** Where the rows that did not fit can be read. */
  readonly moreLink?: string;
  /** Draw the dependencies of the changed tasks. */
  readonly graph?: boolean;
}

export interface Layout extends MarkdownOptions {
  /** How many rows each list or table may have. */
  readonly rows: number;
  /** How many of those rows are visible. The others are folded away. */
  readonly openRows: number;
  /** Replaces `openRows` for the findings and the rows under "Look at", which matter most. */
  readonly openFindings?: number;
  /** Each of several lists gets one line, and their details share a fold. */
  readonly foldsLists?: boolean;
}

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
  const show = (items: readonly T[], rows: number): string[] =>
    table({ ...content, items }, { ...layout, rows });
  return foldAfterOpenRows(content.items, show, (items) => countOf(content, items), layout);
}

/** As many items as fit, and a count of the rest. */
function bullets<T>(items: readonly T[], line: (item: T) => string, layout: Layout): string[] {
  const shown = items.slice(0, layout.rows).map((item) => `- ${line(item)}`);
  return [
    ...(shown.length > 0 ? [shown.join('\n')] : []),
    ...rest(items.length - shown.length, layout),
  ];
}

/** A list whose first items are open and whose others fold. */
export function openBullets<T>(
  items: readonly T[],
  line: (item: T) => string,
  layout: Layout,
): string[] {
  const show = (some: readonly T[], rows: number): string[] =>
    bullets(some, line, { ...layout, rows });
  return foldAfterOpenRows(items, show, ({ length }) => length, layout);
}

/**
 * Whether some of the items are folded away. One or two extra rows are shown, as a fold would take
 * more room than they do.
 */
export function willFold(items: readonly unknown[], { openRows }: Layout): boolean {
  return items.length > openRows + 2;
}

function foldAfterOpenRows<T>(
  items: readonly T[],
  show: (items: readonly T[], rows: number) => string[],
  size: (items: readonly T[]) => number,
  layout: Layout,
): string[] {
  const { rows, openRows } = layout;
  if (!willFold(items, layout) || rows <= openRows) return show(items, rows);
  const later = items.slice(openRows);
  return [
    ...show(items.slice(0, openRows), rows),
    ...fold(`${size(later)} more`, show(later, rows - openRows)),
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
