import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CONFIG_PATHS, type CheckOptions, type Options } from '../engine/index.js';
import { UsageError, groupBy, type Snapshot } from '../model/index.js';
import { isMarkdown } from '../text/paths.js';
import { readBounded } from './disk.js';
import { folderSnapshot, type FolderOptions } from './folder.js';
import { expandGlobs, parsePathArgument, toGlob, type PathArgument } from './globs.js';
import { withFile } from './memory.js';
import { contains, findUp, realPath, relativePath, resolveExisting } from './paths.js';
import { resolveLinks, type CwdOptions } from './paths.js';

export interface SelectionOptions extends CwdOptions {
  /** Leave out the files that git does not track. */
  readonly tracked?: boolean;
  /** The files that a glob matches are read in this format, as if each had been named. */
  readonly format?: string;
}

/** A folder that has one configuration, and what to check in it. */
export interface Workspace {
  readonly root: string;
  readonly snapshot: Snapshot;
  readonly scope: Pick<CheckOptions, 'targets' | 'only'>;
}

/** One workspace for each repository that the paths and globs lie in. No paths means `cwd`. */
export function openWorkspaces(
  paths: readonly string[],
  selection: SelectionOptions,
): Promise<Workspace[]> {
  const resolved = { ...selection, cwd: resolveExisting('.', selection.cwd) };
  const given = paths.map((path) => parsePathArgument(path, resolved.cwd));
  const excluded = given.filter(({ negated }) => negated);
  const included = given.filter(({ negated }) => !negated);
  if (included.length === 0) included.push(parsePathArgument('.', resolved.cwd));
  const byRoot = groupBy(included, (argument) =>
    resolved.confined ? resolved.cwd : rootOf(locate(argument, resolved), resolved.cwd),
  );
  return Promise.all(
    [...byRoot].map(([root, own]) => openWorkspace(root, [...own, ...excluded], resolved)),
  );
}

/** The real path of a path, or of the folder in which a glob starts. */
function locate({ base, written, negated }: PathArgument, { cwd, confined }: CwdOptions): string {
  const path = resolve(cwd, base);
  if (negated) return path;
  // This comes before the test for existence, so that the error does not reveal what is outside.
  if (confined && !contains(cwd, realPath(path) ?? path)) {
    throw new UsageError(`${written} lies outside the folder that may be read.`);
  }
  return resolveExisting(base, cwd);
}

async function openWorkspace(
  root: string,
  given: readonly PathArgument[],
  selection: SelectionOptions,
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
export function workspaceWithFile(
  path: string,
  content: Uint8Array,
  selection: SelectionOptions,
): Workspace {
  const cwd = resolveExisting('.', selection.cwd);
  const file = resolveLinks(resolve(cwd, path));
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${path} is a folder. Name a file.`);
  }
  const root = rootOf(file, cwd);
  const target = relativePath(root, file);
  const snapshot = withFile(
    rootSnapshot(root, { targets: [], tracked: selection.tracked }),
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
  const inGit = findUp(root, ['.git']) !== null;
  return folderSnapshot(root, { ...options, inGit, extras: CONFIG_PATHS });
}

/** The folder whose configuration applies in `cwd`. */
export function findRoot(cwd: string): string {
  const here = resolveExisting('.', cwd);
  return rootOf(here, here);
}

export function readConfigFile(path: string, cwd: string): Options['configFile'] {
  const file = resolveExisting(path, cwd);
  if (statSync(file).isDirectory()) {
    throw new UsageError(`${path} is a folder. Name the configuration file.`);
  }
  return { path: relativePath(resolveExisting('.', cwd), file), content: readBounded(file) };
}

/** The nearest folder that is a repository or has a configuration. */
function rootOf(target: string, cwd: string): string {
  const found = findUp(target, ['.git', ...CONFIG_PATHS]);
  // The root is the target's parent, since a folder such as backlog/ is recognised by its own name.
  return found ?? (contains(cwd, target) ? cwd : dirname(target));
}
