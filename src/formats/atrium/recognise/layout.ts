import type { TextFile } from '../../../model/index.js';
import { fileNameOf, folderOf, joinPath } from '../../../text/paths.js';

export const DEFAULT_ROOT = 'backend/tasks';
const REGISTRY = 'projects.json';
const ROOT_PROJECT = 'Root';

type Place = 'board' | 'archive' | 'trash' | 'hidden';

const DOT_FOLDERS = new Map<string, Place>([
  ['.archived', 'archive'],
  ['.trash', 'trash'],
  ['.history', 'hidden'],
]);

/** The `tasks` folder that a path lies in. The default one wins, as a project may be named `tasks`. */
export function rootOf(path: string): string | null {
  for (const name of [DEFAULT_ROOT, 'tasks']) {
    const index = `/${path}`.lastIndexOf(`/${name}/`);
    if (index !== -1) return path.slice(0, index + name.length);
  }
  return null;
}

export function isDefaultRoot(root: string): boolean {
  return `/${root}`.endsWith(`/${DEFAULT_ROOT}`);
}

export function registryOf(root: string): string {
  return joinPath(folderOf(root), REGISTRY);
}

export function isRegistry(path: string): boolean {
  return fileNameOf(path) === REGISTRY;
}

export function hasTaskExtension(path: string): boolean {
  return path.endsWith('.md') && fileNameOf(path).toLowerCase() !== 'readme.md';
}

function stepsBelow(root: string, path: string): string[] {
  return path.slice(root === '' ? 0 : root.length + 1).split('/');
}

/** The folder that a file is in, from the root. */
export function folderBelow(root: string, path: string): string {
  return stepsBelow(root, path).slice(0, -1).join('/');
}

export function placeOf(path: string): Place {
  const root = rootOf(path);
  const dotted = stepsBelow(root ?? '', path).filter((step) => step.startsWith('.'));
  const innermost = dotted.at(-1);
  if (innermost === undefined) return 'board';
  // Outside a `tasks` folder, an unknown dot folder may hold the whole board, as `.agents/` would.
  return DOT_FOLDERS.get(innermost) ?? (root === null ? 'board' : 'hidden');
}

/**
 * The projects that a file may belong to. A folder directly below the root is a project or a
 * workspace, and only the registry tells which.
 */
export function projectsOf(
  root: string,
  path: string,
  projectFolders: ReadonlySet<string> | null,
): string[] {
  const folders = stepsBelow(root, path).slice(0, -1);
  const folder = folders.at(-1);
  if (folder === undefined) return [ROOT_PROJECT];
  if (folders.length > 1 || projectFolders?.has(folder)) return [folder];
  return projectFolders ? [ROOT_PROJECT] : [folder, ROOT_PROJECT];
}

/** Null for a file that is not Atrium's registry: other programs use its name too. */
export function readProjectFolders(registry: TextFile): Set<string> | null {
  let projects: unknown;
  try {
    projects = JSON.parse(registry.text);
  } catch {
    return null;
  }
  const folders = Object.values(projects ?? {}).flatMap((project: unknown) => {
    const folder = (project as { folder?: unknown } | null)?.folder;
    return typeof folder === 'string' ? folder : [];
  });
  return folders.length > 0 ? new Set(folders) : null;
}
