import { check, formatNamed, type CheckOptions } from '../engine/index.js';
import { groupBy } from '../model/index.js';
import { foldersAbove, insideAny, isInside, isMarkdown } from '../text/paths.js';
import { count } from '../text/wording.js';
import { tryGit } from './git.js';
import { rootSnapshot } from './workspace.js';

const LIST_IGNORED = [
  'ls-files',
  '-z',
  '--others',
  '--ignored',
  '--exclude-standard',
  '--directory',
];
/**
 * The ignored folders that are searched. Others hold builds and packages, and would take long to
 * walk.
 */
const TASK_FOLDER = /(?:^|\/)\.?(?:tasks|tickets|issues|todos|beans|backlog|atrium|kiro|specs)\//i;

/** Notes on the task files that were not found because git ignores them, as is usual with Atrium. */
export async function ignoredTaskFiles(root: string, options: CheckOptions): Promise<string[]> {
  const { targets: folders = [''] } = options;
  const targets = ((await tryGit(root, LIST_IGNORED)) ?? '')
    .split('\0')
    .filter((path) => isMarkdown(path) || TASK_FOLDER.test(path))
    .filter((path) => folders.some((folder) => isInside(path, folder)))
    .map((path) => path.replace(/\/$/, ''));
  if (targets.length === 0) return [];
  // These paths are given only to the snapshot. As targets of the check, they would override
  // `ignore`.
  const { files } = await check(rootSnapshot(root, { targets: [...folders, ...targets] }), options);
  const isIgnored = insideAny(targets);
  const ignored = files.filter(({ path }) => isIgnored(`${path}/`));
  return [...groupBy(ignored, ({ format }) => format)].map(([format, own]) => {
    const path = commonPath(own.map((file) => file.path));
    return `Git ignores ${count(own.length, 'task file')} at ${path} (${formatNamed(format).title}). A pull request holds only what is committed, so take the path out of .gitignore, or name it: tasklint check ${path}`;
  });
}

/** The deepest folder that holds all these paths, or else the first of them. */
function commonPath([first = '', ...others]: readonly string[]): string {
  const holdsAll = (folder: string): boolean =>
    folder !== '' && others.every((path) => isInside(path, folder));
  return (others.length > 0 ? foldersAbove(first).findLast(holdsAll) : undefined) ?? first;
}
