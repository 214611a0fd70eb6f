import { unique, type FileTree, type Search, type TextFile } from '../../../model/index.js';
import { attemptsFrontMatter } from '../../../readers/front-matter/raw.js';
import { findProjectMarkers } from '../../../readers/project.js';
import { folderOf, isMarkdown, joinPath } from '../../../text/paths.js';
import type { BrainfilePlan } from '../board.js';
import {
  alternativesOf,
  archivePathOf,
  boardFolderOf,
  boardPathOf,
  DEFAULT_NAMES,
  hasBoardName,
  isDataFile,
  isHome,
  isSkipped,
} from './names.js';

const OFFICIAL_SCHEMA_LINE = /^schema: *["']?https?:\/\/(?:www\.)?brainfile\.md\//m;

export async function recognise(tree: FileTree, search: Search): Promise<BrainfilePlan[]> {
  const { forced } = search;
  const isWanted = (path: string): boolean => forced.has(path) || !isSkipped(path);
  const candidates = search.candidates.filter((path) => !isMarkdown(path) || isWanted(path));
  const touchedFolders = new Set(candidates.flatMap((path) => boardFolderOf(path) ?? []));

  const related = (await relatedPaths(tree, candidates, touchedFolders)).filter(
    (path) => isMarkdown(path) && isWanted(path) && !isHome(boardFolderOf(path) ?? ''),
  );
  const paths = unique([...related, ...[...forced].filter((path) => !isDataFile(path))]).sort();
  const files = await tree.read(paths);
  const likely = files.filter(
    (file) => forced.has(file.path) || hasBoardName(file.path) || namesOfficialSchema(file),
  );
  if (likely.length === 0 && forced.size === 0 && ![...touchedFolders].some(isHome)) return [];

  const { planBoards } = await import('./plans.js');
  const context = { tree, forced, candidates: new Set(candidates), touchedFolders, isWanted };
  return planBoards(likely, files, context);
}

/**
 * Whether a path must be a board. In a subfolder, a file with a board's name may well be
 * documentation.
 */
export function expects(path: string): boolean {
  return DEFAULT_NAMES.includes(path.toLowerCase());
}

/** The files that may be a board to which a candidate belongs, or the archive of one. */
async function relatedPaths(
  tree: FileTree,
  candidates: readonly string[],
  touchedFolders: ReadonlySet<string>,
): Promise<string[]> {
  const mayBeSchemas = candidates.filter((path) => !isMarkdown(path));
  const aboveSchemas = await findProjectMarkers(tree, mayBeSchemas, DEFAULT_NAMES);
  const boards = unique([
    ...candidates.filter(isMarkdown).flatMap((path) => alternativesOf(boardPathOf(path))),
    ...[...touchedFolders].flatMap((folder) => DEFAULT_NAMES.map((name) => joinPath(folder, name))),
    ...aboveSchemas.map(({ path }) => path),
  ]);
  const found = await tree.find(boards.flatMap((path) => [path, archivePathOf(path)]));
  if (touchedFolders.size === 0 && mayBeSchemas.length === 0) return found;

  // A board may have any name, and its schema may be anywhere. Only the paths listed so far are
  // searched, since listing more would cost requests.
  const listed = tree.paths.filter(
    (path) => touchedFolders.has(folderOf(path)) || (mayBeSchemas.length > 0 && hasBoardName(path)),
  );
  return [...found, ...listed];
}

/** A board under another name is known by its `schema` and `columns`. */
function namesOfficialSchema(file: TextFile): boolean {
  if (!attemptsFrontMatter(file)) return false;
  const end = file.text.indexOf('\n---', file.text.indexOf('---'));
  const frontMatter = end === -1 ? file.text : file.text.slice(0, end);
  return OFFICIAL_SCHEMA_LINE.test(frontMatter) && /^columns:/m.test(frontMatter);
}
