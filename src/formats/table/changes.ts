import type { Change, Comparison } from '../../model/index.js';
import { scanLines } from '../../text/scan.js';
import type { RowTask, TableBoard } from './board.js';

const BOX = /^[-*+] \[[ xX]\] /;

export function refineChanges(
  changes: readonly Change<RowTask>[],
  { base, head }: Comparison<TableBoard> & { readonly head: TableBoard },
): { changes: Change<RowTask>[]; notes: string[] } {
  const changesOnlyBoxes = boxesIn(head) !== boxesIn(base) && (!base || changes.length === 0);
  const note = `${head.name} is read as a table, so its checkboxes are not tasks. If they are, give it a "files" entry with "format: checklist".`;
  return {
    changes: changes.filter(isCertain),
    notes: changesOnlyBoxes && !head.hasEntry ? [note] : [],
  };
}

/** A row with too many cells has unknown values, which are neither lost nor gained. */
function isCertain({ before, after }: Change<RowTask>): boolean {
  return !before || !after || !(before.isMisaligned || after.isMisaligned);
}

function boxesIn(board: TableBoard | null): string {
  const lines = board?.files.flatMap(({ file }) => scanLines(file.text)) ?? [];
  return lines.filter((line) => BOX.test(line)).join('\n');
}
