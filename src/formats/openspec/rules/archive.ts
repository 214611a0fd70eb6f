import type { Rule, Task } from '../../../model/index.js';
import { count, someOf, subject } from '../../../text/wording.js';
import type { OpenSpecBoard } from '../board.js';
import { activeChange, archivedChange } from './examples.js';

/** A last step such as "Archive this change" or "Sync or archive the delta". It cannot be ticked beforehand. */
const ARCHIVES_THE_CHANGE =
  /(?:openspec[ :-]|opsx:)archive|\barchive\W*(?:$|(?:th(?:e|is) )?(?:openspec )?(?:change|delta|proposal)\b(?! ?log))/i;

/** The open tasks, apart from a step that says to archive the change. */
function openWork(tasks: readonly Task[]): Task[] {
  return tasks.filter(
    ({ done, state, unreadable, title }) =>
      !done && state !== 'dropped' && !unreadable && !ARCHIVES_THE_CHANGE.test(title),
  );
}

export const activeAndArchived: Rule<OpenSpecBoard> = {
  id: 'openspec/active-and-archived',
  description: 'A change is both active and in the archive, with the same tasks.',
  why: 'OpenSpec lists the change as still to do, and it may be applied or archived a second time.',
  severity: 'error',
  tags: ['project'],
  examples: {
    given: archivedChange('- [x] 1.1 Add the table'),
    wrong: activeChange('«- [x] 1.1 Add the table»'),
    right: {},
  },
  *check({ board: { archivedCopy, tasks } }) {
    const [first] = tasks;
    if (archivedCopy === null || !first) return;
    const message = `This change is also in the archive, as ${archivedCopy}, so OpenSpec still lists it as active. Delete one of the two folders.`;
    yield { at: first.at, value: archivedCopy, message };
  },
};

export const archivedUnfinished: Rule<OpenSpecBoard> = {
  id: 'openspec/archived-unfinished',
  description: 'A change is archived with open tasks.',
  why: 'Nobody looks for work in the archive, and the specifications now say that it is built.',
  severity: 'warning',
  tags: ['workflow'],
  examples: {
    base: {},
    wrong: archivedChange('- [x] 1.1 Add the table', '«- [ ] 1.2 Write the migration»'),
    right: archivedChange('- [x] 1.1 Add the table', '- [x] 1.2 Write the migration'),
  },
  *check({ board, change }) {
    if (!board.archived || !change || change.base?.archived) return;
    const open = openWork(board.tasks);
    const [first] = open;
    if (!first) return;
    const message = `This change is archived with ${count(open.length, 'open task')}: ${someOf(open.map(subject), 3)}. Tick what is done, and move the rest to a new change.`;
    yield { at: first.at, message };
  },
};

export const completeNotArchived: Rule<OpenSpecBoard> = {
  id: 'openspec/complete-not-archived',
  description: 'Every task of a change is done, and the change is not archived.',
  why: 'The specifications get its deltas only when it is archived, so until then they describe the old behaviour. Turn this on if your team archives in the pull request that finishes a change.',
  severity: 'off',
  tags: ['workflow'],
  examples: {
    wrong: activeChange('«- [x] 1.1 Add the table»', '- [ ] 1.2 Archive this change'),
    right: archivedChange('- [x] 1.1 Add the table', '- [ ] 1.2 Archive this change'),
  },
  *check({ board: { archived, archivedCopy, partial, tasks, name } }) {
    const last = tasks.findLast(({ done }) => done);
    if (archived || archivedCopy !== null || partial || !last || openWork(tasks).length > 0) return;
    const message = `This change is complete, and still active. Archive it: openspec archive ${name}`;
    yield { at: last.at, message };
  },
};
