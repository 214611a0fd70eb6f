import { tasksByKey, unique, type Rule } from '../../../model/index.js';
import { quote, someOf, subject } from '../../../text/wording.js';
import { isLive, type AtriumBoard } from '../board.js';
import { lacksStep, movesOf, type Move } from './moves.js';
import { atriumTask } from './examples.js';

const STARTED = 'Status changed to IN PROGRESS by Agent';
const SUBMITTED = 'Status changed to REVIEW by Agent';
const ACCEPTED = 'Task marked as DONE by maintainer';
const TESTED = { e2e_status: 'passing' };
const LINKED = { github_branch: 'work/feat-login-001' };
const IN_PROGRESS = atriumTask({ fields: { status: 'in_progress' } });

export const skippedReview: Rule<AtriumBoard> = {
  id: 'atrium/skipped-review',
  description: 'A task becomes done without having been in review.',
  why: 'Atrium asks for a branch and passing tests only on the way into review, so this avoids both.',
  severity: 'warning',
  tags: ['workflow'],
  examples: {
    base: IN_PROGRESS,
    wrong: atriumTask({ fields: { status: '«done»' }, log: [ACCEPTED] }),
    right: atriumTask({ fields: { status: 'done' }, log: [SUBMITTED, ACCEPTED] }),
  },
  *check({ change }) {
    for (const move of movesOf(change)) {
      const { task, from, to, at } = move;
      if (to !== 'done' || from === 'review' || !lacksStep(move, 'review')) continue;
      const message = `${subject(task)} became done without going through review. Move it to review first.`;
      yield { task, at, message };
    }
  },
};

export const skippedTodo: Rule<AtriumBoard> = {
  id: 'atrium/skipped-todo',
  description: 'Work starts on a draft.',
  why: 'A draft is still being written. A person says that it is ready by moving it to todo.',
  severity: 'notice',
  tags: ['workflow'],
  examples: {
    base: atriumTask({ fields: { status: 'draft' } }),
    wrong: atriumTask({ fields: { status: '«in_progress»' }, log: [STARTED] }),
    right: atriumTask({
      fields: { status: 'in_progress' },
      log: ['Status changed from draft to todo by maintainer', STARTED],
    }),
  },
  *check({ change }) {
    for (const move of movesOf(change)) {
      const { task, from, to, at } = move;
      if (from !== 'draft' || to === 'todo' || !lacksStep(move, 'todo')) continue;
      const message = `${subject(task)} went from draft to ${to} without going through todo. Have a person move it to todo first.`;
      yield { task, at, message };
    }
  },
};

/**
 * Whether a move into review is one that Atrium checks. It does not check a finished task that goes
 * back, or a task with the exempting tag.
 */
function entersReview({ task, from, to }: Move, exemption: string): boolean {
  return to === 'review' && from !== 'done' && !task.tags.includes(exemption);
}

export const reviewWithoutLink: Rule<AtriumBoard> = {
  id: 'atrium/review-without-link',
  description: 'A task enters review with no pull request, and no branch named after it.',
  why: 'The reviewer cannot find the code. Atrium itself refuses this move.',
  severity: 'warning',
  tags: ['workflow'],
  examples: {
    base: IN_PROGRESS,
    wrong: atriumTask({ fields: { status: '«review»', ...TESTED }, log: [SUBMITTED] }),
    right: atriumTask({
      fields: { status: 'review', ...TESTED, ...LINKED },
      log: [SUBMITTED],
    }),
  },
  *check({ change }) {
    for (const { task, at } of movesOf(change).filter((move) => entersReview(move, 'no-code'))) {
      const { branch, pullRequest } = task.record;
      if (pullRequest !== null || branch?.toLowerCase().includes(task.key.toLowerCase())) continue;
      const found = branch === null ? 'no branch' : `a branch, ${quote(branch)}, that lacks its id`;
      const message = `${subject(task)} entered review with ${found}. Set github_pr_url, set github_branch to a name that contains the id, or tag it no-code.`;
      yield { task, at, message };
    }
  },
};

export const reviewWithoutTests: Rule<AtriumBoard> = {
  id: 'atrium/review-without-tests',
  description: 'A task enters review while its end-to-end tests are not passing.',
  why: 'The work is not ready for a reviewer. Atrium itself refuses this move.',
  severity: 'warning',
  tags: ['workflow'],
  examples: {
    base: IN_PROGRESS,
    wrong: atriumTask({
      fields: { status: 'review', ...LINKED, e2e_status: '«failing»' },
      log: [SUBMITTED],
    }),
    right: atriumTask({ fields: { status: 'review', ...LINKED, ...TESTED }, log: [SUBMITTED] }),
  },
  *check({ change }) {
    for (const { task, at } of movesOf(change).filter((move) => entersReview(move, 'no-e2e'))) {
      const { testStatus } = task.record;
      if (testStatus?.text === 'passing') continue;
      const found = testStatus ? `e2e_status ${quote(testStatus.text)}` : 'no e2e_status';
      const message = `${subject(task)} entered review with ${found}. Run its tests until that is passing, or tag it no-e2e.`;
      yield { task, at: testStatus?.at ?? at, message };
    }
  },
};

const WAITING = { title: 'Log out', depends_on: '[feat-login-001]' };
const logout = (status: string, ...log: string[]): Record<string, string> =>
  atriumTask({ name: 'feat-logout-002', fields: { ...WAITING, status }, log });

export const startedWhileBlocked: Rule<AtriumBoard> = {
  id: 'atrium/started-while-blocked',
  description: 'Work starts on a task while one that it depends on is not done.',
  why: 'It builds on work that may still change.',
  severity: 'notice',
  tags: ['workflow'],
  examples: {
    given: atriumTask(),
    base: logout('todo'),
    wrong: logout('«in_progress»', STARTED),
    right: logout('todo'),
  },
  *check({ board, change }) {
    const byKey = tasksByKey(board.tasks);
    for (const { task, from, to, at } of movesOf(change)) {
      // An answered question resumes work that had already started.
      if (to !== 'in_progress' || from === 'waiting_input') continue;
      const dependencies = unique(task.dependencies.map(({ key }) => byKey.get(key) ?? null));
      const open = dependencies.filter(isLive).filter((other) => !other.done && other !== task);
      if (open.length === 0) continue;
      const [verb, them] = open.length === 1 ? ['is', 'it'] : ['are', 'them'];
      const message = `${subject(task)} was started, but ${someOf(open.map(subject), 5)} ${verb} not done. Finish or unlink ${them} first.`;
      yield { task, at, message };
    }
  },
};
