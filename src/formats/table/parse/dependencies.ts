import { LimitError, unique } from '../../../model/index.js';
import type { FileTree, Link, Task, TextFile, Value } from '../../../model/index.js';
import { linkTasks, linkTo, nearestFirstLookup, taskLookup } from '../../../readers/links.js';
import { prefixOf } from '../../../readers/own-lists.js';
import type { RowTask, TablePlan } from '../board.js';
import { isTaskNamed, isTaskTableFile } from '../recognise/index.js';
import { readTableFile } from './file.js';
import { mayBeSame } from './repeats.js';
import type { Row } from './rows.js';

/**
 * The rows as tasks with dependencies. A cell often holds prose, or names a requirement or a
 * library, so a mention counts only if it is the id of a task or is written like one.
 */
export async function withDependencies(
  rows: readonly Row[],
  plan: TablePlan,
  tree: FileTree,
): Promise<RowTask[]> {
  const tasks = rows.map(({ task }) => task);
  const find = nearestFirstLookup(rows, ({ scope }) => scope);
  const needsOthers = rows.some((row) =>
    row.dependsOn.some((mention) => !find(mention.text, row) && mayBeElsewhere(mention)),
  );
  const files = needsOthers ? await tasksElsewhere(plan, tree) : [];
  const others = files.filter(sharesIdsWith(tasks)).flat();
  const elsewhere = taskLookup(others);
  const shapes = new Set([...tasks, ...others].flatMap(({ id }) => (id ? shapeOf(id.text) : [])));

  return linkTasks(rows, (mention, source): Link | null => {
    const target = find(mention.text, source);
    if (target) return linkTo(mention, target);
    const link = linkTo(mention, undefined);
    const external = mayBeElsewhere(mention) ? elsewhere(mention.text) : undefined;
    if (external) return { ...link, external, explained: true };
    return shapes.has(shapeOf(mention.text)) ? link : null;
  });
}

/** Every file has a task 3, so a plain number is never looked for in another. */
function mayBeElsewhere({ text }: Value): boolean {
  return /[\d-]/.test(text) && !/\s|^#?\d+$/.test(text);
}

/** `T-035` and `T-7b` have one shape. An id without digits goes by its prefix. */
function shapeOf(id: string): string {
  return /\d/.test(id) ? id.toLowerCase().replace(/\d+[a-z]?/g, '0') : prefixOf(id);
}

/** Whether another file's ids mean what they mean here. They do not if each file counts from 1. */
function sharesIdsWith(tasks: readonly Task[]): (others: readonly Task[]) => boolean {
  const find = taskLookup(tasks);
  return (others) => {
    const alike = others.flatMap((other) => {
      const own = other.id && find(other.id.text);
      return own ? mayBeSame(own, other) : [];
    });
    return alike.filter(Boolean).length * 2 >= alike.length;
  };
}

/** The tasks of each other table file. */
async function tasksElsewhere({ key, entries }: TablePlan, tree: FileTree): Promise<Task[][]> {
  const paths = unique([...tree.paths.filter(isTaskNamed), ...entries.keys()]);
  const files = await tree.read(paths.filter((path) => path !== key));
  const tasksIn = (file: TextFile): Task[] => {
    try {
      return readTableFile(file, entries.get(file.path), tree.memo).rows.map(({ task }) => task);
    } catch (thrown) {
      // That file's own board reports it.
      if (thrown instanceof LimitError) return [];
      throw thrown;
    }
  };
  return files.filter((file) => entries.has(file.path) || isTaskTableFile(file)).map(tasksIn);
}
