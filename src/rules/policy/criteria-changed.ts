import { finishedTasks, groupBy, statusPlace } from '../../model/index.js';
import type { Criterion, Files, Problem, Rule, Task } from '../../model/index.js';
import { collapseSpaces, shorten, subject } from '../../text/wording.js';
import { BACKLOG_CONFIG } from '../examples.js';
import { changedCriteria, replacementIn, type CriterionChange } from './criteria.js';
import { deletedSteps, rewordedRequirements } from './moved-goals.js';

const LONGEST_SHOWN = 200;
const FEWEST_IN_RENAME = 3;

const mail = (status: string, criterion: string): Files => ({
  'backlog/tasks/task-1 - Mail.md': `---\nid: TASK-1\ntitle: Mail\nstatus: ${status}\n---\n## Acceptance Criteria\n${criterion}`,
});

export const criteriaChanged: Rule = {
  id: 'policy/criteria-changed',
  description:
    "The change that finishes a task removes or rewords an open criterion, a step or a requirement that it cites, or a finished task's criterion is rewritten.",
  why: 'The task looks done because the bar was moved, and not because it was met.',
  severity: 'warning',
  tags: ['workflow', 'agents'],
  examples: {
    given: BACKLOG_CONFIG,
    base: mail('In Progress', '- [ ] Bounces are retried'),
    wrong: mail('Done', '- [x] «Bounces are logged»'),
    right: mail('Done', '- [x] Bounces are retried (twice)'),
  },
  *check({ board, change }) {
    if (!change) return;
    yield* deletedSteps(board, change);
    yield* rewordedRequirements(change);
    const finished = new Set(finishedTasks(change.pairs));
    const rewrites: TaskCriterion[] = [];
    for (const { before, after } of change.pairs) {
      if (!before?.criteria || !after?.criteria || before.unreadable || after.unreadable) continue;
      if (!finished.has(after) && !(before.done && after.done)) continue;
      for (const each of changedCriteria(before.criteria, after.criteria)) {
        const changed = { ...each, task: after };
        if (before.done && each.now) rewrites.push(changed);
        if (!before.done && !each.was.checked) yield whileFinishing(changed);
      }
    }
    // Renaming a product rewrites old criteria by the dozen, and is one decision.
    for (const same of groupBy(rewrites, replacementIn).values()) {
      const isRename = same.length >= FEWEST_IN_RENAME;
      yield* isRename
        ? same.slice(0, 1).map((first) => afterFinishing(first, same.length - 1))
        : same.map((each) => afterFinishing(each, 0));
    }
  },
};

interface TaskCriterion extends CriterionChange {
  readonly task: Task;
}

function whileFinishing(changed: TaskCriterion): Problem {
  const { was, now } = changed;
  const fate = now ? `now reads ${shown(now)}` : 'is removed';
  return problemOf(changed, `is finished, and its open criterion ${shown(was)} ${fate}.`);
}

/** @param others How many more criteria have the same words replaced. */
function afterFinishing(changed: TaskCriterion, others: number): Problem {
  const { was, now = was } = changed;
  const more = others > 0 ? ` The same words are replaced in ${others} more criteria.` : '';
  return problemOf(
    changed,
    `was already finished, and its criterion ${shown(was)} now reads ${shown(now)}.${more}`,
  );
}

function problemOf({ task, was, now }: TaskCriterion, what: string): Problem {
  return {
    task,
    at: now?.at ?? statusPlace(task),
    value: was.text,
    message: `${subject(task)} ${what} Restore the text, unless the change was agreed.`,
  };
}

function shown({ text }: Criterion): string {
  return `"${shorten(collapseSpaces(text), LONGEST_SHOWN)}"`;
}
