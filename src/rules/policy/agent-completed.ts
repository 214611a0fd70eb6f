import { finishedTasks, outermost, statusPlace } from '../../model/index.js';
import type { Board, ChangeContext, Rule, Task } from '../../model/index.js';
import { someOf, subject } from '../../text/wording.js';
import { configuration, GENERIC_PRESET, taskTable } from '../examples.js';
import { isUnfinished, removalPlaces, removedUnfinished } from './removals.js';

export const agentCompleted: Rule = {
  id: 'policy/agent-completed',
  description:
    "An agent's change finishes a task or takes an unfinished one off the board, and no person has approved it.",
  why: 'Agents should stop at review, so that a finished task means a person has looked at the work.',
  severity: 'off',
  severityUnder: ({ agents }) => (agents ? 'error' : undefined),
  tags: ['workflow', 'agents'],
  examples: {
    given: configuration(GENERIC_PRESET, 'policy:', '  agents: [Copilot]'),
    author: 'Copilot',
    base: taskTable('Status', '| SSH0001 | Log in | In Progress |'),
    wrong: taskTable('Status', '| SSH0001 | Log in | «Completed» |'),
    right: taskTable('Status', '| SSH0001 | Log in | Review |'),
  },
  *check({ board, change }) {
    if (!change?.authorship) return;
    const { agents, approved } = change.authorship;
    if (approved || agents.length === 0) return;
    const by = `in a change by an agent (${someOf(agents, 3)})`;
    const approve = 'or have a person with write access approve the latest commit';
    for (const task of finishedTasks(change.pairs)) {
      const message = `${subject(task)} is finished ${by}. Leave it unfinished, ${approve}.`;
      yield { task, at: statusPlace(task), message };
    }
    const placeOf = removalPlaces(board);
    for (const { task, how } of takenOffBoard(board, change)) {
      const at = how === 'deleted' ? placeOf(task) : statusPlace(task);
      const message = `${subject(task)} is unfinished, and is ${how} ${by}. Leave it on the board, ${approve}.`;
      yield { task, at, value: how, message };
    }
  },
};

/** The unfinished tasks that a change closes without finishing them. */
export function takenOffBoard(
  board: Board,
  change: ChangeContext,
): { task: Task; how: 'archived' | 'dropped' | 'deleted' }[] {
  const isRequired = (task: Task): boolean => !task.optional;
  const wasPlanned = change.base?.archived
    ? []
    : change.pairs.flatMap(({ before, after }) =>
        before && after && isUnfinished(before) && !after.done && !after.unreadable ? after : [],
      );
  const archived = new Set(
    change.changes.filter(({ kind }) => kind === 'archived').map(({ after }) => after),
  );
  const isArchived = (task: Task): boolean =>
    task.archive !== null || archived.has(task) || board.archived === true;
  const closed = {
    dropped: wasPlanned.filter(({ state }) => state === 'dropped'),
    archived: wasPlanned.filter((task) => task.state !== 'dropped' && isArchived(task)),
    deleted: removedUnfinished(board, change),
  };
  return (['archived', 'dropped', 'deleted'] as const).flatMap((how) =>
    outermost(closed[how].filter(isRequired)).map((task) => ({ task, how })),
  );
}
