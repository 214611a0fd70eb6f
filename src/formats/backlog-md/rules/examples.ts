import type { Files } from '../../../model/index.js';

/** The task of a rule's example. `rest` starts inside its front matter. */
export function mailTask(status: string, ...rest: string[]): Files {
  const lines = ['---', 'id: TASK-1', 'title: Mail', `status: ${status}`, ...rest];
  if (!rest.includes('---')) lines.push('---');
  return { 'backlog/tasks/task-1 - Mail.md': lines.join('\n') };
}

export function withCriteria(status: string, ...lines: string[]): Files {
  return mailTask(status, '---', '## Acceptance Criteria', ...lines);
}
