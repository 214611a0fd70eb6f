import { LIMITS, taskCountError } from '../../model/index.js';
import type { Location, TextFile, Value } from '../../model/index.js';
import { lineOf, locate, locateLine } from '../../text/locate.js';
import type { MarkerPair, Markers } from './markers.js';

const HEADINGS = {
  AC: /^## +acceptance criteria\s*$/i,
  DOD: /^## +definition of done\s*$/i,
};
type ChecklistName = keyof typeof HEADINGS;

const ITEM = /^- \[([ x])\] .*\S/;
/** What people take for an item. A box with `(` or `[` straight after it is a link. */
const CHECKBOX = /^(?:[-*+]|\d{1,9}[.)])[ \t]*\[ ?([xX]?) ?\](?![([])[ \t]*(?=\S)/;

export interface Checklist {
  readonly total: number;
  /** The lines of the items that are not ticked. */
  readonly open: readonly Location[];
  /** The bullet and box of each line that is meant as an item, and is none to Backlog.md. */
  readonly ignored: readonly (Value & { readonly ticked: boolean })[];
}

export function isChecklist(name: string): boolean {
  return name in HEADINGS;
}

/** Gives null where the markers do not balance, as the items are then unknown. */
export function readChecklist(
  file: TextFile,
  firstLine: number,
  { pairs, strays }: Markers,
  name: ChecklistName,
): Checklist | null {
  if (strays.has(name)) return null;
  let total = 0;
  const open: Location[] = [];
  const ignored: Checklist['ignored'][number][] = [];
  for (const line of checklistLines(file, firstLine, pairs, name)) {
    const text = lineOf(file, line);
    const item = ITEM.exec(text);
    const [box, tick] = item ?? CHECKBOX.exec(text) ?? [];
    if (box === undefined) continue;
    if (total + ignored.length >= LIMITS.tasksPerFile) throw taskCountError(file.path, line);
    if (item) {
      total++;
      if (tick === ' ') open.push(locateLine(file, line));
    } else {
      ignored.push({ text: box, at: locate(file, line, 0, box.length), ticked: tick !== '' });
    }
  }
  return { total, open, ignored };
}

/** The lines in pairs that directly follow the heading or, with no such pair, all below it. */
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
