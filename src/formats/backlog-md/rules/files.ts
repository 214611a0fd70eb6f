import { nameOf } from '../../../model/index.js';
import type { Comparison, Problem, Rule, TextFile } from '../../../model/index.js';
import { checkedTasks } from '../../../rules/checked-tasks.js';
import { BACKLOG_CONFIG, backlogTask } from '../../../rules/examples.js';
import { misreadRule, type HarmTest } from '../../../rules/factories/misread.js';
import { lineOf, locateLine } from '../../../text/locate.js';
import { folderOf } from '../../../text/paths.js';
import { someOf } from '../../../text/wording.js';
import { isArchive, placeOf, prefixIn } from '../recognise/layout.js';
import type { BacklogBoard } from '../board.js';
import { mailTask } from './examples.js';

const FIELDS = ['id: TASK-1', 'title: Mail', 'status: To Do'];

export const taskFileNotLoaded: Rule<BacklogBoard> = {
  id: 'backlog-md/task-file-not-loaded',
  description:
    'A task is in the wrong folder, its file name lacks the prefix, or a change takes away the settings that load it.',
  why: 'Backlog.md never opens the file, so the task is on no board and its id may be given out again.',
  severity: 'warning',
  tags: ['project'],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: { 'backlog/tasks/mail/task-1 - Mail.md': ['«---»', ...FIELDS, '---'].join('\n') },
    right: backlogTask('tasks/task-1 - Mail.md', ...FIELDS),
  },
  *check({ board: { files, plan, partial }, change }) {
    if (partial) return;
    if (plan.loose && change && !change.base?.plan.loose) yield* leftBehind(change);
    for (const { file } of files.filter(({ file }) => plan.unloaded.has(file.path))) {
      const place = placeOf(file.path, plan.folder) ?? 'tasks';
      if (isArchive(place)) continue;
      const home = `${plan.folder}/${place}`;
      const hint =
        folderOf(file.path) === home
          ? `Its name must start with "${prefixIn(place, plan.prefix)}-" and end with ".md", in lower case.`
          : `It is in the wrong folder: move it to ${home}/.`;
      yield { at: locateLine(file, 1), message: `Backlog.md does not load this task. ${hint}` };
    }
  },
};

/** One problem for all the tasks that a change of the settings leaves outside any project. */
function* leftBehind({ base, pairs }: Comparison<BacklogBoard>): Iterable<Problem> {
  const tasks = pairs.flatMap(({ before, after }) =>
    after && !after.retired && before?.at.path === after.at.path ? after : [],
  );
  const [first] = tasks;
  if (!first) return;
  const settings = base?.plan.configPath ?? "the project's settings";
  const message = `Backlog.md no longer loads ${someOf(tasks.map(nameOf), 3)}: no settings name their folder and prefix. Restore ${settings}, or move or remove the tasks too.`;
  yield { at: locateLine(first.file, 1), message };
}

export const toolMisreads = misreadRule<BacklogBoard>({
  id: 'backlog-md/tool-misreads',
  tool: 'Backlog.md',
  quirks: ['cr', 'utf-16be', 'windows-1252', 'no-break-space'],
  exposed: (board) => [
    ...board.files.filter(({ file }) => file.path === board.plan.configPath),
    ...checkedTasks(board).map(({ file }) => ({ file, isHarmful: harmIn(file) })),
  ],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: mailTask('To Do', '«priority:\u00a0high»'),
    right: mailTask('To Do', 'priority: high'),
  },
});

/** A no-break space does harm in the front matter, a checklist item or a marker, but not in prose. */
function harmIn(file: TextFile): HarmTest {
  let closing: number | undefined;
  return (kind, line) => {
    if (kind !== 'no-break-space') return true;
    closing ??= file.lines.findIndex((text, index) => index > 0 && text.startsWith('---')) + 1;
    return closing === 0 || line <= closing || /^(?:- \[|<!--)/.test(lineOf(file, line));
  };
}
