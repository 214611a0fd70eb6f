import { shorten } from '../text/wording.js';
import { oneLine } from './inert.js';
import { widthOf } from './text.js';

const GAP = 2;
/** Text is cut to this width before any column is left out. */
const READABLE_WIDTH = 28;
const LEAST_WIDTH = 10;

export interface Column {
  /** Its text may be cut short. */
  readonly shrinks?: boolean;
  /** It may be left out. The last such column goes first. */
  readonly optional?: boolean;
  readonly alignRight?: boolean;
}

/** The lines of a table for a terminal of this width. A column with no text takes no room. */
export function alignColumns(
  table: readonly (readonly string[])[],
  columns: readonly Column[] = [],
  width = Infinity,
): string[] {
  const rows = table.map((row) => row.map(oneLine));
  const natural = (rows[0] ?? []).map((_, index) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[index] ?? '')), 0),
  );
  const widths = fitWidths(natural, columns, width);
  const pad = (cell: string, index: number): string => {
    const room = widths[index] ?? 0;
    if (room === 0) return '';
    const text = cutToWidth(cell, room);
    const padding = ' '.repeat(room - widthOf(text));
    return (columns[index]?.alignRight ? padding + text : text + padding) + ' '.repeat(GAP);
  };
  return rows.map((row) => row.map(pad).join('').trimEnd());
}

function fitWidths(natural: readonly number[], columns: readonly Column[], room: number): number[] {
  const kept = [...natural];
  const limitedTo = (limit: number): number[] =>
    kept.map((width, index) => (columns[index]?.shrinks ? Math.min(width, limit) : width));
  const fits = (limit: number): boolean =>
    limitedTo(limit).reduce((sum, width) => sum + (width && width + GAP), -GAP) <= room;

  for (let index = kept.length - 1; index >= 0 && !fits(READABLE_WIDTH); index--) {
    if (columns[index]?.optional) kept[index] = 0;
  }
  let limit = Math.min(Math.max(...kept), room);
  while (limit > LEAST_WIDTH && !fits(limit)) limit--;
  return limitedTo(limit);
}

/** Ends the text with an ellipsis if it fills more cells of a terminal than this. */
export function cutToWidth(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  for (let length = width; length > 1;) {
    const cut = shorten(text, length);
    const over = widthOf(cut) - width;
    if (over <= 0) return cut;
    // A character fills two cells at most, so this step removes no more than is needed.
    length -= Math.ceil(over / 2);
  }
  return '…';
}

/** Breaks a sentence into lines between its words. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text).split(' ')) {
    const last = lines.at(-1);
    // A workflow log takes a line that starts with `::` for a command.
    const staysOnLine = word.startsWith('::') || widthOf(`${last ?? ''} ${word}`) <= width;
    if (last !== undefined && staysOnLine) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
