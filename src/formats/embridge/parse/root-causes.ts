import type { Document } from './document.js';
import { isBareUrl, type SyntaxProblem, type SyntaxProblemKind } from './tree.js';
import { isBefore } from './version.js';

const GENERAL = new Set<SyntaxProblemKind>(['free-text', 'section-text', 'stray-metadata']);
const LOST_ITEM = new Set<SyntaxProblemKind>(['invalid-marker', 'unsupported-marker']);

/** Drops the problems that only follow from another, such as the fields below a malformed item. */
export function rootCauses({ problems, version, items }: Document): SyntaxProblem[] {
  const itemLines = new Set(items.flatMap(({ marker, at }) => (marker ? at.line : [])));
  const kept: SyntaxProblem[] = [];
  let lostUntil = -1;
  for (const problem of problems) {
    const { kind, at, field } = problem;
    // The format's first drafts put spaces between pairs. `legacy-version` reports that once for
    // the file.
    if (kind === 'text-after-quote' && isBefore(version, 0, 5)) continue;
    const previous = kept.at(-1);
    const isOnLostItem = GENERAL.has(kind) && at.line === lostUntil;
    const isBelowLostItem = kind === 'stray-metadata' && at.line === lostUntil + 1;
    const isRestOfValue =
      kind === 'unquoted-comma' &&
      field !== undefined &&
      (isBareUrl(field) || (previous?.kind === 'text-after-quote' && previous.field === field));
    if ((LOST_ITEM.has(kind) && !itemLines.has(at.line)) || isBelowLostItem) lostUntil = at.line;
    if (!isOnLostItem && !isBelowLostItem && !isRestOfValue) kept.push(problem);
  }
  return kept;
}
