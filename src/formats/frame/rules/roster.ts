import type { Rule, TextFile } from '../../../model/index.js';
import { locateLine } from '../../../text/locate.js';
import { joinPath } from '../../../text/paths.js';
import { quote, shorten } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { placeOf, PROJECT_FILE, trackIdOf } from '../recognise/layout.js';
import { frameFile, project, projectWith, taskWith } from './examples.js';

export const trackFileMissing: Rule<FrameBoard> = {
  id: 'frame/track-file-missing',
  description: 'A track in `project.toml` has no file.',
  why: 'frame passes over the track, so its tasks are in no list.',
  severity: 'error',
  tags: ['project'],
  examples: {
    wrong: projectWith('state = "active"', '«file = "tracks/api.md"»'),
    right: { ...project(), ...taskWith() },
  },
  *check({ board }) {
    for (const { id, state, file, path, at } of board.project?.roster ?? []) {
      if (path !== null && board.tree.exists(path)) continue;
      const opening = `The ${state === 'archived' ? 'archived track' : 'track'} ${quote(id)}`;
      const message =
        path === null
          ? `${opening} has its file outside the repository, at ${quote(file)}. Move it to tracks/.`
          : `${opening} has no file at ${shorten(path, 200)}. Put it there, or correct this entry.`;
      yield { at, value: id, message };
    }
  },
};

export const trackFileUnreferenced: Rule<FrameBoard> = {
  id: 'frame/track-file-unreferenced',
  description: 'A file in `tracks/` is not the file of a track in `project.toml`.',
  why: 'frame never opens it, so its tasks are in no list.',
  severity: 'error',
  tags: ['links', 'project'],
  examples: {
    given: taskWith(),
    wrong: { ...project(), ...frameFile('tracks/web.md', '«# Web shop»') },
    right: {
      ...project(
        '',
        '[[tracks]]',
        'id = "web"',
        'name = "Web shop"',
        'state = "active"',
        'file = "tracks/web.md"',
      ),
      ...frameFile('tracks/web.md', '# Web shop'),
    },
  },
  *check({ board, change }) {
    const settings = joinPath(board.folder, PROJECT_FILE);
    if (!board.tree.exists(settings)) {
      const wasThere = Boolean(change?.base?.project);
      const problem = wasThere
        ? {
            message: `${settings} is gone, so frame no longer reads this track. Restore it, or remove the track too.`,
          }
        : {
            message: `There is no ${settings}, so frame does not read this track. Add one that lists it.`,
            severity: 'warning' as const,
          };
      for (const { file } of board.liveTracks) {
        if (wasThere || placeOf(file.path, board.folder) === 'track')
          yield { ...problem, at: locateLine(file, 1) };
      }
    }
    const archived = board.project?.roster.filter(({ state }) => state === 'archived');
    // If an archived track's file was not moved to the archive, its roster entry is reported, and
    // the file is not.
    const unmoved = archived?.filter(({ path }) => path !== null && !board.tree.exists(path));
    const explained = new Set(unmoved?.map(({ file }) => joinPath(board.folder, file)));
    for (const file of board.unlisted) {
      if (explained.has(file.path)) continue;
      const message = `No active or shelved track in ${PROJECT_FILE} has this file, so frame does not read it. Add a [[tracks]] entry, or move the file out of tracks/.`;
      yield { at: locateLine(file, 1), message };
    }
  },
};

const ARCHIVED_TRACK = 'archive/_tracks/api.md';

export const archivedTrackUnclaimed: Rule<FrameBoard> = {
  id: 'frame/archived-track-unclaimed',
  description: 'A file in `archive/_tracks/` belongs to no archived track in `project.toml`.',
  why: 'frame cannot list the track or bring it back.',
  severity: 'warning',
  tags: ['project'],
  examples: {
    wrong: {
      ...frameFile('project.toml', '[project]', 'name = "shop"'),
      ...frameFile(ARCHIVED_TRACK, '«# API»'),
    },
    right: {
      ...projectWith('state = "archived"', 'file = "tracks/api.md"'),
      ...frameFile(ARCHIVED_TRACK, '# API'),
    },
  },
  *check({ board: { project, archives, folder } }) {
    if (!project?.rosterIsWhole) return;
    const claimed = new Set(project.roster.map(({ path }) => path));
    const isUnclaimed = ({ path }: TextFile): boolean =>
      placeOf(path, folder) === 'archived track' && !claimed.has(path);
    for (const file of archives.map((archive) => archive.file).filter(isUnclaimed)) {
      const message = `${PROJECT_FILE} has no archived track ${quote(trackIdOf(file.path))}. Add its entry with state = "archived", or delete this file.`;
      yield { at: locateLine(file, 1), message };
    }
  },
};
