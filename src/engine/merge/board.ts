import { unique, type TextFile } from '../../model/index.js';
import { textOfLines } from '../../text/wording.js';
import type { BoardPair } from '../boards/touched.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { Revision } from '../revisions/revision.js';
import { mergeLines } from './lines.js';

export interface Sides {
  readonly base: Revision;
  readonly head: Revision;
  readonly tip: Revision;
}

/** The files of a board once merged, by path. Null for one that is deleted. */
export type MergedFiles = ReadonlyMap<string, TextFile | null>;

/** Merges what a change does to a board with what the base branch has done to it meanwhile. */
export async function mergeFiles(
  pair: BoardPair,
  upstream: OpenBoard,
  sides: Sides,
): Promise<MergedFiles | 'conflict' | 'too long'> {
  const paths = unique([pair.base, pair.head, upstream].flatMap((open) => open?.plan.paths ?? []));
  const filesOf = async (revision: Revision): Promise<Map<string, TextFile>> =>
    new Map((await revision.read(paths)).map((file) => [file.path, file]));
  const [base, head, tip] = await Promise.all([
    filesOf(sides.base),
    filesOf(sides.head),
    filesOf(sides.tip),
  ]);
  const renamed = new Set(pair.formerPaths.values());

  const merged = new Map<string, TextFile | null>();
  for (const path of paths) {
    // As in git, an edit on the base branch follows a file that the change renames.
    const former = tip.has(path) ? path : (pair.formerPaths.get(path) ?? path);
    const isRenamedAway = renamed.has(path) && !head.has(path);
    const file = isRenamedAway
      ? null
      : mergeFile(base.get(former), head.get(path), tip.get(former));
    if (typeof file === 'string') return file;
    merged.set(path, file);
  }
  return merged;
}

function mergeFile(
  base: TextFile | undefined,
  head: TextFile | undefined,
  tip: TextFile | undefined,
): TextFile | null | 'conflict' | 'too long' {
  // A file that two revisions share is one object.
  if (tip === base || tip === head) return head ?? null;
  if (head === base) return tip ?? null;
  if (!base || !head || !tip || [base, head, tip].some(({ unreadable }) => unreadable))
    return 'conflict';
  const lines = mergeLines(base.lines, head.lines, tip.lines);
  return typeof lines === 'string' ? lines : { ...head, lines, text: textOfLines(lines) };
}
