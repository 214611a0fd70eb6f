import { LIMITS, taskCountError } from '../../../model/index.js';
import type { FilesEntry, Memo, ParserProblem, TextFile } from '../../../model/index.js';
import { comparableName } from '../../../readers/table/index.js';
import { findConflicts } from '../../../text/conflicts.js';
import { locateLine } from '../../../text/locate.js';
import { hiddenLineTest, readMarkdown } from '../../../text/markdown/index.js';
import { nearest } from '../../../text/nearest.js';
import { didYouMean, quote } from '../../../text/wording.js';
import { settleRepeats } from './repeats.js';
import { readRows, type Row } from './rows.js';
import { namesIn, taskTables, type TaskTable } from './tables.js';

export interface TableFile {
  /** One for each task. */
  readonly rows: readonly Row[];
  readonly problems: readonly ParserProblem[];
}

export function readTableFile(
  file: TextFile,
  entry: FilesEntry | undefined,
  memo: Memo,
): TableFile {
  const document = readMarkdown(file, memo);
  const tables = taskTables(file, document, entry?.fields);
  const conflicts = findConflicts(file, hiddenLineTest(document));
  // Which side of a conflict will stay is unknown, so neither holds tasks.
  const disputed = new Uint8Array(file.lines.length + 1);
  for (const { line, endLine } of conflicts) disputed.fill(1, line, endLine + 1);

  const context = { file, visible: { ...file, lines: document.visibleLines }, entry };
  const all = tables.flatMap((table) =>
    readRows({ ...table, rows: table.rows.filter(({ line }) => !disputed[line]) }, context),
  );
  const surplus = all[LIMITS.tasksPerFile];
  if (surplus) throw taskCountError(file.path, surplus.task.at.line);

  const { rows, problems } = settleRepeats(all);
  // Conflict markers break a table, and the engine reports them.
  if (conflicts.length > 0) return { rows, problems: [] };
  const isMeantToHaveTasks = entry !== undefined || document.tables.length > 0;
  return {
    rows,
    problems: [
      ...(isMeantToHaveTasks ? columnProblems(file, tables, entry) : []),
      ...[...tables, ...all].flatMap((each) => each.problems),
      ...problems,
    ],
  };
}

function columnProblems(
  file: TextFile,
  tables: readonly TaskTable[],
  entry: FilesEntry | undefined,
): ParserProblem[] {
  const rule = 'table/column-missing';
  const [first] = tables;
  if (!first) {
    const message =
      'No table here has the columns of a task list, such as ID, Task and Status, so no task was checked. Rename the columns, or name them under "fields" in a "files" entry.';
    return [{ rule, at: locateLine(file, 1), message }];
  }
  const names = tables.flatMap(({ header }) => namesIn(header));
  const present = new Set(names.map(comparableName));
  return Object.entries(entry?.fields ?? {})
    .filter(([, name]) => !present.has(comparableName(name)))
    .map(([field, name]) => ({
      rule,
      at: locateLine(file, first.header.line),
      value: name,
      message: `The configuration gives ${quote(name)} as the column for "${field}", but no task table here has it.${didYouMean(nearest(name, names)) || ' Correct one or the other.'}`,
    }));
}
