import { groupBy, unique, type FileTree, type TextFile } from '../../../model/index.js';
import { entryOf, misspellingsIn, textIn } from '../../../readers/fields/index.js';
import { attemptsFrontMatter, intendedFrontMatter } from '../../../readers/front-matter/raw.js';
import { fileNameOf, folderOf, joinPath } from '../../../text/paths.js';
import type { BrainfilePlan } from '../board.js';
import { embedsTasks, otherTypeOf } from '../parse/board-file.js';
import { readBoardDocument } from '../parse/document.js';
import { findSchemas } from '../parse/schema/sources.js';
import {
  alternativesOf,
  archivePathOf,
  boardFolderOf,
  boardPathOf,
  hasBoardName,
  isDataFile,
  isHome,
  isLedger,
  projectOf,
} from './names.js';

const BOARD_KEYS = ['columns', 'archive', 'agent', 'protocolVersion'];

interface PlanContext {
  readonly tree: FileTree;
  readonly forced: ReadonlySet<string>;
  readonly candidates: ReadonlySet<string>;
  /** The folders whose `board/` or `logs/` holds a candidate. */
  readonly touchedFolders: ReadonlySet<string>;
  readonly isWanted: (path: string) => boolean;
}

/** A board with its archive, either of which may be absent. */
interface Pair {
  /** Where the board is, or would be. */
  readonly path: string;
  readonly board: TextFile | undefined;
  readonly archive: TextFile | undefined;
}

/**
 * The part of recognising that needs the YAML parser.
 * @param likely Those of `files` that look like a board or an archive.
 */
export async function planBoards(
  likely: readonly TextFile[],
  files: readonly TextFile[],
  context: PlanContext,
): Promise<BrainfilePlan[]> {
  const { tree, forced, candidates, touchedFolders, isWanted } = context;
  const found = likely.filter((file) => isBoardOrArchive(file, context));
  const pairs = pairUp(found, files);
  const owners = folderOwners(pairs, tree);
  const folders = unique([...owners.keys(), ...[...touchedFolders].filter(isHome)]);
  const listed = await tree.list(
    folders.flatMap((at) => [joinPath(at, 'board'), joinPath(at, 'logs')]),
  );
  const taskFiles = groupBy(listed.filter(isWanted), boardFolderOf);

  const plans: BrainfilePlan[] = [];
  const keys = new Set<string>();
  for (const pair of pairs) {
    const folder = folderOf(pair.path);
    const ownsFolder = owners.get(folder) === pair;
    const plan = planOf(pair, ownsFolder ? (taskFiles.get(folder) ?? []) : [], keys, tree);
    const documents = [pair.board, pair.archive].flatMap((file) =>
      file ? tree.memo(readBoardDocument, file) : [],
    );
    const schemas = await findSchemas(documents, tree);
    const watched = [...alternativesOf(pair.path), archivePathOf(pair.path), ...schemas.sought];
    const isTouched =
      watched.some((path) => candidates.has(path)) || (ownsFolder && touchedFolders.has(folder));
    const paths = unique([...plan.paths, ...schemas.files.map(({ file }) => file.path)]);
    if (isTouched) plans.push({ ...plan, paths });
  }

  const claimed = new Set([
    ...found.map(({ path }) => path),
    ...plans.flatMap(({ paths }) => paths),
  ]);
  const hasNoBoard = (path: string): boolean => {
    const folder = boardFolderOf(path);
    if (claimed.has(path) || (folder !== null && owners.has(folder))) return false;
    if (folder !== null && isHome(folder)) return touchedFolders.has(folder);
    return forced.has(path) && candidates.has(path) && (isLedger(path) || !isDataFile(path));
  };
  const loose = unique([...listed.filter(isWanted), ...forced]).filter(hasNoBoard);
  return [...plans, ...loosePlans(loose, keys)];
}

/** Task files that have no board file make a board for each folder. */
function loosePlans(loose: readonly string[], keys: ReadonlySet<string>): BrainfilePlan[] {
  return [...groupBy(loose, (path) => boardFolderOf(path) ?? path)].map(([folder, paths]) => {
    const preferred = isHome(folder) ? projectKey(projectOf(folder)) : folder;
    const key = keys.has(preferred) ? `${folder}/board` : preferred;
    return { key, paths, board: null, archive: null, taskFiles: paths, shadowedBy: null };
  });
}

function isBoardOrArchive(file: TextFile, { tree, forced }: PlanContext): boolean {
  const { path, text } = file;
  if (!hasBoardName(path)) return !forced.has(path) || !isTaskFile(file);
  if (forced.has(path) || isHome(folderOf(path))) return true;
  if (file.unreadable && text === '') return true;
  if (!attemptsFrontMatter(file)) return /^columns:/m.test(intendedFrontMatter(file));
  const { map, problems } = tree.memo(readBoardDocument, file);
  if (!map) return problems[0]?.value !== 'shape';
  return (
    // Outside the root, a file of this name may well be documentation, so it must show a board's
    // keys.
    folderOf(path) === '' ||
    BOARD_KEYS.some((key) => entryOf(map, key)) ||
    misspellingsIn(map, ['columns']).length > 0 ||
    (textIn(map, 'schema')?.text ?? '').includes('brainfile')
  );
}

/**
 * Whether a file is one task. Asked only of files that are known to be Brainfile's and are not
 * named like a board.
 */
function isTaskFile({ path, text }: TextFile): boolean {
  return !/^columns:/m.test(text) && (boardFolderOf(path) !== null || /^id:/m.test(text));
}

/** Pairs boards with archives. Default names come first, by priority, and lone archives last. */
function pairUp(found: readonly TextFile[], files: readonly TextFile[]): Pair[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const recognised = new Set(found);
  const rank = (path: string): number =>
    alternativesOf(path).length > 1 ? alternativesOf(path).indexOf(path) : Number.MAX_SAFE_INTEGER;
  return unique(found.map(({ path }) => boardPathOf(path)))
    .sort((a, b) => rank(a) - rank(b))
    .map((path) => {
      const board = byPath.get(path);
      const archive = byPath.get(archivePathOf(path));
      const isArchive =
        archive &&
        (recognised.has(archive) ||
          (attemptsFrontMatter(archive) && /^archive:/m.test(archive.text)));
      return {
        path,
        board: board && recognised.has(board) ? board : undefined,
        archive: isArchive ? archive : undefined,
      };
    })
    .sort((a, b) => Number(!a.board) - Number(!b.board));
}

/**
 * The board that owns `board/` and `logs/` in each folder. Outside `.brainfile/` these may be
 * unrelated folders, so a board that holds its own tasks does not claim them.
 */
function folderOwners(pairs: readonly Pair[], tree: FileTree): Map<string, Pair> {
  const owners = new Map<string, Pair>();
  for (const pair of pairs) {
    const folder = folderOf(pair.path);
    if (!pair.board || owners.has(folder)) continue;
    const document = tree.memo(readBoardDocument, pair.board);
    if (isHome(folder) || !(embedsTasks(document) || otherTypeOf(document.map)))
      owners.set(folder, pair);
  }
  return owners;
}

const projectKey = (project: string): string => joinPath(project, 'brainfile.md');

/** @param keys The keys in use so far. A board keeps its key when it moves into `.brainfile/`. */
function planOf(
  { path, board, archive }: Pair,
  taskFiles: readonly string[],
  keys: Set<string>,
  tree: FileTree,
): BrainfilePlan {
  const alternatives = alternativesOf(path);
  const project = projectOf(folderOf(path));
  const preferred =
    alternatives.length > 1 ? projectKey(project) : joinPath(project, fileNameOf(path));
  const key = keys.has(preferred) ? `${path} (shadowed)` : preferred;
  keys.add(key);
  return {
    key,
    paths: [board?.path ?? [], archive?.path ?? [], taskFiles].flat(),
    board: board?.path ?? null,
    archive: archive?.path ?? null,
    taskFiles,
    shadowedBy:
      alternatives.slice(0, alternatives.indexOf(path)).find((other) => tree.exists(other)) ?? null,
  };
}
