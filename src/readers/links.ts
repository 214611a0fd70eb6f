import { groupBy } from '../model/index.js';
import type { Link, ParserProblem, Task, Value } from '../model/index.js';

/** Fewer unresolved dependencies than this are more likely typos than ids read from the wrong place. */
const FEWEST_FOR_ONE_CAUSE = 3;

/** A task whose mentions of other tasks are still as written. */
export interface UnlinkedTask<T extends Task = Task> {
  readonly task: T;
  readonly dependsOn: readonly Value[];
  /** The tasks that depend on this one. */
  readonly blocks: readonly Value[];
}

/** The form in which `#7` is `007`, and `t-1` is `T-1`. */
export function looseId(id: string): string {
  return id.toLowerCase().replace(/^#?(?:0+(?=\d+$))?/, '');
}

/** Finds a task by its exact id, or else by its loose one. */
export function taskLookup(tasks: readonly Task[]): (id: string) => Task | undefined {
  const exactly = groupBy(tasks, ({ id }) => id?.text ?? null);
  const loosely = groupBy(tasks, ({ id }) => id && looseId(id.text));
  return (id) => (exactly.get(id) ?? loosely.get(looseId(id)))?.[0];
}

/** Like `taskLookup`, for a board whose ids may start again in each part: the source's own is tried first. */
export function nearestFirstLookup<U extends UnlinkedTask>(
  unlinked: readonly U[],
  partOf: (each: U) => unknown,
): (id: string, source: U) => Task | undefined {
  const lookupIn = (some: readonly U[]): ReturnType<typeof taskLookup> =>
    taskLookup(some.map(({ task }) => task));
  const inBoard = lookupIn(unlinked);
  const inPart = new Map(
    [...groupBy(unlinked, partOf)].map(([part, own]) => [part, lookupIn(own)]),
  );
  return (id, source) => inPart.get(partOf(source))?.(id) ?? inBoard(id);
}

export function linkTo({ text, at }: Value, target: Task | undefined): Link {
  return { text, at, key: target?.key ?? text };
}

/**
 * Gives each task its dependencies, those that other tasks declare with `blocks` included.
 * @param resolve The link that a task's mention stands for, or null if it is no id.
 */
export function linkTasks<U extends UnlinkedTask>(
  unlinked: readonly U[],
  resolve: (mention: Value, source: U) => Link | null,
): U['task'][] {
  const reversed = unlinked.flatMap((source) =>
    source.blocks.flatMap((mention) => {
      const { task } = source;
      const link = task.id && linkTo({ text: task.id.text, at: mention.at }, task);
      return link ? { target: resolve(mention, source)?.key ?? null, link } : [];
    }),
  );
  const byTarget = groupBy(reversed, ({ target }) => target);
  return unlinked.map((source) => {
    const { task, dependsOn } = source;
    const links = [
      ...dependsOn.flatMap((mention) => resolve(mention, source) ?? []),
      ...(byTarget.get(task.key ?? '') ?? []).map(({ link }) => link),
    ];
    const dependencies = [...groupBy(links, ({ key }) => key).values()].flatMap((same) =>
      same.slice(0, 1),
    );
    return { ...task, dependencies };
  });
}

/**
 * Where no dependency of a board resolves, its ids are probably read from the wrong place. That is
 * one problem, which replaces a problem for each link.
 * @param hintFor Says where the ids may be instead.
 */
export function explainUnresolved<T extends Task>(
  tasks: readonly T[],
  hintFor: (links: readonly Link[]) => string,
): { tasks: readonly T[]; problems: ParserProblem[] } {
  const keys = new Set(tasks.map(({ key }) => key));
  const links = tasks.flatMap((task) => task.dependencies);
  const [first] = tasks.flatMap((task) => (task.retired ? [] : task.dependencies));
  const isOneCause =
    new Set(links.map(({ key }) => key)).size >= FEWEST_FOR_ONE_CAUSE &&
    !links.some(({ key, explained }) => explained === true || keys.has(key));
  if (!first || !isOneCause) return { tasks, problems: [] };
  const message = `None of the dependencies on this board is the id of a task. ${hintFor(links)}`;
  return {
    tasks: tasks.map((task) => ({
      ...task,
      dependencies: task.dependencies.map((link) => ({ ...link, explained: true })),
    })),
    problems: [{ rule: 'dependency-unknown', at: first.at, value: 'all', message }],
  };
}
