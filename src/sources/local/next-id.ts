import { nextId, type NextId, type Options } from '../../engine/index.js';
import { revisionsOf, type Refs } from '../history.js';
import { findRepository, requireRepository, type CwdOptions } from '../paths.js';
import { openWorkspaces } from '../workspace.js';

/** The next id for the board at a path: free on disk and, in a repository, on the base branch. */
export async function nextIdAt(
  path: string,
  options: Options & CwdOptions & Pick<Refs, 'base'> & { readonly prefix?: string },
): Promise<NextId> {
  const [workspace] = await openWorkspaces([path], options);
  if (!workspace) throw new Error(`No workspace was opened for ${path}.`);
  const { root, snapshot, scope } = workspace;
  if (options.base !== undefined) requireRepository({ cwd: root });
  const committed = findRepository(root) === null ? {} : await revisionsOf(root, options);
  return nextId({ ...committed, head: snapshot }, { ...options, ...scope });
}
