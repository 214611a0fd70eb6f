import type { Examples, Files } from '../../../model/index.js';

export const BOARD_PATH = '.brainfile/brainfile.md';
export const TODO = ['columns:', '  - id: todo', '    title: To Do'];

/** A file that holds only these lines of front matter. */
export function page(path: string, ...lines: string[]): Files {
  return { [path]: ['---', ...lines, '---'].join('\n') };
}

/** A single-file board with one column, followed by these lines. */
export function board(...lines: string[]): Files {
  return page('brainfile.md', 'title: Shop', ...TODO, '    tasks: []', ...lines);
}

/** A single-file board with one task, which has these lines below its id. */
export function boardWithTask(...lines: string[]): Files {
  const task = ['    tasks:', '      - id: task-1', ...lines.map((line) => `        ${line}`)];
  return page('brainfile.md', 'title: Shop', ...TODO, ...task);
}

/** The board file of the layout with a file per task. */
export function settings(...lines: string[]): Files {
  return page(BOARD_PATH, 'title: Shop', ...TODO, ...lines);
}

export function taskFile(...lines: string[]): Files {
  return page('.brainfile/board/task-1.md', 'id: task-1', 'title: Mail', 'column: todo', ...lines);
}

/** Examples that differ in one line of a task. */
export function taskLine(wrong: string, right: string): Examples {
  return { wrong: boardWithTask('title: Mail', wrong), right: boardWithTask('title: Mail', right) };
}

/** The same files, with a finding marked on the first line of each. */
export function markedAtTop(files: Files): Files {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(/.*/, '«$&»')]),
  );
}
