import { LimitError, LIMITS, type Value } from '../../../model/index.js';
import type { ListContext } from '../board.js';
import { isId } from '../settings/ids.js';
import { keyOf, LABELS } from '../settings/labels.js';
import { readDependencies, type Dependencies } from './fields.js';
import type { Block } from './outline.js';

/**
 * A task's Dependencies label. If its own text has none, a label after the last subtask is taken to
 * be the task's.
 */
export function dependenciesLabel(block: Block, { outline }: ListContext): Value | undefined {
  const key = keyOf(LABELS.dependencies);
  const own = outline.references.find(block.own, key)?.mark;
  if (own) return own;
  const first = block.whole.marks.get(key);
  const lastSection = block.subtasks.findLast(({ form }) => form !== 'checkbox');
  return first && first.at.line > (lastSection?.at.line ?? 0) ? first : undefined;
}

/**
 * A label in a reference serves many tasks, so it is read once, and the total is bounded: it could
 * otherwise grow with the square of the file's size.
 * @param known The ids of the file's tasks, valid or not.
 */
export function dependencyReader(
  { source, settings }: ListContext,
  known: ReadonlySet<string>,
): (label: Value | undefined) => Dependencies {
  const isTarget = (text: string): boolean => known.has(text) || isId(settings.ids, text);
  const read = new Map<Value, Dependencies>();
  let total = 0;
  return (label) => {
    if (!label) return { links: [], unreadable: null };
    const dependencies = read.get(label) ?? readDependencies(source, label, isTarget);
    read.set(label, dependencies);
    total += dependencies.links.length;
    if (total <= LIMITS.dependenciesPerFile) return dependencies;
    const reason = `it passes the limit of ${LIMITS.dependenciesPerFile} dependencies a file. Split it.`;
    throw new LimitError(source.file.path, label.at.line, reason);
  };
}
