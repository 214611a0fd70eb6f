import { outermost, unique, type Rule, type Task } from '../../model/index.js';
import { someOf, subject } from '../../text/wording.js';
import { isUnfinished, removalPlaces, removedUnfinished } from './removals.js';

const FEWEST_REMOVED = 3;
/** `26-01: TBD` only holds a place for work that is not planned yet. */
const PLACEHOLDER = /^\P{L}*(?:TBD|TBA|TODO)\W*$/iu;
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
    const removed = removedUnfinished(board, change).filter(isPlanned);
    const [first] = removed;
    const planned = change.base.tasks.filter(isPlanned).length;
    if (!first || removed.length < FEWEST_REMOVED || removed.length * 2 <= planned) return;
    const names = unique([...outermost(removed), ...removed]).map(subject);
    const share =
      removed.length === planned ? `All ${planned}` : `${removed.length} of the ${planned}`;
    yield {
      at: removalPlaces(board)(first),
      message: `${share} unfinished tasks of this list are gone: ${someOf(names, 3)}. Restore them if the list was written over by mistake.`,
    };
  },
};

function isPlanned(task: Task): boolean {
  return isUnfinished(task) && !task.draft && !PLACEHOLDER.test(task.title);
}
