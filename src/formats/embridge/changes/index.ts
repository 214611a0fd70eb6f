import {
  groupBy,
  statusPlace,
  type Change,
  type Comparison,
  type TaskPair,
} from '../../../model/index.js';
import { quote } from '../../../text/wording.js';
import type { EmbridgeBoard, EmbridgeTask } from '../board.js';
import { renamedLists, sameText, type KeptTask } from './renamed-lists.js';
import type { List } from '../parse/tree.js';

type TaskChange = Change<EmbridgeTask>;

/** Reports a move to another list only for the task that moved itself, and words a change of status. */
export function refineChanges(
  changes: readonly TaskChange[],
  { base, head, pairs }: Comparison<EmbridgeBoard> & { readonly head: EmbridgeBoard },
): { changes: readonly TaskChange[]; notes: readonly string[] } {
  const kept = pairs.filter(isKept);
  const successors = new Map(kept.map(({ before, after }) => [before, after]));
  const renamed = base ? renamedLists(base, head, kept) : new Map<List, List>();

  // In a partly read file, a task may seem to have moved only because its heading is hidden.
  const knowsPlaces = !head.partial && !base?.partial;

  const progress = (pair: KeptTask): TaskChange[] => {
    const { before, after } = pair;
    const keepsParent =
      !knowsPlaces ||
      (before.owner && after.owner
        ? successors.get(before.owner) === after.owner || before.owner.title === after.owner.title
        : before.owner === after.owner);
    const keepsList =
      !knowsPlaces ||
      sameText(before.group, after.group) ||
      renamed.get(before.item.list) === after.item.list;
    // A subtask that goes along with its parent has not moved itself.
    const stays = keepsList || (after.owner !== null && keepsParent);
    const isSameStatus =
      before.status?.key === after.status?.key ||
      (stays && before.done === after.done && goesByList(before) && goesByList(after));
    return [
      ...(isSameStatus ? [] : [statusChange(pair)]),
      ...(isSameStatus && !stays ? [listChange(pair)] : []),
    ];
  };

  const found = groupBy(changes.filter(isWorthReporting), ({ before, after }) => after ?? before);
  const refined = pairs.flatMap((pair) => {
    const task = pair.after ?? pair.before;
    const own = (task && found.get(task)) ?? [];
    return isKept(pair) ? [...progress(pair), ...own.filter(({ kind }) => kind !== 'status')] : own;
  });
  const notes = [...renamed].flatMap(([{ title: from }, { title: to }]) =>
    from === null || to === null
      ? []
      : `${head.file.path}: the list ${quote(from)} is now called ${quote(to)}.`,
  );
  return { changes: refined, notes };
}

/**
 * Whether the task was read as Embridge in both revisions. It may have come from a file of another
 * format.
 */
function isKept(pair: TaskPair<EmbridgeTask>): pair is KeptTask {
  return [pair.before, pair.after].every((task) => task && 'item' in task && !task.unreadable);
}

function isWorthReporting({ kind, field, from, before, after }: TaskChange): boolean {
  // Tools give ids to tasks that have none whenever they write the file.
  if (kind === 'renamed' && field === 'id') return from !== null;
  if (kind === 'removed') return !before?.unreadable;
  const isFromOtherFormat = before !== null && after !== null && !('item' in before);
  if (kind === 'status') return before?.done !== after?.done;
  return kind !== 'detail' || !isFromOtherFormat;
}

function goesByList({ stage, group }: EmbridgeTask): boolean {
  return stage === group;
}

/** Shows what changed: the stage (`Doing → Done`), the checkbox (`open → done`), or else the status. */
function statusChange({ before, after }: KeptTask): TaskChange {
  const word = (task: EmbridgeTask): string | null => {
    if (before.done === after.done) return task.stage;
    if (sameText(before.stage, after.stage)) return task.done ? 'done' : 'open';
    return task.status?.text ?? null;
  };
  const at = statusPlace(after);
  return { kind: 'status', before, after, from: word(before), to: word(after), at };
}

function listChange({ before, after }: KeptTask): TaskChange {
  const [from, to] = [before.group, after.group];
  return { kind: 'detail', field: 'list', before, after, from, to, at: after.at };
}
