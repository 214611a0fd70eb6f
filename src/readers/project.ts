import { unique, type FileTree } from '../model/index.js';
import { foldersAbove, joinPath } from '../text/paths.js';

/** A file whose presence shows that a folder is the root of a project. */
export interface ProjectMarker {
  readonly root: string;
  readonly path: string;
}

/**
 * Finds the projects that paths may belong to, by looking in each folder above them. It reads no
 * file, and its cost follows the number of paths, not the size of the repository.
 * @param markers Paths from a project's root, such as `backlog/config.yml`.
 * @returns Outer roots first, and within a root in the order of `markers`.
 */
export async function findProjectMarkers(
  tree: FileTree,
  paths: readonly string[],
  markers: readonly string[],
): Promise<ProjectMarker[]> {
  const roots = unique(paths.flatMap(foldersAbove)).sort((a, b) => a.length - b.length);
  const sought = roots.flatMap((root) =>
    markers.map((name) => ({ root, path: joinPath(root, name) })),
  );
  const found = new Set(await tree.find(sought.map(({ path }) => path)));
  return sought.filter(({ path }) => found.has(path));
}
