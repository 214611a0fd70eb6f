import { existsSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { CONFIG_PATHS, type CheckOptions, type Options } from '../engine/index.js';
import { UsageError, groupBy, type Snapshot } from '../model/index.js';
import { isMarkdown } from '../text/paths.js';
import { readBounded } from './disk.js';
import { folderSnapshot, realPath, type FolderOptions } from './folder.js';
import { expandGlobs, parsePathArgument, toGlob, type PathArgument } from './globs.js';
import { withFile } from './memory.js';

export interface Place {
  /** Where paths are taken from, and what reported paths are relative to. */
  readonly cwd: string;
  /** Read nothing outside `cwd`, even if the repository starts above it. */
  readonly confined?: boolean;
}

export interface Selection extends Place {
  /** Leave out the files that git does not track. */
  readonly tracked?: boolean;
  /** With a format, the files that a glob matches count as named, so that they are read in it. */
  readonly format?: string;
}

/** A folder that has one configuration, and what to check in it. */
export interface Workspace {
  readonly root: string;
  readonly snapshot: Snapshot;
  readonly scope: Pick<CheckOptions, 'targets' | 'only'>;
}

/** Sorts paths and globs into the repositories that they lie in. With none, takes all below `cwd`. */
export function workspacesOf(paths: readonly string[], selection: Selection): Promise<Workspace[]> {
  const place = { ...selection, cwd: existing('.', selection.cwd) };
  const given = paths.map((path) => parsePathArgument(path, place.cwd));
  const excluded = given.filter(({ negated }) => negated);
  const included = given.filter(({ negated }) => !negated);
  if (included.length === 0) included.push(parsePathArgument('.', place.cwd));
  const byRoot = groupBy(included, (argument) =>
    place.confined ? place.cwd : rootOf(locate(argument, place), place.cwd),
  );
  return Promise.all(
    [...byRoot].map(([root, own]) => openWorkspace(root, [...own, ...excluded], place)),
  );
}

/** The real path of a path, or of the folder in which a glob starts. */
function locate({ base, written, negated }: PathArgument, { cwd, confined }: Place): string {
  const path = resolve(cwd, base);
  if (negated) return path;
  // Asked before the disk is, so that a refusal does not tell what exists outside.
  if (confined && !contains(cwd, realPath(path) ?? path)) {
    throw new UsageError(`${written} lies outside the folder that may be read.`);
  }
  return existing(base, cwd);
}

async function openWorkspace(
  root: string,
  given: readonly PathArgument[],
  selection: Selection,
): Promise<Workspace> {
  const fromRoot = given.map((each) => ({
    ...each,
    base: relativePath(root, locate(each, selection)),
  }));
  const targets = fromRoot.flatMap(({ base, negated }) => (negated ? [] : base));
  const snapshot = rootSnapshot(root, { targets, tracked: selection.tracked });
  if (given.every(({ glob, negated }) => glob === '' && !negated)) {
    return { root, snapshot, scope: { targets } };
  }
  const entries = await snapshot.list();
  const matches = expandGlobs(
    fromRoot,
    entries.map(({ path }) => path),
  );
  const named = selection.format === undefined ? [] : matches.filter(isMarkdown);
  return {
    root,
    snapshot: { ...snapshot, list: () => Promise.resolve(entries) },
    scope: { targets: [...targets, ...named], only: fromRoot.map(toGlob) },
  };
}

/** The workspace of a file as it would be with this content. The file need not exist. */
export function workspaceWith(path: string, content: Uint8Array, place: Selection): Workspace {
  const cwd = existing('.', place.cwd);
  const file = resolveLinks(resolve(cwd, path));
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${path} is a folder. Name a file.`);
  }
  const root = rootOf(file, cwd);
  const target = relativePath(root, file);
  const snapshot = withFile(
    rootSnapshot(root, { targets: [], tracked: place.tracked }),
    target,
    content,
  );
  return { root, snapshot, scope: { targets: [target] } };
}

/** The files below a root as they are now, with its configuration. */
export function rootSnapshot(
  root: string,
  options: Pick<FolderOptions, 'targets' | 'tracked'>,
): Snapshot {
  const inGit = nearestWith(root, ['.git']) !== null;
  return folderSnapshot(root, { ...options, inGit, extras: CONFIG_PATHS });
}

/** Follows the links in as much of the path as exists. */
function resolveLinks(path: string): string {
  const folder = dirname(path);
  return realPath(path) ?? (folder === path ? path : join(resolveLinks(folder), basename(path)));
}

/** The top of the git repository that `cwd` is in, if any. */
export function repositoryAround(cwd: string): string | null {
  return nearestWith(existing('.', cwd), ['.git']);
}

/** The top of the git repository, or `cwd` if that is as far as may be read. */
export function repositoryOf(place: Place): string {
  const cwd = existing('.', place.cwd);
  const top = repositoryAround(cwd);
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
  const marked = nearestWith(target, ['.git', ...CONFIG_PATHS]);
  // Outside cwd, the target's parent: a folder such as backlog/ is recognised by its own name.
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
