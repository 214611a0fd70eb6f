import type { TextFile } from '../../model/index.js';
import { readMarkdown } from './read.js';

/** Tells whether a line is in fenced code. The file is parsed only once that is first asked. */
export function fenceTest(file: TextFile): (line: number) => boolean {
  let fenced: ReadonlySet<number> | undefined;
  return (line) => (fenced ??= fencedLines(file)).has(line);
}

function fencedLines(file: TextFile): Set<number> {
  const lines = new Set<number>();
  for (const fence of readMarkdown(file, (compute, input) => compute(input)).literals) {
    if (fence.kind !== 'fence') continue;
    for (let line = fence.line; line <= fence.endLine; line++) lines.add(line);
  }
  return lines;
}
