import type { BoardPlan } from '../../../model/index.js';
import { fileNameOf, foldersAbove, joinPath } from '../../../text/paths.js';

export const FOLDER_NAME = 'frame';
export const PROJECT_FILE = 'project.toml';
/** The folders of the two kinds of archive. */
export const ARCHIVES = { done: 'archive', tracks: 'archive/_tracks' } as const;

export const SECTION_NAMES = ['Backlog', 'Parked', 'Done'] as const;
export type SectionName = (typeof SECTION_NAMES)[number];

export interface FramePlan extends BoardPlan {
  /** The `frame` folder, or the folder of a track that stands alone. */
  readonly folder: string;
  /** Files of one working copy. They are not claimed, as there is nothing in them to read. */
  readonly localPaths: readonly string[];
}

/** What a file is, going by its path below a project's `frame` folder. */
const PLACES = {
  project: /^project\.toml$/,
  actors: /^actors\.toml$/,
  inbox: /^inbox\.md$/,
  track: /^tracks\/[^/]+\.md$/,
  'done archive': /^archive\/[^/]+\.md$/,
  'archived track': /^archive\/_tracks\/[^/]+\.md$/,
  local:
    /^\.(?:state\.json|lock|actor|inflight|ids\.(?:toml|lock)|recovery\.(?:log|lock)|rescue\/.+)$/,
} as const;

export type Place = keyof typeof PLACES;

export function placeOf(path: string, folder: string): Place | undefined {
  const prefix = folder === '' ? '' : `${folder}/`;
  if (!path.startsWith(prefix)) return undefined;
  const inner = path.slice(prefix.length);
  return (Object.keys(PLACES) as Place[]).find((place) => PLACES[place].test(inner));
}

/** The folders named `frame` that a path lies in, the nearest first. */
export function frameFoldersOf(path: string): string[] {
  if (!path.includes(`${FOLDER_NAME}/`)) return [];
  return foldersAbove(path)
    .filter((folder) => fileNameOf(folder) === FOLDER_NAME)
    .reverse();
}

export function archivedTrackPath(folder: string, track: string): string {
  return joinPath(folder, ARCHIVES.tracks, `${track}.md`);
}

/** The track that an archive of either kind belongs to. */
export function trackIdOf(path: string): string {
  return fileNameOf(path).replace(/\.md$/, '');
}
