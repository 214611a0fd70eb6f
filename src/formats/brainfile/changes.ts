import type { Change, Comparison } from '../../model/index.js';
import { shorten } from '../../text/wording.js';
import { ARCHIVE, LOGS, type BrainfileBoard, type BrainfileTask } from './board.js';

type TaskChange = Change<BrainfileTask>;
type Boards = Comparison<BrainfileBoard> & { readonly head: BrainfileBoard };

const EXCERPT_LENGTH = 40;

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
    // A change to a subtask is not listed, since its task's progress shows it.
    if ((after ?? before)?.owner) return [];
    if (!after && head.nonTaskFiles.has(change.at.path)) return [];
    if (!before || !after || !base) return change;
    const isMove =
      change.kind === 'status' || change.kind === 'archived' || change.field === 'archive';
    if (isMove)
      return migrates && wasFinishedOrArchived(before) && after.archive !== null
        ? []
        : move(change, before, after, base, head);
    // A ledger record holds too little of a task to tell what else changed.
    return before.origin === 'ledger' || after.origin === 'ledger' ? [] : withExcerpts(change);
  });
  const notes = migrates ? ['The Brainfile board was migrated to a file per task.'] : [];
  return { changes: refined, notes };
}

function wasFinishedOrArchived({ done, archive }: BrainfileTask): boolean {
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
    const isCompletion = after.archive === LOGS && !wasFinishedOrArchived(before);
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

/** Fields whose values are short or are sets, so that a change shows them whole. */
const WHOLE_FIELDS = new Set([
  ...['subtasks', 'contract', 'state', 'type', 'effort', 'due'],
  ...['parent', 'tags', 'dependencies', 'criteria'],
]);

/** Long texts often start alike, so each is shown from the word at which they differ. */
function withExcerpts(change: TaskChange): TaskChange {
  if (change.kind !== 'detail' || WHOLE_FIELDS.has(change.field ?? '')) return change;
  const [old, now] = [change.from?.split(' ') ?? [], change.to?.split(' ') ?? []];
  let shared = 0;
  while (shared < old.length && old[shared] === now[shared]) shared++;
  const start = Math.max(shared - 1, 0);
  const excerpt = (words: string[]): string | null =>
    shorten(`${start > 0 ? '…' : ''}${words.slice(start).join(' ')}`, EXCERPT_LENGTH) || null;
  return { ...change, from: excerpt(old), to: excerpt(now) };
}
