import type { Change } from '../../model/index.js';
import type { RowTask } from './board.js';

/** A row with too many cells has unknown values, which are neither lost nor gained. */
export function refineChanges(changes: readonly Change<RowTask>[]): {
  changes: Change<RowTask>[];
} {
  const isCertain = ({ before, after }: Change<RowTask>): boolean =>
    !before || !after || !(before.isMisaligned || after.isMisaligned);
  return { changes: changes.filter(isCertain) };
}
