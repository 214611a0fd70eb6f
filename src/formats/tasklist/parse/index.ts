import {
  LIMITS,
  onlyFile,
  taskCountError,
  type BoardPlan,
  type FileTree,
  type ParsedBoard,
} from '../../../model/index.js';
import type { ListedTask, TaskList } from '../board.js';
import type { Options } from '../settings/options.js';
import { ratingConvention } from '../settings/ratings.js';
import { resolveSettings } from '../settings/resolve.js';
import { readOutline } from './outline.js';
import { readSource, type Source } from './source.js';
import { readTasks } from './tasks.js';

export async function parse(
  plan: BoardPlan,
  tree: FileTree,
  options: Options | undefined,
): Promise<ParsedBoard<TaskList>> {
  const file = await onlyFile(plan, tree);
  const settings = resolveSettings(options);
  const source = readSource(file, tree.memo);
  enforceTaskLimit(source);
  const context = { settings, source, outline: readOutline(source, settings.ids) };
  return {
    ...context,
    name: file.path,
    files: [file],
    tasks: readTasks(context),
    conventions: {
      statuses: { allowed: settings.statuses },
      priorities: { allowed: settings.priorities },
      ratings: ratingConvention(settings),
      ids: { accepts: (task: ListedTask) => task.isValid, description: settings.ids.description },
    },
    problems: [],
  };
}

/** Any row, checkbox or heading may be a task. A heading takes twice the memory, so it counts twice. */
function enforceTaskLimit({ file, document: { tables, headings, items } }: Source): void {
  const rows = tables.flatMap((table) => table.rows);
  const parts = [...rows, ...items.filter(({ box }) => box), ...headings, ...headings];
  if (parts.length <= LIMITS.tasksPerFile) return;
  const lines = Uint32Array.from(parts, ({ line }) => line).sort();
  throw taskCountError(file.path, lines[LIMITS.tasksPerFile] ?? 1);
}
