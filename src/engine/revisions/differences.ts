import { diffArrays } from 'diff';
import { groupBy, unique, type TextFile } from '../../model/index.js';
import { fileNameOf, isMarkdown } from '../../text/paths.js';
import type { Revision } from './revision.js';

const MOST_FILES_COMPARED = 10_000;
const LONGEST_DIFF = 2_000;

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
  const byName = groupBy(after, ({ path }) => fileNameOf(path));
  const compareAll = before.length * after.length <= MOST_FILES_COMPARED;
  const { memo } = base.shared;
  const candidates = before.flatMap((from) =>
    (compareAll ? after : (byName.get(fileNameOf(from.path)) ?? []).slice(0, 10)).map((to) => ({
      from: from.path,
      to: to.path,
      similarity: overlap(memo(distinctLines, from), memo(distinctLines, to)),
    })),
  );
  for (const { from, to, similarity } of candidates.sort((a, b) => b.similarity - a.similarity)) {
    if (similarity >= 0.5 && !renames.has(from)) record(from, to);
  }
  return renames;
}

function distinctLines({ lines }: TextFile): Set<string> {
  return new Set(lines.map((line) => line.trim()).filter((line) => line !== ''));
}

/** The share of the larger set that both have. */
export function overlap<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): number {
  if (a.size > b.size) return overlap(b, a);
  let common = 0;
  for (const item of a) if (b.has(item)) common++;
  return common / Math.max(b.size, 1);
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
