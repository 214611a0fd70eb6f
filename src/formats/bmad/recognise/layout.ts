import { fileNameOf, folderOf, foldersAbove } from '../../../text/paths.js';

const TRACKER = /(?:^|\/)sprint-status(?![^/]*template)[^/]*\.ya?ml$/;
const STORY_FOLDER = /(?:^|\/)(?:implementation-artifacts|sprint-artifacts|stories)$/;
/** A key of the tracker that stands for an epic, or for the retrospective of one. */
export const EPIC_KEY = /^epic-([a-z]*\d+[a-z]?)(-retrospective)?$/;
/** An indented `key:`, as the entries of a tracker are written. */
export const ENTRY_LINE = /^ +["']?([\w.-]+)["']? *:/;

export function isTrackerPath(path: string): boolean {
  return TRACKER.test(path);
}

export function isStoryFolder(folder: string): boolean {
  return STORY_FOLDER.test(folder);
}

/** The folder of stories that a file is in, directly or in a subfolder such as an epic's. */
export function storyFolderOf(path: string): string | undefined {
  return foldersAbove(path).slice(-2).findLast(isStoryFolder);
}

/** Where a story's tracker may be, the nearest place first: beside it, or beside its `stories` folder. */
export function trackerFoldersOf(path: string): string[] {
  const folder = storyFolderOf(path) ?? folderOf(path);
  return [folderOf(path), folder, ...(fileNameOf(folder) === 'stories' ? [folderOf(folder)] : [])];
}

/** What the tracker calls a story: its file's name without `.md`. */
export function keyOfStory(path: string): string {
  return fileNameOf(path).replace(/\.md$/i, '');
}
