import { groupBy } from '../../model/index.js';
import type { BoardPlan, FileTree, Search, TextFile } from '../../model/index.js';
import { fileNameOf, folderOf, isInside, isMarkdown } from '../../text/paths.js';
import { opensFrontMatter } from '../../readers/front-matter/raw.js';
import { idInName, splitId } from './ids.js';
import { DEFAULT_PREFIX, DRAFT_PREFIX, FOLDER_CONFIGS, ROOT_CONFIG } from './layout.js';
import { guessPlace, hasTaskName, isLoaded, placeOf } from './layout.js';
import { findProjects, type Project } from './projects.js';

export interface BacklogPlan extends BoardPlan {
  /** The backlog folder. */
  readonly folder: string;
  readonly prefix: string;
  readonly configPath: string | null;
  /** Files that look like tasks, in a place or with a name that Backlog.md does not load. */
  readonly strays: ReadonlySet<string>;
  /** The files are tasks only because the caller says so, and belong to no project. */
  readonly loose: boolean;
}

interface Listing {
  readonly project: Project;
  readonly loaded: readonly string[];
  /** The other Markdown files beside and below them, and those elsewhere with a task's name. */
  readonly others: readonly string[];
}

const USUAL_NAME = /\/tasks\/[a-z]+-\d[\d.]* - [^/]*$/;

export async function recognise(tree: FileTree, search: Search): Promise<BacklogPlan[]> {
  const listings = listFiles(tree, await findProjects(tree, search));
  const doubtful = await tree.read(listings.flatMap(pathsInDoubt));
  const taskLike = new Set(doubtful.filter(looksLikeTask).map(({ path }) => path));
  const isTask = (path: string): boolean => taskLike.has(path) || search.forced.has(path);

  const plans = listings.flatMap((listing): BacklogPlan[] => {
    const { project, loaded, others } = listing;
    const { root, folder, prefix, configPath, isCertain } = project;
    if (!isCertain && !evidenceIn(listing).some(isTask)) return [];
    const strays = new Set(others.filter(isTask));
    const paths = [...(configPath === null ? [] : [configPath]), ...loaded, ...strays];
    return [{ key: root || '.', paths, folder, prefix, configPath, strays, loose: false }];
  });
  return [...plans, ...loosePlans(tree, search, plans)];
}

function listFiles(tree: FileTree, projects: readonly Project[]): Listing[] {
  if (projects.length === 0) return [];
  const byFolder = new Map(projects.map((project) => [project.folder, project]));
  const ownerOf = (path: string): Project | null => {
    for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) {
      const project = byFolder.get(folder);
      if (project && (placeOf(path, folder) ?? hasTaskName(path, project.prefix))) return project;
    }
    return null;
  };
  const owned = groupBy(tree.paths.filter(isMarkdown), ownerOf);
  return projects.map((project) => {
    const paths = groupBy(owned.get(project) ?? [], (path) =>
      isLoaded(path, project.folder, project.prefix),
    );
    return { project, loaded: paths.get(true) ?? [], others: paths.get(false) ?? [] };
  });
}

/** The files whose text decides whether they are tasks, or whether their folder is a backlog. */
function pathsInDoubt(listing: Listing): string[] {
  const { project, others } = listing;
  const evidence = project.isCertain ? [] : evidenceIn(listing);
  if (!project.isCertain && evidence.length === 0) return [];
  const mayBeStray = (path: string): boolean =>
    !isInside(path, `${project.folder}/archive`) && !/\/readme\.md$/i.test(path);
  return [...evidence, ...others.filter(mayBeStray)];
}

/** Beside settings that may have lost their `task_prefix`, a name with any prefix counts. */
function evidenceIn({ project, loaded, others }: Listing): string[] {
  const paths = project.configPath === null ? loaded : [...loaded, ...others];
  return paths.filter((path) => USUAL_NAME.test(path));
}

function looksLikeTask(file: TextFile): boolean {
  if (!opensFrontMatter(file)) return false;
  const end = file.text.indexOf('\n---');
  const frontMatter = end === -1 ? file.text : file.text.slice(0, end);
  return /^id *:/im.test(frontMatter) && /^status *:/im.test(frontMatter);
}

/** Forced files that no project holds make a board for each folder. */
function loosePlans(tree: FileTree, { forced }: Search, plans: BacklogPlan[]): BacklogPlan[] {
  if (forced.size === 0) return [];
  const claimed = new Set(plans.flatMap(({ paths }) => paths));
  const configNames = [ROOT_CONFIG, ...FOLDER_CONFIGS];
  const unclaimed = tree.paths.filter(
    (path) => forced.has(path) && !claimed.has(path) && !configNames.includes(fileNameOf(path)),
  );
  const folders = groupBy(unclaimed, (path) => guessPlace(path).backlog);
  return [...folders].map(([folder, paths]) => {
    const prefixes = paths.map((path) => splitId(idInName(path))?.prefix);
    const prefix = prefixes.find((found) => found && found !== DRAFT_PREFIX) ?? DEFAULT_PREFIX;
    const key = `${folder}/`;
    return { key, paths, folder, prefix, configPath: null, strays: new Set(), loose: true };
  });
}
