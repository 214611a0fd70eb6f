import type { Guess, ParserProblem } from '../../../model/index.js';
import { statusConflict } from '../../../rules/factories/status-conflict.js';
import { NUMBER_COLUMNS } from '../../../readers/table/task-columns.js';
import type { Row } from './rows.js';
import { isFirstNumber, runsOf, withKeysByRun, type Run } from './runs.js';
import { columnName, haveSameText } from './tables.js';
import { compareRepeat, type RepeatLikeness } from '../../../text/words.js';

/** A row is compared with only this many of those that have its id, so that the time stays linear. */
const MOST_COMPARED = 20;
const SUMMARY =
  'is read as a summary of the task with its id, though the titles differ, so it is not counted. If it is another task, give it a free id.';
const RESTART =
  'is read as the start of a new numbering, so ids that its table shares with another are not reported.';

export interface SettledRows {
  /** One for each task. */
  readonly rows: readonly Row[];
  readonly guesses: readonly Guess[];
  readonly problems: readonly ParserProblem[];
}

/** A row whose id is in a run that was read before. */
interface Repeat {
  readonly row: Row;
  readonly original: Row;
  readonly likeness: RepeatLikeness;
}

/**
 * Settles what an id means in several tables of one file: the numbering starts again, one table
 * sums up another, or the id was given out twice. The last is left for `id-duplicate`.
 */
export function settleRepeats(rows: readonly Row[]): SettledRows {
  const runs = runsOf(rows);
  const byKey = new Map<string | null, readonly Row[]>();
  const summaries = new Map<Row, Repeat>();
  const restarts: Row[] = [];
  for (const run of runs.toSorted((a, b) => detailOf(b) - detailOf(a))) {
    const repeats = run.flatMap((row) => repeatOf(row, byKey.get(row.task.key) ?? []));
    if (startsAgain(run, repeats)) restarts.push(...run.slice(0, 1));
    else for (const repeat of summariesAmong(repeats)) summaries.set(repeat.row, repeat);
    for (const row of run.filter((each) => each.task.key !== null && !summaries.has(each))) {
      byKey.set(row.task.key, [row, ...(byKey.get(row.task.key) ?? [])].slice(0, MOST_COMPARED));
    }
  }
  const kept = runs.map((run) => run.filter((row) => !summaries.has(row)));
  return {
    rows: restarts.length > 0 ? withKeysByRun(kept) : kept.flat(),
    guesses: [
      ...[...summaries.values()].flatMap((each) =>
        isCertain(each) ? [] : guessAbout(each.row, SUMMARY),
      ),
      // A column of row numbers is expected to start again.
      ...restarts.flatMap((row) => (hasRowNumbers(row) ? [] : guessAbout(row, RESTART))),
    ],
    problems: [...summaries.values()].flatMap(conflictOf),
  };
}

export function guessAbout({ task }: Row, reading: string): Guess {
  return { at: task.at, subject: `${task.id?.text ?? ''} ${task.title}`, reading };
}

function repeatOf(row: Row, earlier: readonly Row[]): Repeat | [] {
  const repeats = earlier.map((original) => ({
    row,
    original,
    likeness: compareRepeat(original.task.title, row.task.title),
  }));
  return repeats.find(isCertain) ?? repeats.find(isAlike) ?? repeats[0] ?? [];
}

function isAlike({ likeness }: Repeat): boolean {
  return likeness !== 'different';
}

/** Whether the row is surely its original again. A shorter title is usual only in another kind of table. */
function isCertain(repeat: Repeat): boolean {
  return repeat.likeness === 'same' || (repeat.likeness === 'shortened' && !hasSameColumns(repeat));
}

function hasSameColumns({ row, original }: Repeat): boolean {
  return haveSameText(row.table.header, original.table.header);
}

/**
 * The repeats that sum up a task. A summary may also reword a title, but "Add login page" and "Add
 * logout page" are two tasks, so the table must then show in some other way that it is a summary.
 */
function summariesAmong(repeats: readonly Repeat[]): Repeat[] {
  const repeatsManyTasks =
    repeats.length > 1 && repeats.filter(isAlike).length * 2 >= repeats.length;
  return repeats.filter((repeat) => {
    const { row, original, likeness } = repeat;
    if (likeness === 'same' || likeness === 'shortened') return true;
    if (hasSameColumns(repeat)) return false;
    const hasOtherTitleColumn =
      columnName(row.table, 'title') !== columnName(original.table, 'title');
    return repeatsManyTasks || hasOtherTitleColumn || !row.table.columns.has('status');
  });
}

/** Plain numbers often start again. Ids with a prefix do only if several clash, from the first on. */
function startsAgain([opener]: Run, repeats: readonly Repeat[]): boolean {
  const clashes = repeats.filter((repeat) => !isAlike(repeat));
  if (!opener || clashes.length === 0 || clashes.length * 2 < repeats.length) return false;
  const isFromFirst = opener === repeats[0]?.row && isFirstNumber(opener.task);
  const arePlain = clashes.every(({ row }) => /^#?\d+[a-z]?$/.test(row.task.key ?? ''));
  if (clashes.length > 1) return arePlain || isFromFirst;
  return arePlain && (isFromFirst || hasRowNumbers(opener));
}

function hasRowNumbers({ table }: Row): boolean {
  return NUMBER_COLUMNS.includes(columnName(table, 'id'));
}

/** A task is read from the table that says most about it: the widest one that has statuses. */
function detailOf([first]: Run): number {
  return first?.table.columns.has('status') ? first.table.header.cells.length : 0;
}

function conflictOf(repeat: Repeat): ParserProblem | [] {
  const { row, original } = repeat;
  if (![row, original].every(({ table }) => table.columns.has('status'))) return [];
  const hint = isAlike(repeat)
    ? undefined
    : 'Make them agree, or give one a free id if they are two tasks.';
  const problem = statusConflict({
    task: original.task,
    here: row.task,
    there: original.task,
    hint,
  });
  return problem ? { ...problem, rule: 'table/status-conflict' } : [];
}
