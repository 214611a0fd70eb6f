import { linksOf, tasksByKey, type Rule, type Task } from '../model/index.js';
import { quote, subject } from '../text/wording.js';
import { BACKLOG_CONFIG, numberedTask } from './examples.js';

const bounces = (dependency: string): Record<string, string> =>
  numberedTask(2, 'Bounces', 'To Do', `dependencies: [${dependency}]`);

export const dependencyAmbiguous: Rule = {
  id: 'dependency-ambiguous',
  description: 'A task gets a new id, and a dependency on the old one now means another task.',
  why: 'The dependency still resolves, so nothing else shows that it may point at the wrong task.',
  severity: 'notice',
  tags: ['ids', 'links'],
  examples: {
    given: { ...BACKLOG_CONFIG, ...numberedTask(1, 'Fax', 'To Do') },
    base: { ...numberedTask(1, 'Mail', 'To Do'), ...bounces('TASK-1') },
    wrong: { ...numberedTask(3, 'Mail', 'To Do'), ...bounces('«TASK-1»') },
    right: { ...numberedTask(3, 'Mail', 'To Do'), ...bounces('TASK-3') },
  },
  *check({ board, change }) {
    const pairs = change?.pairs ?? [];
    const renumbered = new Map<string, Task>();
    for (const { before, after } of pairs) {
      if (before?.key && after?.key && before.key !== after.key && !before.retired) {
        renumbered.set(before.key, after);
      }
    }
    if (renumbered.size === 0) return;
    const byKey = tasksByKey(board.tasks);

    for (const { before, after: task } of pairs) {
      if (!before || !task || task.retired) continue;
      const had = new Set(linksOf(before).map(({ key }) => key));
      const has = new Set<string | null>(linksOf(task).map(({ key }) => key));
      for (const { key, text, at } of linksOf(task)) {
        const [meant, current] = [renumbered.get(key), byKey.get(key)];
        if (!meant?.id || !current || meant === task || !had.has(key) || has.has(meant.key))
          continue;
        const message = `${subject(task)} refers to ${text}, which now means ${quote(current.title)}. It may have meant ${quote(meant.title)}, which is now ${meant.id.text}.`;
        yield { task, at, value: key, message };
      }
    }
  },
};
