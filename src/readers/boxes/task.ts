import { createTask, partitionPoint } from '../../model/index.js';
import type { State, Task, TaskValues, TextFile, Value } from '../../model/index.js';
import { withoutEscapes } from '../../text/escapes.js';
import { locateLine } from '../../text/locate.js';
import { stateOf } from '../../text/states.js';
import { collapseSpaces } from '../../text/wording.js';
import type { LeadingId } from './ids.js';
import type { Box } from './line.js';
import type { BoxItem } from './list.js';

/** A task that is written as a box. */
export interface BoxTask extends Task {
  readonly item: BoxItem;
}

/** Editors disagree on whether `[-]` is in progress or given up. */
const STATE_BY_MARK = new Map<string, State | null>([
  ['~', 'active'],
  ['/', 'active'],
  ['-', null],
]);

/** A struck title, and any note after it. A note starts with a sign or with a word in capitals. */
const STRUCK_TITLE =
  /^[*_]{0,2}~~(?:[^~]|~(?!~))+~~[*_]{0,2}\.?\s*($|(?:[—–:(（*_→\p{So}-]|\p{Lu}{3}).*)/u;

/** A task's status and state, where its format reads them otherwise than from the box. */
export type Progress = Partial<Pick<Task, 'status' | 'state'>>;

/** The task that an item stands for. `values` has what its format adds, or reads otherwise. */
export function boxTask(file: TextFile, item: BoxItem, values: Partial<TaskValues>): BoxTask {
  const { box, line, paragraph, text, headings } = item;
  const { id = null, title = paragraph } = values;
  const state = stateOfBox(box);
  const task = createTask({
    at: locateLine(file, line),
    status: { text: state === 'done' ? 'done' : 'open', at: box.at },
    state,
    group: headings.at(-1)?.content.text ?? null,
    text,
    ...values,
    ...(isStruckOut(item, title, id !== null) && dropped(box)),
    id: id && { text: id.text, at: id.at },
    title: cleanTitle(title),
  });
  return Object.assign(task, { item });
}

/** Agents withdraw a task by striking its id through, and leave the box empty. */
export function withdrawal({ box }: BoxItem, id: LeadingId | null | undefined): Progress {
  const isWithdrawn = id?.struck === true && stateOfBox(box) !== 'done';
  return isWithdrawn ? dropped(box) : {};
}

function dropped({ at }: Box): Progress {
  return { status: { text: 'dropped', at }, state: 'dropped' };
}

/** Whether an item is given up by striking its title through. New words after the strike reword it. */
function isStruckOut({ box, paragraph }: BoxItem, title: string, hasId: boolean): boolean {
  if (!title.includes('~~')) return false;
  // The strike may open before the id, which is no part of the title.
  const text = paragraph.startsWith('~~') && !title.startsWith('~~') ? `~~${title}` : title;
  const [, note] = STRUCK_TITLE.exec(text) ?? [];
  if (note === undefined) return false;
  // In a plain to-do list, many people strike through whatever they tick.
  if (note === '') return hasId || stateOfBox(box) !== 'done';
  return stateOf(note.replace(/^[\s—–:(-]+|\)$/g, '')) !== 'done';
}

/** Without what leaves an item the same: a formatter's escapes, and striking it through. */
export function cleanTitle(text: string): string {
  return collapseSpaces(withoutEscapes(text).replaceAll('~~', ''));
}

function stateOfBox({ kind, mark }: Box): State | null {
  if (kind === 'empty') return 'todo';
  if (kind === 'ticked' || stateOf(mark) === 'done') return 'done';
  const state = STATE_BY_MARK.get(mark);
  return state === undefined ? 'todo' : state;
}

/** An item's own lines as one text, so that a pattern can match where a line wraps. */
export class ItemText {
  readonly text: string;
  private readonly lines: readonly [Value, ...Value[]];
  private readonly starts: number[] = [];

  constructor({ box, details }: BoxItem) {
    this.lines = [box.content, ...details];
    this.text = this.lines.map(({ text }) => text).join('\n');
    let offset = 0;
    for (const { text } of this.lines) {
      this.starts.push(offset);
      offset += text.length + 1;
    }
  }

  /** A word that starts at this offset, with its place in the file. */
  valueAt(offset: number, text: string): Value {
    const index = partitionPoint(this.starts, (start) => start <= offset) - 1;
    const { at } = this.lines[index] ?? this.lines[0];
    const column = at.column + offset - (this.starts[index] ?? 0);
    return { text, at: { ...at, column, endColumn: column + text.length } };
  }
}
