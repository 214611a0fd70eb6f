import { diffArrays } from 'diff';
import { LIMITS } from '../../model/index.js';

type Lines = readonly string[];

/** An edit that replaces the base's lines from index `start` up to `end`. */
interface Hunk {
  readonly start: number;
  end: number;
  lines: Lines;
}

/**
 * Merges two edits of a text as git does: hunks that overlap or touch conflict, unless they are equal.
 * The time grows with the number of changed lines, however often the text repeats a line.
 */
export function mergeLines(base: Lines, head: Lines, tip: Lines): Lines | 'conflict' | 'too long' {
  const [ours, theirs] = [hunksOf(base, head), hunksOf(base, tip)];
  if (!ours || !theirs) return 'too long';
  const parts: Lines[] = [];
  let previous: Hunk | undefined;
  for (const hunk of [...ours, ...theirs].sort((a, b) => a.start - b.start)) {
    if (previous && hunk.start <= previous.end) {
      if (JSON.stringify(hunk) === JSON.stringify(previous)) continue;
      return 'conflict';
    }
    parts.push(base.slice(previous?.end, hunk.start), hunk.lines);
    previous = hunk;
  }
  return [...parts, base.slice(previous?.end)].flat();
}

/** Null if more lines differ than the limit allows. */
function hunksOf(base: Lines, edited: Lines): Hunk[] | null {
  const parts = diffArrays([...base], [...edited], { maxEditLength: LIMITS.mergedLines });
  if (!parts) return null;
  const hunks: Hunk[] = [];
  let position = 0;
  for (const { added, removed, count, value } of parts) {
    if (added || removed) {
      const last = hunks.at(-1);
      const hunk = last?.end === position ? last : { start: position, end: position, lines: [] };
      if (hunk !== last) hunks.push(hunk);
      if (added) hunk.lines = [...hunk.lines, ...value];
      else hunk.end += count;
    }
    if (!added) position += count;
  }
  return hunks;
}
