import { readyTasks } from '../../model/index.js';
import type { Change, Claims, ListEvent, ListSummary } from '../../model/index.js';
import { commonFolder, isMarkdown } from '../../text/paths.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import type { ComparedChange } from '../compare.js';
import { entersArchive } from '../pairing/archives.js';
import { unblocked } from './dependencies.js';
import { openTasks, sectionsOf, tallyOf } from './tally.js';

/** Where a list is: its file, or its folder if its tasks are spread over files. */
export function listPath({ plan, board }: OpenBoard): string {
  const [first] = plan.paths;
  const isOneFile =
    board.tasks.every(({ at }) => at.path === first) && !board.files.some(({ task }) => task);
  if (board.isFeature && isOneFile && first) return first;
  // A key may name a file that is not there, so that it stays the same when the board moves.
  const isNoFile = isMarkdown(plan.key) && !plan.paths.includes(plan.key);
  return (isNoFile ? commonFolder(plan.paths) : plan.key) || '.';
}

/** What happened to a list as a whole, if anything. */
export function listEvent({ base, head }: BoardPair): ListEvent | null {
  if (!base?.board.tasks.length && !head?.board.tasks.length) return null;
  if (!head) return base && { kind: 'removed', from: null };
  if (!base) return { kind: head.board.archived ? 'archived' : 'added', from: null };
  const [from, to] = [listPath(base), listPath(head)];
  const hasMoved = from !== to && !head.tree.exists(from);
  const isArchived = head.board.archived === true || (hasMoved && entersArchive(from, to));
  if (isArchived && !base.board.archived) return { kind: 'archived', from };
  return hasMoved ? { kind: 'moved', from } : null;
}

export function summariseLists(
  boards: readonly BoardPair[],
  { described, tasks, claims }: ComparedChange,
): ListSummary[] {
  return boards.flatMap((pair) => {
    const open = pair.head ?? pair.base;
    const changes = [
      ...(described.get(pair)?.changes ?? []),
      ...unblocked(pair, tasks.pairs.get(pair) ?? []),
    ];
    return open ? summarise(pair, listPath(open), changes, claims.get(pair)) : [];
  });
}

function summarise(
  pair: BoardPair,
  path: string,
  changes: readonly Change[],
  { evidence, requirements }: Claims = { evidence: [], requirements: [] },
): ListSummary | [] {
  const { base, head } = pair;
  const board = (head ?? base)?.board;
  if (!board) return [];
  const event = listEvent(pair);
  const freed = changes.flatMap(({ kind, after }) => (kind === 'unblocked' && after ? after : []));
  const ready = freed.length > 0 ? readyTasks(board) : null;
  return {
    name: board.name || path,
    path,
    isFeature: board.isFeature ?? false,
    event,
    changes,
    evidence,
    requirements,
    open:
      board.isFeature && !board.archived && evidence.some(({ task }) => task.done)
        ? openTasks(board)
        : [],
    tally: tallyOf(board),
    formerTally: base && head && !base.board.partial ? tallyOf(base.board) : null,
    partial: board.partial,
    sections: event?.kind === 'added' ? sectionsOf(board) : [],
    ready: freed.filter((task) => ready?.has(task)),
    stillBlocked: freed.filter(({ state }) => state === 'blocked'),
  };
}
