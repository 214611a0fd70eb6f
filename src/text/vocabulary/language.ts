import type { State } from '../../model/index.js';

/** The columns that a table of tasks may have, in the order in which they pick a header's cells. */
export const COLUMNS = [
  'id',
  'title',
  'status',
  'depends',
  'blocks',
  'priority',
  'assignee',
  'tags',
  'criteria',
] as const;
export type Column = (typeof COLUMNS)[number];

/**
 * What teams call things in one language. Each value is a list of phrases in lower case, with `|`
 * between them. A space in a phrase also matches `-`, `_` or nothing.
 */
export interface Language {
  readonly states: Readonly<Record<State, string>>;
  /** The names of a table's columns, the preferred one first. */
  readonly columns: Readonly<Partial<Record<Column, string>>>;
  /** The names of a column that may only count the rows. */
  readonly rowNumbers: string;
  /** Words that add when, how or by whom to a status, and leave its meaning: "Fixed in v2". */
  readonly qualifiers?: string;
}
