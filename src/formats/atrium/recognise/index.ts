import { groupBy, unique } from '../../../model/index.js';
import type { FileTree, Search, TextFile } from '../../../model/index.js';
import { folderOf, isInside, joinPath } from '../../../text/paths.js';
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

/** The key of the one board that tasks outside any `tasks` folder form. */
const LOOSE = '.';
/** How many untouched files are read to learn whether a folder is a board. */
const SAMPLE_SIZE = 20;

export async function recognise(tree: FileTree, search: Search): Promise<AtriumPlan[]> {
  const { forced } = search;
  const couldBeTask = (path: string): boolean =>
    (hasTaskExtension(path) || forced.has(path)) && ['board', 'archive'].includes(placeOf(path));
  const tasksByKey = (paths: readonly string[]): Map<string, string[]> =>
    groupBy(paths.filter(couldBeTask), keyOf);

  const touched = tasksByKey(search.candidates);
  const besideRegistries = search.candidates.filter(isRegistry).map(rootBeside);
  const keys = unique([...touched.keys(), ...besideRegistries]);
  if (keys.length === 0) return [];
  const listed = await tree.list(keys.filter((key) => key !== LOOSE));
  const inRoots = tasksByKey(listed);

  // A candidate may be absent or broken, so some of its neighbours are read too.
  const samples = keys.flatMap((key) => {
    const candidates = touched.get(key) ?? [];
    const paths = key === LOOSE ? namedBeside(candidates, tree) : (inRoots.get(key) ?? []);
    const likeliestFirst = [...paths.filter(isNamedByAtrium), ...paths].filter(couldBeTask);
    return unique([...candidates, ...likeliestFirst.slice(0, SAMPLE_SIZE)]);
  });
  const detected = groupBy([...forced, ...detectAmong(await tree.read(samples))], keyOf);
  const boards = keys.filter((key) => detected.has(key));
  if (boards.length === 0) return [];

  const everywhere = boards.includes(LOOSE) ? await tree.list(['']) : [];
  const loose = looseScope(tasksByKey(everywhere).get(LOOSE) ?? [], detected.get(LOOSE) ?? []);
  const scopeOf = (key: string): string[] => (key === LOOSE ? loose : (inRoots.get(key) ?? []));
  const certain = new Set([...forced, ...detectAmong(await tree.read(boards.flatMap(scopeOf)))]);
  const registries = new Set(
    await tree.find(boards.filter((key) => key !== LOOSE).map(registryOf)),
  );
  const deleted = unique([...listed, ...everywhere]).filter((path) => placeOf(path) === 'trash');
  const trash = groupBy(deleted, keyOf);

  return boards.flatMap((key) => {
    const tasks = scopeOf(key).filter((path) => certain.has(path) || isTaskByName(key, path));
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

/** The board that a file would be on: its `tasks` folder, or the loose one. */
function keyOf(path: string): string {
  return rootOf(path) ?? LOOSE;
}

function rootBeside(registry: string): string {
  return joinPath(folderOf(registry), 'tasks');
}

/** The files in the same folders as these that have a name such as Atrium gives. */
function namedBeside(paths: readonly string[], tree: FileTree): string[] {
  const folders = new Set(paths.map(folderOf));
  return tree.paths.filter((path) => folders.has(folderOf(path)) && isNamedByAtrium(path));
}

/** Outside a `tasks` folder, only a folder with a task, or a file named like one, is searched. */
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

function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? '');
  for (const path of paths) while (!isInside(path, folder)) folder = folderOf(folder);
  return folder;
}
