import { LIMITS, taskCountError, type Memo, type TextFile } from '../../model/index.js';
import type { ListedTask, TaskList } from './board.js';
import { ratingConvention } from './ratings.js';
import type { Settings } from './settings/index.js';
import { readOutline } from './syntax/outline.js';
import { readSource, type Source } from './syntax/source.js';
import { readTasks } from './tasks.js';

export function parseTaskList(file: TextFile, settings: Settings, memo: Memo): TaskList {
  const source = readSource(file, memo);
  boundTasks(source);
  const reading = { settings, source, outline: readOutline(source, settings.ids) };
  return {
    ...reading,
    files: [file],
    tasks: readTasks(reading),
    conventions: {
      statuses: { allowed: settings.statuses },
      priorities: { allowed: settings.priorities },
      ratings: ratingConvention(settings),
      ids: { accepts: (task: ListedTask) => task.isValid, description: settings.ids.description },
    },
    faults: source.conflicts,
    partial: file.unreadable !== null || source.conflicts.length > 0 || hidesHeadings(source),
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

/** Whether a fence or comment that is never closed has swallowed tasks, tables or definitions. */
function hidesHeadings({ file, document }: Source): boolean {
  const open = document.literals.find(({ closed }) => !closed);
  return open !== undefined && file.lines.slice(open.line).some((line) => /^#{2,6} /.test(line));
}
