import { groupBy } from '../../../model/index.js';
import type { FileTree, Search, TextFile } from '../../../model/index.js';
import { rawFrontMatter } from '../../../readers/front-matter/raw.js';
import { fileNameOf, folderOf, isInside, isMarkdown } from '../../../text/paths.js';
import type { BacklogPlan } from '../board.js';
import { readFileName } from './ids.js';
import {
  DEFAULT_PREFIX,
  DRAFT_PREFIX,
  FOLDER_CONFIGS,
  guessPlace,
  isLoaded,
  placeOf,
  ROOT_CONFIG,
} from './layout.js';
import { findProjects, type Project } from './projects.js';

interface Listing {
  readonly project: Project;
  readonly loaded: readonly string[];
  /** The other Markdown files beside and below them, and those elsewhere with a task's name. */
  readonly others: readonly string[];
}

const USUAL_NAME = /\/tasks\/[a-z]+-\d[\d.]* - [^/]*$/;

export async function recognise(tree: FileTree, search: Search): Promise<BacklogPlan[]> {
  const listings = await listFiles(tree, await findProjects(tree, search));
  const undecided = await tree.read(listings.flatMap(pathsToRead));
  const taskLike = new Set(undecided.filter(looksLikeTask).map(({ path }) => path));
  const isTask = (path: string): boolean => taskLike.has(path) || search.forced.has(path);

  const plans = listings.flatMap((listing): BacklogPlan[] => {
    const { project, loaded, others } = listing;
    const { root, folder, prefix, configPath } = project;
    const unloaded = new Set(others.filter(isTask));
    if (!isBacklog(listing) && !mayHaveLostPrefix(project, [...unloaded])) return [];
    const paths = [...(configPath === null ? [] : [configPath]), ...loaded, ...unloaded];
    return [{ key: root || '.', paths, folder, prefix, configPath, unloaded, loose: false }];
  });
  return [...plans, ...loosePlans(search, plans)];
}

async function listFiles(tree: FileTree, projects: readonly Project[]): Promise<Listing[]> {
  if (projects.length === 0) return [];
  const byFolder = new Map(projects.map((project) => [project.folder, project]));
  const ownerOf = (path: string): Project | null => {
    for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) {
      const project = byFolder.get(folder);
      if (!project) continue;
      if (placeOf(path, folder) ?? readFileName(path).prefix === project.prefix) return project;
    }
    return null;
  };
  const listed = await tree.list([...byFolder.keys()]);
  const owned = groupBy(listed.filter(isMarkdown), ownerOf);
  return projects.map((project) => {
    const paths = groupBy(owned.get(project) ?? [], (path) =>
      isLoaded(path, project.folder, project.prefix),
    );
    return { project, loaded: paths.get(true) ?? [], others: paths.get(false) ?? [] };
  });
}

/** Whether the settings, or the name of one of the tasks, show that the folder is a backlog. */
function isBacklog({ project, loaded }: Listing): boolean {
  return project.isCertain || loaded.some((path) => USUAL_NAME.test(path));
}

/** If `task_prefix` is deleted from the settings, no file is loaded, but it is still a backlog. */
function mayHaveLostPrefix({ configPath }: Project, unloaded: readonly string[]): boolean {
  return configPath !== null && unloaded.some((path) => USUAL_NAME.test(path));
}

/** The files whose text decides whether they are tasks. */
function pathsToRead(listing: Listing): string[] {
  const { project, others } = listing;
  if (!isBacklog(listing) && !mayHaveLostPrefix(project, others)) return [];
  return others.filter(
    (path) => !isInside(path, `${project.folder}/archive`) && !/\/readme\.md$/i.test(path),
  );
}

function looksLikeTask(file: TextFile): boolean {
  const frontMatter = rawFrontMatter(file);
  return /^id *:/im.test(frontMatter) && /^status *:/im.test(frontMatter);
}

/** Forced files that no project holds make a board for each folder. */
function loosePlans({ forced }: Search, plans: BacklogPlan[]): BacklogPlan[] {
  const claimed = new Set(plans.flatMap(({ paths }) => paths));
  const configNames = [ROOT_CONFIG, ...FOLDER_CONFIGS];
  const unclaimed = [...forced].filter(
    (path) => !claimed.has(path) && !configNames.includes(fileNameOf(path)),
  );
  const folders = groupBy(unclaimed, (path) => guessPlace(path).backlog);
  return [...folders].map(([folder, paths]) => {
    const prefixes = paths.map((path) => readFileName(path).prefix);
    const prefix = prefixes.find((found) => found && found !== DRAFT_PREFIX) ?? DEFAULT_PREFIX;
    const key = `${folder}/`;
    return { key, paths, folder, prefix, configPath: null, unloaded: new Set(), loose: true };
  });
}
