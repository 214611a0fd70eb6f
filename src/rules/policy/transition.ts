import { statusKey, statusLabel, type Rule, type Task } from '../../model/index.js';
import { listOf, quote } from '../../text/wording.js';
import { subject } from '../checked-tasks.js';
import { configuration, taskTable } from '../examples.js';

export const transition: Rule = {
  id: 'policy/transition',
  description: 'A status changes in a way that `policy.transitions` does not allow.',
  why: 'A step of the workflow, such as review, was skipped.',
  severity: 'error',
  examples: {
    given: configuration('policy:', '  transitions: { Planned: [In Progress, Blocked] }'),
    base: taskTable('| SSH0001 | Log in | Planned |'),
    wrong: taskTable('| SSH0001 | Log in | «Completed» |'),
    right: taskTable('| SSH0001 | Log in | In Progress |'),
  },
  *check({ change }) {
    if (!change) return;
    const transitions = Object.entries(change.transitions);
    // The changes and not the pairs, as a task has not moved when its list or column is renamed.
    for (const { before, after } of change.changes.filter(({ kind }) => kind === 'status')) {
      if (!before?.status || !after?.status || statusKey(before) === statusKey(after)) continue;
      const [from, allowed] = transitions.find(([status]) => hasStatus(before, status)) ?? [];
      if (!from || !allowed || [from, ...allowed].some((to) => hasStatus(after, to))) continue;
      const cure = allowed.length > 0 ? `It may go to ${listOf(allowed, 'or')}.` : 'It is final.';
      yield {
        task: after,
        at: after.status.at,
        value: after.status.text,
        message: `${subject(after)}: status may not go from ${from} to ${quote(statusLabel(after) ?? '')}. ${cure}`,
      };
    }
  },
};

function hasStatus({ status }: Task, name: string): boolean {
  const plain = (text = ''): string => text.toLowerCase().replace(/\s/g, '');
  return [status?.text, status?.label].some((text) => plain(text) === plain(name));
}
