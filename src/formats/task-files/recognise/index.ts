import { groupBy } from '../../../model/index.js';
import type { FileTree, Memo, Search, TextFile } from '../../../model/index.js';
import { rawFrontMatter, rawValue } from '../../../readers/front-matter/raw.js';
import { fileNameOf } from '../../../text/paths.js';
import { KEYS, type FolderPlan } from '../board.js';
import { frontMatterKeys } from './keys.js';
import { boardByPath, boardOfForced, foldersOf } from './layout.js';

/** spec-kitty now keeps the status in an event log, so its id stands for one. */
const STATUS_KEYS = [...KEYS.status, 'work_package_id'];
/** A page of a manual or a decision record has a status too. */
const DOCUMENT_STATUS = /^(?:published|stable|beta|experimental|deprecated|accepted)$/i;
const OVERVIEW = /^(?:readme|_?index|agents|claude)\.md$/i;

export async function recognise(tree: FileTree, search: Search): Promise<FolderPlan[]> {
  const { candidates, forced, entries } = search;
  // What a tool's own format leaves in its folder, such as a backup, is no task.
  const taken = new Set(search.claimed.map(boardByPath));
  const boardOf = (path: string): string | null => {
    if (forced.has(path)) return boardOfForced(path, entries.get(path));
    const folder = boardByPath(path);
    return taken.has(folder) ? null : folder;
  };
  const wanted = new Set(candidates.flatMap((path) => boardOf(path) ?? []));
  if (wanted.size === 0) return [];

  const isWanted = (path: string): boolean => {
    const folder = boardOf(path);
    return folder !== null && wanted.has(folder);
  };
  const files = await tree.read((await tree.list([...wanted].flatMap(foldersOf))).filter(isWanted));
  return [...groupBy(files, ({ path }) => boardOf(path))].flatMap(([key, inFolder]) => {
    const tasks = new Set(inFolder.filter((file) => isTaskFile(file, search, tree)));
    const own = inFolder.filter((file) => tasks.has(file) || forced.has(file.path));
    const isBoard = own.some((file) => forced.has(file.path) || hasTaskStatus(file, tree.memo));
    const pathOf = ({ path }: TextFile): string => path;
    return isBoard
      ? { key, paths: own.map(pathOf), taskPaths: [...tasks].map(pathOf), entries }
      : [];
  });
}

function hasTaskStatus(file: TextFile, memo: Memo): boolean {
  const status = rawValue(rawFrontMatter(file), 'status') ?? '';
  return hasStatus(memo(frontMatterKeys, file)) && !DOCUMENT_STATUS.test(status);
}

function hasStatus(keys: ReadonlySet<string>): boolean {
  return STATUS_KEYS.some((key) => keys.has(key));
}

/** READMEs, instructions and work logs sit among the tasks, some with front matter of their own. */
function isTaskFile(file: TextFile, { forced, entries }: Search, { memo }: FileTree): boolean {
  if (file.unreadable && file.text === '') return true;
  const keys = memo(frontMatterKeys, file);
  const { status } = entries.get(file.path)?.fields ?? {};
  const has = (key: string | undefined): boolean => keys.has(key?.toLowerCase() ?? '');
  if (hasStatus(keys) || has(status)) return true;
  if (OVERVIEW.test(fileNameOf(file.path))) return false;
  return forced.has(file.path) ? keys.size > 0 : KEYS.id.some(has);
}
