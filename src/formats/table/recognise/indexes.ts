import { unique, type FileTree } from '../../../model/index.js';
import { taskFolderAbove } from '../../../readers/task-folders.js';
import { fileNameOf, folderOf, foldersAbove, isMarkdown } from '../../../text/paths.js';
import { isTaskNamed, isTaskTableFile } from './index.js';

const NAMED_FOR_ID = /(?:^|\/)[a-z][\w-]*\d[a-z]?\.md$/i;
const ONE_OF_MANY = /\/(?:tasks|readme|index|README|INDEX)\.md$/;
/** Backlog.md writes this file to explain the folder, so it is not worth a request. */
const BACKLOG_README = 'backlog/tasks/readme.md';
const LINKED_NAME = /(?<=[(/<])[^()/<>|\n]+\.md(?=[)> ])/gi;

/** The unchanged tables that link one of these changed task files, and so may have gone stale. */
export async function linkingFiles(
  tree: FileTree,
  changed: readonly string[],
  configured: readonly string[],
): Promise<string[]> {
  const [isChanged, hasEntry] = [new Set(changed), new Set(configured)];
  // In a check of everything, no file is left that could link to another.
  const unchanged = tree.paths.filter((path) => !isChanged.has(path));
  if (unchanged.length === 0) return [];
  const taskFiles = changed.filter(
    (path) => isMarkdown(path) && (taskFolderAbove(path) !== null || NAMED_FOR_ID.test(path)),
  );
  if (taskFiles.length === 0) return [];
  // A repository may have a `tasks.md` or a README for each of hundreds of features, so a file of
  // such a name counts only if it is in a folder above a changed task file.
  const above = new Set(taskFiles.flatMap(foldersAbove));
  const named = unchanged.filter(
    (path) =>
      isTaskNamed(path) &&
      !path.endsWith(BACKLOG_README) &&
      (!ONE_OF_MANY.test(path) || above.has(folderOf(path))),
  );
  const files = await tree.read(
    unique([...named, ...configured]).filter((path) => !isChanged.has(path)),
  );

  const names = new Set(taskFiles.map(fileNameOf));
  return files
    .filter(({ text }) =>
      text.match(LINKED_NAME)?.some((name) => names.has(name.replaceAll('%20', ' '))),
    )
    .filter((file) => hasEntry.has(file.path) || isTaskTableFile(file))
    .map(({ path }) => path);
}
