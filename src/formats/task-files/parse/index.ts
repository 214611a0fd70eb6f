import { unique, withRoles } from '../../../model/index.js';
import type { FileTree, ParsedBoard } from '../../../model/index.js';
import { taskFileRole } from '../../../readers/front-matter/index.js';
import { statusVocabulary } from '../../../readers/status.js';
import { folderOf, isMarkdown } from '../../../text/paths.js';
import type { FolderPlan, TaskFolder } from '../board.js';
import { startsWithBody } from '../recognise/front-matter.js';
import { archiveIn, boardOfKittyFile, featureOf } from '../recognise/layout.js';
import { entryProblems } from './entry-problems.js';
import { withLoggedStatuses } from './event-log.js';
import { knownKeys } from './known-keys.js';
import { withLinks } from './links.js';
import { excusedRepeats, withoutAttachments, withRestartsApart } from './repeats.js';
import { readTask } from './task.js';
import { readValues } from './values.js';

/** Appended to the message, to say why `levelOf` lowers the problem to a warning. */
const MAY_BE_SAMPLE = ' It follows a title or a code fence, so it may be only a sample.';

export async function parse(plan: FolderPlan, tree: FileTree): Promise<ParsedBoard<TaskFolder>> {
  const files = await tree.read(plan.paths);
  const taskFiles = (await tree.read(plan.taskPaths)).map((file) =>
    readValues(file, plan.entries.get(file.path), tree.memo),
  );
  const entries = unique(plan.paths.flatMap((path) => plan.entries.get(path) ?? []));
  const archived = archiveIn(plan.key) !== null;
  const all = taskFiles.map((taskFile) => {
    const { path } = taskFile.file;
    const archive = archived ? null : archiveIn(folderOf(path));
    return readTask(taskFile, { entry: plan.entries.get(path), archive, memo: tree.memo });
  });
  const attached = withoutAttachments(all);
  // With a `files` entry there is nothing to guess: `board: folder` says whether ids start again.
  const numbered = withRestartsApart(attached.read, entries.length === 0);
  const { tasks: linked, problems } = withLinks(numbered.read, tree);
  const kittyFiles = files.filter(({ path }) => boardOfKittyFile(path) !== null);
  const log = kittyFiles.find(({ path }) => !isMarkdown(path));
  const tasks = log ? withLoggedStatuses(linked, log) : linked;
  const byPath = new Map(tasks.map((task) => [task.at.path, task]));
  const feature = featureOf(plan.key);
  return {
    name: feature ?? (plan.key || '.'),
    isFeature: feature !== undefined || entries.some(({ board }) => board === 'folder'),
    archived,
    files: withRoles(
      files,
      [...taskFiles.map(({ file }) => file), ...kittyFiles].map((file) =>
        taskFileRole(file, byPath.get(file.path)),
      ),
    ),
    tasks,
    taskFiles: new Map(taskFiles.map((taskFile) => [taskFile.file.path, taskFile])),
    knownKeys: knownKeys(taskFiles, entries),
    guesses: [...attached.guesses, ...numbered.guesses],
    excusedRepeats: excusedRepeats(numbered.read),
    conventions: { statuses: statusVocabulary(entries) },
    problems: [
      ...taskFiles.flatMap(({ file, problems }) =>
        problems.map((problem) => ({
          ...problem,
          message: problem.message + (startsWithBody(file.text) ? MAY_BE_SAMPLE : ''),
          task: byPath.get(file.path),
        })),
      ),
      ...entries.flatMap((entry) => entryProblems(entry, files, taskFiles)),
      ...problems,
    ],
  };
}
