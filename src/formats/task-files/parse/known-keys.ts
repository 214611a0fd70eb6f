import { groupBy, unique, type FilesEntry } from '../../../model/index.js';
import { looseKey } from '../../../readers/fields/index.js';
import type { TaskFile } from '../../../readers/front-matter/index.js';
import { KEYS } from '../board.js';

/** A team may write `Status` or `dependsOn` throughout, so its commonest spelling is the right one. */
export function knownKeys(
  taskFiles: readonly TaskFile[],
  entries: readonly FilesEntry[],
): string[] {
  const configured = entries.flatMap(({ fields = {} }) => Object.values(fields));
  const written = taskFiles.flatMap(({ frontMatter }) => [...(frontMatter?.entries.keys() ?? [])]);
  const uses = groupBy(written, (key) => key);
  const spellings = groupBy(uses.keys(), looseKey);
  const timesUsed = (key: string): number => uses.get(key)?.length ?? 0;
  return unique([...configured, ...Object.values(KEYS).flat()]).map((key) =>
    (spellings.get(looseKey(key)) ?? []).reduce(
      (best, other) => (timesUsed(other) > timesUsed(best) ? other : best),
      key,
    ),
  );
}
