import { unique, type FileTree, type Search, type TextFile } from '../../../model/index.js';
import { findProjectMarkers } from '../../../readers/project.js';
import {
  fileNameOf,
  folderOf,
  foldersAbove,
  isInside,
  isMarkdown,
  joinPath,
  resolvePath,
} from '../../../text/paths.js';
import { readProjectSettings } from './config.js';
import { readFileName } from './ids.js';
import { DEFAULT_PREFIX, FOLDER_CONFIGS, ROOT_CONFIG, USUAL_FOLDERS } from './layout.js';

export interface Project {
  readonly root: string;
  /** The backlog folder. */
  readonly folder: string;
  readonly prefix: string;
  readonly configPath: string | null;
  /**
   * False if only the folder's name suggests a backlog. It then counts as one only if its files are
   * named like tasks.
   */
  readonly isCertain: boolean;
}

const CONFIG_PATHS = [
  ROOT_CONFIG,
  ...USUAL_FOLDERS.flatMap((folder) => FOLDER_CONFIGS.map((name) => `${folder}/${name}`)),
];
const IN_TASK_FOLDER = /\/(?:tasks|completed|drafts)\//;

/** The projects that the candidates belong to, found with one read. */
export async function findProjects(tree: FileTree, search: Search): Promise<Project[]> {
  const isPlaced = (path: string): boolean =>
    IN_TASK_FOLDER.test(path) || rootOfConfig(path) !== undefined;
  const placed = search.candidates.filter(isPlaced);
  const misplaced = search.candidates.filter(
    (path) => isMarkdown(path) && !isPlaced(path) && readFileName(path).prefix !== undefined,
  );
  const candidates = [...placed, ...misplaced];
  if (candidates.length === 0) return [];

  const markers = await findProjectMarkers(tree, candidates, CONFIG_PATHS);
  const files = await tree.read(markers.map(({ path }) => path));
  const configs = new Map(files.map((file) => [file.path, file]));
  const rootsOfConfigs = new Set(placed.flatMap((path) => rootOfConfig(path) ?? []));
  // A project needs no settings if its folder has a usual name.
  const usualFolders = unique(candidates.flatMap(foldersAbove)).filter((folder) =>
    USUAL_FOLDERS.includes(fileNameOf(folder)),
  );
  const roots = [
    ...markers.map(({ root }) => root),
    ...rootsOfConfigs,
    ...usualFolders.map(folderOf),
  ];

  const byFolder = new Map<string, Project>();
  // Outer roots first: their settings may name a folder that looks like a project of its own.
  for (const root of unique(roots).sort((a, b) => a.length - b.length)) {
    const project = projectAt(root, configs, tree, search);
    if (project && !byFolder.has(project.folder)) byFolder.set(project.folder, project);
  }
  const abovePlaced = new Set(placed.flatMap(foldersAbove));
  return [...byFolder.values()].filter(
    ({ root, folder, prefix }) =>
      abovePlaced.has(folder) ||
      rootsOfConfigs.has(root) ||
      misplaced.some((path) => isInside(path, folder) && readFileName(path).prefix === prefix),
  );
}

/** The root of the project whose settings would be at this path. */
function rootOfConfig(path: string): string | undefined {
  const name = CONFIG_PATHS.find((each) => path === each || path.endsWith(`/${each}`));
  return name && path.slice(0, -name.length).replace(/\/$/, '');
}

function projectAt(
  root: string,
  configs: ReadonlyMap<string, TextFile>,
  tree: FileTree,
  { forced }: Search,
): Project | null {
  const usual = USUAL_FOLDERS.map((folder) => joinPath(root, folder));
  const rootConfig = configs.get(joinPath(root, ROOT_CONFIG));
  if (rootConfig) {
    const { name, directory, prefix } = tree.memo(readProjectSettings, rootConfig);
    const chosen = resolvePath('', directory);
    const folder = chosen ? joinPath(root, chosen) : usual.find((path) => tree.exists(path));
    if (name !== '' || rootConfig.unreadable || forced.has(rootConfig.path)) {
      const configPath = rootConfig.path;
      return {
        root,
        folder: folder ?? joinPath(root, 'backlog'),
        prefix,
        configPath,
        isCertain: true,
      };
    }
  }

  const inFolders = usual.flatMap((folder): Project[] => {
    const [file] = FOLDER_CONFIGS.flatMap((name) => configs.get(`${folder}/${name}`) ?? []);
    const hasTasks = tree.exists(`${folder}/tasks`);
    if (!file) {
      return hasTasks
        ? [{ root, folder, prefix: DEFAULT_PREFIX, configPath: null, isCertain: false }]
        : [];
    }
    const { name, hasStatuses, prefix } = tree.memo(readProjectSettings, file);
    // Other tools have a backlog/config.yml too.
    const isCertain =
      name !== '' || hasStatuses || forced.has(file.path) || (hasTasks && file.unreadable !== null);
    return isCertain || hasTasks
      ? [{ root, folder, prefix, configPath: file.path, isCertain }]
      : [];
  });
  return inFolders.find(({ isCertain }) => isCertain) ?? inFolders[0] ?? null;
}
