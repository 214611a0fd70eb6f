import { fileNameOf, folderOf, joinPath } from '../../../text/paths.js';

export const HOME = '.brainfile';
export const DEPRECATED_NAME = '.bb.md';
/** Within a project, tools open the first of these that exists. */
export const DEFAULT_NAMES = [
  `${HOME}/brainfile.md`,
  'brainfile.md',
  '.brainfile.md',
  DEPRECATED_NAME,
];

const BOARD_NAME = /^(?:\.?brainfile|\.bb|brainfile\..+)\.md$/;
const ARCHIVE_SUFFIX = /-archive\.md$/;
const TASK_PATH = /(?:^|\/)(?:(?:board|logs)\/[^/]+\.md|logs\/ledger\.jsonl)$/;
const SKIPPED =
  /(?:^|\/)(?:node_modules|vendor|dist|build|out|coverage|\.git|\.next|\.nuxt|\.vscode-test)\//;

/** Whether a file that is known to be Brainfile's is a schema or a ledger, going by its name. */
export function isDataFile(path: string): boolean {
  return /\.(?:jsonl?|ya?ml)$/i.test(path);
}

export function isSkipped(path: string): boolean {
  return SKIPPED.test(path);
}

/** The board that an archive belongs to. Any other path is given back. */
export function boardPathOf(path: string): string {
  return path.replace(ARCHIVE_SUFFIX, '.md');
}

export function archivePathOf(board: string): string {
  return `${board.replace(/\.md$/, '')}-archive.md`;
}

/** Whether it is named like a board, or like the archive of one. */
export function hasBoardName(path: string): boolean {
  return BOARD_NAME.test(fileNameOf(boardPathOf(path)));
}

export function isHome(folder: string): boolean {
  return fileNameOf(folder) === HOME;
}

/** For what may be a task file or a ledger, the folder in which its board would lie. */
export function boardFolderOf(path: string): string | null {
  return TASK_PATH.test(path) ? folderOf(folderOf(path)) : null;
}

export function isLogged(path: string): boolean {
  return fileNameOf(folderOf(path)) === 'logs';
}

export function isLedger(path: string): boolean {
  return path.endsWith('.jsonl');
}

export function projectOf(folder: string): string {
  return isHome(folder) ? folderOf(folder) : folder;
}

/** The paths that tools try, in order, in this board's project. For a custom name, only that path. */
export function alternativesOf(board: string): string[] {
  if (!BOARD_NAME.test(fileNameOf(board))) return [board];
  const paths = DEFAULT_NAMES.map((name) => joinPath(projectOf(folderOf(board)), name));
  return paths.includes(board) ? paths : [board];
}
