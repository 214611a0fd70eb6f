import { groupBy, unique } from '../../../model/index.js';
import type { FileTree, Link, ParsedBoard, Task } from '../../../model/index.js';
import { readTaskFile, taskFileRole } from '../../../readers/front-matter/index.js';
import {
  explainUnresolved,
  linkTasks,
  linkTo,
  nearestFirstLookup,
} from '../../../readers/links.js';
import { statusVocabulary } from '../../../readers/status.js';
import { fileNameOf, folderOf } from '../../../text/paths.js';
import { quote } from '../../../text/wording.js';
import type { FolderPlan, TaskFolder } from '../board.js';
import { archiveIn, featureOf } from '../recognise/layout.js';
import { entryProblems } from './entry-problems.js';
import { readTask, type ReadTask } from './task.js';

export async function parse(plan: FolderPlan, tree: FileTree): Promise<ParsedBoard<TaskFolder>> {
  const files = await tree.read(plan.paths);
  const taskFiles = await tree.read(plan.taskPaths);
  const archived = archiveIn(plan.key) !== null;
  const read = taskFiles.map((file) => {
    const taskFile = tree.memo(readTaskFile, file);
    const archive = archived ? null : archiveIn(folderOf(file.path));
    const context = { entry: plan.entries.get(file.path), archive, memo: tree.memo };
    return { ...readTask(taskFile, context), taskFile };
  });
  const keyed = withRestartsApart(read);
  const linked = withLinks(keyed);
  const { tasks, problems } = explainUnresolved(linked, (links) => idKeyHint(links, linked));
  const entries = unique(plan.paths.flatMap((path) => plan.entries.get(path) ?? []));
  const feature = featureOf(plan.key);
  return {
    name: feature ?? (plan.key || '.'),
    isFeature: feature !== undefined || entries.some(({ board }) => board === 'folder'),
    archived,
    files,
    fileRoles: taskFiles.map((file, index) => taskFileRole(file, tasks[index])),
    tasks,
    guessedKeys: new Set(keyed.flatMap(({ task, isIdGuessed }) => (isIdGuessed && task.key) || [])),
    conventions: { statuses: statusVocabulary(entries) },
    problems: [
      ...read.flatMap(({ taskFile }, index) =>
        taskFile.problems.map((problem) => ({ ...problem, task: tasks[index] })),
      ),
      ...entries.flatMap((entry) =>
        entryProblems(
          entry,
          files,
          read.map(({ taskFile }) => taskFile),
        ),
      ),
      ...problems,
    ],
  };
}

/**
 * Numbers in file names often start again in each subfolder, as in `login/01-form.md` and
 * `search/01-index.md`. Such an id holds within its folder only.
 */
function withRestartsApart(read: readonly ReadTask[]): ReadTask[] {
  const guessed = read.flatMap(({ task, isIdGuessed }) =>
    isIdGuessed && !task.retired ? task : [],
  );
  const restarts = [...groupBy(guessed, ({ key }) => key).values()].filter((holders) =>
    [folderOf, fileNameOf].every(
      (part) => new Set(holders.map(({ at }) => part(at.path))).size > 1,
    ),
  );
  const local = new Set(restarts.flat());
  return read.map((each) => {
    const { task } = each;
    if (!local.has(task)) return each;
    return { ...each, task: { ...task, key: `${folderOf(task.at.path)}/${task.key ?? ''}` } };
  });
}

function withLinks(read: readonly ReadTask[]): Task[] {
  const find = nearestFirstLookup(read, ({ task }) => folderOf(task.at.path));
  const withParents = read.map((each) => {
    const parent = each.parent && linkTo(each.parent, find(each.parent.text, each));
    return { ...each, task: { ...each.task, parent } };
  });
  return linkTasks(withParents, (mention, source) => linkTo(mention, find(mention.text, source)));
}

/** Names the key whose values the dependencies refer to, if there is one. */
function idKeyHint(links: readonly Link[], tasks: readonly Task[]): string {
  const wanted = new Set(links.map(({ text }) => text));
  const [key] =
    tasks.flatMap(({ fields }) => [...fields]).find(([, text]) => wanted.has(text)) ?? [];
  return key === undefined
    ? 'If the ids are under another key, name it in a "files" entry: fields: { id: KEY }.'
    : `They match the key ${quote(key)}, so give these files a "files" entry with fields: { id: ${key} }.`;
}
