import { createTask, groupBy } from '../../model/index.js';
import type { Board, Fault, Memo, Task, TextFile } from '../../model/index.js';
import { subject } from '../../rules/checked-tasks.js';
import { conflictRanges, findConflicts } from '../../text/conflicts.js';
import { locate, locateLine } from '../../text/locate.js';
import { readMarkdown } from '../../text/markdown/index.js';
import { quote } from '../../text/wording.js';
import { numberingPrefixes } from './ids.js';
import { findItems, type Item } from './items.js';
import { boxNotRendered } from './rules.js';

export interface ChecklistTask extends Task {
  /** Its id is part of the file's own numbering, so no other item may have it. */
  readonly numbered: boolean;
}

export type Checklist = Board<ChecklistTask>;

export function parseChecklist(file: TextFile, memo: Memo): Checklist {
  const document = readMarkdown(file, memo);
  const isLiteral = (line: number): boolean => document.visibleLines[line - 1]?.trim() === '';
  const conflicts = findConflicts(file, isLiteral);
  // Which side of a conflict will stay is unknown, so neither holds tasks.
  const disputed = new Uint8Array(file.lines.length + 1);
  for (const { line, endLine } of conflictRanges(file, isLiteral)) disputed.fill(1, line, endLine);
  const items = findItems(file, document).filter(({ box }) => !disputed[box.at.line]);
  const uses = items.flatMap(({ id, section }) => (id ? { id, section } : []));
  const holders = groupBy(uses, ({ id }) => id.text);
  const numbering = numberingPrefixes(uses);

  const tasks = new Map<Item, ChecklistTask>();
  const faults = [...conflicts];
  for (const item of items) {
    const numbered = item.id !== null && numbering.has(item.id.prefix);
    const identifies = item.id !== null && (numbered || holders.get(item.id.text)?.length === 1);
    const owner = (item.owner && tasks.get(item.owner)) ?? null;
    const task = { ...toTask(file, item, owner), numbered, ...(!identifies && { key: null }) };
    tasks.set(item, task);
    const isRepeat = item.id !== null && holders.get(item.id.text)?.[0]?.id !== item.id;
    if (isRepeat && !numbered) faults.push(doubtfulRepeat(task));
    if (item.flaw) faults.push(boxFault(item, task));
  }
  const partial = conflicts.length > 0 || file.unreadable !== null;
  return { files: [file], tasks: [...tasks.values()], conventions: {}, faults, partial };
}

function toTask(file: TextFile, item: Item, owner: Task | null): Task {
  const { box, checked, id, title } = item;
  const { line } = box.at;
  const idStart = item.textStart + (id?.start ?? 0);
  return createTask({
    id: id && { text: id.text, at: locate(file, line, idStart, idStart + id.text.length) },
    title,
    at: locateLine(file, line),
    owner,
    status: { text: checked ? 'done' : 'open', at: box.at },
    done: checked,
    group: item.heading,
  });
}

/** Another item may tip a prefix into being the file's numbering, and is not to blame for this. */
function doubtfulRepeat(task: Task): Fault {
  const { at, id } = task;
  return { rule: 'id-duplicate', task, at, value: id?.text, message: '', doubtful: true };
}

function boxFault({ box, flaw }: Item, task: Task): Fault {
  return {
    rule: boxNotRendered.id,
    task,
    at: box.at,
    fix: flaw?.fix,
    message: `${subject(task)}: GitHub shows ${quote(box.text)} here as text, not as a box. ${cureFor(box.text, flaw?.fix?.text.trim())}`,
  };
}

function cureFor(written: string, mended: string | undefined): string {
  if (mended === written) return 'Put a space on each side of it.';
  if (mended) return `Write ${quote(mended)}, with a space on each side.`;
  return 'The line does not start a list item: check its indent, and put a blank line above the list.';
}
