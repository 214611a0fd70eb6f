import {
  finishedTasks,
  groupBy,
  parentIn,
  statusPlace,
  tasksByKey,
  type Rule,
  type Task,
} from '../../model/index.js';
import { someOf, subject } from '../../text/wording.js';
import { repeatedTasks } from '../copies.js';
import { BACKLOG_CONFIG, numberedTask } from '../examples.js';

const twoTasks = (first: string, second: string): Record<string, string> => ({
  ...numberedTask(1, 'Mail', first),
  ...numberedTask(2, 'Bounces', second, 'dependencies: [TASK-1]'),
});

export const openDependency: Rule = {
  id: 'policy/open-dependency',
  description: 'A task is finished while a dependency or subtask is still open.',
  why: 'Either the task is not really finished, or the board is behind on the other one.',
  severity: 'notice',
  tags: ['links', 'workflow'],
  examples: {
    given: BACKLOG_CONFIG,
    base: twoTasks('To Do', 'To Do'),
    wrong: twoTasks('To Do', '«Done»'),
    right: twoTasks('Done', 'Done'),
  },
  *check({ board, change }) {
    const finished = finishedTasks(change?.pairs ?? []);
    if (finished.length === 0) return;
    const byKey = tasksByKey(board.tasks);
    const children = groupBy(board.tasks, (task) => parentIn(byKey, task));
    // The copy that a bad merge leaves behind is a fault of its own, and no work that is left.
    const copies = new Set(repeatedTasks(board.tasks).flatMap((entries) => entries.slice(1)));

    for (const task of finished) {
      const dependencies = task.dependencies.flatMap(({ key }) => byKey.get(key) ?? []);
      const subtasks = (children.get(task) ?? []).filter(
        ({ optional, state }) => state !== 'dropped' && (task.optional || !optional),
      );
      const open = [...new Set([...dependencies, ...subtasks])].filter(
        (other) => !copies.has(other) && isLeftUnfinished(other, task),
      );
      if (open.length === 0) continue;
      const [verb, them] = open.length === 1 ? ['is', 'it'] : ['are', 'them'];
      const remedy = open.some((other) => dependencies.includes(other)) ? 'unlink' : 'drop';
      yield {
        task,
        at: statusPlace(task),
        message: `${subject(task)} is finished, but ${someOf(open.map(subject), 5)} ${verb} still open. Finish or ${remedy} ${them}.`,
      };
    }
  },
};

/**
 * Whether a dependency or subtask is unfinished. An archived task is not, unless it is a subtask
 * that was archived with the finished task.
 */
function isLeftUnfinished(task: Task, finished: Task): boolean {
  const isArchived = task.archive !== null && task.owner !== finished;
  return task.status !== null && !task.done && !task.unreadable && !isArchived;
}
