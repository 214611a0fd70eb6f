import {
  finishedTasks,
  ownLinesReader,
  statusPlace,
  type Rule,
  type Task,
} from '../../model/index.js';
import { shortenAtWord, subject } from '../../text/wording.js';
import { appendedCaveat, caveatsIn } from './caveats.js';

const LONGEST_NOTE = 140;

export const doneWithCaveat: Rule = {
  id: 'policy/done-with-caveat',
  description:
    'A task is finished with a new note that says it was not run, skipped, deferred or only partly done.',
  why: 'The list counts the task as done, so nobody comes back for what the note leaves out.',
  severity: 'notice',
  tags: ['workflow', 'agents'],
  examples: {
    base: { 'TODO.md': '- [ ] Try it on the packing line' },
    wrong: { 'TODO.md': '- «[x]» Try it on the packing line (not run: the line was shut)' },
    right: { 'TODO.md': '- [ ] Try it on the packing line (not run: the line was shut)' },
  },
  *check({ board, change }) {
    if (!change) return;
    const finished = new Set(finishedTasks(change.pairs));
    if (finished.size === 0) return;
    const linesBefore = ownLinesReader(change.base?.tasks ?? []);
    const linesAfter = ownLinesReader(board.tasks);
    const withOwnFile = new Set(board.files.map(({ task }) => task));
    const hadOwnFile = new Set(change.base?.files.map(({ task }) => task));
    const notesOf = (task: Task | null, lines: typeof linesAfter): string[] =>
      task ? caveatsIn(lines(task)) : [];
    for (const { before, after: task } of change.pairs) {
      if (!task || !finished.has(task)) continue;
      // Words that the task had while it was open describe the work, and not how it ended.
      const known = notesOf(before, linesBefore);
      // A task's new file also holds plans and logs, and a note about its completion cannot be told
      // from those.
      if (withOwnFile.has(task) && !(before && hadOwnFile.has(before))) continue;
      const note =
        notesOf(task, linesAfter).find((now) => !known.some((was) => now.startsWith(was))) ??
        appendedCaveat(before?.title ?? task.title, task.title);
      if (note === undefined) continue;
      const shown = shortenAtWord(note, LONGEST_NOTE);
      yield {
        task,
        at: statusPlace(task),
        remark: `done, with the note “${shown}”`,
        message: `${subject(task)} is finished, with the note "${shown}". Leave it open or drop it, or add a task for what is left.`,
      };
    }
  },
};
