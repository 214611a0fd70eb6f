import { groupBy } from '../../../model/index.js';
import type { FileTree, Search, TextFile } from '../../../model/index.js';
import type { FolderPlan } from '../board.js';
import { boardByPath, boardOfForced, boardOfKittyFile, foldersOf, kittyFilesOf } from './layout.js';
import { isTaskFile, showsBoard } from './task-file.js';

export async function recognise(tree: FileTree, search: Search): Promise<FolderPlan[]> {
  const { candidates, forced, entries } = search;
  // A folder that another format has claimed is not a board here: what that format left out, such
  // as a backup, is not a task.
  const taken = new Set(search.claimed.map(boardByPath));
  const boardOf = (path: string): string | null => {
    if (forced.has(path)) return boardOfForced(path, entries.get(path));
    const folder = boardByPath(path) ?? boardOfKittyFile(path);
    return taken.has(folder) ? null : folder;
  };
  const wanted = new Set(candidates.flatMap((path) => boardOf(path) ?? []));
  if (wanted.size === 0) return [];

  const isWanted = (path: string): boolean => {
    const folder = boardOf(path);
    return folder !== null && wanted.has(folder);
  };
  const listed = await tree.list([...wanted].flatMap(foldersOf));
  const kittyPaths = new Set(await tree.find([...wanted].flatMap(kittyFilesOf)));
  const files = await tree.read([...listed, ...kittyPaths].filter(isWanted));
  const isKittyFile = ({ path }: TextFile): boolean => kittyPaths.has(path);
  return [...groupBy(files, ({ path }) => boardOf(path))].flatMap(([key, inFolder]) => {
    const tasks = new Set(
      inFolder.filter((file) => !isKittyFile(file) && isTaskFile(file, search, tree.memo)),
    );
    const own = inFolder.filter(
      (file) => tasks.has(file) || forced.has(file.path) || isKittyFile(file),
    );
    const isBoard = own.some(
      (file) => forced.has(file.path) || isKittyFile(file) || showsBoard(file, tree.memo),
    );
    const pathOf = ({ path }: TextFile): string => path;
    return isBoard
      ? { key, paths: own.map(pathOf), taskPaths: [...tasks].map(pathOf), entries }
      : [];
  });
}
