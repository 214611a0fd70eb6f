import { check, CONFIG_PATH, type CheckOptions } from '../../engine/index.js';
import type { Outcome, Snapshot } from '../../model/index.js';
import { findRepository, relativePath, type CwdOptions } from '../paths.js';
import { openWorkspaces, workspaceWithFile } from '../workspace.js';
import type { SelectionOptions, Workspace } from '../workspace.js';
import { merge, relocate, toCwd } from './outcomes.js';

/** Is told the bytes of each file that a check reads, by the path that its findings have. */
export type ReadListener = (path: string, bytes: Uint8Array) => void;

/** Checks files, folders and globs on disk. Paths in the outcome are relative to `cwd`. */
export async function checkPaths(
  paths: readonly string[],
  options: CheckOptions & SelectionOptions,
  onRead?: ReadListener,
): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const workspace of await openWorkspaces(paths, options)) {
    outcomes.push(
      await checkWorkspace(onRead ? watched(workspace, options, onRead) : workspace, options),
    );
  }
  return outcomes.reduce(merge);
}

function watched(
  workspace: Workspace,
  options: CheckOptions & CwdOptions,
  onRead: ReadListener,
): Workspace {
  const { root, snapshot } = workspace;
  const relocated = toCwd(root, options);
  const read: Snapshot['read'] = async (paths) => {
    const contents = await snapshot.read(paths);
    for (const [path, content] of contents) {
      if (!('failure' in content)) onRead(relocated({ path }).path, content);
    }
    return contents;
  };
  return { ...workspace, snapshot: { ...snapshot, read } };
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
  const notes = [...outcome.notes, ...subfolderNote(root, options)];
  return relocate({ ...outcome, notes }, toCwd(root, options));
}

/** `check` goes by the nearest configuration, and a review by the one at the repository's root. */
function subfolderNote(
  root: string,
  { configFile, confined }: CheckOptions & CwdOptions,
): string[] {
  const top = configFile || confined ? null : findRepository(root);
  if (top === null || top === root) return [];
  return [
    `This check goes by the configuration in ${relativePath(top, root)}/.github. A pull request and "tasklint diff" go by ${CONFIG_PATH} at the root of the repository, and may differ.`,
  ];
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
