import { LIMITS, taskCountError } from '../../../model/index.js';
import type { Criterion, TextFile } from '../../../model/index.js';
import { readBoxLine, type BoxLine } from '../../../readers/boxes/index.js';
import { criterionFrom } from '../../../readers/front-matter/index.js';
import { lineOf, valueAt } from '../../../text/locate.js';
import type { MarkerPair, Markers } from './markers.js';

const HEADINGS = {
  AC: /^## +acceptance criteria\s*$/i,
  DOD: /^## +definition of done\s*$/i,
};
type ChecklistName = keyof typeof HEADINGS;

/** The only form of item that Backlog.md reads. */
const ITEM = /^- \[[ x]\] /;
const ITEM_NUMBER = /^\\?#\d+ +(?=\S)/;

interface Checklist {
  readonly items: readonly Criterion[];
  /** The boxes of the items that Backlog.md does not read. */
  readonly ignored: readonly BoxLine[];
}

export function isChecklist(name: string): boolean {
  return name in HEADINGS;
}

/** Gives null where the markers do not balance, as the items are then unknown. */
export function readChecklist(
  file: TextFile,
  firstLine: number,
  { pairs, unbalanced }: Markers,
  name: ChecklistName,
): Checklist | null {
  if (unbalanced.has(name)) return null;
  const items: Criterion[] = [];
  const ignored: BoxLine[] = [];
  for (const line of checklistLines(file, firstLine, pairs, name)) {
    const box = readBoxLine(file, line);
    if (!box || !isMeantAsItem(box)) continue;
    if (items.push(criterionOf(box, file)) > LIMITS.tasksPerFile)
      throw taskCountError(file.path, line);
    if (!ITEM.test(lineOf(file, line))) ignored.push(box);
  }
  return { items, ignored };
}

/** An indented box is a detail of the item above it. */
function isMeantAsItem({ indent, mark, content }: BoxLine): boolean {
  return indent === 0 && ' xX'.includes(mark) && content.text !== '';
}

/**
 * An item counts as a criterion even if Backlog.md ignores it, so that a formatter's `*` bullets do
 * not look like removed criteria.
 */
function criterionOf({ content, mark }: BoxLine, file: TextFile): Criterion {
  const { line, column } = content.at;
  const [number = ''] = ITEM_NUMBER.exec(content.text) ?? [];
  return criterionFrom(valueAt(file, line, column - 1 + number.length), mark, file);
}

/** The lines between the BEGIN and END markers below the heading. Without markers, the whole section. */
function checklistLines(
  file: TextFile,
  firstLine: number,
  pairs: ReadonlyMap<number, MarkerPair>,
  name: ChecklistName,
): number[] {
  const marked: number[] = [];
  const belowHeading: number[] = [];
  let hasMarkedList = false;
  let position: 'outside' | 'at heading' | 'below heading' = 'outside';

  for (let line = firstLine; line <= file.lines.length; line++) {
    const text = lineOf(file, line);
    const pair = pairs.get(line);
    if (pair?.name === name && position === 'at heading') {
      hasMarkedList = true;
      while (++line < pair.end) marked.push(line);
      position = 'outside';
    } else if (pair && pair.name !== name) {
      line = pair.end;
      position = 'outside';
    } else if (text.startsWith('## ')) {
      position = HEADINGS[name].test(text) ? 'at heading' : 'outside';
    } else if (position !== 'outside' && text.trim() !== '') {
      belowHeading.push(line);
      position = 'below heading';
    }
  }
  return hasMarkedList ? marked : belowHeading;
}
