import { unique } from '../../model/index.js';
import type { BoardPlan, FileTree, Search, TextFile } from '../../model/index.js';
import { fileNameOf } from '../../text/paths.js';
import { hasBox } from './boxes.js';

const FILE_NAME = /^(?:todo|tasks|roadmap)\.md$/i;

export async function recognise(
  tree: FileTree,
  { candidates, forced }: Search,
): Promise<BoardPlan[]> {
  const named = candidates.filter((path) => FILE_NAME.test(fileNameOf(path)));
  const files = await tree.read(unique([...named, ...forced]));
  return files
    .filter((file) => forced.has(file.path) || mayBeChecklist(file))
    .map(({ path }) => ({ key: path, paths: [path] }));
}

/** A roadmap in prose is no task list. A file whose text cannot be had at all may be one. */
function mayBeChecklist({ text, unreadable }: TextFile): boolean {
  return hasBox(text) || (unreadable !== null && text === '');
}
