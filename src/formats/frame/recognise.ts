import { groupBy, unique } from '../../model/index.js';
import type { BoardPlan, FileTree, Search } from '../../model/index.js';
import { fileNameOf, folderOf, isInside, isMarkdown, joinPath } from '../../text/paths.js';
import { SECTION_NAMES } from './grammar/task-file.js';
import { FOLDER_NAME, frameFoldersOf, placeOf, PROJECT_FILE } from './layout.js';
import { mentionsAny } from './references.js';
import { readProject, type Project } from './settings/project.js';
import { isTable, tableEntries } from './settings/toml.js';

export interface FramePlan extends BoardPlan {
  /** The `frame` folder, or the folder of a track that stands alone. */
  readonly folder: string;
  /** Files of one working copy. They are not claimed, as there is nothing in them to read. */
  readonly localPaths: readonly string[];
}

/** A folder with a `project.toml`, before anything in it has been read. */
interface Site extends FramePlan {
  readonly settings: string;
  /** One of the candidates is among its files. If not, only a deletion or a track elsewhere concerns it. */
  readonly isTouched: boolean;
}

const SECTION_HEADING = new RegExp(`^## +(?:${SECTION_NAMES.join('|')}) *$`, 'im');

/** A file is never taken for its content: a Backlog heading over boxes is any to-do list. */
export async function recognise(tree: FileTree, search: Search): Promise<FramePlan[]> {
  const named = search.candidates.filter((path) => search.forced.has(path));
  const allSites = findSites(tree, search);
  const mayBeListed =
    allSites.some(({ isTouched }) => !isTouched) && (await hasTrackAmong(search.candidates, tree));
  const sites = allSites.filter(({ folder, isTouched }) => {
    const isInProject = (path: string): boolean => isInside(path, folderOf(folder));
    return isTouched || mayBeListed || named.some(isInProject) || search.deleted.some(isInProject);
  });
  await tree.read(sites.flatMap(firstBatch));

  const projects = (await Promise.all(sites.map((site) => confirm(site, tree, search)))).flat();
  const claimed = new Set(projects.flatMap(({ paths }) => paths));
  const wanted = new Set(named);
  const loners = standAlone([...search.forced].filter((path) => !claimed.has(path)));
  return [...projects, ...loners.filter(({ paths }) => paths.some((path) => wanted.has(path)))];
}

/** A roster may list a track that lies anywhere. Its look decides whether the rosters are read. */
async function hasTrackAmong(paths: readonly string[], tree: FileTree): Promise<boolean> {
  const files = await tree.read(paths.filter(isMarkdown));
  return files.some(({ text, unreadable }) => unreadable !== null || SECTION_HEADING.test(text));
}

function findSites({ paths }: FileTree, { candidates, forced }: Search): Site[] {
  const isSettings = (path: string): boolean =>
    fileNameOf(path) === PROJECT_FILE &&
    (forced.has(path) || fileNameOf(folderOf(path)) === FOLDER_NAME);
  return paths.filter(isSettings).map((settings) => {
    const folder = folderOf(settings);
    const own = paths.filter((path) => placeOf(path, folder));
    const isLocal = (path: string): boolean => placeOf(path, folder) === 'local';
    return {
      key: folder,
      folder,
      settings,
      paths: own.filter((path) => !isLocal(path)),
      localPaths: own.filter(isLocal),
      isTouched: candidates.some((path) => isInside(path, folder)),
    };
  });
}

/** The tracks alone tell whether a deletion matters, so the archives can wait. */
function firstBatch({ folder, paths, settings, isTouched }: Site): readonly string[] {
  if (isTouched) return paths;
  return [settings, ...paths.filter((path) => placeOf(path, folder) === 'track')];
}

/** The site's board, if it is a frame project and the search concerns it. */
async function confirm(site: Site, tree: FileTree, search: Search): Promise<FramePlan[]> {
  const [settings] = await tree.read([site.settings]);
  const project = settings && (await tree.memo(readProject, settings));
  if (!project || !(search.forced.has(site.settings) || isFrame(project, site, tree))) return [];

  const listed = new Set(project.roster.map(({ path }) => path));
  const tracks = tree.paths.filter((path) => listed.has(path));
  const isConcerned =
    site.isTouched ||
    [...search.candidates, ...search.deleted].some((path) => listed.has(path)) ||
    (await mentionsAny(tree, folderOf(site.folder), liveAmong(tracks, site), search.deleted));
  const { key, folder, paths, localPaths } = site;
  return isConcerned ? [{ key, folder, localPaths, paths: unique([...paths, ...tracks]) }] : [];
}

function liveAmong(tracks: readonly string[], { folder }: Site): string[] {
  return tracks.filter((path) => placeOf(path, folder) !== 'archived track');
}

function isFrame({ root }: Project, { folder }: Site, tree: FileTree): boolean {
  if (isTable(root?.project)) return true;
  const hasSiblings = ['tracks', 'inbox.md'].some((name) => tree.exists(joinPath(folder, name)));
  // Beside frame's other files, settings that are broken or empty are frame's too.
  return hasSiblings && (tableEntries(root).length === 0 || Array.isArray(root?.tracks));
}

/** Files with no project. Those that lie where a project would have them still form one board. */
function standAlone(paths: readonly string[]): FramePlan[] {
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
