// One mistake gives one finding, also where several rules notice it.
import { groupBy, outermostOwner, severityRank } from '../../model/index.js';
import type { Rule, RuleId } from '../../model/index.js';
import type { GradedProblem } from './inspect.js';

/** Drops the problems that another one sums up, unless they are more severe than it is. */
export function withoutSummarised(
  problems: GradedProblem[],
  rules: readonly Rule[],
): GradedProblem[] {
  return rules.reduce((kept, { id, summarises }) => {
    const summary = summarises && kept.find(({ rule }) => rule.id === id);
    return summary
      ? kept.filter(
          (each) => each.rule.id !== summarises || severityRank(each) < severityRank(summary),
        )
      : kept;
  }, problems);
}

/** Of the problems that these rules find with a task and its subtasks, keeps the most severe or else the first rule's. */
export function withOnePerTask(
  problems: GradedProblem[],
  rules: readonly RuleId[],
): GradedProblem[] {
  const order = ({ rule }: GradedProblem): number => rules.indexOf(rule.id);
  const byTask = groupBy(problems, (problem) =>
    problem.task && order(problem) !== -1 ? outermostOwner(problem.task) : null,
  );
  const dropped = new Set(
    [...byTask.values()].flatMap((own) =>
      own.sort((a, b) => severityRank(a) - severityRank(b) || order(a) - order(b)).slice(1),
    ),
  );
  return problems.filter((problem) => !dropped.has(problem));
}
