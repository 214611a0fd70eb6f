import { unique, type Change, type Criterion, type Link, type Task } from '../../model/index.js';
import { withoutFormatting } from '../../text/words.js';

type Difference = Pick<Change, 'field' | 'from' | 'to' | 'remark'>;

export interface ValueContext {
  /** The key at the head of the task that had this key at the base. */
  currentKey(key: string): string;
  readonly successors: ReadonlyMap<Task, Task>;
  /** A problem hides tasks, so a subtask may appear to belong to the wrong owner. */
  readonly isPartial: boolean;
}

/** How a task's dependencies, parent, tags, criteria and other fields differ. */
export function valueDifferences(before: Task, after: Task, context: ValueContext): Difference[] {
  const fields = unique([...before.fields.keys(), ...after.fields.keys()]);
  const common = [
    links('dependencies', before.dependencies, after.dependencies, context),
    parent(before, after, context),
    isSameSet(before.tags, after.tags) ? [] : text('tags', listed(before.tags), listed(after.tags)),
    criteria(before.criteria, after.criteria),
    text('optional', before.optional ? 'yes' : 'no', after.optional ? 'yes' : 'no'),
  ].flat();
  return [
    ...common.filter(({ field = '' }) => !fields.includes(field)),
    ...fields.flatMap((name) => text(name, before.fields.get(name), after.fields.get(name))),
  ];
}

function text(field: string, from: string | null = null, to: string | null = null): Difference[] {
  return from === to ? [] : [{ field, from, to }];
}

function listed(items: readonly string[]): string | null {
  const inOrder = unique(items).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return inOrder.join(', ') || null;
}

function isSameSet(one: readonly string[], other: readonly string[]): boolean {
  return unique(one).sort().join('\0') === unique(other).sort().join('\0');
}

/** A link that follows its target to a new id has not changed. */
function links(
  field: string,
  before: readonly Link[],
  after: readonly Link[],
  context: ValueContext,
): Difference[] {
  if (before.length === 0 && after.length === 0) return [];
  const keys = before.map(({ key }) => key);
  const followed = keys.map((key) => context.currentKey(key));
  const now = after.map(({ key }) => key);
  if (isSameSet(keys, now) || isSameSet(followed, now)) return [];
  return text(
    field,
    listed(before.map((link) => link.text)),
    listed(after.map((link) => link.text)),
  );
}

/** The parent that a task names, or else the task that it is written inside. */
function parent(before: Task, after: Task, context: ValueContext): Difference[] {
  if (before.parent ?? after.parent) {
    const [from, to] = [before.parent ? [before.parent] : [], after.parent ? [after.parent] : []];
    return links('parent', from, to, context);
  }
  if (context.isPartial) return [];
  if ((before.owner && context.successors.get(before.owner)) === after.owner) return [];
  const name = ({ owner }: Task): string | null => owner && (owner.id?.text ?? owner.title);
  return text('parent', name(before), name(after));
}

/**
 * The change to the criteria, as `ticked/all`. A remark counts the rewritten ones, since the
 * figures alone would hide a criterion that was swapped for an easier one.
 */
function criteria(before: Task['criteria'], after: Task['criteria']): Difference[] {
  if (!before || !after || before.length + after.length === 0) return [];
  const progress = (all: readonly Criterion[]): string | null =>
    all.length > 0 ? `${all.filter(({ checked }) => checked).length}/${all.length}` : null;
  const [gone, fresh] = [missingFrom(after, before), missingFrom(before, after)];
  const rewritten = Math.min(gone, fresh);
  const remark = Object.entries({ rewritten, removed: gone - rewritten, added: fresh - rewritten })
    .flatMap(([what, amount]) => (amount > 0 ? `${amount} ${what}` : []))
    .join(', ');
  const [from, to] = [progress(before), progress(after)];
  return remark && from && to
    ? [{ field: 'criteria', from, to, remark }]
    : text('criteria', from, to);
}

/** How many of `sought` have a text that is not among `all`. */
function missingFrom(all: readonly Criterion[], sought: readonly Criterion[]): number {
  const texts = new Set(all.map((each) => withoutFormatting(each.text)));
  return sought.filter((each) => !texts.has(withoutFormatting(each.text))).length;
}
