import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { CONFIG_PATH, type Options } from '../engine/index.js';
import { UsageError, groupBy, type Snapshot } from '../model/index.js';
import { readBounded } from './disk.js';
import { folderSnapshot, realPath } from './folder.js';

export interface Place {
  /** Where paths are taken from, and what reported paths are relative to. */
  readonly cwd: string;
  /** Read nothing outside `cwd`, even if the repository starts above it. */
  readonly confined?: boolean;
}

/** A folder that has one configuration, and what to check in it. */
export interface Workspace {
  readonly root: string;
  readonly targets: readonly string[];
  readonly snapshot: Snapshot;
}

/** Sorts paths into the repositories that they lie in. With no path, takes all below `cwd`. */
export function workspacesOf(paths: readonly string[], place: Place): Workspace[] {
  const cwd = existing('.', place.cwd);
  const locate = (path: string): string => {
    // Asked before the disk is, so that a refusal does not tell what exists outside.
    const isOutside =
      place.confined && !contains(cwd, realPath(resolve(cwd, path)) ?? resolve(cwd, path));
    if (isOutside) throw new UsageError(`${path} lies outside the folder that may be read.`);
    return existing(path, cwd);
  };
  const targets = paths.length > 0 ? paths.map(locate) : [cwd];
  const byRoot = groupBy(targets, (target) => (place.confined ? cwd : rootOf(target, cwd)));
  return [...byRoot].map(([root, own]) => {
    const inGit = nearestWith(root, ['.git']) !== null;
    const within = own.map((target) => relativePath(root, target));
    const snapshot = folderSnapshot(root, { inGit, targets: within, extras: [CONFIG_PATH] });
    return { root, targets: within, snapshot };
  });
}

/** The top of the git repository, or `cwd` if that is as far as may be read. */
export function repositoryOf(place: Place): string {
  const cwd = existing('.', place.cwd);
  const top = nearestWith(cwd, ['.git']);
  if (top === null)
    throw new UsageError(
      'This folder is not in a git repository, so there is nothing to compare with.',
    );
  return place.confined ? cwd : top;
}

/** The folder whose configuration applies in `cwd`. */
export function rootAround(cwd: string): string {
  const here = existing('.', cwd);
  return rootOf(here, here);
}

/** A snapshot that holds nothing but a root's configuration. */
export function configSnapshot(root: string): Snapshot {
  const file = join(root, CONFIG_PATH);
  return {
    list: () => Promise.resolve(existsSync(file) ? [{ path: CONFIG_PATH, kind: 'file' }] : []),
    read: () => Promise.resolve(new Map([[CONFIG_PATH, readBounded(file)]])),
  };
}

export function readConfigFile(path: string, cwd: string): Options['configFile'] {
  const file = existing(path, cwd);
  if (statSync(file).isDirectory())
    throw new UsageError(`${path} is a folder. Name the configuration file.`);
  return { path: relativePath(existing('.', cwd), file), content: readBounded(file) };
}

/** With `/`, as reports show paths. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

export function existing(path: string, cwd: string): string {
  const real = realPath(resolve(cwd, path));
  if (real === null) throw new UsageError(`${path === '.' ? cwd : path} does not exist.`);
  return real;
}

function rootOf(target: string, cwd: string): string {
  const marked = nearestWith(target, ['.git', CONFIG_PATH]);
  // The parent, since a project's own folder, such as backlog/, is recognised by its name.
  return marked ?? (contains(cwd, target) ? cwd : dirname(target));
}

function nearestWith(start: string, names: readonly string[]): string | null {
  for (let folder = start; ; folder = dirname(folder)) {
    if (names.some((name) => existsSync(join(folder, name)))) return folder;
    if (folder === dirname(folder)) return null;
  }
}

function contains(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}
