import type { Memo, State, TextFile, Value } from '../../../model/index.js';
import { itemWithoutMarker, readBox } from '../../../readers/boxes/index.js';
import type { Box, BoxItem, BoxList, Progress } from '../../../readers/boxes/index.js';
import { valueAt } from '../../../text/locate.js';
import { readMarkdown, type Heading } from '../../../text/markdown/index.js';
import { stateOf } from '../../../text/states.js';
import { ID, keyOf } from './ids.js';
import { phaseHeadingOf, summaryHeadingOf } from './sections.js';

const SYMBOL = /^\p{Extended_Pictographic}\ufe0f?(?= )|^[✓☐]/u;
/** `[DONE]`, `[SKIP]` or `[S]`, but not the tag `[P]`. */
const WORD = /^\[(?!P\])([A-Za-z]|[A-Z][A-Z /_-]{1,14})\](?= )/;
const BARE_ID = new RegExp(String.raw`^([\s#*|+.\d-]{0,12}(?:Task )?)(${ID}|TASK-\d+)`);

/**
 * The lines that have a clear status but no list box, each with that status: `- ✅ T001`,
 * `- [SKIP] T002`, `- ~~T003~~` and `### - [x] T004`.
 */
export function unboxedItems(file: TextFile, list: BoxList): Map<BoxItem, Progress> {
  const items = new Map<BoxItem, Progress>();
  for (const item of list.plainItems) {
    const status = statusAtStart(item.text);
    if (!status) continue;
    const box = asBox(file, item, status);
    const { label: text, state } = status;
    const isUsual = state === 'done' || state === 'todo';
    const progress = isUsual ? {} : { state, status: { text, at: box.at } };
    items.set(itemWithoutMarker(file, box, item.headings), progress);
  }
  for (const outline of list.headings) {
    const box = boxInHeading(file, outline.at(-1));
    if (box && box.kind !== 'other') items.set(itemWithoutMarker(file, box, outline), {});
  }
  return items;
}

/** The keys of the plain items and headings that start with an id, outside the closing sections. */
export function keysWithoutStatus({ plainItems, headings }: BoxList): Set<string> {
  const lines = [
    ...plainItems,
    ...headings.map((outline) => ({ text: outline.at(-1)?.content.text ?? '', headings: outline })),
  ];
  const hasPhases = lines.some(phaseHeadingOf);
  const ids = lines.flatMap((line) => {
    const id = BARE_ID.exec(line.text)?.[2];
    const isAmongTasks = !summaryHeadingOf(line) && (!hasPhases || phaseHeadingOf(line));
    return id !== undefined && isAmongTasks ? id : [];
  });
  return new Set(ids.map(keyOf));
}

/** The first id that starts a heading, an item or a table's row. Such a line gives no status. */
export function firstBareId(file: TextFile, memo: Memo): Value | null {
  for (const [index, line] of readMarkdown(file, memo).proseLines.entries()) {
    const [whole, before = ''] = BARE_ID.exec(line) ?? [];
    if (whole) return valueAt(file, index + 1, before.length, whole.length);
  }
  return null;
}

interface WrittenStatus {
  /** What stands in place of the box. */
  readonly written: string;
  readonly label: string;
  readonly state: State | null;
}

function statusAtStart(text: string): WrittenStatus | null {
  if (text.startsWith('~~')) return { written: '', label: 'dropped', state: 'dropped' };
  const [written, label = written] = WORD.exec(text) ?? SYMBOL.exec(text) ?? [];
  if (written === undefined || label === undefined) return null;
  const state = stateOf(label);
  // A single letter is a state of the team's own. Any other word or symbol may be a mere label.
  return state !== null || /^[A-Za-z]$/.test(label) ? { written, label, state } : null;
}

function asBox(file: TextFile, { at }: Value, { written, state }: WrittenStatus): Box {
  const end = at.column - 1 + written.length;
  const opening = valueAt(file, at.line, at.column - 1, end);
  const [mark, kind] = state === 'done' ? (['x', 'ticked'] as const) : ([' ', 'empty'] as const);
  const content = valueAt(file, at.line, end);
  return { ...opening, mark, kind, starred: false, opening, proper: `[${mark}]`, content };
}

function boxInHeading(file: TextFile, heading: Heading | undefined): Box | null {
  if (!heading) return null;
  const { text, at } = heading.content;
  const marker = /^(?:\\?[-*+] ?)?/.exec(text)?.[0] ?? '';
  return readBox(file, heading.line, at.column - 1 + marker.length);
}
