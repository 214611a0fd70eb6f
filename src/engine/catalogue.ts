import { FORMATS } from '../formats/index.js';
import { UsageError, type Format, type Rule } from '../model/index.js';
import { SHARED_RULES, UNIVERSAL_RULES } from '../rules/index.js';
import { nearest } from '../text/nearest.js';
import { didYouMean, listOf, quote } from '../text/wording.js';

export { FORMATS };

export const RULES: readonly Rule[] = [
  ...SHARED_RULES,
  ...UNIVERSAL_RULES,
  ...FORMATS.flatMap((format) => format.rules),
];

export function rulesOf(format: Format): Rule[] {
  const shared = SHARED_RULES.filter(({ id }) => id in format.sharedRules);
  return [...shared, ...UNIVERSAL_RULES, ...format.rules];
}

export function formatNamed(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name);
  if (format) return format;
  const names = FORMATS.map((candidate) => candidate.name);
  const hint = didYouMean(nearest(name, names));
  throw new UsageError(`There is no format ${quote(name)}. Use ${listOf(names, 'or')}.${hint}`);
}

export function ruleNamed(id: string, rules = RULES): Rule {
  const rule = rules.find((candidate) => candidate.id === id);
  if (rule) return rule;
  throw new UsageError(unknownRule(id, rules));
}

export function unknownRule(id: string, rules = RULES): string {
  const ids = rules.map((rule) => rule.id);
  const meant = ids.find((known) => known.endsWith(`/${id}`)) ?? nearest(id, ids);
  return `There is no rule ${quote(id)}.${didYouMean(meant) || ' "tasklint rules" lists them.'}`;
}
