import { LIMITS, taskCountError } from '../../../model/index.js';
import type { FilesEntry, Guess, Memo, ParserProblem, TextFile } from '../../../model/index.js';
import { cellIn, comparableName } from '../../../readers/table/index.js';
import { findConflicts } from '../../../text/conflicts.js';
import { locateLine } from '../../../text/locate.js';
import { hiddenLineTest, readMarkdown } from '../../../text/markdown/index.js';
import { nearest } from '../../../text/nearest.js';
import { didYouMean, listOf, quote } from '../../../text/wording.js';
import { hasTaskColumns, lackingColumns } from '../../../readers/table/task-columns.js';
import { withoutLogEntries } from './logs.js';
import { settleRepeats, type SettledRows } from './repeats.js';
import { readRows, type Row } from './rows.js';
import { namesIn, taskTables, type TaskTable } from './tables.js';

const WRAPPED_ROW =
  'is read as a heading or as the rest of the row above, so it is not counted. If it is a task, give it an id or a status.';

export function readTableFile(
  file: TextFile,
  entry: FilesEntry | undefined,
  memo: Memo,
): SettledRows {
  const document = readMarkdown(file, memo);
  const tables = taskTables(file, document, entry?.fields);
  const conflicts = findConflicts(file, hiddenLineTest(document));
  // Which side of a conflict will stay is unknown, so the rows of both sides are left out.
  const disputed = new Uint8Array(file.lines.length + 1);
  for (const { line, endLine } of conflicts) disputed.fill(1, line, endLine + 1);

  const context = { file, visible: { ...file, lines: document.visibleLines }, entry };
  const all = tables.flatMap((table) =>
    readRows({ ...table, rows: table.rows.filter(({ line }) => !disputed[line]) }, context),
  );
  const surplus = all[LIMITS.tasksPerFile];
  if (surplus) throw taskCountError(file.path, surplus.task.at.line);

  const listed = withoutLogEntries(all);
  const { guesses, ...rest } = settleRepeats(listed.rows);
  const settled = {
    ...rest,
    guesses: [...wrappedRows(tables, all), ...listed.guesses, ...guesses],
  };
  // Conflict markers break a table, and the engine reports them.
  if (conflicts.length > 0) return { ...settled, problems: [] };
  const isMeantToHaveTasks = entry !== undefined || document.tables.length > 0;
  return {
    ...settled,
    problems: [
      ...(isMeantToHaveTasks ? columnProblems(file, tables, entry) : []),
      ...[...tables, ...all].flatMap((each) => each.problems),
      ...settled.problems,
    ],
  };
}

/** The rows that have a title but were not read, as they lack both an id and a status. */
function wrappedRows(tables: readonly TaskTable[], read: readonly Row[]): Guess[] {
  const lines = new Set(read.map(({ task }) => task.at.line));
  return tables.flatMap(({ rows, columns }) =>
    rows.flatMap((row) => {
      const [id, title] = [cellIn(row, columns.get('id')), cellIn(row, columns.get('title'))];
      // A title in bold heads a group of rows.
      if (lines.has(row.line) || id || !title || !/^[\p{L}`[]/u.test(title.text)) return [];
      return { at: title.at, subject: title.text, reading: WRAPPED_ROW };
    }),
  );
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
  if (!entry && first.rows.length > 0 && tables.every(({ columns }) => !hasTaskColumns(columns))) {
    const message = `The table has no ${listOf(lackingColumns(first.columns), 'or')} column, so its tasks are read without one. If the column has another name, give that under "fields" in a "files" entry.`;
    return [{ rule, at: locateLine(file, first.header.line), message }];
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
