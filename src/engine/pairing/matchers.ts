import { groupBy, type Task } from '../../model/index.js';

export interface PairingContext {
  /** Every task in scope, in order. */
  readonly base: readonly Task[];
  readonly head: readonly Task[];
  /** The tasks of `base` and of `head` that are not paired yet. */
  readonly before: readonly Task[];
  readonly after: readonly Task[];
  /** The pairs so far, by the task at the head. It grows as a matcher yields. */
  readonly origins: ReadonlyMap<Task, Task>;
}

export type Match = readonly [before: Task, after: Task];

/** Proposes pairs, the best first. One whose task is already taken is ignored. */
export type Matcher = (context: PairingContext) => Iterable<Match>;

/** A value to compare tasks by. A task for which it is null is left out. */
export type Trait = (task: Task) => string | null;

type Condition = (before: Task, after: Task, context: PairingContext) => boolean;

function valueOf(traits: readonly Trait[]): Trait {
  return (task) => {
    let value = '';
    for (const trait of traits) {
      const part = trait(task);
      if (part === null) return null;
      value += `${part}\0`;
    }
    return value;
  };
}

/** Pairs the tasks that agree in all these traits: the first with the first, and so on. */
export function inOrder(traits: readonly Trait[]): Matcher {
  const value = valueOf(traits);
  return function* ({ before, after }) {
    const waiting = groupBy(before.toReversed(), value);
    for (const task of after) {
      const origin = waiting.get(value(task) ?? '')?.pop();
      if (origin) yield [origin, task];
    }
  };
}

/** Pairs two tasks that agree in all these traits, if no third does and the condition holds. */
export function ifUnique(traits: readonly Trait[], holds: Condition = () => true): Matcher {
  const value = valueOf(traits);
  return function* (context) {
    const waiting = groupBy(context.before, value);
    for (const [shared, [task, rival]] of groupBy(context.after, value)) {
      const [origin, other] = waiting.get(shared) ?? [];
      if (task && origin && !rival && !other && holds(origin, task, context)) yield [origin, task];
    }
  };
}

/** Whether the pairs so far show that ids have shifted: a task left its id to another. */
export function isRenumbered({ head, origins }: PairingContext): boolean {
  const keys = new Set(head.map(({ key }) => key));
  return head.some((task) => {
    const former = origins.get(task)?.key ?? null;
    return former !== null && task.key !== null && former !== task.key && keys.has(former);
  });
}
