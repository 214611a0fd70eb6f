import { review, type Options } from '../../engine/index.js';
import type { Outcome } from '../../model/index.js';
import { revisionsOf, type Refs } from '../history.js';
import { requireRepository, type CwdOptions } from '../paths.js';
import { relocate, toCwd } from './outcomes.js';

/** The review that a pull request from `head` to `base` would get. */
export async function reviewRefs(options: Options & CwdOptions & Refs): Promise<Outcome> {
  const root = requireRepository(options);
  return relocate(await review(await revisionsOf(root, options), options), toCwd(root, options));
}
