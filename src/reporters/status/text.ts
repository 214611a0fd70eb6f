import type { ListStatus } from '../../engine/index.js';
import type { Task } from '../../model/index.js';
import { shorten } from '../../text/wording.js';
import { alignColumns, cutToWidth, wrap, type Column } from '../columns.js';
import { terminalTitle } from '../excerpts.js';
import { oneLine, printablePath } from '../inert.js';
import type { Terminal } from '../tasks/table.js';
import { joinBlocks, painter } from '../terminal.js';
import { describeHidden, describeTotals, figuresOf, isInUse, LIST_HEADER } from './overview.js';
import { MOST_READY, notesOf, sectionsOf, sortLists } from './overview.js';
import type { Overview, Section } from './overview.js';
import { recentWork } from './recent-work.js';

const INDENT = '  ';
const LONGEST_TITLE = 200;
const LONGEST_ID = 24;
/** The lines that a part takes besides its rows: a heading and a blank line. */
const LINES_AROUND_PART = 2;
/** The totals, the table's header, the count of hidden lists, and the shell's next prompt. */
const OTHER_LINES = 5;
const LEAST_ROWS = 3;

const COUNT: Column = { alignRight: true, optional: true };
const LIST_COLUMNS = [{ shrinks: true }, {}, { alignRight: true }, COUNT, COUNT, COUNT, {}];
/** The id, title, remark and list. */
const TASK_COLUMNS = [{}, { shrinks: true }, { shrinks: true }, { shrinks: true }];

const COMMANDS: Readonly<Record<Section['key'], string>> = {
  active: 'tasklint status --all',
  blocked: 'tasklint list --blocked',
  ready: 'tasklint list --ready',
};

export interface StatusScreen extends Terminal {
  readonly height: number;
  /** Show every list and every task under way, however long that gets. */
  readonly all?: boolean;
}

/** Fits one screen, except for what `--all` and `--since` ask for. */
export function renderStatusText(overview: Overview, screen: StatusScreen): string {
  const { all, width, height } = screen;
  const paint = painter(screen.colour);
  const lists = sortLists(overview.lists);
  const inUse = lists.filter(isInUse);
  const sections = Object.values(sectionsOf(lists)).filter(({ tasks }) => tasks.length > 0);
  const notes = notesOf(overview).flatMap((note) => wrap(`Note: ${note}`, width));
  const [listRows = 0, ...sectionRows] = shareRows(
    [inUse.length, ...sections.map(rowsWanted)],
    height - OTHER_LINES - LINES_AROUND_PART * sections.length - (notes.length && notes.length + 1),
  );
  const shown = all ? lists : inUse.slice(0, listRows);
  const hidden = describeHidden(lists.slice(shown.length));

  const blocks = [
    [
      paint('bold', describeTotals(lists)),
      ...listTable(shown, width),
      ...(hidden ? wrap(`Not shown without --all: ${hidden}.`, width) : []),
    ],
    ...sections.map((section, index) => {
      const rows = all && section.key === 'active' ? Infinity : sectionRows[index];
      return sectionLines(section, { rows, namesList: inUse.length > 1 }, screen);
    }),
    ...sinceBlocks(overview, screen),
    notes,
  ];
  return joinBlocks(blocks);
}

function rowsWanted({ key, tasks }: Section): number {
  return key === 'ready' ? Math.min(tasks.length, MOST_READY) : tasks.length;
}

/**
 * Shares the screen's rows among the parts, so that the rows which a short part does not need go to
 * the longer ones.
 */
function shareRows(wanted: readonly number[], room: number): number[] {
  const upTo = (most: number): number[] => wanted.map((rows) => Math.min(rows, most));
  const fits = (most: number): boolean => upTo(most).reduce((sum, rows) => sum + rows) <= room;
  let most = LEAST_ROWS;
  while (most < room && fits(most + 1)) most++;
  return upTo(most);
}

function listTable(lists: readonly ListStatus[], width: number): string[] {
  if (lists.length === 0) return [];
  const rows = lists.map((list) => [
    printablePath(list.name) + (list.stage === 'archived' ? ' (archived)' : ''),
    ...figuresOf(list),
  ]);
  const header = LIST_HEADER.map((name, index) => (rows.some((row) => row[index]) ? name : ''));
  return alignColumns([header, ...rows], LIST_COLUMNS, width);
}

function sectionLines(
  section: Section,
  { rows, namesList }: { readonly rows: number | undefined; readonly namesList: boolean },
  { width, colour }: Terminal,
): string[] {
  const { key, title, tasks } = section;
  const shown = tasks.slice(0, rows);
  const amount =
    shown.length < tasks.length
      ? `${shown.length} of ${tasks.length}; see "${COMMANDS[key]}"`
      : tasks.length;
  const cells = shown.map((listed) => [
    printablePath(shorten(listed.task.id?.text ?? '', LONGEST_ID)),
    printablePath(terminalTitle(listed.task.title, LONGEST_TITLE)),
    section.remark(listed),
    namesList ? listed.board.name : '',
  ]);
  return [
    `${painter(colour)('bold', title)} (${amount})`,
    ...alignColumns(cells, TASK_COLUMNS, width - INDENT.length).map((line) => INDENT + line),
  ];
}

function sinceBlocks({ since }: Overview, { width, colour }: Terminal): string[][] {
  if (!since?.review) return [];
  const paint = painter(colour);
  const work = recentWork(since.review);
  const heading = paint('bold', `Since ${oneLine(since.label)}`);
  if (work.length === 0) return [[`${heading}: no task was finished or added.`]];
  const row = (mark: string, { id, title }: Task): string => {
    const name = `${id?.text ?? ''} ${terminalTitle(title, LONGEST_TITLE)}`.trim();
    return cutToWidth(`${INDENT}${mark} ${oneLine(name)}`, width);
  };
  const lines = work.flatMap(({ name, summary, finished, added }) => [
    ...wrap(`${printablePath(name)}: ${summary}`, width),
    ...finished.map((task) => row('✔', task)),
    ...added.map((task) => row('+', task)),
  ]);
  return [[heading, ...lines]];
}
