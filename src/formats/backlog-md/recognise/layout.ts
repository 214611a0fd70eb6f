import { fileNameOf, folderOf } from '../../../text/paths.js';
import { PLACES, type Place } from '../board.js';

export const ROOT_CONFIG = 'backlog.config.yml';
export const FOLDER_CONFIGS = ['config.yml', 'config.yaml'];
export const USUAL_FOLDERS = ['backlog', '.backlog'];
export const DEFAULT_PREFIX = 'task';
export const DRAFT_PREFIX = 'draft';

export function isArchive(place: Place): boolean {
  return place.startsWith('archive/');
}

export function holdsDrafts(place: Place): boolean {
  return place.endsWith('drafts');
}

/** The prefix of the ids and file names in a place. */
export function prefixIn(place: Place, taskPrefix: string): string {
  return holdsDrafts(place) ? DRAFT_PREFIX : taskPrefix;
}

/** The place of a backlog that a path is in, at any depth. */
export function placeOf(path: string, backlog: string): Place | undefined {
  return PLACES.find((place) => path.startsWith(`${backlog}/${place}/`));
}

/** Backlog.md matches names case-sensitively, and does not enter sub-folders. */
export function isLoaded(path: string, backlog: string, taskPrefix: string): boolean {
  const place = placeOf(path, backlog);
  if (!place || folderOf(path) !== `${backlog}/${place}`) return false;
  return fileNameOf(path).startsWith(`${prefixIn(place, taskPrefix)}-`) && path.endsWith('.md');
}

/** Where a file would be in a backlog, going by its path alone. */
export function guessPlace(path: string): { backlog: string; place: Place } {
  const folder = folderOf(path);
  const place = PLACES.find((name) => `/${folder}`.endsWith(`/${name}`));
  if (!place) return { backlog: folder, place: 'tasks' };
  return { backlog: folder.slice(0, -place.length - 1), place };
}
