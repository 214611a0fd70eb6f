import type { Change } from '../../model/index.js';
import type { RowTask } from './board.js';

export function refineChanges(changes: readonly Change<RowTask>[]): { changes: Change<RowTask>[] } {
  return { changes: changes.filter(isCertain) };
}

/** A row with too many cells has unknown values, which are neither lost nor gained. */
function isCertain({ kind, before, after }: Change<RowTask>): boolean {
  if (!before || !after || !(before.isMisaligned || after.isMisaligned)) return true;
  if (kind !== 'status' || !after.status) return false;
  // A mended row may only bring back a status that was in the wrong cell.
  return before.status !== null || !before.text.includes(after.status.text);
}
