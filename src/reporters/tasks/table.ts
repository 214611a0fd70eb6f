import type { ListedTask } from '../../engine/index.js';
import { groupBy, statusLabel } from '../../model/index.js';
import { count, shorten, someOf } from '../../text/wording.js';
import { alignColumns, cutToWidth, type Column } from '../columns.js';
import { terminalTitle } from '../excerpts.js';
import { oneLine, printablePath } from '../inert.js';
import { painter, widthOf } from '../terminal.js';

const INDENT = '  ';
const LONGEST_TITLE = 200;
const LONGEST_VALUE = 24;
const MOST_DEPENDENCIES = 3;
/** The statuses that a box shows by itself. */
const BOX_STATUSES = new Set(['open', 'done']);
/** The line, box, id, status, assignee and title. */
const COLUMNS: readonly Column[] = [{ alignRight: true }, {}, {}, {}, {}, { shrinks: true }];

export interface Terminal {
  readonly width: number;
  readonly colour: boolean;
}

/** The tasks under a heading for each list, and their totals. */
export function renderTaskTable(tasks: readonly ListedTask[], terminal: Terminal): string {
  const paint = painter(terminal.colour);
  const lists = [...groupBy(tasks, ({ board }) => board)].map(([{ name, path }, own]) => {
    const heading = printablePath(headingOf(name, path));
    return [paint('bold', heading), ...rowsOf(own, terminal.width - INDENT.length)].join('\n');
  });
  const open = tasks.filter((listed) => listed.open).length;
  const totals = `${count(tasks.length, 'task')} in ${count(lists.length, 'list')}, ${open} open`;
  return [...lists, totals].join('\n\n');
}

function headingOf(name: string, path: string): string {
  if (path === '.') return name;
  return path.includes(name) ? path : `${name} (${path})`;
}

function rowsOf(tasks: readonly ListedTask[], width: number): string[] {
  const isOneFile = tasks.every(({ path, board }) => path === board.path);
  const cells = tasks.map((listed) => [
    isOneFile ? String(listed.task.at.line) : '',
    listed.task.done ? '[x]' : '[ ]',
    shorten(listed.task.id?.text ?? '', LONGEST_VALUE),
    describeStatus(listed),
    describeAssignee(listed),
    (listed.task.owner ? INDENT : '') + terminalTitle(listed.task.title, LONGEST_TITLE),
  ]);
  const lines = alignColumns(cells, COLUMNS, width);
  return tasks.map((listed, index) => INDENT + withRemarks(lines[index] ?? '', listed, width));
}

/** What a task waits for may take room from its title. Tags get only the room that is left. */
function withRemarks(row: string, listed: ListedTask, width: number): string {
  const wait = listed.open && listed.waitsFor.length > 0 ? oneLine(describeWait(listed)) : '';
  const suffix = wait && cutToWidth(`  ${wait}`, Math.ceil(width / 3));
  const line = wait ? cutToWidth(row, width - widthOf(suffix)) + suffix : row;
  if (listed.task.tags.length === 0) return line;
  const tags = oneLine(listed.task.tags.map((tag) => `#${tag}`).join(' '));
  const room = width - widthOf(line) - 2;
  return room >= Math.min(widthOf(tags), LONGEST_VALUE)
    ? `${line}  ${cutToWidth(tags, room)}`
    : line;
}

function describeStatus({ task, archived }: ListedTask): string {
  const label = statusLabel(task) ?? '';
  const status = BOX_STATUSES.has(label) ? '' : shorten(label, LONGEST_VALUE);
  if (archived) return `${status} (archived)`.trim();
  return task.onHold ? `${status} (on hold)`.trim() : status;
}

export function describeAssignee({ task }: ListedTask): string {
  return shorten(task.assignee?.text ?? '', LONGEST_VALUE);
}

/** "waits for T004 and T007", or nothing. */
export function describeWait({ waitsFor }: ListedTask): string {
  const ids = waitsFor.map((id) => shorten(id, LONGEST_VALUE));
  return ids.length > 0 ? `waits for ${someOf(ids, MOST_DEPENDENCIES)}` : '';
}
