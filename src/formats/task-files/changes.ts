import type { Change, Comparison } from '../../model/index.js';
import { isMarkdown } from '../../text/paths.js';
import type { TaskFolder } from './board.js';
import { boardOfKittyFile } from './recognise/layout.js';

/**
 * Adds a note if boxes are ticked in the overview, as older versions of spec-kitty do. Those boxes
 * are not tasks, so such a change would otherwise seem to do nothing.
 */
export function refineChanges(
  changes: readonly Change[],
  { base, head }: Comparison<TaskFolder> & { readonly head: TaskFolder },
): { changes: readonly Change[]; notes: string[] } {
  const [before, after] = [overviewOf(base), overviewOf(head)];
  if (!before || !after || before.ticks === after.ticks) return { changes, notes: [] };
  const note = `The boxes in ${after.path} were not checked: a spec-kitty feature's tasks are its work packages.`;
  return { changes, notes: [note] };
}

function overviewOf(board: TaskFolder | null): { path: string; ticks: number } | undefined {
  const files = board?.files.map(({ file }) => file) ?? [];
  const overview = files.find(({ path }) => isMarkdown(path) && boardOfKittyFile(path) !== null);
  return (
    overview && { path: overview.path, ticks: overview.text.match(/^ *- \[x\]/gim)?.length ?? 0 }
  );
}
