import { LIMITS, nestingError } from '../../../model/index.js';
import { idReader, type BoxItem, type LeadingId } from '../../../readers/boxes/index.js';

/** `3.1` or `3.1.2`. A whole number needs its dot, as "3 tests pass" has no id. */
const readId = idReader(/\d+(?:\.\d+)+[a-z]?|\d+[a-z]?(?=(?:\*\*)?\\?\.)/);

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
}

/** Nests the items by number, since many lists do not indent their subtasks. */
export function outline(items: readonly BoxItem[]): Entry[] {
  const entries = new Map<BoxItem | null, Entry>();
  const byNumber = new Map<string, Entry>();
  for (const item of items) {
    const above = entries.get(item.owner) ?? null;
    const indentedUnder = above?.id ? above : (above?.indentedUnder ?? null);
    const found = readId(item);
    // The steps of a task may count from 1 again.
    const id = found && (found.text.includes('.') || !indentedUnder) ? found : null;
    const owner = (id && byNumber.get(id.text.split('.').slice(0, -1).join('.'))) ?? above;
    const optional = item.box.starred || hasStar(id) || owner?.optional === true;
    const depth = (owner?.depth ?? 0) + 1;
    if (depth > LIMITS.nestingDepth) throw nestingError(item.box.at.path, item.line);
    const entry = { item, id, owner, indentedUnder, optional, depth };
    entries.set(item, entry);
    if (id) byNumber.set(id.text, entry);
  }
  return [...entries.values()];
}

/** `7.1*`, but not the end of `**7.1**`. */
function hasStar(id: LeadingId | null): boolean {
  return /^\.?\\?\*$/.test(id?.suffix ?? '');
}

/**
 * The wave in which each task runs. The graph often leaves out parents and checkpoints: a parent
 * starts with its first open subtask, and a checkpoint after all open work above it. Neither holds
 * up a wave.
 */
export function phasesOf(
  entries: readonly Entry[],
  waves: ReadonlyMap<string, number>,
): Map<Entry, number> {
  const phases = new Map<Entry, number>();
  const parents = new Set(entries.map(({ owner }) => owner));
  const waveOf = (entry: Entry): number | undefined => waves.get(entry.id?.text ?? '');
  let latest: number | undefined;
  for (const entry of entries) {
    const wave = waveOf(entry);
    if (wave === undefined) {
      const isCheckpoint = entry.owner === null && !parents.has(entry);
      if (isCheckpoint && latest !== undefined) phases.set(entry, latest + 0.5);
      continue;
    }
    phases.set(entry, wave);
    if (entry.optional || entry.item.box.kind === 'ticked') continue;
    latest = Math.max(latest ?? wave, wave);
    for (let parent = entry.owner; parent; parent = parent.owner) {
      phases.set(parent, Math.min(phases.get(parent) ?? wave, wave));
    }
  }
  return phases;
}
