import { groupBy } from '../../model/index.js';
import type { EmbridgeBoard } from './board.js';
import type { List } from './syntax/tree.js';
import type { EmbridgeTask } from './tasks.js';

/** A task that is in both revisions. */
export interface Kept {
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
  kept: readonly Kept[],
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
    const heir = tasks[0]?.after.item.list;
    if (!heir || (oldIds.has(list) && newIds.has(heir))) return undefined;
    if (newTitles.has(list.title?.toLowerCase()) || oldTitles.has(heir.title?.toLowerCase())) {
      return undefined;
    }
    const holdsAll = tasks.every(({ after }) => after.item.list === heir);
    return holdsAll && arriving.get(heir)?.length === tasks.length ? heir : undefined;
  };

  const renamed = new Map<List, List>();
  for (const list of base.document.lists) {
    const heir = byId.get(oldIds.get(list)?.text ?? '') ?? byTasks(list);
    if (heir && !sameText(list.title, heir.title)) renamed.set(list, heir);
  }
  return renamed;
}
