import type { ParserProblem, Value } from '../../../model/index.js';
import { entryOf, fieldOf, textIn } from '../../../readers/fields/index.js';
import { locateLine } from '../../../text/locate.js';
import { nearest } from '../../../text/nearest.js';
import { didYouMean, quote } from '../../../text/wording.js';
import { isNull, itemsOf, textOf, type YamlMap, type YamlNode } from '../../../text/yaml/index.js';
import { ARCHIVE, type Column } from '../board.js';
import { columnNodes, inColumn } from './columns.js';
import type { Document } from './document.js';
import { checkShape } from './field-problems.js';
import { BOARD } from './shapes.js';
import type { TaskCollector } from './task.js';

export type Role = 'board' | 'archive';

const MOST_STATS_COLUMNS = 4;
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

export function* statsProblems(
  map: YamlMap | null,
  columns: ReadonlyMap<string, Column>,
): Iterable<ParserProblem> {
  const entry = entryOf(fieldOf(map, 'statsConfig'), 'columns');
  const items = itemsOf(entry?.value);
  if (entry && items.length > MOST_STATS_COLUMNS) {
    const message = `statsConfig lists ${items.length} columns. Keep at most ${MOST_STATS_COLUMNS}.`;
    yield { rule: 'brainfile/too-many-stats-columns', at: entry.key.at, message };
  }
  if (columns.size === 0) return;
  for (const [index, item] of items.entries()) {
    const id = textOf(item);
    if (!id || columns.has(id.text)) continue;
    const similar = index < MOST_STATS_COLUMNS ? nearest(id.text, columns.keys()) : undefined;
    const message = `statsConfig lists ${quote(id.text)}, which is no column.${didYouMean(similar) || ' Correct or remove it.'}`;
    yield { rule: 'brainfile/unknown-stats-column', at: id.at, value: id.text, message };
  }
}

export function readColumnTasks(
  { file, map }: Document,
  columns: ReadonlyMap<string, Column>,
  collector: TaskCollector,
): void {
  for (const column of columnNodes(map)) {
    const id = textIn(column, 'id')?.text;
    for (const node of itemsOf(fieldOf(column, 'tasks'))) {
      const { at } = textIn(node, 'id') ?? node;
      const standing = id === undefined ? { status: null, state: null } : inColumn(id, at, columns);
      collector.read(node, { file, ...standing, archive: null });
    }
  }
}

/** Nothing but `completedAt` says whether an archived task was finished. */
export function readArchivedTasks(
  { file, map }: Document,
  role: Role,
  collector: TaskCollector,
): void {
  const columns = role === 'archive' ? columnNodes(map) : [];
  const lists = [...columns.map((column) => fieldOf(column, 'tasks')), fieldOf(map, 'archive')];
  for (const node of lists.flatMap(itemsOf)) {
    const done = textIn(node, 'completedAt') !== null;
    collector.read(node, { file, status: null, state: done ? 'done' : null, archive: ARCHIVE });
  }
}

/** Whether the file, or a list in it, is too broken to tell which tasks it holds. */
export function mayHideTasks({ map }: Document): boolean {
  const isGarbled = (node: YamlNode | undefined): boolean =>
    node !== undefined && node.kind !== 'list' && !isNull(node);
  if (!map) return true;
  const columns = fieldOf(map, 'columns');
  return (
    isGarbled(columns) || itemsOf(columns).some((column) => isGarbled(fieldOf(column, 'tasks')))
  );
}

/** Whether any column has a `tasks` key, as in the single-file layout. */
export function embedsTasks({ file, map }: Document): boolean {
  if (!map) return /^ +tasks:/m.test(file.text);
  return columnNodes(map).some((column) => entryOf(column, 'tasks'));
}
