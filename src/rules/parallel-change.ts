import {
  groupBy,
  newAssignees,
  statusPlace,
  workOn,
  type Problem,
  type Rule,
  type Task,
} from '../model/index.js';
import { quote, someOf, subject } from '../text/wording.js';
import { clashesWith, type Clash } from './clashes.js';
import { freeIdsFor, type FreeId } from './free-ids.js';
import { idPlace } from './ids.js';
import { foldIfMany } from './many-tasks.js';

const MOST_OTHERS_NAMED = 3;
const AGREE = 'Agree which change does the work.';

const todo = (...items: string[]): Record<string, string> => ({
  'TODO.md': items.map((item) => `- ${item}`).join('\n'),
});

export const parallelChange: Rule = {
  id: 'parallel-change',
  description:
    'Another open pull request adds the same id or number for something else, or claims or finishes the same task.',
  why: 'Each looks clean until one is merged, and by then the work has been done twice. This rule never fails the check.',
  severity: 'warning',
  tags: ['ids', 'workflow'],
  neverBlocks: true,
  examples: {
    base: todo('[ ] T001 Log in', '[ ] T002 Log out'),
    other: todo('[x] T001 Log in', '[ ] T002 Log out', '[ ] T003 Pay'),
    wrong: todo('«[x]» T001 Log in', '[ ] T002 Log out', '[ ] «T003» Search'),
    right: todo('[ ] T001 Log in', '[x] T002 Log out', '[ ] T004 Search'),
  },
  *check({ board, change }) {
    if (!change || change.others.length === 0) return;
    const freeId = freeIdsFor({ board, change });
    const clashes = change.others.flatMap((other) => clashesWith(other, change.pairs));
    for (const [kind, ofKind] of groupBy(clashes, ({ kind }) => kind)) {
      // A task gets one finding, however many other changes it clashes with.
      const byTask = groupBy(ofKind, ({ task }) => task);
      const byOthers = groupBy(byTask, ([, own]) => eachOf(own, ({ other }) => other));
      for (const [others, tasks] of byOthers) {
        yield* kind === 'id' ? idProblems(tasks, others, freeId) : workProblems(tasks, others);
      }
    }
  },
};

/** Tasks that clash with the same other changes, each with its clashes. */
type ClashingTasks = readonly (readonly [Task, readonly Clash[]])[];

function eachOf(clashes: readonly Clash[], describe: (clash: Clash) => string): string {
  return someOf(clashes.map(describe), MOST_OTHERS_NAMED);
}

function idProblems(tasks: ClashingTasks, others: string, freeId: FreeId): readonly Problem[] {
  const offers = tasks.map(([{ id }]) => id && freeId(id.text));
  const problems = tasks.map(([task, clashes], index) => {
    const uses = eachOf(
      clashes,
      ({ other, theirs }) => `${quote(theirs.after?.title ?? '')} in ${other}`,
    );
    const offer = offers[index] ? `: ${offers[index]} is free` : '';
    const message = `${subject(task)} is also the id of ${uses}. Whichever is merged second needs another id${offer}.`;
    return { task, at: idPlace(task), message };
  });
  const from = offers[0] ? `, from ${offers[0]} on` : '';
  return foldIfMany(
    problems,
    (names) =>
      `${names} are the ids of other tasks in ${others}. Whichever is merged second needs other ids${from}.`,
  );
}

function workProblems(tasks: ClashingTasks, others: string): readonly Problem[] {
  const problems = tasks.map(([task, clashes]) => {
    const message = `${subject(task)} is also ${eachOf(clashes, describeWork)}. ${AGREE}`;
    return { task, at: statusPlace(task), message };
  });
  return foldIfMany(
    problems,
    (names) => `${names} are also claimed or finished in ${others}. ${AGREE}`,
  );
}

function describeWork({ other, theirs }: Clash): string {
  if (workOn(theirs) === 'finished') return `finished in ${other}`;
  const assignee = newAssignees(theirs).length > 0 && theirs.after?.assignee?.text;
  return assignee ? `claimed for ${quote(assignee)} in ${other}` : `claimed in ${other}`;
}
