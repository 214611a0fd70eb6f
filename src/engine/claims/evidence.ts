import { finishedTasks, isOpen, ownLinesReader } from '../../model/index.js';
import type { Board, Evidence, Intent, NamedFile, Task, TaskPair } from '../../model/index.js';
import { folderOf } from '../../text/paths.js';
import type { FileFinder, FoundFile } from './file-finder.js';
import { belongsInRepository } from './file-names.js';
import { intentsIn } from './intents.js';

/** In order of precedence, for a task that names one file several times with different intents. */
const INTENTS: readonly Intent[] = ['remove', 'write', 'unknown', 'mention'];
const MOST_NAMES_A_TASK = 200;

export interface EvidenceSources {
  readonly finder: FileFinder;
  /** Whether a path is a task list, or a plan or record that is kept with one. */
  readonly isBookkeeping: (path: string) => boolean;
  /** The change adds a file other than task lists and the files kept with them. */
  readonly addsFiles: boolean;
}

/** The files of each task that a change finishes, and of each open one whose file it adds. */
export function findEvidence(
  board: Board,
  pairs: readonly TaskPair[],
  sources: EvidenceSources,
): Evidence[] {
  const ownLines = ownLinesReader(board.tasks);
  const withOwnFile = new Set(board.files.map(({ task }) => task));
  const evidenceOf = (task: Task): Evidence => ({
    task,
    at: task.at,
    files: filesOf(task, ownLines(task), withOwnFile.has(task), sources),
  });
  const finished = finishedTasks(pairs)
    .filter(({ draft }) => !draft)
    .map(evidenceOf);
  if (!sources.addsFiles || board.archived) return finished;

  // Several tasks often work on one new file. If a finished task names it, the file is no sign that
  // the open ones are done too.
  const explained = new Set(finished.flatMap(({ files }) => files.map(({ path }) => path)));
  const isNew = ({ path, state, intent, isGuess }: NamedFile): boolean =>
    state === 'added' &&
    !isGuess &&
    intent === 'write' &&
    !explained.has(path) &&
    !sources.isBookkeeping(path ?? '');
  // A task with open subtasks is not done, whatever files it has.
  const waiting = new Set(board.tasks.filter(isOpen).map(({ owner }) => owner));
  const open = board.tasks.filter((task) => isOpen(task) && !waiting.has(task)).map(evidenceOf);
  return [...finished, ...open.filter(({ files }) => files.some(isNew))];
}

function filesOf(
  task: Task,
  lines: readonly string[],
  hasOwnFile: boolean,
  sources: EvidenceSources,
): NamedFile[] {
  const { finder, isBookkeeping } = sources;
  const inTitle = intentsIn(task.title);
  const titled = new Set(inTitle.map(({ name }) => name));
  // The lines below the title name many files in passing, so a file counts as promised there only
  // if the verb is clear. A task with its own file also holds options, plans and logs, so nothing
  // in its body counts as promised.
  const inNotes = lines
    .flatMap(intentsIn)
    .filter(({ name }) => !titled.has(name))
    .map(({ name, intent }) => ({
      name,
      intent: intent === 'unknown' || hasOwnFile ? 'mention' : intent,
    }));
  const origin = { folder: folderOf(task.at.path), text: task.text.toLowerCase() };

  const files = new Map<string, NamedFile>();
  for (const { name, intent } of [...inTitle, ...inNotes].slice(0, MOST_NAMES_A_TASK)) {
    const found = finder.find(name, origin) ?? absentFile(name, intent, finder);
    // A reference such as "as plan.md says" is not evidence of work, even if the change adds that
    // file.
    if (!found || (intent !== 'write' && isBookkeeping(found.path ?? ''))) continue;
    const known = files.get(found.path ?? name);
    if (!known || INTENTS.indexOf(intent) < INTENTS.indexOf(known.intent)) {
      files.set(found.path ?? name, { named: name, ...found, intent });
    }
  }
  return [...files.values()];
}

/** A name that no listed file has. It counts only if there is good reason to expect the file. */
function absentFile(name: string, intent: Intent, finder: FileFinder): FoundFile | null {
  const isExpected = intent === 'write' || (intent === 'unknown' && finder.hasFolderOf(name));
  if (!isExpected || !belongsInRepository(name)) return null;
  return finder.knowsEveryFile
    ? { path: null, state: 'missing' }
    : { path: name, state: 'unchanged' };
}
