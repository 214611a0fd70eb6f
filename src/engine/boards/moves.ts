import { unique, type Format } from '../../model/index.js';
import { folderOf, isInside, isMarkdown } from '../../text/paths.js';
import type { Revision } from '../revisions/revision.js';
import { claimedPaths, type FoundBoard, type OpenBoard } from './discovery.js';

type Renames = ReadonlyMap<string, string>;

/**
 * The task files that the change has made unrecognisable, by an edit or a move, each with the format
 * that it had. They are still checked in that format.
 * @param renames The new path of each renamed file, by the old.
 */
export function lostFiles(
  { before, after }: Record<'before' | 'after', readonly FoundBoard[]>,
  head: Revision,
  renames: Renames,
): Map<string, Format> {
  const claimed = claimedPaths(after);
  const lost = new Map<string, Format>();
  for (const { format, plan } of before) {
    for (const path of pathsAfterMove(plan.paths, renames)) {
      const owner = claimed.get(path);
      const isLost = !owner || (owner.fallback === true && !format.fallback);
      if (isLost && head.has(path) && isMarkdown(path)) lost.set(path, format);
    }
  }
  return lost;
}

/**
 * A board's paths after the change. Renames are followed only if all its files move to one folder,
 * since a file that moves alone has left the board.
 */
function pathsAfterMove(paths: readonly string[], renames: Renames): readonly string[] {
  const moved = paths.flatMap((path) => renames.get(path) ?? []);
  const staysTogether = moved.length === paths.length && unique(moved.map(folderOf)).length === 1;
  return staysTogether ? moved : paths;
}

/** The files of a feature move with its folder, however much they are edited on the way. */
export function movedWithFeature(base: OpenBoard, head: OpenBoard): [from: string, to: string][] {
  const [from = '', to = ''] = [base, head].map(({ plan }) => folderOf(plan.paths[0] ?? ''));
  if (!head.board.isFeature || from === to) return [];
  const present = new Set(head.board.files.map(({ file }) => file.path));
  return base.board.files.flatMap(({ file: { path } }): [string, string][] => {
    const moved = to + path.slice(from.length);
    return isInside(path, from) && present.has(moved) ? [[path, moved]] : [];
  });
}
