import type { ParserProblem, Location, Task } from '../../../model/index.js';
import { fieldOf, isSet, textIn } from '../../../readers/fields/index.js';
import { isDoneWord, meantStatus, stateGiven } from '../../../readers/status.js';
import { quote } from '../../../text/wording.js';
import { itemsOf, type YamlMap, type YamlNode } from '../../../text/yaml/index.js';
import { COLUMN_ID, type Column } from '../board.js';

export function columnNodes(board: YamlMap | null): readonly YamlNode[] {
  return itemsOf(fieldOf(board, 'columns'));
}

/** Of columns that share an id, Brainfile keeps the first and gives it the tasks of all. */
export function readColumns(board: YamlMap | null): {
  columns: Map<string, Column>;
  problems: ParserProblem[];
} {
  const columns = new Map<string, Column>();
  const problems: ParserProblem[] = [];
  for (const node of columnNodes(board)) {
    const id = textIn(node, 'id');
    if (!id || columns.has(id.text)) continue;
    const title = textIn(node, 'title')?.text.trim() ?? id.text;
    const done = isSet(node, 'completionColumn') || isDoneWord(id.text) || isDoneWord(title);
    columns.set(id.text, { title, done });
    if (typeof id.value !== 'string' || COLUMN_ID.test(id.text)) continue;
    problems.push({
      rule: 'brainfile/column-id-format',
      at: id.at,
      value: id.text,
      message: `${quote(id.text)} is not a valid column id. Use lower-case words joined by hyphens, such as in-progress.`,
    });
  }
  return { columns, problems };
}

/**
 * The status and state that a task gets from its column, whether or not the board declares that
 * column.
 */
export function inColumn(
  id: string,
  at: Location,
  columns: ReadonlyMap<string, Column>,
): Pick<Task, 'status' | 'state'> {
  const key = columns.has(id) ? id : meantStatus(id, [...columns.keys()]);
  const column = columns.get(key);
  return {
    status: { text: id, key, label: column?.title, at },
    state: stateGiven(column?.done ?? isDoneWord(id), key) ?? stateGiven(false, column?.title),
  };
}

export function completed(at: Location): Pick<Task, 'status' | 'state'> {
  return { status: { text: 'completed', label: 'Completed', at }, state: 'done' };
}
