import { finishedTasks, type Rule } from '../../model/index.js';
import { someOf, subject } from '../../text/wording.js';
import { configuration, GENERIC_PRESET, taskTable } from '../examples.js';

export const agentCompleted: Rule = {
  id: 'policy/agent-completed',
  description: 'A change by an agent finishes a task, and no person has approved it.',
  why: 'Agents should stop at review, so that a finished task means a person has looked at the work.',
  severity: 'off',
  tags: ['workflow', 'agents'],
  examples: {
    given: configuration(GENERIC_PRESET, 'policy:', '  agents: [Copilot]'),
    author: 'Copilot',
    base: taskTable('Status', '| SSH0001 | Log in | In Progress |'),
    wrong: taskTable('Status', '| SSH0001 | Log in | «Completed» |'),
    right: taskTable('Status', '| SSH0001 | Log in | Review |'),
  },
  *check({ change }) {
    if (!change?.authorship) return;
    const { agents, approved } = change.authorship;
    if (approved || agents.length === 0) return;
    for (const task of finishedTasks(change.pairs)) {
      yield {
        task,
        at: task.status?.at ?? task.at,
        message: `${subject(task)} is finished in a change by an agent (${someOf(agents, 3)}). Leave it unfinished, or have a person with write access approve the latest commit.`,
      };
    }
  },
};
