import type { TextFile, Value } from '../../model/index.js';
import { lineOf, valueAt } from '../locate.js';
import type { TableRow } from './document.js';

/** A row whose cells are made when they are first read. Most tables hold no tasks, and cells are many. */
export class LazyRow implements TableRow {
  #cells: Value[] | undefined;

  /** @param start Where the row begins in its line, after any marks of a quote or list. */
  constructor(
    private readonly file: TextFile,
    readonly line: number,
    private readonly start: number,
  ) {}

  get cells(): readonly Value[] {
    const { file, line, start } = this;
    return (this.#cells ??= cellRanges(lineOf(file, line), start).map(([from, to]) => {
      const { text, at } = valueAt(file, line, from, to);
      return { text: text.includes('\\') ? text.replaceAll('\\|', '|') : text, at };
    }));
  }
}

/** The offsets between which each cell of a table row lies, its padding included. */
export function cellRanges(line: string, start = 0): [number, number][] {
  const ranges: [number, number][] = [];
  const isBlank = (from: number, to?: number): boolean => !/[^ \t]/.test(line.slice(from, to));
  let from = start;
  for (let index = start; index < line.length; index++) {
    if (line[index] === '\\') index++;
    else if (line[index] === '|') {
      if (from > start || !isBlank(from, index)) ranges.push([from, index]);
      from = index + 1;
    }
  }
  if (ranges.length === 0 || !isBlank(from)) ranges.push([from, line.length]);
  return ranges;
}
