import { groupBy, nameOf, statusPlace, tasksByKey } from '../../model/index.js';
import type {
  Files,
  Level,
  Problem,
  Rule,
  RuleContext,
  RuleId,
  RuleLevels,
  Task,
} from '../../model/index.js';
import { boxNotRendered } from '../../rules/box-not-rendered.js';
import {
  statusConflict as conflictOf,
  statusConflictRule,
  type StatusPair,
} from '../../rules/factories/status-conflict.js';
import { someOf, subject } from '../../text/wording.js';
import type { GsdBoard, GsdTask } from './board.js';
import { readStatedStatus } from './parse/phase-tasks.js';

const roadmap = (phase: string, plan: string, cells: string): Files => ({
  '.planning/ROADMAP.md': [
    ...[`- ${phase} **Phase 1: Exports**`, '', '### Phase 1: Exports', ''],
    ...['- [x] 01-01-PLAN.md — Write the exporter', `- ${plan} 01-02-PLAN.md — Add the button`],
    ...['', '## Progress', '', '| Phase | Plans Complete | Status |', '| --- | --- | --- |'],
    `| 1. Exports | ${cells} |`,
  ].join('\n'),
});

const progressConflict: Rule<GsdBoard> = {
  id: 'gsd/progress-conflict',
  description: "A count of a phase's finished plans is not the count of its ticked boxes.",
  why: 'The count and the boxes are updated separately, and the next session believes whichever it reads.',
  severity: 'warning',
  tags: ['fields'],
  examples: {
    wrong: roadmap('[ ]', '[ ]', '«2/2» | In Progress'),
    right: roadmap('[ ]', '[ ]', '1/2 | In Progress'),
  },
  *check({ board }) {
    for (const [phase, plans] of plansByPhase(board)) {
      const ticked = plans.filter(({ done }) => done).length;
      const counted = `${ticked}/${plans.length}`;
      const wrong = phase.planCounts.find(({ text }) => text.replaceAll(' ', '') !== counted);
      if (!wrong) continue;
      const carriedOut = leftOpen(plans);
      const hint = carriedOut.length > 0 ? `${describeLeftOpen(carriedOut)} ` : '';
      const message = `${subject(phase)} has ${wrong.text} plans complete here, but ${counted} by its boxes, from line ${plans[0]?.at.line ?? 1}. ${hint}Make them agree.`;
      yield { task: phase, at: wrong.at, message };
    }
  },
};

const phaseConflict = statusConflictRule<GsdBoard>({
  id: 'gsd/status-conflict',
  description: 'The row of a phase or a requirement and its box disagree on whether it is done.',
  why: 'One was updated and the other was not, so what people believe depends on where they look.',
  examples: {
    wrong: roadmap('[ ]', '[x]', '2/2 | «Complete»'),
    right: roadmap('[x]', '[x]', '2/2 | Complete'),
  },
  pairs: ({ tasks }) =>
    tasks
      .filter(({ kind, item, archive }) => kind === 'phase' && item && archive === null)
      .flatMap(rowsBesideBox),
});

const statusConflict: Rule<GsdBoard> = {
  ...phaseConflict,
  check: (context) => [...(phaseConflict.check?.(context) ?? []), ...requirementConflicts(context)],
};

const planLeftOpen: Rule<GsdBoard> = {
  id: 'gsd/plan-left-open',
  description: 'A plan has its summary, and its box is still open.',
  why: 'The summary is written when the plan has been carried out, so the roadmap is behind.',
  severity: 'notice',
  tags: ['workflow'],
  examples: {
    given: { '.planning/phases/01-exports/01-02-SUMMARY.md': '# The button is added' },
    wrong: roadmap('[ ]', '«[ ]»', '1/2 | In Progress'),
    right: roadmap('[x]', '[x]', '2/2 | Complete'),
  },
  *check({ board }) {
    for (const [phase, plans] of plansByPhase(board)) {
      const open = leftOpen(plans);
      const [first, second] = open;
      if (!first) continue;
      const message = `${subject(phase)}: ${describeLeftOpen(open)} Tick ${second ? 'them' : 'it'} if the work is done.`;
      yield { task: phase, at: statusPlace(first), value: open.map(subject), message };
    }
  },
};

export const rules: readonly Rule<GsdBoard>[] = [
  progressConflict,
  statusConflict,
  planLeftOpen,
  boxNotRendered,
];

/** One plan that is left open sets off all of these. */
export const onePerTask: readonly RuleId[] = [
  progressConflict.id,
  statusConflict.id,
  'policy/open-dependency',
  planLeftOpen.id,
];

export const sharedRules: RuleLevels = {
  'id-duplicate': 'error',
  'fence-unclosed': 'warning',
  'box-removed': 'warning',
  'policy/open-dependency': 'warning',
  'policy/task-removed': 'off',
};

/**
 * Only the number of a plan must be unique: phases and requirements are repeated in summaries.
 * A phase's section describes goals, so the files that it names are no promise.
 */
export function levelOf(rule: RuleId, { task }: Problem): Level | undefined {
  // Folding a shipped phase deletes its text, and moves no goal.
  if (rule === 'policy/criteria-changed' && task?.archive) return 'off';
  const isPlan = task && 'kind' in task && task.kind === 'plan';
  const isForPlans = ['id-duplicate', 'id-collision', 'policy/named-file-missing'].includes(rule);
  return isForPlans && !isPlan ? 'off' : undefined;
}

/** The plans of each phase that has some and is not shipped. Where one is written twice, that is the fault. */
function plansByPhase({ tasks }: GsdBoard): [GsdTask, GsdTask[]][] {
  const byOwner = groupBy<GsdTask, Task>(tasks, ({ kind, owner }) =>
    kind === 'plan' ? owner : null,
  );
  return tasks.flatMap((phase) => {
    const plans = phase.archive === null ? byOwner.get(phase) : undefined;
    if (!plans || tasksByKey(plans).size < plans.length) return [];
    return [[phase, plans]];
  });
}

function leftOpen(plans: readonly GsdTask[]): GsdTask[] {
  return plans.filter(({ state, hasSummary }) => hasSummary && state === 'todo');
}

function describeLeftOpen(plans: readonly GsdTask[]): string {
  const verb = plans.length === 1 ? 'has its summary, but is' : 'have their summaries, but are';
  return `${someOf(plans.map(subject), 3)} ${verb} not ticked.`;
}

/** A whole table is often updated without its boxes, so the requirements share one problem. */
function requirementConflicts({ board, change }: RuleContext<GsdBoard>): Problem[] {
  const conflictsOn = (tasks: readonly GsdTask[] = []): (Problem & { id: string })[] =>
    tasks
      .filter(({ kind }) => kind === 'requirement')
      .flatMap(rowsBesideBox)
      .flatMap((pair) => {
        const problem = conflictOf(pair);
        return problem ? { ...problem, id: nameOf(pair.task) } : [];
      });
  // One that the change brings in goes first.
  const old = new Set(conflictsOn(change?.base?.tasks).map(({ id }) => id));
  const all = conflictsOn(board.tasks).sort(
    (a, b) => Number(old.has(a.id)) - Number(old.has(b.id)),
  );
  const [first, ...others] = all;
  if (!first) return [];
  const more =
    others.length > 0
      ? ` The same goes for ${someOf(
          others.map(({ id }) => id),
          3,
        )}.`
      : '';
  return [{ at: first.at, value: all.map(({ id }) => id), message: first.message + more }];
}

/** A box only says whether something is done, so `In Progress` agrees with an open one. */
function rowsBesideBox(task: GsdTask): StatusPair[] {
  const there = { status: task.status, state: task.done ? 'done' : 'todo' } as const;
  return task.rowStatuses.slice(0, 1).flatMap((cell): StatusPair | [] => {
    const { status, state } = readStatedStatus(cell);
    // GSD's script goes by position, so in a table with an extra column it writes a count here.
    if (/^\d+\/\d+$/.test(cell.text)) {
      return {
        task,
        there,
        here: { status, state },
        hint: 'The cells of this row seem to be in the wrong columns.',
      };
    }
    if (state === null || state === 'dropped' || task.state === 'dropped') return [];
    return { task, there, here: { status, state: state === 'done' ? 'done' : 'todo' } };
  });
}
