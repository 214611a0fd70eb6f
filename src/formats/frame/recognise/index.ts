import { groupBy, unique, type FileTree, type Search } from '../../../model/index.js';
import { findProjectMarkers } from '../../../readers/project.js';
import { fileNameOf, folderOf, isInside, isMarkdown, joinPath } from '../../../text/paths.js';
import { FOLDER_NAME, frameFoldersOf, placeOf, PROJECT_FILE, SECTION_NAMES } from './layout.js';
import type { FramePlan } from './layout.js';

const SECTION_HEADING = new RegExp(`^## +(?:${SECTION_NAMES.join('|')}) *$`, 'im');
const TASK_WITH_ID = /^- \[.\] `\w+-\w+`/m;

/** A file is never recognised by its content alone, since any to-do list may have a Backlog heading. */
export async function recognise(tree: FileTree, search: Search): Promise<FramePlan[]> {
  const named = search.candidates.filter((path) => search.forced.has(path));
  const folders = await foldersToRead(tree, search, named);
  const projects =
    folders.length > 0
      ? await (await import('./projects.js')).planProjects(folders, tree, search)
      : [];

  const claimed = new Set(projects.flatMap(({ paths }) => paths));
  const orphans = await tracksWithoutSettings(tree, search.candidates);
  const wanted = new Set([...named, ...orphans]);
  const loose = withoutProject(
    unique([...search.forced, ...orphans]).filter((path) => !claimed.has(path)),
  );
  return [...projects, ...loose.filter(({ paths }) => paths.some((path) => wanted.has(path)))];
}

/** Whether a path is where frame keeps its tracks. */
export function expects(path: string): boolean {
  return frameFoldersOf(path).some((folder) => placeOf(path, folder) === 'track');
}

/** The folders with a `project.toml` that the search may concern. */
async function foldersToRead(
  tree: FileTree,
  { candidates, forced, deleted }: Search,
  named: readonly string[],
): Promise<string[]> {
  const marker = joinPath(FOLDER_NAME, PROJECT_FILE);
  const markers = await findProjectMarkers(tree, [...candidates, ...deleted], [marker]);
  const configured = await tree.find(
    [...forced].filter((path) => fileNameOf(path) === PROJECT_FILE),
  );
  const folders = unique([...markers.map(({ path }) => path), ...configured].sort().map(folderOf));

  const isConcerned = (folder: string): boolean =>
    candidates.some((path) => isInside(path, folder)) ||
    [...named, ...deleted].some((path) => isInside(path, folderOf(folder)));
  const concerned = folders.filter(isConcerned);
  const readsAll = concerned.length < folders.length && (await hasTrackAmong(candidates, tree));
  return readsAll ? folders : concerned;
}

/**
 * Whether one of these files looks like a track. The rosters must then be read, since one may list
 * a track outside `frame/`.
 */
async function hasTrackAmong(paths: readonly string[], tree: FileTree): Promise<boolean> {
  const files = await tree.read(paths.filter(isMarkdown));
  return files.some(({ text, unreadable }) => unreadable !== null || SECTION_HEADING.test(text));
}

/** Files that are plainly tracks, by their place and their tasks, where `project.toml` is missing. */
async function tracksWithoutSettings(tree: FileTree, paths: readonly string[]): Promise<string[]> {
  const lacksSettings = (path: string): boolean =>
    frameFoldersOf(path).some(
      (folder) => placeOf(path, folder) === 'track' && !tree.exists(joinPath(folder, PROJECT_FILE)),
    );
  const files = await tree.read(paths.filter(lacksSettings));
  return files
    .filter(({ text }) => SECTION_HEADING.test(text) && TASK_WITH_ID.test(text))
    .map(({ path }) => path);
}

/** Files with no project. Those that lie where a project would have them still form one board. */
function withoutProject(paths: readonly string[]): FramePlan[] {
  const homeOf = (path: string): string | undefined =>
    frameFoldersOf(path).find((folder) => placeOf(path, folder));
  return Array.from(
    groupBy(paths, (path) => homeOf(path) ?? path),
    ([key, own]) => ({
      key,
      folder: own.includes(key) ? folderOf(key) : key,
      paths: own,
      localPaths: [],
    }),
  );
}
