import { groupBy, LIMITS, nestingError, type Excuse } from '../../../model/index.js';
import { idReader, type BoxItem, type LeadingId } from '../../../readers/boxes/index.js';

/** `3.1`, `3b.1` or `3.1.a`. A whole number needs its dot, as "3 tests pass" has no id. */
const NUMBER =
  /\d+[A-Za-z]?(?:\.\d+[a-z]?)+(?:\.[A-Za-z]{1,2}\d?)?|\d+[A-Za-z]?(?=(?:\*\*)?\\?\.)|(?<=Task )\d+/;
/** What may come before the number: a misplaced star, or the word in `Task 3:`. */
const LEAD = /\\?\* ?|(?:\*\*)?Task (?=[\d.]+:)/;
const readId = idReader(NUMBER, LEAD);

/** An item's place among the tasks. */
export interface Entry {
  readonly item: BoxItem;
  readonly id: LeadingId | null;
  /** The task that its number names, or else the one that it is indented under. */
  readonly owner: Entry | null;
  /** The nearest numbered task that it is indented under. */
  readonly indentedUnder: Entry | null;
  readonly optional: boolean;
  readonly depth: number;
  /** How often the numbering has started again from 1, under a new heading, up to here. */
  readonly restarts: number;
}

/** Nests the items by number, since many lists do not indent their subtasks. */
export function outline(items: readonly BoxItem[]): Entry[] {
  const entries = new Map<BoxItem | null, Entry>();
  const byNumber = new Map<string, Entry>();
  const ids = idsOf(items);
  let previous: Entry | undefined;
  for (const item of items) {
    const found = ids.get(item);
    const named = found && byNumber.get(found.text.split('.').slice(0, -1).join('.'));
    // To Markdown, the subtasks of a broken line are nested in the task above it.
    const isNested =
      named?.item.box.marker === '' && item.owner && item.owner.line < named.item.line;
    const above = (isNested ? named : entries.get(item.owner)) ?? null;
    const indentedUnder = above?.id ? above : (above?.indentedUnder ?? null);
    // The steps of a task may count from 1 again.
    const id = found && (found.text.includes('.') || !indentedUnder) ? found : null;
    const owner = named ?? above;
    const optional = hasStar(item, id) || owner?.optional === true;
    const depth = (owner?.depth ?? 0) + 1;
    if (depth > LIMITS.nestingDepth) throw nestingError(item.box.at.path, item.line);
    const startsAgain = id?.text === '1' && previous?.item.headings !== item.headings;
    const restarts = (previous?.restarts ?? 0) + Number(startsAgain);
    previous = { item, id, owner, indentedUnder, optional, depth, restarts };
    entries.set(item, previous);
    if (id) byNumber.set(id.text, previous);
  }
  return [...entries.values()];
}

/** The number of each item. A broken or struck-out line gets none if an ordinary task has that number too. */
function idsOf(items: readonly BoxItem[]): Map<BoxItem, LeadingId> {
  const found = items.flatMap((item) => {
    const id = readId(item);
    if (!id) return [];
    // The number of a broken line may be on the next one.
    const isBroken = item.box.marker === '' && !item.box.isBare;
    return {
      item,
      id: isBroken ? { ...id, at: item.box.at } : id,
      yields: item.box.marker === '' || id.struck,
    };
  });
  const taken = new Set(found.flatMap(({ id, yields }) => (yields ? [] : id.text)));
  const kept = found.filter(({ id, yields }) => !(yields && taken.has(id.text)));
  return new Map(kept.map(({ item, id }) => [item, id]));
}

/** Whether a task is optional: `[ ]*`, and as agents misplace it: `[*]`, `*7.1` or `7.1*`. Stars around the text are emphasis. */
function hasStar({ box, paragraph }: BoxItem, id: LeadingId | null): boolean {
  if (box.starred || box.mark === '*') return true;
  if (!id) return false;
  const isBefore = /^\\?\* ?\d/.test(paragraph);
  const isAfter = /^\.?\\?\*$/.test(id.suffix);
  return isBefore ? !isAfter && !paragraph.endsWith('*') : isAfter;
}

/** The numbers that recur only because a later section counts from 1 again, for other work. */
export function restartedNumbers(entries: readonly Entry[]): Map<string, Excuse> {
  const byNumber = [...groupBy(entries, ({ id }) => id?.text ?? null)];
  const differ = (own: readonly Entry[], trait: (entry: Entry) => unknown): boolean =>
    new Set(own.map(trait)).size === own.length;
  const restarted = byNumber.filter(
    ([, own]) => differ(own, ({ restarts }) => restarts) && differ(own, ({ id }) => id?.rest),
  );
  const excuse: Excuse = { severity: 'warning', reason: 'a later section counts from 1 again' };
  return new Map(restarted.flatMap(([number, own]) => (own.length > 1 ? [[number, excuse]] : [])));
}
