import { withRoles } from '../../../model/index.js';
import type { Conventions, FileTree, Link, ParsedBoard, Task } from '../../../model/index.js';
import { taskFileRole } from '../../../readers/front-matter/index.js';
import { PRIORITIES, STATUSES } from '../board.js';
import type { AtriumBoard, AtriumPlan, AtriumTask } from '../board.js';
import { idOfFile, isGenerated, isWellFormed } from '../recognise/ids.js';
import { isRegistry, placeOf, readProjectFolders } from '../recognise/layout.js';
import type { Settings } from '../settings.js';
import { taskReader } from './task.js';

const AGENT_NAMES = [
  ...['agent', 'aider', 'chatgpt', 'claude', 'cline', 'codex', 'copilot', 'cursor', 'devin'],
  ...['gemini', 'gpt', 'kiro', 'opencode', 'windsurf'],
];
/** Claude and Devin are first names too, so `Claude Code` is an agent and `Claude Martin` is not. */
const DEFAULT_AGENTS = [
  ...AGENT_NAMES.flatMap((name) =>
    ['', '-*', ':*', '_*', ' (*', ' agent', ' ai', ' cli', ' code'].map((end) => name + end),
  ),
  ...['agent *', 'claude opus*', 'claude sonnet*', 'claude haiku*', 'github copilot', '*[bot]'],
];

const CONVENTIONS: Conventions = {
  statuses: { allowed: STATUSES },
  priorities: { allowed: PRIORITIES },
  ids: {
    accepts: hasAcceptableId,
    description: 'a category, words and a number, in lower case, such as feat-login-001',
  },
};

/** If the file's name is a valid id, `id-filename-mismatch` already reports the one inside it. */
function hasAcceptableId({ key, at }: Task): boolean {
  return [key ?? '', idOfFile(at.path)].some((id) => isWellFormed(id) || isGenerated(id));
}

export async function parse(
  plan: AtriumPlan,
  tree: FileTree,
  settings: Settings | undefined,
): Promise<ParsedBoard<AtriumBoard>> {
  const files = await tree.read(plan.paths);
  const registry = files.find(({ path }) => isRegistry(path));
  const readTask = tree.memo(taskReader, tree.memo);
  const read = files.flatMap((file) => (file === registry ? [] : tree.memo(readTask, file)));

  const onBoard = read.filter(({ task }) => placeOf(task.at.path) === 'board');
  const archived = read
    .filter(({ task }) => placeOf(task.at.path) === 'archive')
    .map(({ task }) => ({ ...task, archive: '.archived', retired: true }));
  const trash = new Set(plan.trash.map(idOfFile));
  const tasks = onBoard.map(({ task }) => task);

  return {
    name: plan.root,
    files: withRoles(
      files,
      tasks.map(({ source }) => taskFileRole(source.file)),
    ),
    tasks: [...explainLinks(tasks, archived, trash), ...archived],
    conventions: CONVENTIONS,
    problems: onBoard.flatMap(({ problems }) => problems),
    root: plan.root,
    projectFolders: registry ? readProjectFolders(registry) : null,
    trash,
    agents: settings?.agents ?? DEFAULT_AGENTS,
  };
}

/**
 * Marks the links whose target was renamed, archived or deleted, with a hint. Atrium does not
 * update such links itself.
 */
function explainLinks(
  tasks: readonly AtriumTask[],
  archived: readonly AtriumTask[],
  trash: ReadonlySet<string>,
): readonly AtriumTask[] {
  const hints = new Map<string, string>();
  for (const id of trash) hints.set(id, 'It is in .trash: restore it or remove the link.');
  for (const { key } of archived) {
    hints.set(key, 'It is in .archived: restore its project or remove the link.');
  }
  for (const { key, formerKeys } of tasks) {
    for (const former of formerKeys) hints.set(former, `It was renamed: write ${key}.`);
  }
  for (const { key } of tasks) hints.delete(key);
  if (hints.size === 0) return tasks;

  const explain = (link: Link): Link =>
    hints.has(link.key) ? { ...link, broken: true, hint: hints.get(link.key) } : link;
  return tasks.map((task) => ({
    ...task,
    parent: task.parent && explain(task.parent),
    dependencies: task.dependencies.map(explain),
  }));
}
