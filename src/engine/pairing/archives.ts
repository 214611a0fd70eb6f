import type { Task } from '../../model/index.js';
import { isArchiveFile, isArchiveFolder } from '../../text/archive-names.js';

/** Whether a move takes a file to a folder, or a name, that says it is archived. */
export function entersArchive(from: string, to: string): boolean {
  return archiveNames(to) > archiveNames(from);
}

export function movesToArchive(before: Task, after: Task): boolean {
  return after.archive !== null || entersArchive(before.at.path, after.at.path);
}

/** How many parts of the path name an archive. */
function archiveNames(path: string): number {
  const names = path.split('/');
  const file = names.pop() ?? '';
  return names.filter(isArchiveFolder).length + Number(isArchiveFile(file));
}
