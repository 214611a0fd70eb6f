import { FORMATS } from '../engine/index.js';
import type { CataloguedRule } from '../engine/index.js';
import { groupBy, type Files, type Level, type Tag } from '../model/index.js';
import { listOf } from '../text/wording.js';
import { alignColumns } from './columns.js';
import { codeBlock } from './inert.js';

export interface RuleEntry {
  readonly id: string;
  readonly description: string;
  readonly why: string;
  /** The default severity in each format that has the rule. */
  readonly defaults: Readonly<Record<string, Level>>;
  readonly tags: readonly Tag[];
}

/** The page of docs/rules that a rule is on: `shared`, `policy` or its format. */
export function ruleGroup(id: string): string {
  return id.includes('/') ? id.slice(0, id.indexOf('/')) : 'shared';
}

/** Where this repository explains a rule. */
export function rulePage(id: string): string {
  return `docs/rules/${ruleGroup(id)}.md#${id.replace('/', '')}`;
}

export function toRuleEntry(rule: CataloguedRule): RuleEntry {
  const { id, description, why, defaults, tags } = rule;
  return { id, description, why, defaults, tags };
}

/** The default severity, if the formats that have the rule agree on it. */
export function usualLevel(rule: CataloguedRule): string {
  const [level = rule.severity, other] = new Set(Object.values(rule.defaults));
  return other ? 'by format' : level;
}

export function renderRuleTable(rules: readonly CataloguedRule[]): string {
  return alignColumns(rules.map((rule) => [rule.id, usualLevel(rule), rule.description])).join(
    '\n',
  );
}

/** A rule's documentation, in Markdown that reads well in a terminal too. */
export function explainRule(rule: CataloguedRule): string {
  const { given, base, upstream, other, author, title, wrong, right } = rule.examples;
  const formats = groupBy(Object.entries(rule.defaults), ([, level]) => level);
  const isInEveryFormat = Object.keys(rule.defaults).length === FORMATS.length;
  const isUniform = formats.size === 1 && (isInEveryFormat || ruleGroup(rule.id) !== 'shared');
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
    `Default: ${defaults.join('; ')}. Tags: ${rule.tags.join(', ')}.`,
    'In the wrong example, « and » enclose the place of the finding.',
    ...showFiles('Given', given),
    ...showFiles('Before the change', base),
    ...showFiles('Meanwhile on the base branch', upstream),
    ...showFiles('In another open pull request', other),
    ...showFiles(
      `Wrong${author ? `, in a change by ${author}` : ''}${title ? `, in a change titled "${title}"` : ''}`,
      wrong,
    ),
    ...showFiles('Right', right),
  ].join('\n\n');
}

function showFiles(label: string, files: Files = {}): string[] {
  return Object.entries(files).map(([path, text]) => {
    const shown = text.replace('\ufeff', '<BOM>').replaceAll('\r', '<CR>').trimEnd();
    return `${label} (\`${path}\`):\n\n${codeBlock('text', shown)}`;
  });
}
