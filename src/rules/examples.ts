// Builders for the files in the examples of shared rules.
import type { Files } from '../model/index.js';

export function configuration(...lines: string[]): Files {
  return { '.github/tasklint.yml': lines.join('\n') };
}

/** Under this preset a TaskList.md needs none of the sections that TaskValidator asks for. */
export const GENERIC_PRESET = 'tasklist: { preset: generic }';

/** A TaskList.md made of these lines. */
export function taskList(...lines: string[]): Files {
  return { 'TaskList.md': lines.join('\n') };
}

/** A TaskList.md whose Current Tasks table has these rows, and these columns after Description. */
export function taskTable(columns: string, ...rows: string[]): Files {
  const header = `| ID | Description | ${columns} |`;
  const delimiter = header.replace(/[^|]+/g, ' --- ');
  return taskList('## Current Tasks', '', header, delimiter, ...rows, '', '## Completed Tasks');
}

export const BACKLOG_CONFIG: Files = { 'backlog/config.yml': 'project_name: Shop' };

/** A Backlog.md task with these lines of front matter. */
export function backlogTask(path: string, ...fields: string[]): Files {
  return { [`backlog/${path}`]: ['---', ...fields, '---'].join('\n') };
}

/** A Backlog.md task that has all it needs: an id, a title, a status and then these lines. */
export function numberedTask(
  number: number,
  title: string,
  status: string,
  ...fields: string[]
): Files {
  const required = [`id: TASK-${number}`, `title: ${title}`, `status: ${status}`];
  return backlogTask(`tasks/task-${number} - ${title}.md`, ...required, ...fields);
}
