import type { Files } from '../model/index.js';

/** A TaskList.md for a rule's example, whose Current Tasks table has these rows. */
export function taskTable(...rows: string[]): Files {
  const header = ['## Current Tasks', '', '| ID | Description | Status |', '| --- | --- | --- |'];
  return { 'TaskList.md': [...header, ...rows].join('\n') };
}

/** A TaskList.md for a rule's example, made of these lines. */
export function taskList(...lines: string[]): Files {
  return { 'TaskList.md': lines.join('\n') };
}

/** A Backlog.md task for a rule's example, with these lines of front matter. */
export function backlogTask(path: string, ...fields: string[]): Files {
  return { [`backlog/${path}`]: ['---', ...fields, '---'].join('\n') };
}

export const BACKLOG_CONFIG: Files = { 'backlog/config.yml': 'project_name: Shop' };

export function configuration(...lines: string[]): Files {
  return { '.github/tasklint.yml': lines.join('\n') };
}
