import { unique, type FileTree, type Search } from '../../../model/index.js';
import { folderOf, isInside, joinPath } from '../../../text/paths.js';
import { readProject, type Project } from '../parse/project.js';
import { mentionsAny } from '../parse/references.js';
import { isTable, tableEntries } from '../parse/toml.js';
import { placeOf, PROJECT_FILE, type FramePlan } from './layout.js';

/** A folder with a `project.toml`, before anything in it has been read. */
interface UnreadProject extends FramePlan {
  readonly settings: string;
  /**
   * One of the project's files is a candidate. If not, only a deleted file or a track outside its
   * folder can affect it.
   */
  readonly isTouched: boolean;
}

/** The boards of those folders that are frame projects, and that the search concerns. */
export async function planProjects(
  folders: readonly string[],
  tree: FileTree,
  search: Search,
): Promise<FramePlan[]> {
  const listed = await tree.list(folders);
  const projects = folders.map((folder): UnreadProject => {
    const own = listed.filter((path) => placeOf(path, folder));
    const isLocal = (path: string): boolean => placeOf(path, folder) === 'local';
    return {
      key: folder,
      folder,
      settings: joinPath(folder, PROJECT_FILE),
      paths: own.filter((path) => !isLocal(path)),
      localPaths: own.filter(isLocal),
      isTouched: search.candidates.some((path) => isInside(path, folder)),
    };
  });
  await tree.read(projects.flatMap(firstBatch));
  return (await Promise.all(projects.map((project) => confirm(project, tree, search)))).flat();
}

/** The files to read first. To tell whether a deleted file is referred to, the tracks are enough. */
function firstBatch({ folder, paths, settings, isTouched }: UnreadProject): readonly string[] {
  if (isTouched) return paths;
  return [settings, ...paths.filter((path) => placeOf(path, folder) === 'track')];
}

async function confirm(
  { settings, isTouched, ...plan }: UnreadProject,
  tree: FileTree,
  { candidates, forced, deleted }: Search,
): Promise<FramePlan[]> {
  const { folder } = plan;
  const [file] = await tree.read([settings]);
  const project = file && (await tree.memo(readProject, file));
  if (!project || !(forced.has(settings) || isFrame(project, folder, tree))) return [];

  const listed = new Set(project.roster.flatMap(({ path }) => path ?? []));
  const tracks = await tree.find([...listed].sort());
  const live = tracks.filter((path) => placeOf(path, folder) !== 'archived track');
  const isConcerned =
    isTouched ||
    [...candidates, ...deleted].some((path) => listed.has(path)) ||
    (await mentionsAny(tree, folderOf(folder), live, deleted));
  return isConcerned ? [{ ...plan, paths: unique([...plan.paths, ...tracks]) }] : [];
}

function isFrame({ root }: Project, folder: string, tree: FileTree): boolean {
  if (isTable(root?.project)) return true;
  const hasSiblings = ['tracks', 'inbox.md'].some((name) => tree.exists(joinPath(folder, name)));
  // A `project.toml` that is broken or empty still counts as frame's if frame's other files are
  // beside it.
  return hasSiblings && (tableEntries(root).length === 0 || Array.isArray(root?.tracks));
}
