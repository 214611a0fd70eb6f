import { groupBy, type Memo, type TextFile, type Value } from '../../../model/index.js';
import { boxTask, idReader, readBoxList } from '../../../readers/boxes/index.js';
import { cellIn, findColumns, withoutMarkup } from '../../../readers/table/index.js';
import { readMarkdown } from '../../../text/markdown/index.js';
import type { GsdTask } from '../board.js';
import { readMilestones } from './milestones.js';

/** `EXP-01`, or `CI-ATT-02`. */
const REQUIREMENT_ID = /[A-Z][A-Z\d]{0,19}(?:-[A-Z][A-Z\d]{0,19}){0,3}-\d{1,4}[a-z]?/;
const readId = idReader(REQUIREMENT_ID);
/** An id, or a range such as `EXP-01 through EXP-04` or `EXP-01..04`. */
const CITATION = new RegExp(
  String.raw`\b(${REQUIREMENT_ID.source})(?: ?(?:\.{2,3}|…|–|through|to) ?(?:[A-Z][A-Z\d-]{0,40}-)?(\d{1,2})\b)?`,
  'g',
);

/** The ids that a phase's `**Requirements**:` field names. */
export function citedIn(field: string): string[] {
  return [...field.matchAll(CITATION)].flatMap(([, id = '', last]) => {
    const first = /\d+$/.exec(id)?.[0];
    if (first === undefined || last === undefined) return id;
    const length = Math.max(Number(last) - Number(first) + 1, 1);
    const numbers = Array.from({ length }, (_, step) => String(Number(first) + step));
    return numbers.map((number) => id.slice(0, -first.length) + number.padStart(first.length, '0'));
  });
}

/** The requirements that have a box. They are ticked like tasks, but the phases are the work. */
export function readRequirements(file: TextFile, memo: Memo): GsdTask[] {
  const milestones = readMilestones(file, memo);
  const rows = groupBy(traceabilityRows(file, memo), ({ id }) => id);
  return readBoxList(file, memo).items.flatMap((item) => {
    const id = readId(item);
    if (!id) return [];
    // A later box with the same id repeats the requirement in a summary.
    const rowStatuses =
      rows
        .get(id.text)
        ?.splice(0)
        .map(({ status }) => status) ?? [];
    const task = boxTask(file, item, { id, title: id.rest, draft: true });
    const { milestone } = milestones.at(item.line);
    return Object.assign(task, {
      kind: 'requirement',
      milestone,
      rowStatuses,
      planCounts: [],
      hasSummary: false,
    } as const);
  });
}

/** The table that gives each requirement a phase and a status. */
function traceabilityRows(file: TextFile, memo: Memo): { id: string; status: Value }[] {
  return readMarkdown(file, memo).tables.flatMap(({ header, rows }) => {
    const column = findColumns(
      header.cells.map(({ text }) => text),
      { status: ['status'] },
    ).get('status');
    return rows.flatMap((row) => {
      const [id, status] = [cellIn(row, 0), cellIn(row, column)];
      return id && status ? { id: withoutMarkup(id).text, status } : [];
    });
  });
}
