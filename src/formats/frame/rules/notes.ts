import type { Problem, Rule } from '../../../model/index.js';
import { quote, subject } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { fieldsOf } from '../grammar/item.js';
import type { Line } from '../grammar/lines.js';
import { project, taskWith } from './examples.js';
import { findRepeat } from './repeats.js';

export const unclosedFence: Rule<FrameBoard> = {
  id: 'frame/unclosed-fence',
  description: 'A note or an inbox item leaves a code fence open.',
  why: 'frame copes, but Markdown viewers show the rest of the text as code.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    given: project(),
    wrong: taskWith('  - note:', '    «```sql»', '    select * from orders'),
    right: taskWith('  - note:', '    ```sql', '    select * from orders', '    ```'),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      for (const { block } of task.item.fields) {
        yield* openFence(block, `${subject(task)}: the note`, { task });
      }
    }
    for (const { title, body } of board.inbox?.items ?? []) {
      yield* openFence(body, `The inbox item ${quote(title)}`, { value: title });
    }
  },
};

function openFence(lines: readonly Line[], holder: string, about: Partial<Problem>): Problem[] {
  let open: { line: Line; length: number } | null = null;
  for (const line of lines) {
    const [, ticks, rest] = /^(`{3,})([^`]*)$/.exec(line.text.trimStart()) ?? [];
    if (ticks === undefined) continue;
    if (!open) open = { line, length: ticks.length };
    else if (rest === '' && ticks.length >= open.length) open = null;
  }
  if (!open) return [];
  const message = `${holder} opens a code fence here and never closes it. End it with a line of ${open.length} backticks.`;
  return [{ ...about, at: open.line.at, message }];
}

const SAID = '    Offsets are slow on large shops, so this needs a cursor.';

export const repeatedNoteText: Rule<FrameBoard> = {
  id: 'frame/repeated-note-text',
  description: 'A note holds the same lines twice, `limits.note_repeat_bytes` of them or more.',
  why: 'It happens when a whole note is appended to itself, and each copy then drifts on its own.',
  severity: 'warning',
  tags: ['structure'],
  examples: {
    given: project('', '[limits]', 'note_repeat_bytes = 40'),
    wrong: taskWith('  «- note:»', SAID, SAID),
    right: taskWith('  - note:', SAID),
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
