import { unique, type TextFile } from '../../model/index.js';
import { textOfLines } from '../../text/wording.js';
import { pathsRead } from '../boards/discovery.js';
import { sidesOf, type BoardPair } from '../boards/touched.js';
import { findRenames } from '../revisions/differences.js';
import type { Revision } from '../revisions/revision.js';
import { mergeLines } from './lines.js';

export interface Sides {
  readonly base: Revision;
  readonly head: Revision;
  readonly tip: Revision;
  /** The paths in which the head differs from the base. */
  readonly changed: readonly string[];
}

export type MergeFailure = 'conflict' | 'too long';

export interface MergedFiles {
  /** By their paths in the merge. Null for a file that is deleted, or has moved away. */
  readonly files: ReadonlyMap<string, TextFile | null>;
  /** The files that could not be merged. `files` has the head's version of each. */
  readonly failures: ReadonlyMap<string, MergeFailure>;
  /** Where the base branch has moved a file that the change edits, by the head's path. */
  readonly moves: ReadonlyMap<string, string>;
}

/**
 * Merges the changed files of these boards with the base branch's versions. As in git, an edit on one
 * side follows a file that the other side renames. No other file is read.
 */
export async function mergeFiles(boards: readonly BoardPair[], sides: Sides): Promise<MergedFiles> {
  const read = pathsRead(boards.flatMap(sidesOf));
  const formerPaths = new Map(
    unique(boards.map((pair) => pair.formerPaths)).flatMap((each) => [...each]),
  );
  const renamedAway = new Set(formerPaths.values());
  const paths = sides.changed.filter(
    (path) => read.has(path) && (sides.head.has(path) || !renamedAway.has(path)),
  );
  const inBase = (path: string): string => formerPaths.get(path) ?? path;
  const theirRenames = await renamesOnBaseBranch(paths.map(inBase), sides);
  const inTip = (path: string): string =>
    sides.tip.has(path) ? path : (theirRenames.get(inBase(path)) ?? inBase(path));
  const [base, head, tip] = await Promise.all([
    filesByPath(sides.base, paths.map(inBase)),
    filesByPath(sides.head, paths),
    filesByPath(sides.tip, paths.map(inTip)),
  ]);

  const files = new Map<string, TextFile | null>();
  const failures = new Map<string, MergeFailure>();
  const moves = new Map<string, string>();
  for (const path of paths) {
    const target = inBase(path) === path ? inTip(path) : path;
    if (target !== path) moves.set(path, target);
    for (const left of [path, inTip(path)]) if (!files.has(left)) files.set(left, null);
    const merged = mergeFile(base.get(inBase(path)), head.get(path), tip.get(inTip(path)));
    if (typeof merged === 'string') failures.set(target, merged);
    const file = typeof merged === 'string' ? head.get(path) : merged;
    if (file) files.set(target, file.path === target ? file : { ...file, path: target });
  }
  return { files, failures, moves };
}

/** Where the base branch has moved any of these files. Its new files are read only if one is gone. */
async function renamesOnBaseBranch(
  paths: readonly string[],
  { base, tip }: Sides,
): Promise<Map<string, string>> {
  const gone = paths.filter((path) => base.has(path) && !tip.has(path));
  if (gone.length === 0) return new Map();
  await tip.listing.openDifferences(base.listing);
  const added = tip.paths.filter((path) => !base.has(path));
  return findRenames(base, tip, { gone, added });
}

/** A link has no text to merge, so it counts as absent. */
async function filesByPath(
  revision: Revision,
  paths: readonly string[],
): Promise<Map<string, TextFile>> {
  const files = await revision.read(paths.filter((path) => !revision.isLink(path)));
  return new Map(files.map((file) => [file.path, file]));
}

function mergeFile(
  base: TextFile | undefined,
  head: TextFile | undefined,
  tip: TextFile | undefined,
): TextFile | undefined | MergeFailure {
  if (tip?.text === base?.text || tip?.text === head?.text) return head;
  if (head?.text === base?.text) return tip;
  if (!base || !head || !tip || [base, head, tip].some(({ unreadable }) => unreadable))
    return 'conflict';
  const lines = mergeLines(base.lines, head.lines, tip.lines);
  return typeof lines === 'string' ? lines : { ...head, lines, text: textOfLines(lines) };
}
