import type { Location, Rule } from '../../../model/index.js';
import { unclosedFenceRule } from '../../../rules/factories/unclosed-fence.js';
import { quote, subject } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { fieldsOf } from '../parse/item.js';
import type { Line } from '../parse/lines.js';
import { project, taskWith } from './examples.js';
import { findRepeat } from './repeated-lines.js';

export const unclosedFence = unclosedFenceRule<FrameBoard>({
  id: 'frame/unclosed-fence',
  why: 'frame copes, but Markdown viewers show the rest of the note or inbox item as code.',
  severity: 'warning',
  examples: {
    given: project(),
    wrong: taskWith('  - note:', '    «```sql»', '    select * from orders'),
    right: taskWith('  - note:', '    ```sql', '    select * from orders', '    ```'),
  },
  *fences({ liveTasks, inbox }) {
    for (const task of liveTasks) {
      for (const { block } of task.item.fields) {
        const at = openFenceIn(block);
        if (at) yield { kind: 'fence', at, task, within: `the note of ${subject(task)}` };
      }
    }
    for (const { title, body } of inbox?.items ?? []) {
      const at = openFenceIn(body);
      if (at) yield { kind: 'fence', at, value: title, within: `the inbox item ${quote(title)}` };
    }
  },
});

/** Like `fr check`, this knows only fences of backticks. */
function openFenceIn(lines: readonly Line[]): Location | undefined {
  let open: { at: Location; length: number } | undefined;
  for (const { text, at } of lines) {
    const [, ticks, rest] = /^(`{3,})([^`]*)$/.exec(text.trimStart()) ?? [];
    if (ticks === undefined) continue;
    if (!open) open = { at, length: ticks.length };
    else if (rest === '' && ticks.length >= open.length) open = undefined;
  }
  return open?.at;
}

const NOTE_LINE = '    Offsets are slow on large shops, so this needs a cursor.';

export const repeatedNoteText: Rule<FrameBoard> = {
  id: 'frame/repeated-note-text',
  description: 'A note holds the same lines twice, `limits.note_repeat_bytes` of them or more.',
  why: 'It happens when a whole note is appended to itself, and each copy then drifts on its own.',
  severity: 'warning',
  tags: ['structure'],
  examples: {
    given: project('', '[limits]', 'note_repeat_bytes = 40'),
    wrong: taskWith('  «- note:»', NOTE_LINE, NOTE_LINE),
    right: taskWith('  - note:', NOTE_LINE),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      const [note] = fieldsOf(task.item, 'note');
      const repeat = note && findRepeat(note.block, board.limits.note_repeat_bytes);
      if (!repeat) continue;
      const [original, copy] = repeat.map(({ at }) => at.line);
      const message = `${subject(task)}: from line ${copy} the note repeats what it says from line ${original}. Delete one copy.`;
      yield { task, at: note.line.at, message };
    }
  },
};
