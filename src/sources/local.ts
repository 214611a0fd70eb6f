import { join } from 'node:path';
import { check, listTasks, nextId, review } from '../engine/index.js';
import type { CheckOptions, Listing, NextId, Options, TaskFilter } from '../engine/index.js';
import type { Location, Outcome } from '../model/index.js';
import { revisionsOf, type Refs } from './history.js';
import { existing, relativePath, repositoryAround, repositoryOf } from './workspace.js';
import { workspaceWith, workspacesOf } from './workspace.js';
import type { Place, Selection, Workspace } from './workspace.js';

/** Checks files, folders and globs on disk. Paths in the outcome are relative to `cwd`. */
export async function checkPaths(
  paths: readonly string[],
  options: CheckOptions & Selection,
): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const workspace of await workspacesOf(paths, options)) {
    outcomes.push(await checkWorkspace(workspace, options));
  }
  return outcomes.reduce(merge);
}

/** Checks content as if it were saved at this path, with the configuration and board around it. */
export function checkContent(
  path: string,
  content: Uint8Array,
  options: CheckOptions & Selection,
): Promise<Outcome> {
  return checkWorkspace(workspaceWith(path, content, options), options);
}

async function checkWorkspace(
  { root, snapshot, scope }: Workspace,
  options: CheckOptions & Place,
): Promise<Outcome> {
  const scoped = { ...options, ...scope };
  const outcome = await withIgnoredFiles(await check(snapshot, scoped), root, scoped);
  return relocate(outcome, toCwd(root, options));
}

async function withIgnoredFiles(outcome: Outcome, root: string, options: CheckOptions): Promise<Outcome> {
  if (outcome.files.length > 0 || outcome.misconfigured) return outcome;
  const { ignoredTaskFiles } = await import('./ignored.js');
  return { ...outcome, notes: [...outcome.notes, ...(await ignoredTaskFiles(root, options))] };
}

/** The review that a pull request from `head` to `base` would get. */
export async function reviewRefs(options: Options & Place & Refs): Promise<Outcome> {
  const root = repositoryOf(options);
  return relocate(await review(await revisionsOf(root, options), options), toCwd(root, options));
}

export async function listPaths(
  paths: readonly string[],
  options: CheckOptions & Place & TaskFilter,
): Promise<Listing> {
  const listings: Listing[] = [];
  for (const { root, snapshot, scope } of await workspacesOf(paths, options)) {
    const scoped = { ...options, ...scope };
    const { tasks, outcome: found, incomplete } = await listTasks(snapshot, scoped);
    const outcome = await withIgnoredFiles(found, root, scoped);
    const move = toCwd(root, options);
    const moved = tasks.map((listed) => ({
      ...listed,
      task: { ...listed.task, at: move(listed.task.at) },
    }));
    listings.push({ tasks: moved, outcome: relocate(outcome, move), incomplete });
  }
  return {
    tasks: listings.flatMap(({ tasks }) => tasks),
    outcome: listings.map(({ outcome }) => outcome).reduce(merge),
    incomplete: listings.some(({ incomplete }) => incomplete),
  };
}

/** The next id for the board at a path, free in the working tree and on the base branch. */
export async function nextIdAt(
  path: string,
  options: Options & Place & Pick<Refs, 'base'> & { readonly prefix?: string },
): Promise<NextId> {
  const root = repositoryOf(options);
  const { base, head, tip = base } = await revisionsOf(root, options);
  const targets = (await workspacesOf([path], options)).flatMap(({ scope }) => scope.targets ?? []);
  return nextId({ head, tip }, { ...options, targets });
}

/** Turns an outcome's paths from `cwd` into paths from the repository's root, as CI systems want. */
export function fromRepositoryRoot(outcome: Outcome, cwd: string): Outcome {
  const from = existing('.', cwd);
  const root = repositoryAround(from) ?? from;
  return relocate(outcome, (placed) => ({
    ...placed,
    path: relativePath(root, join(from, placed.path)),
  }));
}

type Move = <T extends Pick<Location, 'path'>>(placed: T) => T;

/** Turns paths within a root into paths from `cwd`. */
function toCwd(root: string, { cwd, configFile }: Options & Place): Move {
  const from = existing('.', cwd);
  return (placed) =>
    from === root || placed.path === configFile?.path
      ? placed
      : { ...placed, path: relativePath(from, join(root, placed.path)) };
}

function relocate(outcome: Outcome, move: Move): Outcome {
  return {
    ...outcome,
    files: outcome.files.map(move),
    findings: outcome.findings.map(move),
    changes: outcome.changes.map((change) => ({ ...change, at: move(change.at) })),
    suppressions: outcome.suppressions.map((each) => ({ ...each, at: move(each.at) })),
  };
}

function merge(a: Outcome, b: Outcome): Outcome {
  return {
    ...a,
    conclusion: a.conclusion === 'failure' ? a.conclusion : b.conclusion,
    misconfigured: a.misconfigured || b.misconfigured,
    files: [...a.files, ...b.files],
    findings: [...a.findings, ...b.findings],
    notes: [...new Set([...a.notes, ...b.notes])],
  };
}
