import type { FileTree } from '../model/index.js';
import { folderOf, joinPath } from '../text/paths.js';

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
  const folders = new Set<string>();
  for (const path of paths) {
    // The folder above the root is the root, so the climb ends there at the latest.
    for (let at = folderOf(path); !folders.has(at); at = folderOf(at)) folders.add(at);
  }
  const roots = [...folders].sort((a, b) => a.length - b.length);
  const sought = roots.flatMap((root) =>
    markers.map((name) => ({ root, path: joinPath(root, name) })),
  );
  const found = new Set(await tree.find(sought.map(({ path }) => path)));
  return sought.filter(({ path }) => found.has(path));
}
