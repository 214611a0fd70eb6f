import { groupBy, type ChangedFiles } from '../../model/index.js';
import { fileNameOf } from '../../text/paths.js';
import type { Revision } from './revision.js';

export function changedFiles(head: Revision, changed: readonly string[]): ChangedFiles {
  const isInHead = endingTest(() => head.paths);
  return {
    changed,
    // It could be in any folder that has not been listed.
    has: (ending) => head.listing.unopened.size > 0 || isInHead(ending),
    deletes: endingTest(() => changed.filter((path) => !head.has(path))),
  };
}

/** Tells whether one of the paths ends in a given way. Lists them when it is first asked. */
function endingTest(listPaths: () => readonly string[]): (ending: string) => boolean {
  let byName: Map<string, string[]> | undefined;
  return (ending) => {
    byName ??= groupBy(
      listPaths().map((path) => `/${path.toLowerCase()}`),
      fileNameOf,
    );
    const wanted = `/${ending.toLowerCase()}`;
    return byName.get(fileNameOf(wanted))?.some((path) => path.endsWith(wanted)) ?? false;
  };
}
