import type { Memo, Problem, TextFile } from '../../model/index.js';
import { readMarkdown } from '../../text/markdown/index.js';
import { readBoxLine } from './line.js';

/**
 * Reports boxes that are inside code, for a list in which no task was found. An agent may have
 * wrapped the whole list in a fence, or indented it too far.
 */
export function listInCode(file: TextFile, memo: Memo): Problem[] {
  for (const { kind, closed, line: first, endLine } of readMarkdown(file, memo).literals) {
    if (!closed || (kind !== 'fence' && kind !== 'indented-code')) continue;
    for (let line = first; line <= endLine; line++) {
      const box = readBoxLine(file, line);
      if (!box || box.kind === 'other') continue;
      const hint =
        kind === 'fence' ? `Delete the fence that opens at line ${first}.` : 'Indent them less.';
      const message = `All the boxes of this list are in code, so no task was checked or counted. ${hint}`;
      return [{ at: box.at, value: 'code', message }];
    }
  }
  return [];
}
