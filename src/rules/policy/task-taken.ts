import {
  assigneesOf,
  groupBy,
  isOpen,
  newAssignees,
  statusPlace,
  workOn,
} from '../../model/index.js';
import type { ChangeContext, Rule, Task, TaskPair } from '../../model/index.js';
import { subject } from '../../text/wording.js';
import { BACKLOG_CONFIG, numberedTask } from '../examples.js';
import { foldIfMany, type TaskProblem } from '../many-tasks.js';

const mail = (status: string, assignee: string): Record<string, string> =>
  numberedTask(1, 'Mail', status, `assignee: [${assignee}]`);

export const taskTaken: Rule = {
  id: 'policy/task-taken',
  description:
    'The change claims, finishes or names a task that the base branch has meanwhile finished, dropped or given to someone else.',
  why: 'The branch still shows the task as it was when the work began, so it may be done twice or for nothing.',
  severity: 'warning',
  tags: ['workflow'],
  examples: {
    given: BACKLOG_CONFIG,
    base: { ...mail('To Do', ''), ...numberedTask(2, 'Fax', 'To Do') },
    upstream: mail('In Progress', 'ada'),
    wrong: { ...mail('«In Progress»', 'kim'), ...numberedTask(2, 'Fax', 'To Do') },
    right: { ...mail('To Do', ''), ...numberedTask(2, 'Fax', 'In Progress', 'assignee: [kim]') },
  },
  *check({ change }) {
    if (!change || change.upstreamTasks.size === 0) return;
    const taken = takenTasks(change);
    const tasks = new Set<Task | null>(taken.map(({ task }) => task));
    const reported = taken.filter(({ task }) => !tasks.has(task.owner));
    for (const [fate, same] of groupBy(reported, ({ fate }) => fate)) {
      yield* foldIfMany(
        same.map(problemOf),
        (names) =>
          `This change works on ${names}, but the base branch has meanwhile ${fate.replace(/\bit\b/, 'them')}. Update this branch, and check that its work is still needed.`,
      );
    }
  },
};

interface TakenTask {
  readonly task: Task;
  /** What the change does with the task. Follows the task's name. */
  readonly involvement: string;
  /** Completes "the base branch has meanwhile …". */
  readonly fate: string;
}

export function takenTasks(change: ChangeContext): TakenTask[] {
  const sources = new Map(change.mentions.map(({ task, source }) => [task, source]));
  return change.pairs.flatMap((ours) => {
    const task = ours.after;
    const theirs = task && change.upstreamTasks.get(task);
    const fate = theirs && fateOf(theirs, claimantsOf(ours, change.authors));
    if (!task || !fate) return [];
    const work = workOn(ours);
    const source = sources.get(task);
    if (work) return { task, fate, involvement: `is ${work} in this change` };
    return source && isOpen(task) ? { task, fate, involvement: `is mentioned in ${source}` } : [];
  });
}

/**
 * The people who work on the task in this change: its assignees and, unless the change assigns
 * someone, the change's authors.
 */
function claimantsOf(ours: TaskPair, authors: readonly string[]): string[] {
  const names = newAssignees(ours).length > 0 ? [] : authors.map((name) => name.toLowerCase());
  return [...assigneesOf(ours.after), ...names];
}

function fateOf(theirs: TaskPair, claimants: readonly string[]): string | null {
  const { before, after } = theirs;
  if (!before || !isOpen(before) || after?.unreadable) return null;
  if (!after) return 'removed it from this list';
  const assignee = assigneesOf(after).length > 0 ? after.assignee?.text : undefined;
  if (after.done) return assignee ? `finished it (assigned to ${assignee})` : 'finished it';
  if (after.state === 'dropped') return 'dropped it';
  if (after.archive !== null) return 'archived it unfinished';
  const isOurs = assigneesOf(after).some((name) => claimants.includes(name));
  return assignee && !isOurs && newAssignees(theirs).length > 0 ? `given it to ${assignee}` : null;
}

function problemOf({ task, involvement, fate }: TakenTask): TaskProblem {
  return {
    task,
    at: statusPlace(task),
    message: `${subject(task)} ${involvement}, but the base branch has meanwhile ${fate}. Update this branch, and check that its work is still needed.`,
  };
}
