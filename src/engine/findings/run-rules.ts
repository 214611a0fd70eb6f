import { groupBy } from '../../model/index.js';
import type { Policy, Problem, Rule, Suppression } from '../../model/index.js';
import { suppressionUnused } from '../../rules/files.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardSettings } from '../config/board-settings.js';
import { rulesOf, universalRules } from '../config/catalogue.js';
import type { RuleSettings } from '../config/config.js';
import { canReport, levelOf } from '../config/levels.js';
import { isRuleSelected } from '../options.js';
import type { GradedProblem, InspectionContext, SilencedError } from './inspect.js';
import { invalidSuppressions, unusedSuppressions } from './suppressions/problems.js';
import { Silencer } from './suppressions/silencer.js';

interface RulesInForce {
  readonly rules: readonly Rule[];
  readonly settings: BoardSettings;
  readonly suppressions: readonly Suppression[];
  /** Enough rules to look up the ids that the suppressions name. */
  readonly known: readonly Rule[];
}

/** @param silenced Receives the errors that a suppression hides. */
export function* unsilencedProblems(
  open: OpenBoard,
  context: InspectionContext,
  { rules, settings, suppressions, known }: RulesInForce,
  silenced: SilencedError[],
): Iterable<GradedProblem> {
  const { options, change = null, origins, isBaseline = false } = context;
  const { board } = open;
  const parserProblems = groupBy(
    [...board.problems, ...invalidSuppressions(suppressions, known)],
    ({ rule }) => rule,
  );
  const silencer = new Silencer(suppressions);
  function* graded(
    rule: Rule,
    under: RuleSettings,
    problems: Iterable<Problem> = [],
  ): Iterable<GradedProblem> {
    for (const problem of problems) {
      if (problem.baselineOnly && !isBaseline) continue;
      const severity = levelOf(rule, problem, open, under);
      if (severity === 'off') continue;
      // Ids start again in each feature, so an id alone would not say which task is meant.
      const message = board.isFeature ? `[${board.name}] ${problem.message}` : problem.message;
      yield { ...problem, message, rule, severity };
    }
  }
  function* unsilenced(
    rule: Rule,
    find: (policy: Policy) => Iterable<Problem> | undefined,
  ): Iterable<GradedProblem> {
    for (const problem of settings.strictest((under) => graded(rule, under, find(under.policy)))) {
      const by = silencer.silencing(rule, problem.at);
      if (by.length === 0 || isBaseline) yield problem;
      else if (problem.severity === 'error') silenced.push({ problem, by });
    }
  }

  for (const rule of rules) {
    // Generators are costly to start, and this runs for each rule on each of hundreds of boards.
    if (parserProblems.has(rule.id)) yield* unsilenced(rule, () => parserProblems.get(rule.id));
    if (!rule.check) continue;
    yield* unsilenced(rule, (policy) => rule.check?.({ board, change, origins, policy }));
  }
  // Whether a suppression is needed shows only when every rule has seen the whole board.
  if (options.rules === undefined && !board.partial) {
    const unused = unusedSuppressions(silencer.unused, known);
    yield* unsilenced(suppressionUnused, () => unused);
  }
}

export async function rulesToRun(
  { formatRules, parsed }: OpenBoard,
  settings: BoardSettings,
  { options, change }: InspectionContext,
): Promise<Rule[]> {
  const universal = await universalRules(Boolean(change));
  const rules = parsed
    ? [...rulesOf(formatRules, universal), ...(options.extraRules ?? [])]
    : universal;
  return rules.filter(
    (rule) =>
      settings.all.some((each) => canReport(rule, formatRules, each)) &&
      isRuleSelected(rule, options),
  );
}
