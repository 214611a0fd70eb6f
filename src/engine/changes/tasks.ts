import { hasKnownStatus, ownLinesReader, statusKey, tasksByKey } from '../../model/index.js';
import type { Change, Task, TaskPair } from '../../model/index.js';
import { lostBoxes, stillOpen } from '../../rules/box-removed.js';
import { repeatedTasks } from '../../rules/copies.js';
import { collapseSpaces, count } from '../../text/wording.js';
import { withoutFormatting } from '../../text/words.js';
import { baseInFormat } from '../boards/touched.js';
import type { BoardPair } from '../boards/touched.js';
import { movesToArchive } from '../pairing/archives.js';
import type { PairedTasks } from '../pairing/index.js';
import { replacingIds, wordingOf } from '../pairing/titles.js';
import { descriptionChange, type LinesOf } from './description.js';
import { listEvent, listPath } from './lists.js';
import { valueDifferences, type ValueContext } from './values.js';

const VALUES = ['rating', 'priority', 'assignee'] as const;

/** What happened to the tasks of one board, with values as written. */
export interface BoardChanges {
  readonly changes: readonly Change[];
  readonly notes: readonly string[];
}

interface DifferenceContext extends ValueContext {
  /** The tasks that this board had at the base. Any other comes from another board. */
  readonly own: ReadonlySet<Task>;
  /** Every task on the board is finished. */
  readonly isFinished: boolean;
  /** The change archives the whole board. */
  readonly isArchived: boolean;
  /** For the base, and for the head. */
  readonly lines: readonly [LinesOf, LinesOf];
}

export async function describeChanges(board: BoardPair, tasks: PairedTasks): Promise<BoardChanges> {
  const { format, base, head } = board;
  const pairs = tasks.pairs.get(board) ?? [];
  const context = contextOf(board, tasks);
  const copies = copiesOf(board, tasks);
  const changes = pairs.flatMap(({ before, after }) => {
    if (before && after) return differences(before, after, context);
    const task = after ?? before;
    if (!task || after?.unreadable) return [];
    const [from, to] = [before?.status?.text ?? null, after?.status?.text ?? null];
    const kind = after ? 'added' : 'removed';
    return { kind, before, after, from, to, at: task.at, isCopy: copies.has(task) } as const;
  });
  // A format can judge only tasks of its own type.
  const isOwn = ({ before }: TaskPair): boolean =>
    !before || tasks.formerFormats.get(before) === format;
  const own = changes.filter(isOwn);
  const converted = changes.filter((change) => !isOwn(change) && holdsAcrossFormats(change));
  const isComparable = head?.parsed === true && base?.parsed !== false;
  const refined = isComparable
    ? (await format.load.changes?.())?.refineChanges(own, {
        base: baseInFormat(board),
        head: head.board,
        pairs: pairs.filter(isOwn),
      })
    : undefined;
  return {
    changes: [...(refined?.changes ?? own), ...converted],
    notes: [...(refined?.notes ?? []), ...unreadNotes(board), ...unboxedNotes(board, tasks)],
  };
}

/**
 * The entries of each task that is written twice in either revision and stays on the list. Adding
 * or removing one of them only adds or removes a copy.
 */
function copiesOf({ base, head }: BoardPair, { origins, successors }: PairedTasks): Set<Task> {
  const repeated = [base, head].flatMap((side) => repeatedTasks(side?.board.tasks ?? []));
  const stays = (task: Task): boolean => origins.has(task) || successors.has(task);
  return new Set(repeated.filter((entries) => entries.some(stays)).flat());
}

/**
 * Whether a change is real for a task that moves to another format. Formats use different words for
 * one state, and each reads values that the other does not.
 */
function holdsAcrossFormats({ kind, before, after, from, to }: Change): boolean {
  if (kind === 'status' && before?.state === after?.state) return false;
  return kind === 'archived' || kind === 'removed' || (from !== null && to !== null);
}

function unreadNotes({ base, head }: BoardPair): string[] {
  if (!base || !head || (!base.board.partial && !head.board.partial)) return [];
  const [when, unknown] = head.board.partial ? ['', 'removed'] : [' before this change', 'added'];
  const place = head.plan.key === '' ? 'the board' : listPath(head);
  return [`Part of ${place} could not be read${when}, so ${unknown} tasks are not listed.`];
}

/**
 * A note on finished items that lose their checkboxes. No rule reports them, so the lower count
 * would otherwise be unexplained.
 */
function unboxedNotes({ base, head }: BoardPair, { successors }: PairedTasks): string[] {
  if (!base || !head || head.board.partial) return [];
  const missing = base.board.tasks.filter((task) => !successors.has(task));
  const lost = lostBoxes(missing, base.board, head.board);
  if (lost.size === 0 || stillOpen(lost).length > 0) return [];
  const items = `${count(lost.size, 'finished item')} in ${listPath(head)}`;
  return [
    `${items} no longer ${lost.size === 1 ? 'has a box, and is' : 'have a box, and are'} not counted.`,
  ];
}

function contextOf(board: BoardPair, { successors }: PairedTasks): DifferenceContext {
  const { base, head } = board;
  const byKey = tasksByKey(base?.board.tasks ?? []);
  return {
    successors,
    currentKey(key) {
      const target = byKey.get(key);
      return (target && successors.get(target)?.key) ?? key;
    },
    isPartial: [base, head].some((side) => side?.board.partial),
    isArchived: listEvent(board)?.kind === 'archived',
    own: new Set(base?.board.tasks),
    lines: [ownLinesReader(base?.board.tasks ?? []), ownLinesReader(head?.board.tasks ?? [])],
    isFinished: head?.board.tasks.every((task) => (task.owner ?? task).done) ?? false,
  };
}

function differences(before: Task, after: Task, context: DifferenceContext): Change[] {
  if (!hasKnownStatus(before) || !hasKnownStatus(after)) return [];
  const changes: Change[] = [];
  const compare = (
    what: Pick<Change, 'kind' | 'field'>,
    read: (task: Task) => string | null | undefined,
    at = after.at,
  ): void => {
    const [from, to] = [read(before) ?? null, read(after) ?? null];
    if (from !== to) changes.push({ ...what, before, after, from, to, at });
  };

  if (statusKey(before) !== statusKey(after)) {
    compare({ kind: 'status' }, (task) => task.status?.text, after.status?.at);
  }
  if (before.unreadable || after.unreadable) return changes;
  for (const kind of VALUES) compare({ kind }, (task) => task[kind]?.text, after[kind]?.at);
  if (before.key !== after.key) compare({ kind: 'renamed', field: 'id' }, (task) => task.id?.text);
  if (isRetitled(before, after, context)) {
    compare({ kind: 'renamed', field: 'title' }, (task) => collapseSpaces(task.title));
  }

  if (after.archive !== null && after.archive !== before.archive) {
    compare({ kind: 'archived' }, (task) => task.archive);
  } else if (context.isArchived || !context.own.has(before)) {
    const isArchiving = context.isArchived || context.isFinished || movesToArchive(before, after);
    const what = isArchiving
      ? ({ kind: 'archived' } as const)
      : ({ kind: 'renamed', field: 'path' } as const);
    compare(what, (task) => task.at.path);
  } else {
    compare({ kind: 'detail', field: 'archive' }, (task) => task.archive);
  }
  for (const difference of valueDifferences(before, after, context)) {
    changes.push({ kind: 'detail', before, after, at: after.at, ...difference });
  }
  return changes.concat(descriptionChange([before, after], context.lines, changes));
}

/**
 * Other formatting makes no new title. Nor does a commit hash that is appended as the task is ticked,
 * or an id in the title that follows its task to a new number.
 */
function isRetitled(before: Task, after: Task, context: ValueContext): boolean {
  if (before.title === after.title) return false;
  const formers = [
    withoutFormatting(before.title),
    replacingIds(before, (id) => context.currentKey(id)),
  ];
  return !formers.includes(withoutFormatting(after.title)) && !formers.includes(wordingOf(after));
}
