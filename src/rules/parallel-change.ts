import { groupBy, newAssignees, workOn, type Rule } from '../model/index.js';
import { quote, someOf, subject } from '../text/wording.js';
import { clashesWith, type Clash } from './clashes.js';
import { freeIdsFor, type FreeId } from './free-ids.js';
import { foldIfMany, statusPlace, type TaskProblem } from './many-tasks.js';

const MOST_OTHERS_NAMED = 3;
const ADVICE = {
  id: 'Whichever is merged second needs another id',
  work: 'Agree which change does the work',
};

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
      const byTask = groupBy(ofKind, ({ task }) => task).values();
      for (const [others, tasks] of groupBy(byTask, namesOfOthers)) {
        const problems = tasks.flatMap((same) =>
          kind === 'id' ? idProblem(same, freeId) : workProblem(same),
        );
        const cause = kind === 'id' ? 'are the ids of other tasks' : 'are also claimed or finished';
        yield* foldIfMany(problems, (names) => `${names} ${cause} in ${others}. ${ADVICE[kind]}.`);
      }
    }
  },
};

function namesOfOthers(clashes: readonly Clash[]): string {
  const names = clashes.map(({ other }) => other);
  return someOf(names, MOST_OTHERS_NAMED);
}

function idProblem(clashes: readonly Clash[], freeId: FreeId): TaskProblem | [] {
  const task = clashes[0]?.task;
  if (!task?.id) return [];
  const uses = clashes.map(
    ({ other, theirs }) => `${quote(theirs.after?.title ?? '')} in ${other}`,
  );
  const offer = freeId(task.id.text);
  return {
    task,
    at: task.id.at,
    message: `${subject(task)} is also the id of ${someOf(uses, MOST_OTHERS_NAMED)}. ${ADVICE.id}${offer ? `: ${offer} is free` : ''}.`,
  };
}

function workProblem(clashes: readonly Clash[]): TaskProblem | [] {
  const task = clashes[0]?.task;
  if (!task) return [];
  const works = clashes.map(({ other, theirs }) => {
    const assignee = newAssignees(theirs).length > 0 && theirs.after?.assignee?.text;
    const claimed = assignee ? `claimed for ${quote(assignee)}` : 'claimed';
    return `${workOn(theirs) === 'finished' ? 'finished' : claimed} in ${other}`;
  });
  return {
    task,
    at: statusPlace(task),
    message: `${subject(task)} is also ${someOf(works, MOST_OTHERS_NAMED)}. ${ADVICE.work}.`,
  };
}
