import type { FileTree, ParsedBoard, Task, TextFile } from '../../../model/index.js';
import { findConflicts } from '../../../text/conflicts.js';
import { folderOf } from '../../../text/paths.js';
import { BOXES, type FrameBoard, type FrameTask } from '../board.js';
import { ARCHIVES, placeOf, type FramePlan, type Place } from '../recognise/layout.js';
import { readActors } from './actors.js';
import { formatterProblems } from './formatted.js';
import { readInbox } from './inbox.js';
import { withSubtasks, type Headline } from './item.js';
import { checkTaskLimit } from './lines.js';
import { DEFAULT_LIMITS, readProject, type Project } from './project.js';
import { referencedPaths } from './references.js';
import { readDoneArchive, readTrack, type Track } from './track.js';
import { placeholderFor, tasksOf } from './tasks.js';

type Role = Place | 'unlisted';

export async function parse(plan: FramePlan, tree: FileTree): Promise<ParsedBoard<FrameBoard>> {
  const { folder, localPaths } = plan;
  const files = await tree.read(plan.paths);
  const conflicted = new Set(
    files.flatMap((file) => (findConflicts(file).length > 0 ? file.path : [])),
  );
  const isReadable = (file: TextFile): boolean => !file.unreadable && !conflicted.has(file.path);

  const settings = files.find(({ path }) => placeOf(path, folder) === 'project');
  const project = settings ? await tree.memo(readProject, settings) : null;
  const roleOf = roles(plan, project);
  const withRole = (...wanted: Role[]): TextFile[] =>
    files.filter(({ path }) => wanted.includes(roleOf(path)));
  const trackFiles = withRole('track', 'unlisted', 'done archive', 'archived track');
  trackFiles.forEach(checkTaskLimit);
  const read = (file: TextFile): Track =>
    tree.memo(roleOf(file.path) === 'done archive' ? readDoneArchive : readTrack, file);

  const liveTracks = withRole('track').filter(isReadable).map(read);
  const archives = withRole('done archive', 'archived track').filter(isReadable).map(read);
  const lacksTracks = project === null || hasIgnoredTrack(project, plan, tree);
  const shelved = new Set(project?.roster.map(({ state, path }) => state === 'shelved' && path));
  const liveTasks = liveTracks.flatMap((track) =>
    tasksOf(track, { archive: null, onHold: shelved.has(track.file.path), lacksTracks }),
  );
  const archived = archives.flatMap((track) => {
    const isDone = roleOf(track.file.path) === 'done archive';
    const archive = isDone ? ARCHIVES.done : ARCHIVES.tracks;
    return tasksOf(track, { archive, onHold: false, lacksTracks });
  });
  const [inbox] = withRole('inbox').filter(isReadable);
  const [actors] = withRole('actors').filter(isReadable);
  const registry = actors && (await tree.memo(readActors, actors));
  const settingsProblems = [...(project?.problems ?? []), ...(registry?.problems ?? [])];
  const root = project === null || folder === '' ? null : folderOf(folder);
  // In a very large repository `exists` knows only the paths that have been asked for.
  if (root !== null)
    await tree.find(
      referencedPaths(
        liveTasks.map(({ item }) => item),
        root,
      ),
    );

  return {
    name: project?.name ?? plan.key,
    files: files.map((file) => ({ file, role: 'other' })),
    tasks: withPlaceholders([...liveTasks, ...archived], trackFiles.map(read)),
    conventions: { statuses: { allowed: [...BOXES.keys()] } },
    problems: [
      ...settingsProblems.filter(({ at }) => !conflicted.has(at.path)),
      ...[...liveTracks, ...archives].flatMap(formatterProblems),
    ],
    hidesTasks: trackFiles.some((file) => file.unreadable),
    folder,
    project,
    root,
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
function withPlaceholders(loaded: readonly FrameTask[], files: readonly Track[]): Task[] {
  const seen = new Set<Headline>(loaded.map(({ item }) => item));
  const ids = new Set(loaded.map(({ key }) => key));
  const tasks: Task[] = [...loaded];
  for (const { file, sections, hidden, malformed } of files) {
    const conflicts = findConflicts(file);
    // A conflict keeps the whole track from loading, but an id that is repeated outside it is a duplicate.
    const isBesideConflict = ({ line: { at } }: Headline): boolean =>
      conflicts.length > 0 &&
      conflicts.every(({ line, endLine }) => at.line < line || at.line > endLine);
    const items = withSubtasks([...sections, ...hidden].flatMap((list) => list.items));
    for (const headline of [...items, ...malformed]) {
      const { id } = headline;
      if (seen.has(headline) || (id && ids.has(id.text) && !isBesideConflict(headline))) continue;
      if (id) ids.add(id.text);
      tasks.push(placeholderFor(headline));
    }
  }
  return tasks;
}
