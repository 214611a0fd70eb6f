import { groupBy, type Task } from '../../../model/index.js';
import { comparableName } from '../../../readers/table/index.js';
import type { Row } from './rows.js';

const GROUP_COLUMN = /phase|stage|sprint|milestone|epic|wave|week|area|group|category|section/i;

/** Rows among which an id should occur once: a table, or a part of one that counts from 1 again. */
export type Run = readonly Row[];

export function runsOf(rows: readonly Row[]): Run[] {
  return [...groupBy(rows, ({ table }) => table).values()].flatMap(splitAtRestarts);
}

export function isFirstNumber({ key }: Task): boolean {
  return /(?:^|\D)0*[01]$/.test(key ?? '');
}

/** Makes keys unique by putting the table's heading before them. A position would change as tables move. */
export function withKeysByRun(runs: readonly Run[]): Row[] {
  const uses = new Map<string, number>();
  return runs.flatMap((run) => {
    // People mark progress after a heading: "Phase 1 ✅" and "Phase 1 (current)".
    const heading = comparableName(run[0]?.task.group?.split(/[(—]/, 1)[0] ?? '');
    const nth = (uses.get(heading) ?? 0) + 1;
    uses.set(heading, nth);
    const scope = `${heading}/${nth}/`;
    return run.map((row) => {
      const key = row.task.key && scope + row.task.key;
      return { ...row, scope, task: { ...row.task, key } };
    });
  });
}

/** A table's first id may come again below a heading row, or where a column such as "Phase" changes. */
function splitAtRestarts(rows: readonly Row[]): Run[] {
  const [first] = rows;
  if (!first || !isFirstNumber(first.task)) return [rows];
  const { header, rows: written } = first.table;
  const hasGroupColumn = GROUP_COLUMN.test(header.cells[0]?.text ?? '');
  const groups = new Map(
    written.map(({ line, cells }) => [line, hasGroupColumn && cells[0]?.text]),
  );
  const opensPart = ({ task }: Row, { task: above }: Row): boolean =>
    task.key === first.task.key &&
    ((task.at.line > above.at.line + 1 && groups.has(task.at.line - 1)) ||
      groups.get(task.at.line) !== groups.get(above.at.line));
  const starts = rows.flatMap((row, index) => {
    const above = rows[index - 1];
    return !above || opensPart(row, above) ? index : [];
  });
  return starts.map((start, nth) => rows.slice(start, starts[nth + 1]));
}
