import { shorten } from '../text/wording.js';
import { oneLine } from './inert.js';
import { widthOf } from './terminal.js';

const GAP = 2;
/** Text that is safe to print as it is, and that fills one cell of a terminal for each character. */
const PLAIN_TEXT = /^[ -"$-~…]*$/;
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
  const measured = (table[0] ?? []).map((_, index) =>
    table.map((row) => measure(row[index] ?? '')),
  );
  const natural = measured.map((cells) =>
    cells.reduce((most, cell) => Math.max(most, cell.width), 0),
  );
  const widths = fitWidths(natural, columns, width);
  return table.map((_, row) => {
    let line = '';
    let padding = 0;
    widths.forEach((room, index) => {
      const whole = measured[index]?.[row];
      if (room === 0 || !whole) return;
      const cell = whole.width > room ? measure(cutToWidth(whole.text, room)) : whole;
      const before = columns[index]?.alignRight ? room - cell.width : 0;
      // Spaces are written only before text, so that no line ends in them.
      if (cell.text === '') padding += room + GAP;
      else {
        line += ' '.repeat(padding + before) + cell.text;
        padding = room - cell.width - before + GAP;
      }
    });
    return line;
  });
}

function measure(cell: string): { text: string; width: number } {
  if (PLAIN_TEXT.test(cell)) return { text: cell, width: cell.length };
  const text = oneLine(cell);
  return { text, width: widthOf(text) };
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
  // Halving the range finds the widest limit that fits.
  let [low, high] = [LEAST_WIDTH, Math.max(...kept)];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return limitedTo(low);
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
