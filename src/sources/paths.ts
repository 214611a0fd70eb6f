import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { UsageError } from '../model/index.js';

export interface CwdOptions {
  /** What given and reported paths are relative to. */
  readonly cwd: string;
  /** Read nothing outside `cwd`, even if the repository starts above it. */
  readonly confined?: boolean;
}

/** The path with its symbolic links resolved, or null if it does not exist. */
export function realPath(path: string): string | null {
  try {
    return realpathSync.native(path);
  } catch {
    return null;
  }
}

/** The real path of something that the user named, and that must exist. */
export function resolveExisting(path: string, cwd: string): string {
  const real = realPath(resolve(cwd, path));
  if (real === null) throw new UsageError(`${path === '.' ? cwd : path} does not exist.`);
  return real;
}

/** Resolves the symbolic links in as much of the path as exists. */
export function resolveLinks(path: string): string {
  const folder = dirname(path);
  return realPath(path) ?? (folder === path ? path : join(resolveLinks(folder), basename(path)));
}

/** With `/` on every platform, as reports show paths. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

export function contains(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The nearest folder at or above `start` that holds one of these names. */
export function findUp(start: string, names: readonly string[]): string | null {
  for (let folder = start; ; folder = dirname(folder)) {
    if (names.some((name) => existsSync(join(folder, name)))) return folder;
    if (folder === dirname(folder)) return null;
  }
}

/** The top of the git repository that `cwd` is in, if any. */
export function findRepository(cwd: string): string | null {
  return findUp(resolveExisting('.', cwd), ['.git']);
}

/** The top of the git repository, or `cwd` if nothing above it may be read. */
export function requireRepository({ cwd, confined }: CwdOptions): string {
  const top = findRepository(cwd);
  if (top === null) {
    throw new UsageError(
      'This folder is not in a git repository, so there is nothing to compare with.',
    );
  }
  return confined ? resolveExisting('.', cwd) : top;
}
