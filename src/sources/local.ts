import { join } from 'node:path';
import { check, listTasks, nextId, review } from '../engine/index.js';
import type { CheckOptions, Listing, NextId, Options, TaskFilter } from '../engine/index.js';
import type { Location, Outcome } from '../model/index.js';
import { revisionsOf, type Refs } from './history.js';
import { existing, relativePath, repositoryOf, workspacesOf, type Place } from './workspace.js';

/** Checks files and folders on disk. Paths in the outcome are relative to `cwd`. */
export async function checkPaths(
  paths: readonly string[],
  options: CheckOptions & Place,
): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const { root, snapshot, targets } of workspacesOf(paths, options)) {
    outcomes.push(relocate(await check(snapshot, { ...options, targets }), mover(root, options)));
  }
  return outcomes.reduce(merge);
}

/** The review that a pull request from `head` to `base` would get. */
export async function reviewRefs(options: Options & Place & Refs): Promise<Outcome> {
  const root = repositoryOf(options);
  return relocate(await review(await revisionsOf(root, options), options), mover(root, options));
}

export async function listPaths(
  paths: readonly string[],
  options: CheckOptions & Place & TaskFilter,
): Promise<Listing> {
  const listings: Listing[] = [];
  for (const { root, snapshot, targets } of workspacesOf(paths, options)) {
    const { tasks, outcome, incomplete } = await listTasks(snapshot, { ...options, targets });
    const move = mover(root, options);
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
  const targets = workspacesOf([path], options).flatMap((workspace) => workspace.targets);
  return nextId({ head, tip }, { ...options, targets });
}

type Move = <T extends Pick<Location, 'path'>>(placed: T) => T;

/** Turns paths within a root into paths from `cwd`. */
function mover(root: string, { cwd, configFile }: Options & Place): Move {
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
