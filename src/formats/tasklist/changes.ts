import type { Change, Comparison, Status } from '../../model/index.js';
import { TABLED_FIELDS, type ListedTask, type TabledField, type TaskList } from './board.js';

type ListChange = Change<ListedTask>;

/**
 * Corrects the changes for tasks that have both a row and details. People update the two at
 * different times, and a task's merged values do not show which one changed.
 */
export function refineChanges(
  changes: readonly ListChange[],
  { pairs }: Comparison<TaskList>,
): { changes: ListChange[] } {
  const tableOnly: ListChange[] = [];
  for (const { before, after } of pairs) {
    for (const field of TABLED_FIELDS) {
      const cell = after?.tabled[field];
      if (!before || !cell || !movedInTableOnly(before, after, field)) continue;
      const from = before.tabled[field]?.text ?? before.written[field]?.text ?? null;
      const { text: to, at } = cell;
      tableOnly.push({ kind: field, before, after, from, to, at, remark: 'table only' });
    }
  }
  return { changes: [...changes.filter((change) => !isLayoutOnly(change)), ...tableOnly] };
}

/** The cell changed to something other than the details say, and the details stayed as they were. */
export function movedInTableOnly(
  before: ListedTask,
  after: ListedTask,
  field: TabledField,
): boolean {
  const keyOf = (value: Status | null): string | undefined => value?.key ?? value?.text;
  const written = keyOf(after.written[field]);
  const cell = keyOf(after.tabled[field]);
  if (!written || written !== keyOf(before.written[field])) return false;
  return cell !== undefined && cell !== written && cell !== keyOf(before.tabled[field]);
}

function isLayoutOnly({ kind, field, before, after, to }: ListChange): boolean {
  if (!before || !after) {
    const task = before ?? after;
    return task !== null && task.occurrence > 0 && !task.block && !task.subtask;
  }
  const movedTo = before.row?.table.title === after.row?.table.title ? null : after.row?.table;
  if (kind === 'priority' || kind === 'assignee') {
    return to === null && movedTo?.columns.has(kind) === false;
  }
  // A value may vanish only because the details were archived, or because the row moved to a table
  // with other columns.
  if (kind === 'detail') {
    if (hasDetails(before) && !hasDetails(after)) return true;
    // A subtask may be written in several forms, of which only one is read.
    const forms = [before.subtask?.form, after.subtask?.form];
    const isInOne = before.fields.has(field ?? '') !== after.fields.has(field ?? '');
    if (isInOne && forms.every(Boolean) && forms[0] !== forms[1]) return true;
    const rowsWithIt = [before, after].filter(({ row }) => row?.others.has(field ?? ''));
    return !!movedTo && rowsWithIt.length === 1;
  }
  // Details were added or archived, so the title now comes from another place.
  return (
    field === 'title' &&
    hasDetails(before) !== hasDetails(after) &&
    before.row?.description?.text === after.row?.description?.text
  );
}

function hasDetails({ block, subtask }: ListedTask): boolean {
  return (block ?? subtask) !== null;
}
