import { diffArrays } from 'diff';
import { groupBy, unique, type TextFile } from '../../model/index.js';
import { pairByOverlap } from '../../text/overlap.js';
import { isMarkdown } from '../../text/paths.js';
import type { Revision } from './revision.js';

const LONGEST_DIFF = 2_000;
/** A list item with a box, or a table row. */
const TASK_LINE = /^\s*(?:(?:[-*+]|\d+[.)]) +\[.\]|\|)/;

/** Paths that differ, or may: a source need not know the blob id of a file that was edited. */
export function changedPaths(base: Revision, head: Revision): string[] {
  return unique([...head.paths, ...base.paths]).filter((path) => {
    const [before, after] = [base.entries.get(path), head.entries.get(path)];
    return before?.id === undefined || before.id !== after?.id || before.kind !== after.kind;
  });
}

/** Finds where files that the head lacks have gone. Gives the new path by the old. */
export async function findRenames(
  base: Revision,
  head: Revision,
  paths: { readonly gone: readonly string[]; readonly added: readonly string[] },
): Promise<Map<string, string>> {
  const renames = new Map<string, string>();
  if (paths.gone.length === 0) return renames;
  const free = new Set(paths.added);
  const remaining = (): string[] => paths.gone.filter((path) => !renames.has(path));
  const record = (from: string, to: string | undefined): void => {
    if (to !== undefined && free.delete(to)) renames.set(from, to);
  };

  const byId = groupBy(free, (path) => head.entries.get(path)?.id ?? null);
  for (const path of paths.gone) record(path, byId.get(base.entries.get(path)?.id ?? '')?.shift());

  const [before, after] = await Promise.all([
    base.read(remaining()),
    head.read([...free].filter(isMarkdown)),
  ]);
  const linesByPath = (files: readonly TextFile[]): Map<string, Set<string>> =>
    new Map(files.map((file) => [file.path, base.cache.memo(distinctLines, file)]));
  for (const [from, to] of pairByOverlap(linesByPath(before), linesByPath(after))) record(from, to);
  return renames;
}

/**
 * The distinct lines of a file. A task's line is reduced to its letters, so that a renamed list is
 * still matched after it is ticked or renumbered.
 */
function distinctLines({ lines }: TextFile): Set<string> {
  const essence = (line: string): string =>
    TASK_LINE.test(line) ? line.replace(TASK_LINE, '').replace(/\P{L}+/gu, '') : line.trim();
  return new Set(lines.map((line) => essence(line.normalize())).filter((line) => line !== ''));
}

/** The numbers of the lines that `after` adds or rewrites. */
export function changedLines(before: TextFile | undefined, after: TextFile): Set<number> {
  const old = before?.lines ?? [];
  const changed = new Set<number>();
  const parts = diffArrays([...old], [...after.lines], { maxEditLength: LONGEST_DIFF });
  if (!parts) {
    const known = new Set(old);
    for (const [index, text] of after.lines.entries()) if (!known.has(text)) changed.add(index + 1);
    return changed;
  }
  let line = 1;
  for (const { added, removed, count } of parts) {
    if (removed) continue;
    if (added) for (let offset = 0; offset < count; offset++) changed.add(line + offset);
    line += count;
  }
  return changed;
}
