import type { ChangedFiles } from '../../model/index.js';
import type { Revision } from './revision.js';

export function changedFiles(head: Revision, changed: readonly string[]): ChangedFiles {
  return { changed, has: (path) => head.has(path) };
}
