import {
  LIMITS,
  onlyFile,
  taskCountError,
  type BoardPlan,
  type FileTree,
  type ParsedBoard,
} from '../../../model/index.js';
import { findProjectMarkers } from '../../../readers/project.js';
import type { ListedTask, TaskList } from '../board.js';
import { categoryOf } from '../settings/categories.js';
import type { Options } from '../settings/options.js';
import { ratingConvention } from '../settings/ratings.js';
import { resolveSettings } from '../settings/resolve.js';
import { readOutline } from './outline.js';
import { readSource, type Source } from './source.js';
import { readTasks } from './tasks.js';

const ELIXIR_SETTINGS = /^[ \t]*config[ (]+:task_validator\b/m;

export async function parse(
  plan: BoardPlan,
  tree: FileTree,
  options: Options | undefined,
): Promise<ParsedBoard<TaskList>> {
  const file = await onlyFile(plan, tree);
  const settings = resolveSettings(options);
  const source = readSource(file, tree.memo);
  enforceTaskLimit(source);
  const context = { settings, source, outline: readOutline(source, settings) };
  return {
    ...context,
    name: file.path,
    files: [{ file, role: 'markdown' }],
    tasks: readTasks(context),
    conventions: {
      statuses: { allowed: settings.statuses },
      priorities: { allowed: settings.priorities },
      ratings: ratingConvention(settings),
      ids: {
        accepts: (task: ListedTask) => task.isValid,
        categoryOf: (id) => categoryOf(id, settings.categories)?.name,
        description: settings.ids.description,
      },
    },
    problems: [],
    elixirConfig: options ? null : await findElixirConfig(file.path, tree),
  };
}

/** The nearest `config/config.exs` above a list that has settings for TaskValidator. */
async function findElixirConfig(path: string, tree: FileTree): Promise<string | null> {
  const markers = await findProjectMarkers(tree, [path], ['config/config.exs']);
  const files = await tree.read(markers.map((marker) => marker.path));
  return files.findLast(({ text }) => ELIXIR_SETTINGS.test(text))?.path ?? null;
}

/** Any row, checkbox or heading may be a task. A heading takes twice the memory, so it counts twice. */
function enforceTaskLimit({ file, document: { tables, headings, items } }: Source): void {
  const rows = tables.flatMap((table) => table.rows);
  const parts = [...rows, ...items.filter(({ box }) => box), ...headings, ...headings];
  if (parts.length <= LIMITS.tasksPerFile) return;
  const lines = Uint32Array.from(parts, ({ line }) => line).sort();
  throw taskCountError(file.path, lines[LIMITS.tasksPerFile] ?? 1);
}
