import { isOpen, statusLabel, statusPlace, unique } from '../../model/index.js';
import type { ChangeContext, Problem, Rule, Task } from '../../model/index.js';
import { count, shorten, someOf, subject } from '../../text/wording.js';
import { takenTasks } from './task-taken.js';

const CODE = { 'src/login.ts': 'export const form = {};' };
const MOST_NAMED = 3;

/** Why an open task looks finished: the change names it, or adds these files of it. */
interface Sign {
  readonly task: Task;
  readonly source?: string;
  readonly paths?: readonly string[];
}

export const taskLeftOpen: Rule = {
  id: 'policy/task-left-open',
  description:
    'A task stays open, although the change names it, closes its issue or adds the file that it asks for.',
  why: 'The work ships and the board still offers it, so someone may do it again.',
  severity: 'notice',
  tags: ['workflow'],
  examples: {
    title: 'Add the form (T001)',
    base: { 'TODO.md': '- [ ] T001 Log in' },
    wrong: { 'TODO.md': '- «[ ]» T001 Log in', ...CODE },
    right: { 'TODO.md': '- [x] T001 Log in', ...CODE },
  },
  check({ board, change }) {
    if (!change || board.archived) return [];
    const taken = new Set(takenTasks(change).map(({ task }) => task));
    const signs = signsIn(change).filter(({ task }) => {
      const upstream = change.upstreamTasks.get(task);
      return isLeftOpen(task) && !taken.has(task) && (!upstream || isLeftOpen(upstream.after));
    });
    const [first] = signs;
    return first ? [problemOf(first.task, signs)] : [];
  },
};

/** A task in review is not left open: that is the right status while its pull request is open. */
function isLeftOpen(task: Task | null): boolean {
  return task !== null && isOpen(task) && task.state !== 'review' && task.status !== null;
}

function signsIn({ pairs, mentions, evidence }: ChangeContext): Sign[] {
  // A change that files a task, or ticks only some of its criteria, means to leave it open.
  const ticked = (task: Task): number =>
    task.criteria?.filter(({ checked }) => checked).length ?? 0;
  const isPartlyMet = (before: Task, after: Task): boolean =>
    ticked(after) > ticked(before) && ticked(after) < (after.criteria?.length ?? 0);
  const meantOpen = new Set(
    pairs.flatMap(({ before, after }) =>
      after && (!before || isPartlyMet(before, after)) ? after : [],
    ),
  );
  const named = mentions.filter(({ task }) => !meantOpen.has(task));
  const built = evidence.map(({ task, files }) => ({
    task,
    paths: files.flatMap(({ path, state, intent }) =>
      state === 'added' && intent === 'write' ? (path ?? []) : [],
    ),
  }));
  return [...named, ...built];
}

function problemOf(task: Task, signs: readonly Sign[]): Problem {
  const tasks = unique(signs.map((sign) => sign.task));
  const sources = unique(signs.flatMap(({ source }) => source ?? []));
  const paths = unique(signs.flatMap((sign) => sign.paths ?? []));
  const reason = (mark: string): string => {
    const files = paths.map((path) => mark + shorten(path, 120) + mark);
    return [
      sources.length > 0 ? `mentioned in ${someOf(sources, MOST_NAMED)}` : '',
      files.length > 0 ? `this change adds ${someOf(files, MOST_NAMED)}` : '',
    ]
      .filter(Boolean)
      .join(', and ');
  };
  const status = statusLabel(task) ?? 'open';
  const message =
    tasks.length > 1
      ? `${count(tasks.length, 'task')} (${someOf(tasks.map(subject), MOST_NAMED)}) are still open, but ${reason('')}. Update the status of those that this change completes.`
      : `${subject(task)} is still ${status}, but ${reason('')}. If this change completes it, update its status here.`;
  const remark = `${tasks.length > 1 ? 'open' : shorten(status, 40)}, but ${reason('`')}`;
  return { task, tasks, at: statusPlace(task), remark, message };
}
