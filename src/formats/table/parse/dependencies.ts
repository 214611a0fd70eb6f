import type { Link, Value } from '../../../model/index.js';
import { linkTasks, linkTo, nearestFirstLookup } from '../../../readers/links.js';
import type { RowTask, TablePlan } from '../board.js';
import { otherTables, shapeOf } from './other-tables.js';
import type { Row } from './rows.js';

/**
 * The rows as tasks with dependencies. A cell often holds prose, or names a requirement or a
 * library, so a mention counts only if it is the id of a task or is written like one.
 */
export async function withDependencies(rows: readonly Row[], plan: TablePlan): Promise<RowTask[]> {
  const tasks = rows.map(({ task }) => task);
  const find = nearestFirstLookup(rows, ({ scope }) => scope);
  const needsOthers = rows.some((row) =>
    row.dependsOn.some((mention) => !find(mention.text, row) && mayBeElsewhere(mention)),
  );
  const others = needsOthers ? await otherTables(plan.key, tasks, plan.surroundings) : null;
  const shapes = new Set(tasks.flatMap(({ id }) => (id ? shapeOf(id.text) : [])));

  return linkTasks(rows, (mention, source): Link | null => {
    const target = find(mention.text, source);
    if (target) return linkTo(mention, target);
    const link = linkTo(mention, undefined);
    const external = mayBeElsewhere(mention) ? others?.find(mention.text) : undefined;
    if (external) return { ...link, external, explained: true };
    return shapes.has(shapeOf(mention.text)) || others?.hasIdLike(mention.text) ? link : null;
  });
}

/** Every file has a task 3, so a plain number is never looked for in another file. */
function mayBeElsewhere({ text }: Value): boolean {
  return /[\d-]/.test(text) && !/\s|^#?\d+$/.test(text);
}
