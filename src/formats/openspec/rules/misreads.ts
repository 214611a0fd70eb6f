import { unique, type Problem, type Rule } from '../../../model/index.js';
import { readBoxLine, type BoxItem, type BoxLine } from '../../../readers/boxes/index.js';
import { lineOf, locateLine } from '../../../text/locate.js';
import { count, quote } from '../../../text/wording.js';
import type { OpenSpecBoard } from '../board.js';
import { activeChange } from './examples.js';

/** What follows the start of the line in a message, for each way in which OpenSpec differs. */
const MISREADINGS = {
  counted:
    'is a task to OpenSpec, which counts every line with a box, even in code or a comment. Reword or delete the line.',
  skipped: 'is no task to OpenSpec. Start the line with "- [ ]" or "- [x]".',
  'skipped by older versions':
    'is no task to OpenSpec before 1.13.1, which can then call the change complete. Start the line with "- [ ]" or "- [x]".',
  'not rendered': 'is a task to OpenSpec, but GitHub shows no box. Put a space on each side of it.',
};
type Misreading = keyof typeof MISREADINGS;

export const toolMisreads: Rule<OpenSpecBoard> = {
  id: 'openspec/tool-misreads',
  description:
    'OpenSpec and GitHub disagree on whether a line is a task, or a list has no box at all.',
  why: 'OpenSpec then calls a change complete while work is open, or never calls it complete.',
  severity: 'warning',
  tags: ['compatibility'],
  examples: {
    wrong: activeChange('«+ [ ] 1.1 Add the table»'),
    right: activeChange('- [ ] 1.1 Add the table'),
  },
  *check({ board, change }) {
    const { list, tasks, archived } = board;
    if (archived || list.text.includes('<<<<<<<')) return;
    const items = new Map(tasks.map(({ item }) => [item.line, item]));
    const misread = list.lines.flatMap((_, index) => {
      const item = items.get(index + 1);
      const box = item?.box ?? readBoxLine(list, index + 1);
      const kind = box && misreadingOf(lineOf(list, index + 1), box, item);
      return box && kind ? { box, kind } : [];
    });
    const [first, ...rest] = misread;
    if (!first) {
      // Where a change takes the boxes away, `box-removed` says so.
      return yield* change?.base?.tasks.length ? [] : withoutTasks(board);
    }
    const others =
      rest.length > 0 ? ` The two disagree on ${count(rest.length, 'more line')}.` : '';
    yield {
      at: locateLine(list, first.box.at.line),
      value: unique(misread.map(({ kind }) => kind)),
      message: `A line that starts with ${quote(first.box.opening.text.trim())} ${MISREADINGS[first.kind]}${others}`,
    };
  },
};

function withoutTasks({ tasks, plainItems = [] }: OpenSpecBoard): Problem[] {
  const [first] = plainItems;
  if (tasks.length > 0 || !first) return [];
  const message =
    'No item has a box, so OpenSpec counts no task and cannot apply the change. Start each task with "- [ ]".';
  return [{ at: first.at, value: 'no task', message }];
}

function misreadingOf(line: string, box: BoxLine, item: BoxItem | undefined): Misreading | null {
  const isCounted = line.slice(0, box.indent).trim() === '' && !box.text.includes('\\');
  if (!item) return isCounted ? 'counted' : null;
  if (!isCounted || box.isBare) return 'skipped';
  if (!/^[-*]$/.test(box.marker) || !/^\[[ xX]\]$/.test(box.text)) {
    return 'skipped by older versions';
  }
  return box.opening.text === box.proper ? null : 'not rendered';
}
