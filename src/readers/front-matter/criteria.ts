import type { Criterion, Memo, TextFile } from '../../model/index.js';
import { readBoxList, type BoxItem } from '../boxes/index.js';

const CRITERIA_HEADING = /^\W*(?:(?:acceptance|success) criteria|acceptance\W*$|done when)/i;
const MAY_HAVE_BOX = /\[[ xX]\\?\]/;

/**
 * The checkboxes under an "Acceptance criteria" heading in a file's body.
 * @param fallback The heading to look under where there are none.
 */
export function readCriteria(file: TextFile, memo: Memo, fallback?: RegExp): Criterion[] {
  // Parsing the Markdown costs more than all else, so it is skipped where it can find nothing.
  if (!MAY_HAVE_BOX.test(file.text)) return [];
  const boxes = readBoxList(file, memo).items.filter(({ box }) => box.kind !== 'state');
  const under = (title: RegExp): BoxItem[] =>
    boxes.filter(({ headings }) => headings.some(({ content }) => title.test(content.text)));
  const named = under(CRITERIA_HEADING);
  return (named.length === 0 && fallback ? under(fallback) : named).map(({ box, paragraph }) => ({
    text: paragraph,
    at: box.content.at,
    checked: box.kind === 'ticked',
  }));
}
