import { statusKey, statusLabel, type Board, type Rule, type Task } from '../../model/index.js';
import { nearest } from '../../text/nearest.js';
import { comparableStatus, listOf, quote, subject } from '../../text/wording.js';
import { configuration, GENERIC_PRESET, taskTable } from '../examples.js';

export const transition: Rule = {
  id: 'policy/transition',
  description: 'A status changes in a way that `policy.transitions` does not allow.',
  why: 'A step of the workflow, such as review, was skipped.',
  severity: 'error',
  tags: ['workflow'],
  examples: {
    given: configuration(
      GENERIC_PRESET,
      'policy:',
      '  transitions: { Planned: [In Progress, Blocked] }',
    ),
    base: taskTable('Status', '| SSH0001 | Log in | Planned |'),
    wrong: taskTable('Status', '| SSH0001 | Log in | «Completed» |'),
    right: taskTable('Status', '| SSH0001 | Log in | In Progress |'),
  },
  *check({ board, change, policy }) {
    if (!change) return;
    const listed = Object.keys(policy.transitions);
    const foreign = listed.filter((name) => !isStatusOf(board, name));
    // This reads `changes` and not `pairs`, because renaming a list or column is not a change of
    // status.
    for (const { before, after } of change.changes.filter(({ kind }) => kind === 'status')) {
      if (!before?.status || !after?.status || statusKey(before) === statusKey(after)) continue;
      const was = statusLabel(before) ?? '';
      const exact = listed.find((name) => showsStatus(before, name));
      const from = exact ?? nearest(was, foreign);
      const allowed = from === undefined ? undefined : policy.transitions[from];
      if (!from || !allowed || [from, ...allowed].some((to) => showsStatus(after, to))) continue;

      const problem = { task: after, at: after.status.at, value: after.status.text };
      const move = `${subject(after)}: status may not go from ${from} to ${quote(statusLabel(after) ?? '')}.`;
      const hint = allowed.length > 0 ? `It may go to ${listOf(allowed, 'or')}.` : 'It is final.';
      // A typo in the configuration would otherwise switch the rule off without a word.
      const doubt = `It was ${quote(was)}: if policy.transitions means that, correct the name there.`;
      yield exact
        ? { ...problem, message: `${move} ${hint}` }
        : { ...problem, message: `${move} ${doubt}`, severity: 'warning' };
    }
  },
};

function isStatusOf({ conventions, tasks }: Board, name: string): boolean {
  const allowed = conventions.statuses?.allowed;
  return allowed
    ? allowed.some((status) => comparableStatus(status) === comparableStatus(name))
    : tasks.some((task) => showsStatus(task, name));
}

function showsStatus({ status }: Task, name: string): boolean {
  return [status?.text, status?.label].some(
    (text = '') => comparableStatus(text) === comparableStatus(name),
  );
}
