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
