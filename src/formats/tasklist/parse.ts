import { LIMITS, onlyFile, taskCountError } from '../../model/index.js';
import type { BoardPlan, FileTree, ParsedBoard } from '../../model/index.js';
import type { ListedTask, TaskList } from './board.js';
import { ratingConvention } from './ratings.js';
import { resolveSettings } from './settings/index.js';
import type { Options } from './settings/schema.js';
import { readOutline } from './syntax/outline.js';
import { readSource, type Source } from './syntax/source.js';
import { readTasks } from './tasks.js';

export async function parse(
  plan: BoardPlan,
  tree: FileTree,
  options: Options | undefined,
): Promise<ParsedBoard<TaskList>> {
  const file = await onlyFile(plan, tree);
  const settings = resolveSettings(options);
  const source = readSource(file, tree.memo);
  boundTasks(source);
  const reading = { settings, source, outline: readOutline(source, settings.ids) };
  return {
    ...reading,
    name: file.path,
    files: [file],
    tasks: readTasks(reading),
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
function boundTasks({ file, document: { tables, headings, items } }: Source): void {
  const rows = tables.flatMap((table) => table.rows);
  const parts = [...rows, ...items.filter(({ box }) => box), ...headings, ...headings];
  if (parts.length <= LIMITS.tasksPerFile) return;
  const lines = Uint32Array.from(parts, ({ line }) => line).sort();
  throw taskCountError(file.path, lines[LIMITS.tasksPerFile] ?? 1);
}
