import type { ParserProblem, Value } from '../../../model/index.js';
import { entryOf, fieldOf, misspellingsIn, textIn } from '../../../readers/fields/index.js';
import { locateLine } from '../../../text/locate.js';
import { isNull, itemsOf, type YamlMap, type YamlNode } from '../../../text/yaml/index.js';
import { ARCHIVE, type Column } from '../board.js';
import { columnNodes, inColumn } from './columns.js';
import type { Document } from './document.js';
import { checkShape } from './field-problems.js';
import { BOARD } from './shapes.js';
import type { TaskCollector } from './task.js';

export type Role = 'board' | 'archive';

const OTHER_SCHEMA = /\b(?:journal|checklist|collection|document)\.json$/;

/** The value which shows that a Brainfile document is no board, such as `type: journal`. */
export function otherTypeOf(map: YamlMap | null): Value | null {
  const type = textIn(map, 'type');
  if (type) return type.text.toLowerCase() === 'board' ? null : type;
  const schema = textIn(map, 'schema');
  return schema && !entryOf(map, 'columns') && OTHER_SCHEMA.test(schema.text) ? schema : null;
}

/** What is wrong with a board or archive file, apart from its tasks. */
export function settingsProblems({ file, map, problems }: Document, role: Role): ParserProblem[] {
  if (!map) return [...problems];
  const checked = checkShape(map, BOARD, { file, subject: `The ${role}`, at: locateLine(file, 1) });
  const found = [...problems, ...checked.problems];
  const columns = entryOf(map, 'columns');
  if (role === 'board' && columns?.value.kind === 'list' && columns.value.items.length === 0) {
    const message = 'The board has no columns, so it can show no task. Add one.';
    found.push({ rule: 'brainfile/empty-columns', at: columns.key.at, message });
  }
  const archive = entryOf(map, 'archive');
  if (archive?.value.kind === 'map') {
    found.push({
      rule: 'brainfile/unexpected-value',
      at: archive.key.at,
      value: 'archive',
      message: `The ${role}: archive is a mapping, which Brainfile's linter refuses. Write a list of tasks, or remove it.`,
    });
  }
  return found;
}

export function collectColumnTasks(
  { file, map }: Document,
  columns: ReadonlyMap<string, Column>,
  collector: TaskCollector,
): void {
  for (const column of columnNodes(map)) {
    const id = textIn(column, 'id')?.text;
    for (const node of itemsOf(fieldOf(column, 'tasks'))) {
      const { at } = textIn(node, 'id') ?? node;
      const placement =
        id === undefined ? { status: null, state: null } : inColumn(id, at, columns);
      collector.read(node, { file, ...placement, archive: null });
    }
  }
}

/**
 * Collects an archive's tasks. They are presumed to be done, which is certain only for a task that
 * has `completedAt`.
 */
export function collectArchivedTasks(
  { file, map }: Document,
  role: Role,
  collector: TaskCollector,
): void {
  const columns = role === 'archive' ? columnNodes(map) : [];
  const lists = [...columns.map((column) => fieldOf(column, 'tasks')), fieldOf(map, 'archive')];
  for (const node of lists.flatMap(itemsOf)) {
    const presumedDone = textIn(node, 'completedAt') === null;
    collector.read(node, { file, status: null, state: 'done', presumedDone, archive: ARCHIVE });
  }
}

/** Whether the file, or a list in it, is too broken to tell which tasks it holds. */
export function mayHideTasks({ map }: Document): boolean {
  const isUnreadableList = (parent: YamlNode, key: string): boolean => {
    const list = fieldOf(parent, key);
    if (list) return list.kind !== 'list' && !isNull(list);
    return parent.kind === 'map' && misspellingsIn(parent, [key]).length > 0;
  };
  if (!map) return true;
  return (
    isUnreadableList(map, 'columns') ||
    columnNodes(map).some((column) => isUnreadableList(column, 'tasks'))
  );
}

/** Whether any column has a `tasks` key, as in the single-file layout. */
export function embedsTasks({ file, map }: Document): boolean {
  if (!map) return /^ +tasks:/m.test(file.text);
  return columnNodes(map).some((column) => entryOf(column, 'tasks'));
}
