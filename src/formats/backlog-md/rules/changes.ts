import {
  finishedTasks,
  statusLabel,
  statusPlace,
  type Rule,
  type Value,
} from '../../../model/index.js';
import { BACKLOG_CONFIG, backlogTask } from '../../../rules/examples.js';
import {
  openCriteria,
  openCriteriaProblem,
  openItems,
} from '../../../rules/policy/open-criteria.js';
import { locateLine } from '../../../text/locate.js';
import { listOf, quote, subject } from '../../../text/wording.js';
import { HOOK_KEYS, type BacklogBoard, type BacklogTask } from '../board.js';
import { textField } from '../parse/fields.js';
import { mailTask, withCriteria } from './examples.js';

export const doneWithOpenCriteria: Rule<BacklogBoard> = {
  id: 'backlog-md/done-with-open-criteria',
  description: 'A task is finished with an acceptance criterion or definition-of-done item open.',
  why: openCriteria.why,
  severity: 'warning',
  tags: ['workflow'],
  replaces: openCriteria.id,
  examples: {
    given: BACKLOG_CONFIG,
    base: withCriteria('To Do', '- [ ] Bounces are logged'),
    wrong: withCriteria('Done', '«- [ ] Bounces are logged»'),
    right: withCriteria('Done', '- [x] Bounces are logged'),
  },
  *check({ change }) {
    for (const task of finishedTasks(change?.pairs ?? [])) {
      const definitionOfDone = { items: task.definitionOfDone, noun: 'definition-of-done item' };
      // `completed-not-done` reports a task that is finished only by its folder.
      const problem = task.hasDoneStatus && openCriteriaProblem(task, definitionOfDone);
      if (problem) yield { ...problem, at: locateLine(task.file, problem.at.line) };
    }
  },
};

export const criteriaMetNotDone: Rule<BacklogBoard> = {
  id: 'backlog-md/criteria-met-not-done',
  description: 'A change ticks the last open acceptance criterion and leaves the task unfinished.',
  why: 'The status may have been forgotten.',
  severity: 'notice',
  tags: ['workflow'],
  examples: {
    given: BACKLOG_CONFIG,
    base: withCriteria('In Progress', '- [ ] Bounces are logged'),
    wrong: withCriteria('«In Progress»', '- [x] Bounces are logged'),
    right: withCriteria('Done', '- [x] Bounces are logged'),
  },
  *check({ board, change }) {
    for (const { before, after } of change?.pairs ?? []) {
      if (!before?.criteria || !after?.criteria || after.done || after.place !== 'tasks') continue;
      const wereOpen = openItems(before.criteria).length;
      const tickedLast = wereOpen > 0 && after.criteria.length > before.criteria.length - wereOpen;
      if (!tickedLast || openItems(after.criteria).length > 0) continue;
      // A move to another status, such as a review, shows that the status was not forgotten.
      if (before.status?.key !== after.status?.key) continue;
      const message = `${subject(after)} now meets all its acceptance criteria, but ${describeStatus(after)}. If the work is finished, set it to ${listOf(board.doneStatuses, 'or')}.`;
      yield { task: after, at: statusPlace(after), message };
    }
  },
};

const completedMail = (status: string): Record<string, string> =>
  backlogTask('completed/task-1 - Mail.md', 'id: TASK-1', 'title: Mail', `status: ${status}`);

export const completedNotDone: Rule<BacklogBoard> = {
  id: 'backlog-md/completed-not-done',
  description: 'An unfinished task is moved into `completed/`.',
  why: 'It leaves the board, and the tasks that depend on it count it as finished.',
  severity: 'notice',
  tags: ['workflow'],
  examples: {
    given: BACKLOG_CONFIG,
    base: {},
    wrong: completedMail('«In Progress»'),
    right: completedMail('Done'),
  },
  *check({ board, change }) {
    for (const { before, after } of change?.pairs ?? []) {
      if (after?.place !== 'completed' || before?.place === 'completed') continue;
      if (after.hasDoneStatus || after.unreadable || !board.knowsValues) continue;
      const message = `${subject(after)} is moved to completed/, but ${describeStatus(after)}. Set it to ${listOf(board.doneStatuses, 'or')}, or archive the task if it was given up.`;
      yield { task: after, at: statusPlace(after), message };
    }
  },
};

function describeStatus(task: BacklogTask): string {
  const status = statusLabel(task);
  return status === null ? 'it has no status' : `its status is ${quote(status)}`;
}

export const statusHookChanged: Rule<BacklogBoard> = {
  id: 'backlog-md/status-hook-changed',
  description: 'A change adds or alters `onStatusChange`, in a task or in the settings.',
  why: 'Backlog.md runs it as a shell command on the machine of whoever next changes a status.',
  severity: 'warning',
  tags: ['workflow'],
  examples: {
    given: BACKLOG_CONFIG,
    base: mailTask('To Do'),
    wrong: mailTask('To Do', 'onStatusChange: «./notify.sh»'),
    right: mailTask('In Progress'),
  },
  *check({ board, change }) {
    if (!change) return;
    const hooks = [
      { task: null, was: change.base?.config.hook, now: board.config.hook },
      ...change.pairs.map(({ before, after }) => ({
        task: after,
        was: hookOf(before),
        now: hookOf(after),
      })),
    ];
    for (const { task, was, now } of hooks) {
      if (!now || now.text === was?.text) continue;
      const message = `${task ? subject(task) : 'The project'} has a new onStatusChange command, which Backlog.md will run on the machine of whoever changes a status. Read it before you merge.`;
      yield { task, at: now.at, value: now.text, message };
    }
  },
};

/** An archived task's hook never runs, so restoring the task counts as adding it. */
function hookOf(task: BacklogTask | null): Value | undefined {
  if (!task || task.retired) return undefined;
  return HOOK_KEYS.flatMap((key) => textField(task.frontMatter, key) ?? [])[0];
}
