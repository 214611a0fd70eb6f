import type { ListedTask, ListStatus } from '../../engine/index.js';
import type { Task } from '../../model/index.js';
import { shorten } from '../../text/wording.js';
import { markdownTitle } from '../excerpts.js';
import { markdownText } from '../inert.js';
import { link, openTable, type Layout } from '../markdown/blocks.js';
import { describeHidden, describeTotals, figuresOf, isInUse, LIST_HEADER } from './overview.js';
import { MOST_READY, notesOf, sectionsOf, sortLists } from './overview.js';
import type { Overview, Section } from './overview.js';
import { recentWork } from './recent-work.js';

const OPEN_ROWS = 8;
const MOST_ROWS = 100;
const LONGEST_TITLE = 200;
const LONGEST_NAME = 80;
const REMARK_HEADERS = { active: 'Who', blocked: 'Why', ready: 'Note' };

export interface StatusMarkdownOptions extends Pick<Layout, 'link'> {
  /** Show every list and every task under way. */
  readonly all?: boolean;
}

/** Long tables fold after their first rows. No text from a file can act in the result. */
export function renderStatusMarkdown(overview: Overview, options: StatusMarkdownOptions): string {
  const layout = { title: '', link: options.link, rows: MOST_ROWS, openRows: OPEN_ROWS };
  const unlimited = options.all ? { ...layout, rows: Infinity } : layout;
  const layouts = { active: unlimited, blocked: layout, ready: { ...layout, rows: MOST_READY } };
  const lists = sortLists(overview.lists);
  const inUse = lists.filter(isInUse);
  const shown = options.all ? lists : inUse;
  const hidden = describeHidden(lists.slice(shown.length));
  return [
    `### ${describeTotals(lists)}`,
    ...listTable(shown, unlimited),
    ...(hidden ? [`Not shown: ${hidden}.`] : []),
    ...Object.values(sectionsOf(lists)).flatMap((section) =>
      sectionBlocks(section, inUse.length > 1, layouts[section.key]),
    ),
    ...sinceBlocks(overview),
    ...notesOf(overview).map((note) => `> ${markdownText(note)}`),
  ].join('\n\n');
}

function listTable(lists: readonly ListStatus[], layout: Layout): string[] {
  const rows = lists.map((list) => [
    showName(list.name) + (list.stage === 'archived' ? ' (archived)' : ''),
    ...figuresOf(list),
  ]);
  return tableOf(LIST_HEADER, rows, layout);
}

function sectionBlocks(section: Section, namesList: boolean, layout: Layout): string[] {
  const { key, title, tasks } = section;
  if (tasks.length === 0) return [];
  const cells = (listed: ListedTask): string[] => [
    link(showTask(listed.task), layout.link?.(listed.task.at, false)),
    markdownText(section.remark(listed)),
    namesList ? showName(listed.board.name) : '',
  ];
  // A row past the limit is only counted, so its cells need not be made.
  const rows = tasks.map((listed, index) => (index < layout.rows ? cells(listed) : []));
  const header = ['Task', REMARK_HEADERS[key], 'List'];
  return [`**${title} (${tasks.length})**`, ...tableOf(header, rows, layout)];
}

/** Leaves out the columns in which no row has text. */
function tableOf(header: readonly string[], rows: readonly string[][], layout: Layout): string[] {
  const isUsed = header.map((_, index) => rows.some((row) => row[index]));
  const cells = (row: readonly string[]): string[] => row.filter((_, index) => isUsed[index]);
  return openTable({ header: cells(header), items: rows, cells }, layout);
}

function sinceBlocks({ since }: Overview): string[] {
  if (!since?.review) return [];
  const work = recentWork(since.review).flatMap(({ name, summary, finished, added }) => {
    const bullets = [
      ...finished.map((task) => `- ${showTask(task)}`),
      ...added.map((task) => `- _Added:_ ${showTask(task)}`),
    ];
    return [`**${showName(name)}** · ${summary}`, bullets.join('\n')].filter(Boolean);
  });
  return [
    `### Since ${markdownText(since.label)}`,
    ...(work.length > 0 ? work : ['No task was finished or added.']),
  ];
}

function showName(name: string): string {
  return markdownText(shorten(name, LONGEST_NAME));
}

function showTask({ id, title }: Task): string {
  return `${showName(id?.text ?? '')} ${markdownTitle(title, LONGEST_TITLE)}`.trim();
}
