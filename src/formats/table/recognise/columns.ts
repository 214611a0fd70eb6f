import type { FilesEntry } from '../../../model/index.js';
import { comparableName, findColumns } from '../../../readers/table/columns.js';

/** In the order in which they get their pick of a header's cells. */
const COLUMN_NAMES = {
  id: ['id', 'task id', 'task #', 'ticket id', 'issue id', 'story id', 'item id', '#'],
  title: [
    ...['title', 'task', 'name', 'task name', 'task title', 'feature', 'item', 'user story'],
    ...['story', 'summary', 'description', 'task description'],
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

/** Columns that only a risk register has. */
const RISK_COLUMN = /^(?:likelihood|probability|mitigations?)$/;
/** Columns that say what a table lists, if that is not tasks. */
const OTHER_SUBJECT = /^(?:risk|requirement|decision|adr|question|assumption|testcase)s?$/;

/** A configured name comes first, and no other column may take it. */
export function columnsOf(header: readonly string[], fields: FilesEntry['fields'] = {}): Columns {
  const configured: Partial<Record<Column, string>> = fields;
  const reserved = new Set(Object.values(configured).map(comparableName));
  const names = { ...COLUMN_NAMES };
  for (const column of Object.keys(names) as Column[]) {
    const usual = names[column].filter((name) => !reserved.has(comparableName(name)));
    names[column] = [configured[column] ?? [], usual].flat();
  }
  return findColumns(header, names);
}

export function hasTaskColumns(columns: Columns): boolean {
  return columns.has('id') && columns.has('title') && columns.has('status');
}

/** Whether the header is that of a risk register, a table of requirements or the like. */
export function listsSomethingElse(header: readonly string[], columns: Columns): boolean {
  const names = header.map(comparableName);
  const title = names[columns.get('title') ?? -1];
  const hasOtherSubject =
    (title === 'description' || title === 'summary') &&
    names.some((name, index) => OTHER_SUBJECT.test(name) && index < names.indexOf(title));
  return hasOtherSubject || names.some((name) => RISK_COLUMN.test(name));
}

/** Less than a task table needs to be recognised, but enough where the file is known to have one. */
export function mayListTasks(header: readonly string[], columns: Columns): boolean {
  if (columns.has('id')) {
    return columns.has('title') || columns.has('status') || columns.has('depends');
  }
  // `Status | Description` is a legend.
  const title = comparableName(header[columns.get('title') ?? -1] ?? '');
  return columns.has('status') && title !== '' && title !== 'description';
}
