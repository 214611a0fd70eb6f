import type { Board, FileTree, ParsedBoard, Task, TextFile } from '../../model/index.js';
import { findConflicts } from '../../text/conflicts.js';
import { folderOf } from '../../text/paths.js';
import { readInbox, type Inbox } from './grammar/inbox.js';
import { withSubtasks, type Headline } from './grammar/item.js';
import { boundTasks } from './grammar/lines.js';
import { readDoneArchive, readTrack, type TaskFile } from './grammar/task-file.js';
import { ARCHIVES, placeOf, type Place } from './layout.js';
import type { FramePlan } from './recognise.js';
import { readActors, type Actor } from './settings/actors.js';
import { DEFAULT_LIMITS, readProject, type Limits, type Project } from './settings/project.js';
import { isLoaded, placeholderFor, STATES, tasksOf, type FrameTask } from './tasks.js';

export interface FrameBoard extends Board {
  readonly folder: string;
  /** Null for files that stand alone. The rules that span files then say nothing. */
  readonly project: Project | null;
  /** Where `ref` and `spec` paths start. Null if that is not known. */
  readonly root: string | null;
  readonly limits: Limits;
  readonly liveTracks: readonly TaskFile[];
  readonly liveTasks: readonly FrameTask[];
  /** Done archives and archived tracks. */
  readonly archives: readonly TaskFile[];
  /** Files in `tracks/` that the roster leaves out. */
  readonly unlisted: readonly TextFile[];
  readonly inbox: Inbox | null;
  readonly actors: readonly Actor[];
  /** Files that belong to one working copy. */
  readonly localPaths: readonly string[];
  readonly tree: Pick<FileTree, 'exists' | 'paths'>;
}

type Role = Place | 'unlisted';

export async function parse(plan: FramePlan, tree: FileTree): Promise<ParsedBoard<FrameBoard>> {
  const { folder, localPaths } = plan;
  const files = await tree.read(plan.paths);
  const conflicted = new Set(
    files.flatMap((file) => (findConflicts(file).length > 0 ? file.path : [])),
  );
  const isSound = (file: TextFile): boolean => !file.unreadable && !conflicted.has(file.path);

  const settings = files.find(({ path }) => placeOf(path, folder) === 'project');
  const project = settings ? await tree.memo(readProject, settings) : null;
  const roleOf = roles(plan, project);
  const withRole = (...wanted: Role[]): TextFile[] =>
    files.filter(({ path }) => wanted.includes(roleOf(path)));
  const taskFiles = withRole('track', 'unlisted', 'done archive', 'archived track');
  taskFiles.forEach(boundTasks);
  const read = (file: TextFile): TaskFile =>
    tree.memo(roleOf(file.path) === 'done archive' ? readDoneArchive : readTrack, file);

  const liveTracks = withRole('track').filter(isSound).map(read);
  const archives = withRole('done archive', 'archived track').filter(isSound).map(read);
  const excerpt = project === null || hasIgnoredTrack(project, plan, tree);
  const liveTasks = liveTracks.flatMap((track) => tasksOf(track, { archive: null, excerpt }));
  const archived = archives.flatMap((held) => {
    const isDone = roleOf(held.file.path) === 'done archive';
    return tasksOf(held, { archive: isDone ? ARCHIVES.done : ARCHIVES.tracks, excerpt });
  });
  const [inbox] = withRole('inbox').filter(isSound);
  const [actors] = withRole('actors').filter(isSound);
  const registry = actors && (await tree.memo(readActors, actors));
  const settingsProblems = [...(project?.problems ?? []), ...(registry?.problems ?? [])];

  return {
    name: folder,
    files,
    fileRoles: files.map((file) => ({ file, kind: 'other' })),
    tasks: withPlaceholders([...liveTasks, ...archived], taskFiles.map(read)),
    conventions: { statuses: { allowed: [...STATES.keys()] } },
    problems: settingsProblems.filter(({ at }) => !conflicted.has(at.path)),
    hidesTasks: taskFiles.some((file) => file.unreadable),
    folder,
    project,
    root: project === null || folder === '' ? null : folderOf(folder),
    limits: project?.limits ?? DEFAULT_LIMITS,
    liveTracks,
    liveTasks,
    archives,
    unlisted: withRole('unlisted'),
    inbox: inbox ? tree.memo(readInbox, inbox) : null,
    actors: registry?.active ?? [],
    localPaths,
    tree,
  };
}

export function archivedTasks(board: FrameBoard): FrameTask[] {
  return board.tasks.filter(isLoaded).filter((task) => task.retired);
}

function hasIgnoredTrack({ roster }: Project, plan: FramePlan, tree: FileTree): boolean {
  const claimed = new Set(plan.paths);
  return roster.some(({ path }) => path !== null && !claimed.has(path) && tree.exists(path));
}

function roles({ folder }: FramePlan, project: Project | null): (path: string) => Role {
  const live = project?.roster.filter(({ state }) => state !== 'archived');
  const listed = new Set(live?.map(({ path }) => path));
  return (path) => {
    const place = placeOf(path, folder);
    if (place !== 'project' && listed.has(path)) return 'track';
    return place === 'track' && project?.rosterIsWhole ? 'unlisted' : (place ?? 'track');
  };
}

/**
 * Adds the tasks that are written down but that frame does not load. One finding says why, so they
 * must not also be called removed, nor a dependency on them unknown.
 */
function withPlaceholders(loaded: readonly FrameTask[], files: readonly TaskFile[]): Task[] {
  const seen = new Set<Headline>(loaded.map(({ item }) => item));
  const ids = new Set(loaded.map(({ key }) => key));
  const tasks: Task[] = [...loaded];
  for (const { sections, hidden, nearMisses } of files) {
    const items = withSubtasks([...sections, ...hidden].flatMap((list) => list.items));
    for (const headline of [...items, ...nearMisses]) {
      const { id } = headline;
      if (seen.has(headline) || (id && ids.has(id.text))) continue;
      if (id) ids.add(id.text);
      tasks.push(placeholderFor(headline));
    }
  }
  return tasks;
}
