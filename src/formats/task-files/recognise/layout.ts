import type { FilesEntry } from '../../../model/index.js';
import { isRecord, isSample } from '../../../readers/own-lists.js';
import { isTaskFolder, taskFolderAbove } from '../../../readers/task-folders.js';
import { fileNameOf, folderOf, foldersAbove, isMarkdown, joinPath } from '../../../text/paths.js';

/** At the top of a task folder, these list or explain the tasks, whatever their front matter. */
const LIST_NAME = /^(?:readme|_?index|tasks|todo|backlog|roadmap)\.md$/i;
/** A file with one of these names is a list of its own, in any subfolder. */
const CHECKLIST_NAME = /^(?:tasks|todo)\.md$/i;
const ARCHIVE = /^[._]?archived?$/i;
const CCPM_TASK = /(?:^|\/)\.claude\/epics\/(?:(?!updates\/)[^/]+\/)+\d+\.md$/;
/** The subfolders of `.backlog` are Backlog.md's, and hold documents and decisions too. */
const DOT_BACKLOG = /^((?:.*\/)?\.backlog)\/(?:archived?\/)?[^/]+$/;
/** spec-kitty's overview of a feature's work packages, and the log of their statuses. */
const KITTY_FILE = /^((?:.*\/)?kitty-specs\/(?:[^/]+\/)+)(?:tasks\.md|status\.events\.jsonl)$/;
/** The folders in which CCPM and spec-kitty keep the tasks of one feature. */
const FEATURE_FOLDER =
  /(?:^|\/)(?:\.claude\/epics\/(?:[^/]+\/)*([^/]+)|kitty-specs\/(?:[^/]+\/)*([^/]+)\/tasks)$/;

/** The folder of the board that a file would be on, going by its path alone. */
export function boardByPath(path: string): string | null {
  if (!isMarkdown(path)) return null;
  const folder = CCPM_TASK.test(path)
    ? folderOf(path)
    : (DOT_BACKLOG.exec(path)?.[1] ?? taskFolderAbove(path));
  if (folder === null || isSample(path)) return null;
  const below = path.slice(folder.length + 1);
  const isHidden = below.split('/').some((name) => name.startsWith('.') && !ARCHIVE.test(name));
  const isList = LIST_NAME.test(below) || CHECKLIST_NAME.test(fileNameOf(path));
  return isHidden || isList || isRecord(below) ? null : withoutArchive(folder);
}

/** The board that a path belongs to, if it is spec-kitty's overview or log. */
export function boardOfKittyFile(path: string): string | null {
  const feature = KITTY_FILE.exec(path)?.[1];
  return feature === undefined || isSample(path) ? null : `${feature}tasks`;
}

/** Where spec-kitty's overview and log would be for a board. None for any other board. */
export function kittyFilesOf(board: string): string[] {
  const paths = ['tasks.md', 'status.events.jsonl'].map((name) => joinPath(folderOf(board), name));
  return paths.filter((path) => boardOfKittyFile(path) === board);
}

/** The folders that may hold a board's files: its own, and `archive/tasks` beside `tasks`. */
export function foldersOf(board: string): string[] {
  return [board, joinPath(folderOf(board), 'archive', fileNameOf(board))];
}

/** The folder of the board of a file that is known to be in this format. */
export function boardOfForced(path: string, entry: FilesEntry | undefined): string {
  if (entry?.board === 'folder') {
    const folder = folderOf(path);
    return ARCHIVE.test(fileNameOf(folder)) ? folderOf(folder) : folder;
  }
  const own = boardByPath(path) ?? boardOfKittyFile(path);
  if (own !== null && (!entry || featureOf(own))) return own;
  const folder = entry ? fixedFolderOf(entry.glob, path) : folderOf(path);
  return taskFolderAbove(`${folder}/`) ?? folder;
}

/** The name of the feature that a board's folder plans, if it is spec-kitty's or CCPM's. */
export function featureOf(folder: string): string | undefined {
  const found = FEATURE_FOLDER.exec(folder);
  return found?.[1] ?? found?.[2];
}

/** The name of the archive among the folders of a path. */
export function archiveIn(folder: string): string | null {
  return folder.split('/').find((name) => ARCHIVE.test(name)) ?? null;
}

function withoutArchive(folder: string): string {
  const [above, name] = [folderOf(folder), fileNameOf(folder)];
  const isBeside = fileNameOf(above) === 'archive' && isTaskFolder(name);
  return isBeside ? joinPath(folderOf(above), name) : folder;
}

/** The deepest folder of a path that its glob names without a wildcard. */
function fixedFolderOf(glob: string, path: string): string {
  const written = `${glob.replace(/^\.?\//, '')}/`;
  return foldersAbove(path).findLast((folder) => written.startsWith(`${folder}/`)) ?? '';
}
