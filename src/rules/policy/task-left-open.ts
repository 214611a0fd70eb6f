import { isOpen, statusLabel, type Rule } from '../../model/index.js';
import { subject } from '../../text/wording.js';

const CODE = { 'src/login.ts': 'export const form = {};' };

export const taskLeftOpen: Rule = {
  id: 'policy/task-left-open',
  description:
    'The title, branch or closing words of a change name a task, it changes other files, and the task stays open.',
  why: 'The work ships and the board still offers it, so someone may do it again.',
  severity: 'notice',
  tags: ['workflow'],
  examples: {
    title: 'Add the form (T001)',
    base: { 'TODO.md': '- [ ] T001 Log in' },
    wrong: { 'TODO.md': '- «[ ]» T001 Log in', ...CODE },
    right: { 'TODO.md': '- [x] T001 Log in', ...CODE },
  },
  *check({ board, change }) {
    if (!change || board.archived) return;
    const added = new Set(change.pairs.flatMap(({ before, after }) => (before ? [] : after)));
    for (const { task, source } of change.mentions) {
      // Review is where a task belongs while its pull request is open.
      if (!isOpen(task) || task.state === 'review' || !task.status || added.has(task)) continue;
      yield {
        task,
        at: task.status.at,
        message: `${subject(task)} is mentioned in ${source}, and is still ${statusLabel(task) ?? 'open'}. If this change completes it, update its status here.`,
      };
    }
  },
};
