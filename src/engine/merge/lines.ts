import { diff3Merge } from 'node-diff3';
import { LIMITS } from '../../model/index.js';

type Lines = readonly string[];

/** Merges two edits of a text, line by line as git does. */
export function mergeLines(base: Lines, head: Lines, tip: Lines): Lines | 'conflict' | 'too long' {
  // The library's time is quadratic, so it gets only the part in which the three differ.
  const shortest = Math.min(base.length, head.length, tip.length);
  const isCommon = (index: number): boolean =>
    base.at(index) === head.at(index) && base.at(index) === tip.at(index);
  let [start, end] = [0, 0];
  while (start < shortest && isCommon(start)) start++;
  while (start + end < shortest && isCommon(-1 - end)) end++;
  const middle = (lines: Lines): string[] => lines.slice(start, lines.length - end);

  const sides = [middle(head), middle(base), middle(tip)] as const;
  if (sides.some(({ length }) => length > LIMITS.mergedLines)) return 'too long';
  const regions = diff3Merge(...sides);
  if (regions.some(({ conflict }) => conflict)) return 'conflict';
  return [
    ...base.slice(0, start),
    ...regions.flatMap(({ ok = [] }) => ok),
    ...base.slice(base.length - end),
  ];
}
