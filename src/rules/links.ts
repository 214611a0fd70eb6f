import { nameOf, tasksByKey } from '../model/index.js';
import type { Board, Link, Problem, Rule, RuleContext, Task, TaskPair } from '../model/index.js';
import { MOST_SUGGESTIONS, nearest } from '../text/nearest.js';
import { didYouMean, shorten, subject } from '../text/wording.js';
import { checkedTasks } from './checked-tasks.js';
import { BACKLOG_CONFIG, numberedTask } from './examples.js';
import { stronglyConnectedComponents, shortestRoute } from './loops.js';

interface Relation {
  readonly verb: string;
  links(task: Task): readonly Link[];
}

const DEPENDENCY: Relation = { verb: 'depends on', links: (task) => task.dependencies };
const PARENT: Relation = {
  verb: 'has the parent',
  links: ({ parent }) => (parent ? [parent] : []),
};

const LARGEST_LOOP_SHOWN = 12;

export const dependencyUnknown: Rule = {
  id: 'dependency-unknown',
  description: 'A task depends on one that does not exist.',
  why: 'The dependency can never be finished, so the task waits for good or starts too soon.',
  severity: 'error',
  tags: ['links'],
  examples: {
    given: { ...BACKLOG_CONFIG, ...numberedTask(1, 'Mail', 'To Do') },
    wrong: numberedTask(2, 'Bounces', 'To Do', 'dependencies: [«TASK-9»]'),
    right: numberedTask(2, 'Bounces', 'To Do', 'dependencies: [TASK-1]'),
  },
  check: (context) => brokenLinks(context, DEPENDENCY),
};

export const parentUnknown: Rule = {
  id: 'parent-unknown',
  description: "A task's parent does not exist.",
  why: 'The task is missing from the parent that it was meant to be part of.',
  severity: 'error',
  tags: ['links'],
  examples: {
    given: { ...BACKLOG_CONFIG, ...numberedTask(1, 'Mail', 'To Do') },
    wrong: numberedTask(2, 'Bounces', 'To Do', 'parent_task_id: «TASK-9»'),
    right: numberedTask(2, 'Bounces', 'To Do', 'parent_task_id: TASK-1'),
  },
  check: (context) => brokenLinks(context, PARENT),
};

export const dependencyCycle: Rule = {
  id: 'dependency-cycle',
  description: 'Dependencies or parents form a loop.',
  why: 'Each task on the loop waits for another, so none can start.',
  severity: 'error',
  tags: ['links'],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: {
      ...numberedTask(1, 'Mail', 'To Do', 'dependencies: [«TASK-2»]'),
      ...numberedTask(2, 'Bounces', 'To Do', 'dependencies: [«TASK-1»]'),
    },
    right: {
      ...numberedTask(1, 'Mail', 'To Do'),
      ...numberedTask(2, 'Bounces', 'To Do', 'dependencies: [TASK-1]'),
    },
  },
  check: ({ board }) => [...loopingLinks(board, DEPENDENCY), ...loopingLinks(board, PARENT)],
};

function* brokenLinks({ board, change }: RuleContext, relation: Relation): Iterable<Problem> {
  const mayBeHidden = hiddenTargetTest(board);
  const byKey = tasksByKey(board.tasks);
  const pairs = new Map(change?.pairs.map((pair) => [pair.before?.key, pair]));
  let suggestions = 0;
  for (const task of checkedTasks(board)) {
    for (const link of relation.links(task)) {
      if (link.explained || mayBeHidden(link) || (byKey.has(link.key) && !link.broken)) continue;
      const known = link.hint ?? fateOf(pairs.get(link.key));
      const wantsSuggestion = !known && suggestions++ < MOST_SUGGESTIONS;
      const similar = wantsSuggestion ? similarId(link, task, byKey) : undefined;
      const hint = known ? ` ${known}` : didYouMean(similar) || ' Correct or remove it.';
      const state = link.broken ? 'is no longer on the board' : 'does not exist';
      const message = `${subject(task)} ${relation.verb} ${shorten(link.text, 80)}, which ${state}.${hint}`;
      yield { task, at: link.at, value: link.key, message };
    }
  }
}

/**
 * A link's target may be among the tasks that a problem hides, and that problem is already reported.
 * An id can be written in several ways, so the hidden text is searched for its last number alone.
 */
function hiddenTargetTest({ partial, hiddenText }: Board): (link: Link) => boolean {
  if (!partial || hiddenText === undefined) return () => partial;
  const numbers = new Set(hiddenText.match(/\d+/g)?.map(Number));
  return ({ key }) => {
    const last = key.match(/\d+/g)?.at(-1);
    return last === undefined || numbers.has(Number(last));
  };
}

/**
 * A hint on what the change did to a link's target. It replaces "Did you mean", which would mislead
 * here.
 */
function fateOf(pair: TaskPair | undefined): string | undefined {
  if (!pair) return undefined;
  const { before, after } = pair;
  if (!after) return 'This change removes it: restore the task, or remove the link.';
  return after.id && after.key !== before?.key ? `Write its new id, ${after.id.text}.` : undefined;
}

function similarId(link: Link, source: Task, byKey: Map<string, Task>): string | undefined {
  const otherKeys = [...byKey.keys()].filter((key) => key !== source.key);
  return byKey.get(nearest(link.key, otherKeys) ?? '')?.id?.text;
}

function* loopingLinks(board: Board, relation: Relation): Iterable<Problem> {
  const tasks = checkedTasks(board);
  const byKey = tasksByKey(tasks);
  const loops = [...loopsAmong(tasks, byKey, relation)];
  yield* loops;
  // A link to a duplicate id leads to the first of its tasks. A loop through the last one is recorded
  // too, so that it is not new when the two change places or the first gets another id.
  if (tasks.every((task) => task.key === null || byKey.get(task.key) === task)) return;
  const reported = new Set(loops.map(({ at }) => at));
  for (const problem of loopsAmong(tasks, tasksByKey(tasks.toReversed()), relation)) {
    if (!reported.has(problem.at)) yield { ...problem, baselineOnly: true };
  }
}

function* loopsAmong(
  tasks: readonly Task[],
  byKey: ReadonlyMap<string, Task>,
  relation: Relation,
): Iterable<Problem> {
  const targets = (task: Task): Task[] =>
    relation.links(task).flatMap(({ key }) => byKey.get(key) ?? []);
  const sets = stronglyConnectedComponents(tasks, targets);

  for (const task of tasks) {
    const loop = sets.get(task);
    for (const link of relation.links(task)) {
      const target = byKey.get(link.key);
      if (!target || !loop?.has(target)) continue;
      const ending =
        target === task
          ? 'itself. Remove that.'
          : `${link.text}, which makes a loop${describeLoop(task, target, loop, targets)}. Remove one link.`;
      const message = `${subject(task)} ${relation.verb} ${ending}`;
      yield { task, at: link.at, value: link.key, message };
    }
  }
}

function describeLoop(
  task: Task,
  target: Task,
  loop: Set<Task>,
  next: (of: Task) => Task[],
): string {
  if (loop.size > LARGEST_LOOP_SHOWN) return ` among ${loop.size} tasks`;
  const back = shortestRoute(target, task, (of) => next(of).filter((step) => loop.has(step)));
  return `: ${[task, ...back].map(nameOf).join(' → ')}`;
}
