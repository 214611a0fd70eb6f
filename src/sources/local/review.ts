import { nextId, review, type NextId, type Options } from '../../engine/index.js';
import type { Outcome } from '../../model/index.js';
import { revisionsOf, type Refs } from '../history.js';
import { requireRepository, type CwdOptions } from '../paths.js';
import { openWorkspaces } from '../workspace.js';
import { relocate, toCwd } from './outcomes.js';

/** The review that a pull request from `head` to `base` would get. */
export async function reviewRefs(options: Options & CwdOptions & Refs): Promise<Outcome> {
  const root = requireRepository(options);
  return relocate(await review(await revisionsOf(root, options), options), toCwd(root, options));
}

/** The next id for the board at a path, free in the working tree and on the base branch. */
export async function nextIdAt(
  path: string,
  options: Options & CwdOptions & Pick<Refs, 'base'> & { readonly prefix?: string },
): Promise<NextId> {
  const root = requireRepository(options);
  const { base, head, tip = base } = await revisionsOf(root, options);
  const targets = (await openWorkspaces([path], options)).flatMap(
    ({ scope }) => scope.targets ?? [],
  );
  return nextId({ head, tip }, { ...options, targets });
}
