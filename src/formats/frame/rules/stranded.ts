import type { Rule, TextFile } from '../../../model/index.js';
import { nearest } from '../../../text/nearest.js';
import { didYouMean, listOf, quote } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { FIELD_NAMES, fieldNamed, readLabelled } from '../parse/item.js';
import type { Line } from '../parse/lines.js';
import { project, taskWith } from './examples.js';

export const COMMENT_HINT = 'Write it after "- note:", or above the first section.';

export function isSuppression(line: Line): boolean {
  return /^\s*<!--\s*tasklint-/.test(line.text);
}

export const strandedLine: Rule<FrameBoard> = {
  id: 'frame/stranded-line',
  description: 'Indented lines among the tasks are no field, note or subtask.',
  why: 'frame leaves them out of the task, and so too any fields that follow, such as its dependencies.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    given: project(),
    wrong: taskWith('  «- owner: backend»'),
    right: taskWith('  - note: Owned by backend'),
  },
  *check({ board }) {
    for (const { file, stranded, malformed } of board.liveTracks) {
      const malformedLines = new Set(malformed.map(({ line }) => line));
      for (const [first, ...rest] of stranded) {
        if (!first || malformedLines.has(first)) continue;
        const { endLine, endColumn } = (rest.at(-1) ?? first).at;
        const at = { ...first.at, endLine, endColumn };
        const value = first.text.trim();
        const others = rest.length > 0 ? `, nor the rest down to line ${endLine}` : '';
        const message = `frame does not read ${quote(value)} as part of a task${others}. ${hintFor(file, first)}`;
        yield { at, value, message };
      }
    }
  },
};

function hintFor(file: TextFile, line: Line): string {
  if (isSuppression(line)) return COMMENT_HINT;
  const label = readLabelled(file, line)?.label.text ?? '';
  if (fieldNamed(label)) {
    return 'Indent a field by two spaces more than its task, and put it above the subtasks.';
  }
  if (!/^[\w-]+$/.test(label)) return 'Put text in a block, indented below a bare "- note:".';
  const meant = nearest(label, FIELD_NAMES);
  const written = FIELD_NAMES.filter((name) => name !== 'conflict');
  return `The fields are ${listOf(written, 'and')}.${didYouMean(meant)}`;
}
