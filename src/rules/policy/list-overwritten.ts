import type { Rule } from '../../model/index.js';
import { quote, someOf, subject } from '../../text/wording.js';
import { isUnfinished, outermost, removalPlaces, removedUnfinished } from './removals.js';

const FEWEST_REMOVED = 3;
const PLAN = ['- [ ] Take payments', '- [ ] Send invoices', '- [ ] Print labels'];

export const listOverwritten: Rule = {
  id: 'policy/list-overwritten',
  description:
    'Three or more unfinished tasks, and over half of them, vanish from a list that stays.',
  why: 'An agent that means to add its own plan often writes over the whole file instead.',
  severity: 'warning',
  tags: ['workflow', 'agents'],
  summarises: 'policy/task-removed',
  examples: {
    base: { 'ROADMAP.md': PLAN.join('\n') },
    wrong: { 'ROADMAP.md': '«- [ ] Choose a font»' },
    right: { 'ROADMAP.md': [...PLAN, '- [ ] Choose a font'].join('\n') },
  },
  *check({ board, change }) {
    if (!change?.base || change.deletesBoard) return;
    const removed = removedUnfinished(change);
    const [first] = removed;
    const planned = change.base.tasks.filter(isUnfinished).length;
    if (!first || removed.length < FEWEST_REMOVED || removed.length * 2 <= planned) return;
    const names = outermost(removed).map((task) => (task.id ? subject(task) : quote(task.title)));
    const share =
      removed.length === planned ? `All ${planned}` : `${removed.length} of the ${planned}`;
    yield {
      at: removalPlaces(board)(first),
      message: `${share} unfinished tasks of this list are gone: ${someOf(names, 3)}. Restore them if the list was written over by mistake.`,
    };
  },
};
