import { groupBy, type ChangedFiles } from '../../model/index.js';
import { fileNameOf } from '../../text/paths.js';
import type { Revision } from '../revision.js';

export function changedFiles(head: Revision, changed: readonly string[]): ChangedFiles {
  let byName: Map<string, string[]> | undefined;
  return {
    changed,
    has(ending) {
      // It could be in any folder that has not been listed.
      if (head.listing.unopened.size > 0) return true;
      byName ??= groupBy(
        head.paths.map((path) => `/${path.toLowerCase()}`),
        fileNameOf,
      );
      const wanted = `/${ending.toLowerCase()}`;
      return byName.get(fileNameOf(wanted))?.some((path) => path.endsWith(wanted)) ?? false;
    },
  };
}
