import { listTasks, type CheckOptions, type Listing, type TaskFilter } from '../../engine/index.js';
import type { CwdOptions } from '../paths.js';
import { openWorkspaces } from '../workspace.js';
import { withIgnoredFiles } from './check.js';
import { merge, relocate, toCwd } from './outcomes.js';

export async function listPaths(
  paths: readonly string[],
  options: CheckOptions & CwdOptions & TaskFilter,
): Promise<Listing> {
  const listings: Listing[] = [];
  for (const { root, snapshot, scope } of await openWorkspaces(paths, options)) {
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
