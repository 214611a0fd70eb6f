import type { FilesEntry } from '../../../model/index.js';
import { comparableName, findColumns } from '../../../readers/table/columns.js';
import type { TableHeader } from '../../../readers/table/headers.js';

/** In the order in which they get their pick of a header's cells. */
const COLUMN_NAMES = {
  id: ['id', 'task id', 'task #', 'ticket id', 'issue id', 'story id', 'item id'],
  title: [
    ...['title', 'task', 'name', 'task name', 'task title', 'feature', 'item', 'work item'],
    ...['user story', 'story', 'summary', 'description', 'task description'],
  ],
  status: ['status', 'state'],
  depends: ['depends on', 'dependencies', 'deps', 'blocked by', 'depends', 'dependency'],
  blocks: ['blocks'],
  priority: ['priority', 'prio'],
  assignee: ['assignee', 'owner', 'assigned to'],
  tags: ['tags', 'labels'],
  criteria: ['acceptance criteria', 'acceptance', 'done when'],
};
export type Column = keyof typeof COLUMN_NAMES;
export type Columns = ReadonlyMap<Column, number>;

/** Where nothing else is the id. They may only count the rows. */
export const NUMBER_COLUMNS = ['#', 'no', 'nr'];
/** Columns that hold the id in some tables, and the title or a link in others. */
const MAY_HOLD_IDS = /^(?:task|ticket|story|item|key)$/;
const ID_CELL = /^(?:task |[a-z][\w.]*-|[a-z]{1,3})?\d+[a-z]?(?:[.-][\w.-]+)?$/i;

/** Columns that only a risk register, a test plan or a list of scheduled jobs has. */
const FOREIGN_COLUMN = /^(?:likelihood|probability|mitigations?|expected(?:results?)?|cron)$/;
/** Columns that say what a table lists, if that is not tasks. */
const OTHER_SUBJECT = /^(?:risk|requirement|decision|adr|question|assumption|testcase)s?$/;
const OTHER_HEADING =
  /^\P{L}*(?:(?:open|known|key|(?:non-)?functional|architecture|design) )?(?:risks|requirements|decisions|questions|assumptions|test cases|risk register|decision log)\P{L}*$/iu;
const OTHER_ID = /^\W*(?:req|n?fr|adr|rfc|risk|tc)[-_ ]?\d/i;

/** A configured name comes first, and no other column may take it. */
export function columnsOf(table: TableHeader, fields: FilesEntry['fields'] = {}): Columns {
  const configured: Partial<Record<Column, string>> = fields;
  const reserved = new Set(Object.values(configured).map(comparableName));
  const names = { ...COLUMN_NAMES, id: idColumnsOf(table) };
  for (const column of Object.keys(names) as Column[]) {
    const usual = names[column].filter((name) => !reserved.has(comparableName(name)));
    names[column] = [configured[column] ?? [], usual].flat();
  }
  return findColumns(table.cells, names);
}

/** Beside a column of tasks, a story is what several belong to, and an issue may be. */
function idColumnsOf(table: TableHeader): string[] {
  const named = [...COLUMN_NAMES.id, ...columnsWithIds(table)];
  if (!table.cells.some((name) => comparableName(name) === 'task'))
    return [...named, ...NUMBER_COLUMNS];
  const own = named.filter((name) => !/story|issue|ticket/i.test(name));
  return [...own, ...NUMBER_COLUMNS, ...named.filter((name) => /issue|ticket/i.test(name))];
}

/** In `Task | Description | Status`, only the rows show whether "Task" is the id or the title. */
function columnsWithIds({ cells, firstRow }: TableHeader): string[] {
  const hasOtherTitle = (index: number): boolean =>
    findColumns(cells.toSpliced(index, 1), { title: COLUMN_NAMES.title }).size > 0;
  return cells.filter(
    (name, index) =>
      MAY_HOLD_IDS.test(comparableName(name)) &&
      ID_CELL.test(withoutMarks(firstRow[index] ?? '')) &&
      hasOtherTitle(index),
  );
}

/** The text of a cell that is in bold, in code or a link, found without loading the Markdown code. */
function withoutMarks(cell: string): string {
  return /^[*`~[]*([^*`~[\]]+)[*`~]*(?:\]\(|$)/.exec(cell)?.[1] ?? '';
}

export function hasTaskColumns(columns: Columns): boolean {
  return lackingColumns(columns).length === 0;
}

/** Which of the columns that make a table of tasks are not among these. */
export function lackingColumns(columns: Columns): Column[] {
  return (['id', 'title', 'status'] as const).filter((column) => !columns.has(column));
}

/** The name of one of a table's columns, in its comparable form. Empty if the table lacks it. */
export function nameOfColumn({ cells }: TableHeader, columns: Columns, column: Column): string {
  return comparableName(cells[columns.get(column) ?? -1] ?? '');
}

/** Whether it is a risk register, a table of requirements or the like. */
export function listsSomethingElse(table: TableHeader, columns: Columns): boolean {
  const [id, title] = [nameOfColumn(table, columns, 'id'), nameOfColumn(table, columns, 'title')];
  if (id.startsWith('task') || title.startsWith('task')) return false;
  const names = table.cells.map(comparableName);
  const isTitleVague = title === 'description' || title === 'summary' || title === '';
  const subjects = isTitleVague ? names.slice(0, columns.get('title') ?? 2) : [];
  return (
    subjects.some((name) => OTHER_SUBJECT.test(name)) ||
    names.some((name) => FOREIGN_COLUMN.test(name)) ||
    OTHER_HEADING.test(table.heading ?? '') ||
    (title !== 'feature' && OTHER_ID.test(table.firstRow[columns.get('id') ?? -1] ?? ''))
  );
}

/** Less than a task table needs to be recognised, but enough where the file is known to have one. */
export function mayListTasks(table: TableHeader, columns: Columns): boolean {
  if (columns.has('id')) {
    return columns.has('title') || columns.has('status') || columns.has('depends');
  }
  // `Status | Description` is a legend.
  const title = nameOfColumn(table, columns, 'title');
  return columns.has('status') && title !== '' && title !== 'description';
}
