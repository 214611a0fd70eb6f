import { groupBy, unique } from '../../model/index.js';
import type { FileTree, Search, TextFile } from '../../model/index.js';
import { fileNameOf, folderOf, isMarkdown, joinPath } from '../../text/paths.js';
import type { BrainfilePlan } from './board.js';
import { archivePathOf, boardFolderOf, boardPathOf, hasBoardName } from './names.js';
import { isHome, isLedger, isSkipped, projectOf, rivalsOf } from './names.js';
import { embedsTasks, otherTypeOf } from './read/board-file.js';
import { attemptsFrontMatter, readBoardDocument } from './read/document.js';
import { entryOf, textIn } from './read/keys.js';
import { findSchemas } from './schema/sources.js';

const TELLING_KEYS = ['columns', 'archive', 'agent', 'protocolVersion'];
const OFFICIAL_SCHEMA_LINE = /^schema: *["']?https?:\/\/(?:www\.)?brainfile\.md\//m;
/** When these are forced, it is as the schema or ledger of a board. */
const DATA_FILE = /\.(?:jsonl?|ya?ml)$/i;

/** A board with its archive, either of which may be absent. */
interface Pair {
  /** Where the board is, or would be. */
  readonly path: string;
  readonly board: TextFile | undefined;
  readonly archive: TextFile | undefined;
}

export async function recognise(tree: FileTree, search: Search): Promise<BrainfilePlan[]> {
  const isWanted = (path: string): boolean => search.forced.has(path) || !isSkipped(path);
  const candidates = new Set(
    search.candidates.filter((path) => !isMarkdown(path) || isWanted(path)),
  );
  const paths = tree.paths.filter(isWanted);
  const taskFiles = groupBy(paths, boardFolderOf);
  const touchedFolders = new Set([...candidates].flatMap((path) => boardFolderOf(path) ?? []));

  const files = await tree.read(suspects(paths, candidates, touchedFolders, search.forced));
  const found = files.filter((file) => isBoardOrArchive(file, tree, search.forced));
  const pairs = pairUp(found, files);
  const owners = folderOwners(pairs, tree);

  const plans: BrainfilePlan[] = [];
  const keys = new Set<string>();
  for (const pair of pairs) {
    const folder = folderOf(pair.path);
    const ownsFolder = owners.get(folder) === pair;
    const plan = planOf(pair, ownsFolder ? (taskFiles.get(folder) ?? []) : [], keys, tree);
    const documents = [pair.board, pair.archive].flatMap((file) => file ?? []);
    const schemas = await findSchemas(
      documents.map((file) => tree.memo(readBoardDocument, file)),
      tree,
    );
    const watched = [...rivalsOf(pair.path), archivePathOf(pair.path), ...schemas.sought];
    if (
      watched.some((path) => candidates.has(path)) ||
      (ownsFolder && touchedFolders.has(folder))
    ) {
      plans.push({
        ...plan,
        paths: unique([...plan.paths, ...schemas.files.map(({ file }) => file.path)]),
      });
    }
  }

  const claimed = new Set([
    ...found.map(({ path }) => path),
    ...plans.flatMap((plan) => plan.paths),
  ]);
  const isLoose = (path: string): boolean => {
    const folder = boardFolderOf(path);
    if (claimed.has(path) || (folder !== null && owners.has(folder))) return false;
    if (folder !== null && isHome(folder)) return touchedFolders.has(folder);
    return (
      search.forced.has(path) && candidates.has(path) && (isLedger(path) || !DATA_FILE.test(path))
    );
  };
  for (const [folder, loose] of groupBy(
    paths.filter(isLoose),
    (path) => boardFolderOf(path) ?? path,
  )) {
    const key = isHome(folder) ? projectKey(projectOf(folder)) : folder;
    const plan = { board: null, archive: null, taskFiles: loose, shadowedBy: null, paths: loose };
    plans.push({ ...plan, key: keys.has(key) ? `${folder}/board` : key });
  }
  return plans;
}

/** The files that may be a board, or the archive of one, to which a candidate belongs. */
function suspects(
  paths: readonly string[],
  candidates: ReadonlySet<string>,
  touchedFolders: ReadonlySet<string>,
  forced: ReadonlySet<string>,
): string[] {
  const related = new Set([...candidates].flatMap((path) => rivalsOf(boardPathOf(path))));
  // Any board may have taken such a file for its schema.
  const maySchemaChange = [...candidates].some((path) => !isMarkdown(path));
  return paths.filter((path) => {
    if (forced.has(path)) return !DATA_FILE.test(path);
    if (!isMarkdown(path) || isHome(boardFolderOf(path) ?? '')) return false;
    if (related.has(boardPathOf(path)) || touchedFolders.has(folderOf(path))) return true;
    return maySchemaChange && hasBoardName(path);
  });
}

function isBoardOrArchive(file: TextFile, tree: FileTree, forced: ReadonlySet<string>): boolean {
  const { path, text } = file;
  const isNamed = hasBoardName(path);
  if (isNamed && (forced.has(path) || isHome(folderOf(path)))) return true;
  if (forced.has(path)) return !isTaskFile(file);
  if (!attemptsFrontMatter(file)) return isNamed && file.unreadable !== null && text === '';
  if (!isNamed) {
    const end = text.indexOf('\n---', text.indexOf('---'));
    const frontMatter = end === -1 ? text : text.slice(0, end);
    return OFFICIAL_SCHEMA_LINE.test(frontMatter) && /^columns:/m.test(frontMatter);
  }
  const { map, problems } = tree.memo(readBoardDocument, file);
  if (!map) return problems[0]?.value !== 'shape';
  return (
    TELLING_KEYS.some((key) => entryOf(map, key)) ||
    (textIn(map, 'schema')?.text ?? '').includes('brainfile')
  );
}

/** For a file that is known to be Brainfile's, and is not named like a board. */
function isTaskFile({ path, text }: TextFile): boolean {
  return !/^columns:/m.test(text) && (boardFolderOf(path) !== null || /^id:/m.test(text));
}

/** In order of priority, then the boards of other names, and last the archives that have none. */
function pairUp(found: readonly TextFile[], files: readonly TextFile[]): Pair[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const recognised = new Set(found);
  const rank = (path: string): number =>
    rivalsOf(path).length > 1 ? rivalsOf(path).indexOf(path) : Number.MAX_SAFE_INTEGER;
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

/** Outside `.brainfile/`, folders called `board` and `logs` may well be something else. */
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

/** @param keys Those given out so far. A board keeps its key when it moves into `.brainfile/`. */
function planOf(
  { path, board, archive }: Pair,
  taskFiles: readonly string[],
  keys: Set<string>,
  tree: FileTree,
): BrainfilePlan {
  const rivals = rivalsOf(path);
  const project = projectOf(folderOf(path));
  const preferred = rivals.length > 1 ? projectKey(project) : joinPath(project, fileNameOf(path));
  const key = keys.has(preferred) ? `${path} (shadowed)` : preferred;
  keys.add(key);
  return {
    key,
    paths: [board?.path ?? [], archive?.path ?? [], taskFiles].flat(),
    board: board?.path ?? null,
    archive: archive?.path ?? null,
    taskFiles,
    shadowedBy: rivals.slice(0, rivals.indexOf(path)).find((rival) => tree.exists(rival)) ?? null,
  };
}
