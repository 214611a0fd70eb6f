import type { Document } from './syntax/document.js';
import { isBareUrl, type Slip, type SlipKind } from './syntax/tree.js';
import { isBefore } from './syntax/version.js';

const GENERAL = new Set<SlipKind>(['free-text', 'section-text', 'stray-metadata']);
const LOST_ITEM = new Set<SlipKind>(['invalid-marker', 'unsupported-marker']);

/** Leaves out each slip that only follows from a mistake which is reported more precisely. */
export function withoutEchoes({ slips, version }: Document): Slip[] {
  const kept: Slip[] = [];
  let lostUntil = -1;
  for (const slip of slips) {
    const { kind, at, field } = slip;
    // The first drafts put spaces between pairs, which `legacy-version` says once.
    if (kind === 'text-after-quote' && isBefore(version, 0, 5)) continue;
    const previous = kept.at(-1);
    const isOnLostItem = GENERAL.has(kind) && at.line === lostUntil;
    const isBelowLostItem = kind === 'stray-metadata' && at.line === lostUntil + 1;
    const isRestOfValue =
      kind === 'unquoted-comma' &&
      field !== undefined &&
      (isBareUrl(field) || (previous?.kind === 'text-after-quote' && previous.field === field));
    if (LOST_ITEM.has(kind) || isBelowLostItem) lostUntil = at.line;
    if (!isOnLostItem && !isBelowLostItem && !isRestOfValue) kept.push(slip);
  }
  return kept;
}
