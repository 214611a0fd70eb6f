import { groupBy, unique, type Value } from '../../../model/index.js';
import type { ListContext } from '../board.js';
import type { Block } from './outline.js';
import type { Subtask } from './subtasks.js';
import type { Row } from './tables.js';

/** The places that are about one task or subtask. */
export interface Entry {
  readonly id: Value;
  readonly row: Row | null;
  readonly block: Block | null;
  readonly subtask: Subtask | null;
  readonly occurrence: number;
  readonly isDuplicated: boolean;
  /** It repeats the id of a subtask under another task. It is reported as misnamed, not as a duplicate. */
  readonly isCopy: boolean;
}

interface Family {
  /** Null for subtasks whose parent is not in the file. */
  readonly task: Entry | null;
  readonly subtasks: readonly Entry[];
}

interface Placed {
  readonly id: Value;
  readonly subtask: Subtask;
  /** The block that it is written inside, as a part of it. */
  readonly block: Block | null;
}

/** A subtask may be written in several forms at once. The first of these gives its details. */
const FORMS = ['numbered', 'titled', 'checkbox'] as const;

/** Joins rows and details by id. The second row with an id goes with the second block, and so on. */
export function joinEntries(context: ListContext): Family[] {
  const { outline, settings } = context;
  const rows = groupBy(outline.rows, ({ id }) => id.text);
  const blocks = groupBy(outline.blocks, ({ id }) => id.text);
  const tasks = unique([...rows.keys(), ...blocks.keys()])
    .filter((id) => settings.ids.parentOf(id) === null)
    .flatMap((id) =>
      zip(rows.get(id), blocks.get(id), (block) => ({ block, subtask: null, isCopy: false })),
    );

  const byBlock = new Map(tasks.map((task) => [task.block, task]));
  const byId = new Map(tasks.toReversed().map((task) => [task.id.text, task]));
  const owned = groupBy(subtaskEntries(context, rows, blocks), ({ entry, block }) => {
    const parent = settings.ids.parentOf(entry.id.text) ?? '';
    return (block ? byBlock.get(block) : byId.get(parent)) ?? 'none';
  });
  return [...tasks, null].map((task) => ({
    task,
    subtasks: owned.get(task ?? 'none')?.map(({ entry }) => entry) ?? [],
  }));
}

function subtaskEntries(
  { outline, settings: { ids } }: ListContext,
  rows: ReadonlyMap<string, Row[]>,
  blocks: ReadonlyMap<string, Block[]>,
): { entry: Entry; block: Block | null }[] {
  const place = (subtask: Subtask, block: Block | null): Placed[] =>
    subtask.id ? [{ id: subtask.id, subtask, block }] : [];
  const placed = [
    ...outline.blocks.flatMap((block) =>
      block.subtasks.flatMap((subtask) => place(subtask, isPartOf(subtask, block) ? block : null)),
    ),
    ...outline.detached.flatMap((subtask) => place(subtask, null)),
  ];
  const blockOf = new Map(placed.map(({ subtask, block }) => [subtask, block]));
  const byId = groupBy(placed, ({ id }) => id.text);

  return unique([...byId.keys(), ...rows.keys()]).flatMap((id) => {
    const parent = ids.parentOf(id);
    if (parent === null) return [];
    const parentBlock = blocks.get(parent)?.[0];
    const all = byId.get(id) ?? [];
    // If subtasks in several blocks have this id, it belongs to those under the task that the id
    // names, or else to those in the first block.
    const underParent = all.filter(({ block }) => block === null || block === parentBlock);
    const rightful = new Set(
      underParent.length > 0 ? underParent : all.filter(({ block }) => block === all[0]?.block),
    );
    // A subtask may be written once in each form, such as a checkbox and a heading. A second one in
    // the same form is a duplicate.
    const byForm = groupBy(rightful, ({ subtask }) => subtask.form);
    const best = FORMS.map((form) => byForm.get(form)).find((found) => found) ?? [];
    const repeats = [...byForm.values()].flatMap((found) => (found === best ? [] : found.slice(1)));

    const entryOf = ({ subtask }: Partial<Placed>, isCopy = false): Details => {
      return { block: null, subtask: subtask ?? null, isCopy };
    };
    return [
      ...zip(rows.get(id), [...best, ...repeats], (found) => entryOf(found ?? {})),
      ...all
        .filter((found) => !rightful.has(found))
        .flatMap((copy) => zip([], [copy], () => entryOf(copy, true))),
    ].map((entry) => ({ entry, block: (entry.subtask && blockOf.get(entry.subtask)) ?? null }));
  });
}

/** A subtask whose heading is no deeper than the task's follows that task, but is not part of it. */
function isPartOf(subtask: Subtask, block: Block): boolean {
  return subtask.form !== 'titled' || subtask.depth > block.depth;
}

type Details = Pick<Entry, 'block' | 'subtask' | 'isCopy'>;

function zip<T extends { id: Value }>(
  rows: readonly Row[] = [],
  written: readonly T[] = [],
  details: (item: T | null) => Details,
): Entry[] {
  const total = Math.max(rows.length, written.length);
  return Array.from({ length: total }).flatMap((_, occurrence) => {
    const row = rows[occurrence] ?? null;
    const item = written[occurrence] ?? null;
    // If the details are repeated more often than the row, messages must point to the details.
    const id = written.length > rows.length ? item?.id : row?.id;
    return id ? { id, row, occurrence, isDuplicated: total > 1, ...details(item) } : [];
  });
}
