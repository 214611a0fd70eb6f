import { groupBy, unique } from '../../../model/index.js';
import type { FileTree, Search, TextFile } from '../../../model/index.js';
import { commonFolder, folderOf, joinPath } from '../../../text/paths.js';
import type { AtriumPlan } from '../board.js';
import { isClearlyAtrium, keepsLog } from './detect.js';
import { idOfFile, isCreatable, isGenerated } from './ids.js';
import {
  hasTaskExtension,
  isDefaultRoot,
  isRegistry,
  placeOf,
  registryOf,
  rootOf,
} from './layout.js';

/** Tasks that are in no `tasks` folder form one board, with this key. */
const LOOSE = '.';
/** How many untouched files are read to learn whether a folder is a board. */
const SAMPLE_SIZE = 20;

export async function recognise(tree: FileTree, search: Search): Promise<AtriumPlan[]> {
  const { candidates, forced } = search;
  const touched = possibleTasks(candidates, forced);
  const keys = unique([...touched.keys(), ...candidates.filter(isRegistry).map(rootBeside)]);
  if (keys.length === 0) return [];

  const listed = await tree.list(keys.filter((key) => key !== LOOSE));
  const inRoots = possibleTasks(listed, forced);
  // A candidate may be deleted or broken, so a few files beside it are read too, to learn whether
  // its folder is a board.
  const samples = keys.flatMap((key) => {
    const own = touched.get(key) ?? [];
    const neighbours = key === LOOSE ? namedBeside(own, tree) : (inRoots.get(key) ?? []);
    return unique([...own, ...sampleOf(neighbours, forced)]);
  });
  const detected = groupBy([...forced, ...detectAmong(await tree.read(samples))], keyOf);
  const boards = keys.filter((key) => detected.has(key));
  if (boards.length === 0) return [];

  const everywhere = boards.includes(LOOSE) ? await tree.list(['']) : [];
  const outsideRoots = possibleTasks(everywhere, forced).get(LOOSE) ?? [];
  const loose = looseScope(outsideRoots, detected.get(LOOSE) ?? []);
  const scopes = new Map(
    boards.map((key) => [key, key === LOOSE ? loose : (inRoots.get(key) ?? [])]),
  );
  const trash = unique([...listed, ...everywhere]).filter((path) => placeOf(path) === 'trash');
  return planBoards(tree, { scopes, forced, trash });
}

interface FoundBoards {
  /** The files that may be tasks, by the key of their board. */
  readonly scopes: ReadonlyMap<string, readonly string[]>;
  readonly forced: ReadonlySet<string>;
  readonly trash: readonly string[];
}

async function planBoards(tree: FileTree, found: FoundBoards): Promise<AtriumPlan[]> {
  const { scopes, forced } = found;
  const files = await tree.read([...scopes.values()].flat());
  const certain = new Set([...forced, ...detectAmong(files)]);
  const roots = [...scopes.keys()].filter((key) => key !== LOOSE);
  const registries = new Set(await tree.find(roots.map(registryOf)));
  const trash = groupBy(found.trash, keyOf);
  return [...scopes].flatMap(([key, paths]) => {
    const tasks = paths.filter((path) => certain.has(path) || isTaskByName(key, path));
    if (tasks.length === 0) return [];
    const hasRegistry = key !== LOOSE && registries.has(registryOf(key));
    return {
      key,
      root: key === LOOSE ? commonFolder(tasks) : key,
      paths: hasRegistry ? [...tasks, registryOf(key)] : tasks,
      trash: trash.get(key) ?? [],
    };
  });
}

function couldBeTask(path: string, forced: ReadonlySet<string>): boolean {
  if (!hasTaskExtension(path) && !forced.has(path)) return false;
  return ['board', 'archive'].includes(placeOf(path));
}

/** The paths that could be tasks, by the key of their board. */
function possibleTasks(
  paths: readonly string[],
  forced: ReadonlySet<string>,
): Map<string, string[]> {
  return groupBy(paths, (path) => (couldBeTask(path, forced) ? keyOf(path) : null));
}

/** A few of the paths, first those that are named like Atrium's tasks. */
function sampleOf(paths: readonly string[], forced: ReadonlySet<string>): string[] {
  const likeliestFirst = [...paths.filter(isNamedByAtrium), ...paths];
  return likeliestFirst.filter((path) => couldBeTask(path, forced)).slice(0, SAMPLE_SIZE);
}

/** The board that a file would be on: its `tasks` folder, or the loose one. */
function keyOf(path: string): string {
  return rootOf(path) ?? LOOSE;
}

function rootBeside(registry: string): string {
  return joinPath(folderOf(registry), 'tasks');
}

/** The files beside these paths that are named like Atrium's tasks. */
function namedBeside(paths: readonly string[], tree: FileTree): string[] {
  const folders = new Set(paths.map(folderOf));
  return tree.paths.filter((path) => folders.has(folderOf(path)) && isNamedByAtrium(path));
}

/**
 * The paths to search outside `tasks` folders: those in a folder that has a known task, or a file
 * that is named like one.
 */
function looseScope(paths: readonly string[], tasks: readonly string[]): string[] {
  const folders = new Set([...tasks, ...paths.filter(isNamedByAtrium)].map(folderOf));
  return paths.filter((path) => folders.has(folderOf(path)));
}

/** The paths of the files that can only be Atrium's. */
function detectAmong(files: readonly TextFile[]): string[] {
  const isTask = (file: TextFile): boolean => {
    const key = keyOf(file.path);
    if (key === LOOSE) return keepsLog(file);
    return (isDefaultRoot(key) && isNamedByAtrium(file.path)) || isClearlyAtrium(file);
  };
  return files.filter(isTask).map(({ path }) => path);
}

function isNamedByAtrium(path: string): boolean {
  return isCreatable(idOfFile(path)) || isGenerated(idOfFile(path));
}

function isTaskByName(key: string, path: string): boolean {
  return key !== LOOSE && (isDefaultRoot(key) || isCreatable(idOfFile(path)));
}
