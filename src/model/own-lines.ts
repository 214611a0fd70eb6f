import { groupBy } from './collections.js';
import type { Task } from './task.js';

const FENCE = /^\s*(`{3,}|~{3,})/;

/**
 * Builds a reader of what is written for a task itself: the lines of its range that are not blank,
 * not fenced code and not a subtask's.
 * @param tasks All the tasks of its board.
 */
export function ownLinesReader(tasks: readonly Task[]): (task: Task) => string[] {
  const subtasks = groupBy(tasks, ({ owner }) => owner);
  return (task) => {
    const lines = task.text.split('\n');
    for (const { at, range } of subtasks.get(task) ?? []) {
      const start = range.line - task.range.line;
      if (at.path !== task.at.path || start <= 0) continue;
      lines.fill('', start, range.endLine - task.range.line + 1);
    }
    let fence: string | undefined;
    return lines.filter((line) => {
      const mark = FENCE.exec(line)?.[1];
      if (fence === undefined) fence = mark;
      else if (mark?.startsWith(fence)) fence = undefined;
      return fence === undefined && mark === undefined && line.trim() !== '';
    });
  };
}
