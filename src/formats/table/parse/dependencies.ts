import { LimitError, unique } from '../../../model/index.js';
import type { FileTree, Link, Task, TextFile, Value } from '../../../model/index.js';
import { linkTasks, linkTo, nearestFirstLookup, taskLookup } from '../../../readers/links.js';
import type { RowTask, TablePlan } from '../board.js';
import { isTaskNamed, isTaskTableFile } from '../recognise/index.js';
import { readTableFile } from './file.js';
import type { Row } from './rows.js';

/**
 * The rows as tasks with dependencies. A cell often holds prose, so a mention counts only if it is
 * the id of a task, here or in another table file, or has the shape of the ids here.
 */
export async function withDependencies(
  rows: readonly Row[],
  plan: TablePlan,
  tree: FileTree,
): Promise<RowTask[]> {
  const find = nearestFirstLookup(rows, ({ table }) => table);
  const shapes = new Set(rows.flatMap(({ task }) => (task.id ? shapeOf(task.id.text) : [])));
  const looksLikeId = (text: string): boolean => shapes.has(shapeOf(text));

  const mayBeElsewhere = ({ text }: Value): boolean => looksLikeId(text) || /^\S*\d\S*$/.test(text);
  const needsOthers = rows.some((row) =>
    row.dependsOn.some((mention) => !find(mention.text, row) && mayBeElsewhere(mention)),
  );
  const elsewhere = taskLookup(needsOthers ? await tasksElsewhere(plan, tree) : []);

  return linkTasks(rows, (mention, source): Link | null => {
    const target = find(mention.text, source);
    if (target) return linkTo(mention, target);
    const link = linkTo(mention, undefined);
    const external = mayBeElsewhere(mention) ? elsewhere(mention.text) : undefined;
    if (external) return { ...link, external, explained: true };
    return looksLikeId(mention.text) ? link : null;
  });
}

/** `T-035` and `API-7b` have one shape. An id without digits goes by its prefix. */
function shapeOf(id: string): string {
  if (!/\d/.test(id)) return /^[^\s_-]+[_-](?=\S+$)/.exec(id)?.[0] ?? id;
  return id.replace(/\d+[a-z]?/g, '0').replace(/\p{L}+/gu, 'A');
}

async function tasksElsewhere({ key, entries }: TablePlan, tree: FileTree): Promise<Task[]> {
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
  return files.filter((file) => entries.has(file.path) || isTaskTableFile(file)).flatMap(tasksIn);
}
