import { count } from '../../text/wording.js';
import type { Brief } from '../brief/index.js';
import { describeList, describeTotals, needsName, type ChangedList } from '../changes/index.js';
import { fold, openBullets, rest, type Layout } from './blocks.js';
import { showConcerns } from './concerns.js';
import { showListDetails, showSections } from './list.js';
import { showListName, STYLE } from './style.js';

const LABEL = '**Task changes:**';

/** What to look at, and each list with its details. */
export function showChanges({ lists, concerns }: Brief, layout: Layout): string[] {
  const [first, second] = lists;
  const lookAt = showConcerns(concerns, second !== undefined, layout);
  if (!first) return lookAt;
  if (!second) {
    const label = needsName(first) ? `**Task changes** in ${showListName(first, layout)}:` : LABEL;
    return [...showHeading(first, label), ...lookAt, ...showListDetails(first, layout)];
  }

  const totals = `${LABEL} ${describeTotals(lists)}`;
  if (layout.foldsLists || layout.rows < lists.length) {
    const line = (list: ChangedList): string =>
      `${showListName(list, layout)}: ${describeList(list, STYLE)}`;
    return [...lookAt, totals, ...openBullets(lists, line, layout), ...foldLists(lists, layout)];
  }
  const showList = (list: ChangedList): string[] => [
    ...showHeading(list, `**${showListName(list, layout)}**:`),
    ...showListDetails(list, layout),
  ];
  return [...lookAt, totals, ...lists.flatMap(showList)];
}

function showHeading(list: ChangedList, label: string): string[] {
  return [`${label} ${describeList(list, STYLE)}`, ...showSections(list)];
}

/** The details of all the lists in one fold. They share the rows that there is room for. */
function foldLists(lists: readonly ChangedList[], layout: Layout): string[] {
  if (layout.rows === 0) return [];
  const blocks: string[] = [];
  let [rows, left, shown] = [layout.rows, 0, 0];
  for (const list of lists) {
    const size = list.rows.length + list.evidenceRows.length;
    const details = rows > 0 ? showListDetails(list, { ...layout, rows, openRows: rows }) : [];
    if (details.length > 0) blocks.push(`**${showListName(list, layout)}**`, ...details);
    else left += size;
    if (details.length + size > 0) shown++;
    rows -= details.length > 0 ? Math.max(size, 1) : 0;
  }
  return shown > 0
    ? fold(`The tasks of ${count(shown, 'list')}`, [...blocks, ...rest(left, layout)])
    : [];
}
