import { statusKey, unique } from '../../model/index.js';
import type { Change, Task, TaskPair } from '../../model/index.js';
import { collapseSpaces } from '../../text/wording.js';
import type { BoardPair } from './boards.js';
import { isInArchive } from './tasks.js';

const VALUES = ['rating', 'priority', 'assignee'] as const;

/** What happened to the tasks of one board, with values as written. */
export interface BoardChanges {
  readonly changes: readonly Change[];
  readonly notes: readonly string[];
}

export async function describeChanges(
  { format, base, head }: BoardPair,
  pairs: readonly TaskPair[],
): Promise<BoardChanges> {
  const own = new Set(base?.board.tasks);
  const changes = pairs.flatMap(({ before, after }) => {
    if (before && after) return differences(before, after, !own.has(before));
    const task = after ?? before;
    if (!task || after?.unreadable) return [];
    const [from, to] = [before?.status?.text ?? null, after?.status?.text ?? null];
    return { kind: after ? 'added' : 'removed', before, after, from, to, at: task.at } as const;
  });
  const isComparable = head?.parsed === true && base?.parsed !== false;
  const refined = isComparable
    ? (await format.load.changes?.())?.refineChanges(changes, {
        base: base?.board ?? null,
        head: head.board,
        pairs,
      })
    : undefined;
  return { changes: refined?.changes ?? changes, notes: refined?.notes ?? [] };
}

function differences(before: Task, after: Task, isFromElsewhere: boolean): Change[] {
  if (before.unreadable || after.unreadable) return [];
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
  for (const kind of VALUES) compare({ kind }, (task) => task[kind]?.text, after[kind]?.at);
  if (before.key !== after.key) compare({ kind: 'renamed', field: 'id' }, (task) => task.id?.text);
  if (before.title !== after.title) {
    compare({ kind: 'renamed', field: 'title' }, (task) => collapseSpaces(task.title));
  }

  if (after.archive !== null && after.archive !== before.archive) {
    compare({ kind: 'archived' }, (task) => task.archive);
  } else if (isFromElsewhere) {
    const isPutAway = (after.owner ?? after).done || isInArchive(after);
    const what = isPutAway
      ? ({ kind: 'archived' } as const)
      : ({ kind: 'renamed', field: 'path' } as const);
    compare(what, (task) => task.at.path);
  } else {
    compare({ kind: 'detail', field: 'archive' }, (task) => task.archive);
  }
  for (const field of unique([...before.fields.keys(), ...after.fields.keys()])) {
    compare({ kind: 'detail', field }, (task) => task.fields.get(field));
  }
  return changes;
}
