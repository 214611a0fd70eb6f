import type { ParserProblem, Problem, Rule, Suppression } from '../../../model/index.js';
import { MOST_SUGGESTIONS } from '../../../text/nearest.js';
import { isLibraryRule, unknownRule } from '../../config/catalogue.js';
import { canBeSilenced, type SuppressedRule } from './silencer.js';

/** A warning for each rule that a suppression names and that is unknown or cannot be silenced. */
export function invalidSuppressions(
  suppressions: readonly Suppression[],
  known: readonly Rule[],
): ParserProblem[] {
  const byId = new Map<string, Rule>(known.map((rule) => [rule.id, rule]));
  let suggestions = 0;
  return suppressions.flatMap(({ at, rules }) =>
    rules.flatMap((rule): ParserProblem[] => {
      const named = byId.get(rule);
      if (named ? canBeSilenced(named) : isLibraryRule(rule)) return [];
      const message = named
        ? `A comment cannot silence ${rule}. Remove it from the comment.`
        : unknownRule(rule, suggestions++ < MOST_SUGGESTIONS ? known : []);
      return [{ rule: 'config-invalid', at, value: rule, severity: 'warning', message }];
    }),
  );
}

/** Skips rules that judge a change: once it is merged, their suppressions always look unused. */
export function unusedSuppressions(
  unused: readonly SuppressedRule[],
  known: readonly Rule[],
): Problem[] {
  const judged = new Set<string>(
    known.flatMap((rule) => (canBeSilenced(rule) && !rule.examples.base ? rule.id : [])),
  );
  return unused.flatMap(({ suppression: { at, rules }, rule }) => {
    if (rules.length === 0) return { at, message: 'This comment silences nothing. Delete it.' };
    const hint = rules.length > 1 ? 'Remove that rule from it.' : 'Delete it.';
    const message = `This comment silences no finding of ${rule}. ${hint}`;
    return judged.has(rule) ? { at, value: rule, message } : [];
  });
}
