import { groupBy, unique } from '../../model/index.js';
import type { BoardPlan, FileTree, Search, TextFile } from '../../model/index.js';
import { folderOf, isInside, joinPath } from '../../text/paths.js';
import { idOfFile, isCreatable, isGenerated } from './ids.js';
import {
  hasTaskExtension,
  isDefaultRoot,
  isRegistry,
  placeOf,
  registryOf,
  rootOf,
} from './layout.js';
import { isClearlyAtrium, keepsLog } from './signs.js';

export interface AtriumPlan extends BoardPlan {
  readonly root: string;
  /** Deleted tasks, which are known by name and never read. */
  readonly trash: readonly string[];
}

/** The key of the one board that tasks outside any `tasks` folder form. */
const LOOSE = '.';
/** How many untouched files are read to learn whether a folder is a board. */
const SAMPLE_SIZE = 20;

/** What may be a board: a `tasks` folder, or all that lies outside such folders. */
interface Area {
  readonly key: string;
  /** Its files that could be tasks. */
  readonly paths: readonly string[];
  readonly candidates: readonly string[];
}

export async function recognise(tree: FileTree, search: Search): Promise<AtriumPlan[]> {
  const { forced } = search;
  const areas = areasOf(tree, search);
  const samples = await tree.read(areas.flatMap(sampleOf));
  const proofs = groupBy([...forced, ...provenAmong(samples)], keyOf);
  const boards = areas.flatMap((area) => {
    const own = proofs.get(area.key);
    return own ? { key: area.key, scope: scopeOf(area, own) } : [];
  });
  if (boards.length === 0) return [];

  const files = await tree.read(boards.flatMap(({ scope }) => scope));
  const proven = new Set([...forced, ...provenAmong(files)]);
  const registries = new Set(tree.paths.filter(isRegistry));
  const trash = groupBy(tree.paths, (path) => (placeOf(path) === 'trash' ? keyOf(path) : null));

  return boards.map(({ key, scope }) => {
    const tasks = scope.filter((path) => proven.has(path) || isClaimedByName(key, path));
    const hasRegistry = key !== LOOSE && registries.has(registryOf(key));
    return {
      key,
      root: key === LOOSE ? commonFolder(tasks) : key,
      paths: hasRegistry ? [...tasks, registryOf(key)] : tasks,
      trash: trash.get(key) ?? [],
    };
  });
}

function keyOf(path: string): string {
  return rootOf(path) ?? LOOSE;
}

function areasOf(tree: FileTree, { candidates, forced }: Search): Area[] {
  const couldBeTask = (path: string): boolean =>
    (hasTaskExtension(path) || forced.has(path)) && ['board', 'archive'].includes(placeOf(path));
  const taskKey = (path: string): string | null => (couldBeTask(path) ? keyOf(path) : null);
  const touched = groupBy(candidates, (path) =>
    isRegistry(path) ? joinPath(folderOf(path), 'tasks') : taskKey(path),
  );
  if (touched.size === 0) return [];
  const pathsByKey = groupBy(tree.paths, taskKey);
  return [...touched].flatMap(([key, own]) => {
    const paths = pathsByKey.get(key);
    return paths ? { key, paths, candidates: own.filter(couldBeTask) } : [];
  });
}

/** A candidate may be absent or broken, so some of its neighbours are asked too. */
function sampleOf({ key, paths, candidates }: Area): string[] {
  const likeliestFirst = [...paths.filter(isNamedByAtrium), ...(key === LOOSE ? [] : paths)];
  return unique([...candidates, ...likeliestFirst.slice(0, SAMPLE_SIZE)]);
}

/** Outside a `tasks` folder, only the folders that show signs of tasks are searched. */
function scopeOf({ key, paths }: Area, proofs: readonly string[]): readonly string[] {
  if (key !== LOOSE) return paths;
  const folders = new Set([...proofs, ...paths.filter(isNamedByAtrium)].map(folderOf));
  return paths.filter((path) => folders.has(folderOf(path)));
}

function provenAmong(files: readonly TextFile[]): string[] {
  return files
    .filter((file) => (keyOf(file.path) === LOOSE ? keepsLog(file) : isClearlyAtrium(file)))
    .map(({ path }) => path);
}

function isNamedByAtrium(path: string): boolean {
  return isCreatable(idOfFile(path)) || isGenerated(idOfFile(path));
}

function isClaimedByName(key: string, path: string): boolean {
  return key !== LOOSE && (isDefaultRoot(key) || isCreatable(idOfFile(path)));
}

function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? '');
  for (const path of paths) while (!isInside(path, folder)) folder = folderOf(folder);
  return folder;
}
