import type { Rule } from '../../../model/index.js';
import { count, someOf, subject } from '../../../text/wording.js';
import type { OpenSpecBoard } from '../board.js';
import { activeChange, archivedChange } from './examples.js';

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
    const open = board.tasks.filter(({ done, unreadable }) => !done && !unreadable);
    const [first] = open;
    if (!first) return;
    const message = `This change is archived with ${count(open.length, 'open task')}: ${someOf(open.map(subject), 3)}. Tick what is done, and move the rest to a new change.`;
    yield { at: first.at, message };
  },
};
