import { groupBy, type FileTree, type Search, type TextFile } from '../../model/index.js';
import { fileNameOf, folderOf, isInside, joinPath, resolvePath } from '../../text/paths.js';
import { readLocator } from './config.js';
import {
  DEFAULT_PREFIX,
  FOLDER_CONFIGS,
  hasTaskName,
  ROOT_CONFIG,
  USUAL_FOLDERS,
} from './layout.js';

export interface Project {
  readonly root: string;
  /** The backlog folder. */
  readonly folder: string;
  readonly prefix: string;
  readonly configPath: string | null;
  /** False for a folder that has only the name of a backlog. Its tasks must prove that it is one. */
  readonly isCertain: boolean;
}

const IN_USUAL_FOLDER = /(?:^|\/)\.?backlog\/(?:config\.ya?ml$|tasks\/task-)/;
const IN_TASK_FOLDER = /\/(?:tasks|completed|drafts)\//;
const NAMED_LIKE_TASK = /\/[a-z]+-\d[^/]*\.md$/i;

/** The projects that the candidates belong to, found with one read. */
export async function findProjects(tree: FileTree, search: Search): Promise<Project[]> {
  const isPlaced = (path: string): boolean => IN_TASK_FOLDER.test(path) || isConfig(path);
  const candidates = search.candidates.filter(isPlaced);
  const strays = search.candidates.filter((path) => !isPlaced(path) && NAMED_LIKE_TASK.test(path));
  if (candidates.length === 0 && strays.length === 0) return [];
  const nearby = new Set(candidates.flatMap(foldersAbove));
  const nearStrays = new Set(strays.flatMap(foldersAbove));
  const signs = groupBy(tree.paths, rootShownBy);
  const roots = [...signs.keys()].filter((root) => nearby.has(root) || nearStrays.has(root));
  const files = await tree.read(roots.flatMap((root) => signs.get(root) ?? []).filter(isConfig));
  const configs = new Map(files.map((file) => [file.path, file]));

  const byFolder = new Map<string, Project>();
  // Outer roots first: their settings may name a folder that looks like a project of its own.
  for (const root of roots.sort((a, b) => a.length - b.length)) {
    const project = projectAt(root, configs, tree, search);
    if (project && !byFolder.has(project.folder)) byFolder.set(project.folder, project);
  }
  const rootsOfConfigs = new Set(candidates.filter(isConfig).map(rootShownBy));
  return [...byFolder.values()].filter(
    ({ root, folder, prefix }) =>
      nearby.has(folder) ||
      rootsOfConfigs.has(root) ||
      strays.some((path) => isInside(path, folder) && hasTaskName(path, prefix)),
  );
}

function isConfig(path: string): boolean {
  return /(?:^|\/)(?:backlog\.config\.yml|\.?backlog\/config\.ya?ml)$/.test(path);
}

function foldersAbove(path: string): string[] {
  const parts = path.split('/');
  return parts.map((_, depth) => parts.slice(0, depth).join('/'));
}

/** The root of the project that a file would be a sign of. */
function rootShownBy(path: string): string | null {
  if (fileNameOf(path) === ROOT_CONFIG) return folderOf(path);
  const sign = IN_USUAL_FOLDER.exec(path);
  return sign && path.slice(0, sign.index);
}

function projectAt(
  root: string,
  configs: ReadonlyMap<string, TextFile>,
  tree: FileTree,
  { forced }: Search,
): Project | null {
  const usual = USUAL_FOLDERS.map((name) => joinPath(root, name));
  const rootConfig = configs.get(joinPath(root, ROOT_CONFIG));
  if (rootConfig) {
    const { isNamed, directory, prefix } = tree.memo(readLocator, rootConfig);
    const named = resolvePath('', directory);
    const folder = named ? joinPath(root, named) : usual.find((path) => tree.exists(path));
    if (isNamed || rootConfig.unreadable || forced.has(rootConfig.path)) {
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
    const { isNamed, hasStatuses, prefix } = tree.memo(readLocator, file);
    // Other tools have a backlog/config.yml too.
    const isCertain =
      isNamed || hasStatuses || forced.has(file.path) || (hasTasks && file.unreadable !== null);
    return isCertain || hasTasks
      ? [{ root, folder, prefix, configPath: file.path, isCertain }]
      : [];
  });
  return inFolders.find(({ isCertain }) => isCertain) ?? inFolders[0] ?? null;
}
