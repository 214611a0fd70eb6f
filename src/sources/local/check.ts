import { check, type CheckOptions } from '../../engine/index.js';
import type { Outcome } from '../../model/index.js';
import type { CwdOptions } from '../paths.js';
import { openWorkspaces, workspaceWithFile } from '../workspace.js';
import type { SelectionOptions, Workspace } from '../workspace.js';
import { merge, relocate, toCwd } from './outcomes.js';

/** Checks files, folders and globs on disk. Paths in the outcome are relative to `cwd`. */
export async function checkPaths(
  paths: readonly string[],
  options: CheckOptions & SelectionOptions,
): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const workspace of await openWorkspaces(paths, options)) {
    outcomes.push(await checkWorkspace(workspace, options));
  }
  return outcomes.reduce(merge);
}

/** Checks content as if it were saved at this path, with the configuration and board around it. */
export function checkContent(
  path: string,
  content: Uint8Array,
  options: CheckOptions & SelectionOptions,
): Promise<Outcome> {
  return checkWorkspace(workspaceWithFile(path, content, options), options);
}

async function checkWorkspace(
  { root, snapshot, scope }: Workspace,
  options: CheckOptions & CwdOptions,
): Promise<Outcome> {
  const scoped = { ...options, ...scope };
  const outcome = await withIgnoredFiles(await check(snapshot, scoped), root, scoped);
  return relocate(outcome, toCwd(root, options));
}

/** If no task file was found, adds a note on those that git ignores. */
export async function withIgnoredFiles(
  outcome: Outcome,
  root: string,
  options: CheckOptions,
): Promise<Outcome> {
  if (outcome.files.length > 0 || outcome.misconfigured) return outcome;
  const { ignoredTaskFiles } = await import('../ignored.js');
  return { ...outcome, notes: [...outcome.notes, ...(await ignoredTaskFiles(root, options))] };
}
