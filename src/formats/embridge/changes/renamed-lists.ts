import { groupBy } from '../../../model/index.js';
import type { EmbridgeBoard, EmbridgeTask } from '../board.js';
import type { List } from '../parse/tree.js';

/** A task that is in both revisions. */
export interface KeptTask {
  readonly before: EmbridgeTask;
  readonly after: EmbridgeTask;
}

export function sameText(a: string | null, b: string | null): boolean {
  return a?.toLowerCase() === b?.toLowerCase();
}

/** A list is renamed if it keeps its id, or if it vanishes and a new one holds the same tasks. */
export function renamedLists(
  base: EmbridgeBoard,
  head: EmbridgeBoard,
  kept: readonly KeptTask[],
): Map<List, List> {
  const titlesOf = ({ document }: EmbridgeBoard): Set<string | undefined> =>
    new Set(document.lists.map(({ title }) => title?.toLowerCase()));
  const [oldTitles, newTitles] = [titlesOf(base), titlesOf(head)];
  const [oldIds, newIds] = [base.document.listIds, head.document.listIds];
  const byId = new Map([...newIds].map(([list, { text }]) => [text, list]));
  const leaving = groupBy(kept, ({ before }) => before.item.list);
  const arriving = groupBy(kept, ({ after }) => after.item.list);

  const byTasks = (list: List): List | undefined => {
    const tasks = leaving.get(list) ?? [];
    const successor = tasks[0]?.after.item.list;
    if (!successor || (oldIds.has(list) && newIds.has(successor))) return undefined;
    if (newTitles.has(list.title?.toLowerCase()) || oldTitles.has(successor.title?.toLowerCase())) {
      return undefined;
    }
    const holdsAll = tasks.every(({ after }) => after.item.list === successor);
    return holdsAll && arriving.get(successor)?.length === tasks.length ? successor : undefined;
  };

  const renamed = new Map<List, List>();
  for (const list of base.document.lists) {
    const successor = byId.get(oldIds.get(list)?.text ?? '') ?? byTasks(list);
    if (successor && !sameText(list.title, successor.title)) renamed.set(list, successor);
  }
  return renamed;
}
