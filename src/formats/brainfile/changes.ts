import { unique, type Change, type Comparison, type TaskPair } from '../../model/index.js';
import { looseKey } from '../../readers/fields/index.js';
import { shorten } from '../../text/wording.js';
import type { YamlNode } from '../../text/yaml/index.js';
import { ARCHIVE, LOGS, type BrainfileBoard, type BrainfileTask } from './board.js';

type TaskChange = Change<BrainfileTask>;
type Boards = Comparison<BrainfileBoard> & { readonly head: BrainfileBoard };

const EXCERPT_LENGTH = 40;

/** Keys whose change is reported in another way, or is bookkeeping. */
const ACCOUNTED_FOR = new Set(
  [
    'id',
    'title',
    'description',
    'priority',
    'assignee',
    'column',
    'status',
    'type',
    'effort',
    'dueDate',
    'parentId',
    'tags',
    'blockedBy',
    'dependsOn',
    'subtasks',
    'contract',
    'position',
    'createdAt',
    'updatedAt',
    'completedAt',
  ].map(looseKey),
);

export function refineChanges(
  changes: readonly TaskChange[],
  boards: Boards,
): { changes: TaskChange[]; notes: string[] } {
  const { base, head, pairs } = boards;
  const hasEmbedded = (board: BrainfileBoard | null): boolean =>
    board?.tasks.some(({ origin, archive }) => origin === 'embedded' && archive === null) ?? false;
  const migrates =
    !hasEmbedded(head) &&
    pairs.some(({ before, after }) => before?.origin === 'embedded' && after?.origin === 'file');

  const refined = changes.flatMap((change): TaskChange | TaskChange[] => {
    const { before, after } = change;
    // A subtask shows in its task's progress.
    if ((after ?? before)?.owner) return [];
    if (!after && head.nonTaskFiles.has(change.at.path)) return [];
    if (!before || !after || !base) return change;
    const isMove =
      change.kind === 'status' || change.kind === 'archived' || change.field === 'archive';
    if (isMove)
      return migrates && wasSettled(before) && after.archive !== null
        ? []
        : move(change, before, after, base, head);
    // A ledger record holds too little of a task to tell what else changed.
    return before.origin === 'ledger' || after.origin === 'ledger' ? [] : change;
  });
  const notes = migrates ? ['The Brainfile board was migrated to a file per task.'] : [];
  return { changes: [...refined, ...pairs.flatMap(otherEdits)], notes };
}

function wasSettled({ done, archive }: BrainfileTask): boolean {
  return done || archive !== null;
}

/** Leaving or rejoining the board changes both status and archive. Only one of the two is reported. */
function move(
  change: TaskChange,
  before: BrainfileTask,
  after: BrainfileTask,
  base: BrainfileBoard,
  head: BrainfileBoard,
): TaskChange | [] {
  const isStatus = change.kind === 'status';
  if (after.archive !== null) {
    const isCompletion = after.archive === LOGS && !wasSettled(before);
    return isStatus === isCompletion ? change : [];
  }
  if (before.archive !== null) {
    if (!isStatus) return before.status?.text === after.status?.text ? change : [];
    return {
      ...change,
      from: before.archive === ARCHIVE ? 'archived' : change.from,
      remark: 'restored',
    };
  }
  return isStatus && isColumnRename(change, base, head) ? [] : change;
}

function isColumnRename(
  { from, to }: TaskChange,
  base: BrainfileBoard,
  head: BrainfileBoard,
): boolean {
  if (from === null || to === null || head.columns.has(from) || base.columns.has(to)) return false;
  const title = base.columns.get(from)?.title;
  return title !== undefined && title === head.columns.get(to)?.title;
}

/** Changes to the description, and to keys that the common model has no place for. */
function otherEdits({ before, after }: TaskPair<BrainfileTask>): TaskChange[] {
  if (!before?.node || !after?.node) return [];
  const compare = (field: string, was: string, is: string): TaskChange | [] => {
    const difference = differenceOf(was, is);
    return difference ? { kind: 'detail', field, before, after, ...difference, at: after.at } : [];
  };
  const [old, now] = [before.node.entries, after.node.entries];
  const keys = old === now ? [] : unique([...old.keys(), ...now.keys()]);
  return [
    compare('description', before.description, after.description),
    ...keys
      .filter((key) => !ACCOUNTED_FOR.has(looseKey(key)))
      .map((key) => compare(key, canonical(old.get(key)?.value), canonical(now.get(key)?.value))),
  ].flat();
}

/** Brainfile rewrites the front matter on each save, so order and style mean nothing. */
function canonical(node: YamlNode | undefined): string {
  if (!node || node.kind === 'scalar') return String(node?.value ?? '');
  const parts =
    node.kind === 'list'
      ? node.items.map(canonical)
      : [...node.entries].map(([key, { value }]) => `${key}: ${canonical(value)}`);
  return parts.sort().join(', ');
}

/** Long texts often start alike, so each is shown from the word at which they part. */
function differenceOf(was: string, is: string): Pick<Change, 'from' | 'to'> | null {
  if (was === is) return null;
  const [old, now] = [was.match(/\S+/g) ?? [], is.match(/\S+/g) ?? []];
  let shared = 0;
  while (shared < old.length && old[shared] === now[shared]) shared++;
  if (shared === old.length && shared === now.length) return null;
  const start = Math.max(shared - 1, 0);
  const excerpt = (words: string[]): string | null =>
    shorten(`${start > 0 ? '…' : ''}${words.slice(start).join(' ')}`, EXCERPT_LENGTH) || null;
  return { from: excerpt(old), to: excerpt(now) };
}
