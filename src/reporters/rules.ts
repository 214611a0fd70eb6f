import { FORMATS, RULES, defaultLevel, rulesOf } from '../engine/index.js';
import { groupBy, type Files, type Level, type Rule } from '../model/index.js';
import { listOf } from '../text/wording.js';
import { alignColumns } from './tasks.js';

export interface RuleEntry {
  readonly id: string;
  readonly description: string;
  readonly why: string;
  /** The default severity in each format that has the rule. */
  readonly defaults: Readonly<Record<string, Level>>;
}

/** The page of docs/rules that a rule is on: `shared`, `policy` or its format. */
export function ruleGroup(id: string): string {
  return id.includes('/') ? id.slice(0, id.indexOf('/')) : 'shared';
}

/** Where this repository explains a rule. */
export function rulePage(id: string): string {
  return `docs/rules/${ruleGroup(id)}.md#${id.replace('/', '')}`;
}

export function toRuleEntry(rule: Rule): RuleEntry {
  const formats = FORMATS.filter((format) => rulesOf(format).includes(rule));
  const defaults = Object.fromEntries(
    formats.map((format) => [format.name, defaultLevel(rule, format)]),
  );
  return { id: rule.id, description: rule.description, why: rule.why, defaults };
}

/** The default severity, if the formats that have the rule agree on it. */
export function usualLevel(rule: Rule): string {
  const [level = rule.severity, other] = new Set(Object.values(toRuleEntry(rule).defaults));
  return other ? 'by format' : level;
}

export function renderRuleTable(): string {
  return alignColumns(RULES.map((rule) => [rule.id, usualLevel(rule), rule.description]));
}

/** A rule's documentation, in Markdown that reads well in a terminal too. */
export function explainRule(rule: Rule): string {
  const { given, base, upstream, author, wrong, right } = rule.examples;
  const formats = groupBy(Object.entries(toRuleEntry(rule).defaults), ([, level]) => level);
  const isUniform = formats.size === 1 && ruleGroup(rule.id) !== 'shared';
  const defaults = [...formats].map(([level, entries]) =>
    isUniform
      ? level
      : `${level} in ${listOf(
          entries.map(([name]) => name),
          'and',
        )}`,
  );
  return [
    `## ${rule.id}`,
    `${rule.description} ${rule.why}`,
    `Default: ${defaults.join('; ')}.`,
    ...showFiles('Given', given),
    ...showFiles('Before the change', base),
    ...showFiles('Meanwhile on the base branch', upstream),
    ...showFiles(author ? `Wrong, in a change by ${author}` : 'Wrong', wrong),
    ...showFiles('Right', right),
  ].join('\n\n');
}

function showFiles(label: string, files: Files = {}): string[] {
  return Object.entries(files).map(([path, text]) => {
    const fence = '`'.repeat(
      Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1,
    );
    const shown = text.replace('\ufeff', '<BOM>').replaceAll('\r', '<CR>').trimEnd();
    return `${label} (\`${path}\`):\n\n${fence}text\n${shown}\n${fence}`;
  });
}
