import { statusPlace } from '../../../model/index.js';
import type { Files, Rule } from '../../../model/index.js';
import { matchesAny } from '../../../text/wildcard.js';
import { quote, subject } from '../../../text/wording.js';
import { isLive, type AtriumBoard, type LogEntry } from '../board.js';
import { reassignerOf, stepOf } from '../parse/activity-log.js';
import { atriumTask } from './examples.js';
import { addedEntries, movesOf } from './moves.js';

const inReview = { fields: { status: 'review' } };

export const agentMarkedDone: Rule<AtriumBoard> = {
  id: 'atrium/agent-marked-done',
  description: "A task's activity log says that an agent marked it done.",
  why: 'In Atrium agents stop at review. The log shows this even when a person commits the files.',
  severity: 'warning',
  tags: ['workflow', 'agents'],
  clearedByApproval: true,
  examples: {
    author: 'maintainer',
    base: atriumTask(inReview),
    wrong: atriumTask({ fields: { status: '«done»' }, log: ['Task marked as DONE by Agent'] }),
    right: atriumTask({ fields: { status: 'done' }, log: ['Task marked as DONE by maintainer'] }),
  },
  *check({ board, change }) {
    const authorship = change?.authorship;
    // A change by an agent is for `policy/agent-completed` to report.
    if (!authorship || authorship.approved || authorship.agents.length > 0) return;
    for (const { task, to, at, steps } of movesOf(change)) {
      const actor = steps.findLast(({ status }) => status === 'done')?.actor;
      if (to !== 'done' || !actor || !matchesAny(actor, board.agents)) continue;
      const message = `${subject(task)}: the log says that an agent (${quote(actor)}) marked it done. Move it back to review, or have a person with write access approve the latest commit.`;
      yield { task, at, message };
    }
  },
};

const takenBy = (assignee: string): Files =>
  atriumTask({ fields: { status: 'in_progress', assignee } });

export const taskTakenOver: Rule<AtriumBoard> = {
  id: 'atrium/task-taken-over',
  description: 'An agent becomes the assignee of a task that another agent has in progress.',
  why: 'Two agents may now be doing the same work, and one of them will lose its changes.',
  severity: 'warning',
  tags: ['workflow', 'agents'],
  examples: {
    base: takenBy('Agent-FE'),
    wrong: takenBy('«Agent-BE»'),
    right: atriumTask({
      fields: { status: 'in_progress', assignee: 'Agent-BE' },
      log: ['assignee changed from Agent-FE to Agent-BE by maintainer'],
    }),
  },
  *check({ board, change }) {
    const isAgent = (name: string): boolean => matchesAny(name, board.agents);
    const isHandover = (entry: LogEntry): boolean => {
      const actor = reassignerOf(entry);
      return actor === null ? stepOf(entry)?.status === 'todo' : !isAgent(actor);
    };
    for (const { before, after: task } of change?.pairs ?? []) {
      if (!isLive(task) || before?.status?.text !== 'in_progress' || task.state === 'todo')
        continue;
      const [was, now] = [before.assignee, task.assignee];
      if (!was || !now || was.text.toLowerCase() === now.text.toLowerCase()) continue;
      if (!isAgent(was.text) || !isAgent(now.text)) continue;
      if (addedEntries(before, task).some(isHandover)) continue;
      const message = `${subject(task)} was in progress with ${quote(was.text)}, and ${quote(now.text)} has taken it. Give it back, or have a person reassign it through Atrium.`;
      yield { task, at: now.at, value: now.text, message };
    }
  },
};

const ASKED = "'Approval requested by Agent: Which provider?'";
const resumed = (status: string, action: string): Files =>
  atriumTask({ fields: { status }, log: [ASKED, action] });

export const agentLeftWaiting: Rule<AtriumBoard> = {
  id: 'atrium/agent-left-waiting',
  description: "A task's activity log says that an agent took it out of `waiting_input`.",
  why: 'The task was waiting for a person to answer a question, and work has gone on without the answer.',
  severity: 'warning',
  tags: ['workflow', 'agents'],
  examples: {
    base: atriumTask({ fields: { status: 'waiting_input' }, log: [ASKED] }),
    wrong: resumed('«in_progress»', 'Status changed to IN PROGRESS by Agent'),
    right: resumed('in_progress', 'Approval "a1" answered with "Either" by maintainer'),
  },
  // A move that the log lacks is for `status-change-unlogged` to report.
  *check({ board, change }) {
    for (const { before, after: task } of change?.pairs ?? []) {
      if (!isLive(task) || before?.unreadable) continue;
      const steps = addedEntries(before, task).flatMap((entry) => stepOf(entry) ?? []);
      const statuses = [before?.status?.text, ...steps.map(({ status }) => status)];
      const agent = steps
        .filter(
          ({ status }, index) => statuses[index] === 'waiting_input' && status !== 'waiting_input',
        )
        .flatMap(({ actor }) => actor ?? [])
        .find((actor) => matchesAny(actor, board.agents));
      if (agent === undefined) continue;
      const message = `${subject(task)}: the log says that an agent (${quote(agent)}) took it out of waiting_input. Have a person answer its question first.`;
      yield { task, at: statusPlace(task), message };
    }
  },
};
