import { ownFiles, type Board } from '../../model/index.js';
import { commonFolder, fileNameOf, folderOf, foldersAbove, insideAny } from '../../text/paths.js';

/**
 * Builds a test for the paths that only keep track of work: these boards' files, and the plans,
 * notes and attachments in their folders.
 */
export function bookkeepingOf(boards: readonly Board[]): (path: string) => boolean {
  const files = new Set(boards.flatMap(({ files }) => files.map(({ file }) => file.path)));
  const isInFolder = insideAny(boards.flatMap(foldersOf).filter((folder) => folder !== ''));
  return (path) => files.has(path) || isInFolder(path);
}

/** The folders that belong to a board alone. A single list such as `src/TODO.md` has none. */
function foldersOf(board: Board): string[] {
  const paths = ownFiles(board).map(({ path }) => path);
  const isNamedForIt = (folder: string): boolean => fileNameOf(folder).endsWith(board.name);
  if (board.isFeature) return foldersAbove(paths[0] ?? '').filter(isNamedForIt);
  if (board.name === commonFolder(paths)) return [board.name];
  const taskFolders = board.files.flatMap(({ file, task }) => (task ? folderOf(file.path) : []));
  return taskFolders.length > 0 ? [...taskFolders, commonFolder(paths)] : [];
}
