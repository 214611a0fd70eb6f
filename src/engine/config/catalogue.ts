import { FORMATS } from '../../formats/index.js';
import { unique, UsageError } from '../../model/index.js';
import type { Format, FormatRules, Level, Rule } from '../../model/index.js';
import { SHARED_RULES, UNIVERSAL_RULES } from '../../rules/index.js';
import { nearest } from '../../text/nearest.js';
import { didYouMean, listOf, quote } from '../../text/wording.js';

export { FORMATS };

export interface CataloguedRule extends Rule {
  /** The default severity in each format that has the rule. */
  readonly defaults: Readonly<Record<string, Level>>;
}

/** The rules for every format, with or without those that judge a change. */
export async function universalRules(withChangeRules: boolean): Promise<Rule[]> {
  const forChanges = withChangeRules
    ? (await import('../../rules/change-rules.js')).CHANGE_RULES
    : [];
  return [...UNIVERSAL_RULES, ...forChanges];
}

export function rulesOf({ rules, sharedRules }: FormatRules, universal: readonly Rule[]): Rule[] {
  const replaced = new Set(rules.map(({ replaces }) => replaces));
  const kept = universal.filter(({ id }) => !replaced.has(id));
  return [...SHARED_RULES.filter(({ id }) => id in sharedRules), ...kept, ...rules];
}

export function defaultLevel(rule: Rule, { sharedRules }: FormatRules): Level {
  return sharedRules[rule.id] ?? rule.severity;
}

/** Every rule. This loads every format's, so a check or a review avoids it. */
export async function loadCatalogue(): Promise<CataloguedRule[]> {
  const formats = await Promise.all(
    FORMATS.map(async ({ name, load }) => ({ name, own: await load.rules() })),
  );
  const universal = await universalRules(true);
  return (await loadRules(FORMATS)).map((rule) => {
    const users = formats.filter(({ own }) => rulesOf(own, universal).includes(rule));
    const defaults = users.map(({ name, own }) => [name, defaultLevel(rule, own)] as const);
    return { ...rule, defaults: Object.fromEntries(defaults) };
  });
}

/**
 * Enough rules to look these ids up: the shared ones, and those of the formats that the ids name.
 * If an id is unknown it gives them all, so that a message can suggest one.
 */
export async function rulesCovering(ids: readonly string[]): Promise<Rule[]> {
  const named = FORMATS.filter(({ name }) => ids.some((id) => id.startsWith(`${name}/`)));
  const rules = await loadRules(named);
  const known = new Set<string>(rules.map(({ id }) => id));
  return ids.every((id) => known.has(id) || isLibraryRule(id)) ? rules : loadRules(FORMATS);
}

async function loadRules(formats: readonly Format[]): Promise<Rule[]> {
  const loaded = await Promise.all(formats.map(({ load }) => load.rules()));
  const universal = await universalRules(true);
  // A format may use a rule of another.
  return unique([...SHARED_RULES, ...universal, ...loaded.flatMap(({ rules }) => rules)]);
}

/** What comes before the `/` in the ids of built-in rules. */
export const RULE_PREFIXES = ['policy', ...FORMATS.map(({ name }) => name)];

/**
 * Whether an id looks like that of a rule which a program adds through the library, such as
 * `team/needs-assignee`. The command and the Action share its configuration, and pass over it.
 */
export function isLibraryRule(id: string): boolean {
  const prefix = /^(.+?)\/[^*]+$/.exec(id)?.[1];
  return prefix !== undefined && nearest(prefix, RULE_PREFIXES) === undefined;
}

export function formatNamed(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name);
  if (format) return format;
  const names = FORMATS.map((candidate) => candidate.name);
  const hint = didYouMean(nearest(name, names));
  throw new UsageError(`There is no format ${quote(name)}. Use ${listOf(names, 'or')}.${hint}`);
}

export function ruleNamed<R extends Rule>(id: string, rules: readonly R[]): R {
  const rule = rules.find((candidate) => candidate.id === id);
  if (rule) return rule;
  throw new UsageError(unknownRule(id, rules));
}

/** @param advice Follows when no rule is near enough to suggest. */
export function unknownRule(id: string, rules: readonly Rule[], advice = ''): string {
  const ids = rules.map((rule) => rule.id);
  const meant = ids.find((known) => known.endsWith(`/${id}`)) ?? nearest(id, ids);
  return `There is no rule ${quote(id)}.${didYouMean(meant) || ` "tasklint rules" lists them.${advice}`}`;
}
