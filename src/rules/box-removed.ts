import { groupBy } from '../model/index.js';
import type { Board, Rule, Task, Value } from '../model/index.js';
import { splitSymbol, stateOf } from '../text/states.js';
import { count, someOf, subject } from '../text/wording.js';

export const boxRemoved: Rule = {
  id: 'box-removed',
  description: 'Unfinished tasks have lost their boxes, and are now plain list items.',
  why: 'Nothing counts them as tasks any more, so the list looks finished.',
  severity: 'warning',
  tags: ['syntax', 'workflow'],
  examples: {
    base: { 'TODO.md': '- [ ] Write the guide\n- [ ] Choose a licence' },
    wrong: { 'TODO.md': '- «Write the guide»\n- Choose a licence' },
    right: { 'TODO.md': '- [x] Write the guide\n- [ ] Choose a licence' },
  },
  *check({ board, change }) {
    if (!change?.base || board.partial) return;
    const paired = new Set(change.pairs.map(({ before }) => before));
    const missing = change.base.tasks.filter((task) => !paired.has(task));
    const lost = lostBoxes(missing, change.base, board);
    const [first] = lost.values();
    const open = stillOpen(lost);
    if (!first || open.length === 0) return;
    const [boxes, them] = lost.size === 1 ? ['its box', 'it'] : ['their boxes', 'them'];
    const message = `${count(lost.size, 'item')} lost ${boxes}, so nothing counts ${them}. Still open: ${someOf(open.map(subject), 3)}. Put ${boxes} back.`;
    yield { at: first.at, message };
  },
};

/** The plain list item that each of these tasks has become, for those that have become one. */
export function lostBoxes(missing: readonly Task[], base: Board, head: Board): Map<Task, Value> {
  const lost = new Map<Task, Value>();
  if (missing.length === 0) return lost;
  // Striking an item through and dropping its box is a way to cancel it.
  const wordingOf = ({ text }: Value): string | null =>
    text.startsWith('~~') ? null : comparable(text);
  const items = groupBy(head.plainItems?.toReversed() ?? [], wordingOf);
  for (const old of base.plainItems ?? []) items.get(wordingOf(old) ?? '')?.pop();

  for (const task of missing) {
    const afterBox = /^[^\n\]]*\](.*)/.exec(task.text)?.[1] ?? '';
    const item = items.get(comparable(afterBox) ?? '')?.pop();
    if (item) lost.set(task, item);
  }
  return lost;
}

/** The tasks that were not ticked, and have no tick symbol in place of the box either. */
export function stillOpen(lost: ReadonlyMap<Task, Value>): Task[] {
  const hasTick = ({ text }: Value): boolean => stateOf(splitSymbol(text).symbol ?? '') === 'done';
  return [...lost].flatMap(([task, item]) => (task.done || hasTick(item) ? [] : task));
}

/**
 * An item's text for comparing: without notes in parentheses, punctuation, or a leading number,
 * which may have become the list marker.
 */
function comparable(text: string): string | null {
  return text.replace(/^\P{L}+|\([^()]*\)|[^\p{L}\p{N}]/gu, '') || null;
}
