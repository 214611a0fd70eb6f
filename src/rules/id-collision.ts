import { groupBy, type Rule, type Task } from '../model/index.js';
import { plainTitle, quote, subject } from '../text/wording.js';
import { BACKLOG_CONFIG, backlogTask, numberedTask } from './examples.js';
import { freeIdsFor } from './free-ids.js';

export const idCollision: Rule = {
  id: 'id-collision',
  description: 'The base branch has meanwhile given an added id to another task.',
  why: 'Both branches look clean and git merges them without a conflict, leaving two tasks with one id.',
  severity: 'error',
  tags: ['ids'],
  foreseesMerge: true,
  examples: {
    given: BACKLOG_CONFIG,
    base: {},
    upstream: numberedTask(1, 'Fax', 'To Do'),
    wrong: backlogTask('tasks/task-1 - Mail.md', 'id: «TASK-1»', 'title: Mail', 'status: To Do'),
    right: numberedTask(2, 'Mail', 'To Do'),
  },
  *check({ board, change }) {
    if (!change?.upstream) return;
    const { base, upstream } = change;
    // Both sides add the same file, as after a squash merge, so git itself reports any difference.
    if (!base && board.isFeature) return;
    const known = new Set(base?.tasks.map((task) => task.key));
    const theirs = groupBy(upstream.tasks, (task) => (known.has(task.key) ? null : task.key));
    const freeId = freeIdsFor({ board, change });
    const colliding = new Set<Task | null>();

    for (const task of board.tasks) {
      if (!task.id || task.key === null || task.retired || task.unreadable) continue;
      const rivals = theirs.get(task.key) ?? [];
      const rival = rivals.find(({ retired, unreadable }) => !retired && !unreadable);
      if (!rival || rivals.some((other) => isSameTask(task, other))) continue;
      colliding.add(task);
      if (colliding.has(task.owner)) continue;
      const offer = freeId(task.id.text);
      yield {
        task,
        at: task.id.at,
        message: `${subject(task)}: the base branch has given this id to ${quote(rival.title)} (${rival.at.path}:${rival.at.line}). Use ${offer ?? 'an id that is free on both'}.`,
      };
    }
  },
};

function isSameTask(a: Task, b: Task): boolean {
  return plainTitle(a) === plainTitle(b);
}
