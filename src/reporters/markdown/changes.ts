import { nameOf, type Outcome, type Task } from '../../model/index.js';
import { count, shortenAtWord } from '../../text/wording.js';
import {
  describeList,
  describeTask,
  describeTotals,
  describeUnblocked,
  hasTopic,
  needsName,
  rankOf,
} from '../changes/index.js';
import type { ChangedList, Style, TaskChanges, Topic } from '../changes/index.js';
import { shortenPath, titleText } from '../excerpts.js';
import { markdownProse, markdownText, markdownTitle } from '../inert.js';
import { fold, link, openBullets, openTable, rest, table } from './blocks.js';
import type { Layout, Table } from './blocks.js';

const LABEL = '**Task changes:**';
const MOST_TASKS_NAMED = 5;
const MOST_SECTIONS_NAMED = 10;
const LONGEST_SECTION_NAME = 48;
/** The rows that a list's name and table header take up. */
const ROWS_A_LIST = 2;
/** Among so many lists, the only one with a table has room to show it. */
const FEW_LISTS = 4;
const COLUMNS: readonly (readonly [Topic, string])[] = [
  ['status', 'Status'],
  ['rating', 'Review rating'],
  ['other', 'Edits'],
];
const STYLE: Style = {
  plain: markdownText,
  prose: markdownProse,
  strong: (value) => `**${markdownProse(value) || 'none'}**`,
  title: markdownTitle,
};

export function showChanges(lists: readonly ChangedList[], layout: Layout): string[] {
  const [first, second] = lists;
  if (!first) return [];
  if (!second) return showOnlyList(first, layout);

  const totals = `${LABEL} ${describeTotals(lists)}`;
  const height = lists.reduce((sum, { rows }) => sum + rows.length + ROWS_A_LIST, 0);
  if (height <= layout.openRows + 2 * ROWS_A_LIST && layout.rows >= lists.length) {
    return [totals, ...lists.flatMap((list) => showList(list, layout))];
  }
  const ordered = lists.toSorted((a, b) => rankOf(a.rows) - rankOf(b.rows));
  const detailed = ordered.filter(hasDetails);
  if (detailed.length === 1 && lists.length <= Math.min(FEW_LISTS, layout.rows)) {
    return [totals, ...ordered.flatMap((list) => showList(list, layout))];
  }
  // Too much for one screen: a line for each list, and their tasks folded.
  const line = (list: ChangedList): string =>
    `${showName(list, layout)}: ${describeList(list, STYLE)}`;
  return [totals, ...openBullets(ordered, line, layout), ...foldTasks(detailed, layout)];
}

function hasDetails({ rows, ready, stillBlocked }: ChangedList): boolean {
  return rows.length + ready.length + stillBlocked.length > 0;
}

function showOnlyList(list: ChangedList, layout: Layout): string[] {
  const label = needsName(list) ? `**Task changes** in ${showName(list, layout)}:` : LABEL;
  return showList(list, layout, label);
}

function showList(
  list: ChangedList,
  layout: Layout,
  label = `**${showName(list, layout)}**:`,
): string[] {
  return [
    `${label} ${describeList(list, STYLE)}`,
    ...showSections(list),
    ...openTable(tableOf(list, layout), layout),
    ...showUnblocked(list, layout),
  ];
}

function showTasks(list: ChangedList, layout: Layout): string[] {
  return [...table(tableOf(list, layout), layout), ...showUnblocked(list, layout)];
}

/** The lists share the rows that there is room for. */
function foldTasks(lists: readonly ChangedList[], layout: Layout): string[] {
  if (lists.length === 0 || layout.rows === 0) return [];
  const blocks: string[] = [];
  let [rows, left] = [layout.rows, 0];
  for (const list of lists) {
    if (rows > 0)
      blocks.push(`**${showName(list, layout)}**`, ...showTasks(list, { ...layout, rows }));
    else left += list.rows.length;
    rows -= list.rows.length;
  }
  return fold(`The tasks of ${count(lists.length, 'list')}`, [...blocks, ...rest(left, layout)]);
}

function showName({ name, path, event }: ChangedList, layout: Layout): string {
  const top = { path, line: 1, column: 1, endLine: 1, endColumn: 1 };
  const label = markdownText(shortenPath(name)) || 'untitled';
  return link(label, layout.link?.(top, event?.kind === 'removed'));
}

/** How the tasks of a new list are spread over its phases. */
function showSections({ sections, partial }: ChangedList): string[] {
  if (sections.length < 2 || partial) return [];
  const named = sections.slice(0, MOST_SECTIONS_NAMED).map(({ name, total }) => {
    const full = titleText(name).replace(/^\d+[.)] /, '');
    // "Phase 3: Checkout - pay by card (P1)" is known by what precedes its explanation.
    return { full, short: full.replace(/ (?:[-–—] |\().*/, ''), total };
  });
  const counts = named.map(({ full, short, total }) => {
    const isAmbiguous = named.some((other) => other.short === short && other.full !== full);
    const name = shortenAtWord(isAmbiguous ? full : short, LONGEST_SECTION_NAME);
    return `${markdownText(name) || 'No heading'} (${total})`;
  });
  const more = sections.length - counts.length;
  return [`<sub>${[...counts, ...(more > 0 ? [`${more} more`] : [])].join(' · ')}</sub>`];
}

function tableOf({ rows }: ChangedList, layout: Layout): Table<TaskChanges> {
  const columns = COLUMNS.filter(([topic]) => rows.some((row) => hasTopic(row, topic)));
  return {
    header: ['Task', ...columns.map(([, heading]) => heading)],
    items: rows,
    cells: (row) => [
      showTask(row.task, row.event === 'removed', layout) + showRemark(row.task, layout),
      ...columns.map(([topic]) => describeTask(row, topic, STYLE)),
    ],
  };
}

export function remarksOf({ findings }: Outcome): Layout['remarks'] {
  return new Map(
    findings.flatMap(({ path, task, remark }) =>
      remark ? [[`${path}\0${task ?? ''}`, remark]] : [],
    ),
  );
}

function showRemark(task: Task, { remarks }: Layout): string {
  const remark = remarks?.get(`${task.at.path}\0${nameOf(task)}`);
  return remark ? ` ⚠️ ${markdownText(remark)}` : '';
}

function showUnblocked(list: ChangedList, layout: Layout): string[] {
  const most = Math.min(MOST_TASKS_NAMED, layout.rows);
  return describeUnblocked(list, most, (task) => showTask(task, false, layout), STYLE).map(
    ([label, tasks]) => `**${label}:** ${tasks}`,
  );
}

export function showTask({ id, title, at }: Task, inBase: boolean, layout: Layout): string {
  const words = [markdownText(shortenAtWord(id?.text ?? '', 100)), markdownTitle(title)];
  const [name = 'untitled', ...more] = words.filter(Boolean);
  return [link(name, layout.link?.(at, inBase)), ...more].join(' ');
}
