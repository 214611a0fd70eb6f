import type { FormatRules, Level, Problem, Rule } from '../../model/index.js';
import { defaultLevel } from './catalogue.js';
import type { Config } from './config.js';
import type { OpenBoard } from '../boards/discovery.js';

/**
 * The level once the configuration has had its say: by the rule's id, or else by the last group
 * that holds it. A group does not turn on a rule that is off.
 */
function configured(rule: Rule, byDefault: Level, { rules, policy }: Config): Level {
  const { id, tags, isFatal } = rule;
  if (isFatal) return 'error';
  const own = rules.get(id);
  if (own) return own;
  const level = rule.severityUnder?.(policy) ?? byDefault;
  if (level === 'off' || rules.size === 0) return level;
  const groups = [id.replace(/\/.*/, '/*'), ...tags.map((tag) => `tag:${tag}`)];
  const ofGroup = [...rules].findLast(([key]) => groups.includes(key))?.[1] ?? level;
  return ofGroup === 'error' && rule.neverBlocks ? 'warning' : ofGroup;
}

/** The level of a rule before any one problem is considered. */
export function generalLevel(rule: Rule, formatRules: FormatRules, config: Config): Level {
  return configured(rule, defaultLevel(rule, formatRules), config);
}

/** A format that sets levels problem by problem may turn on a rule that is off by default. */
export function canReport(rule: Rule, formatRules: FormatRules, config: Config): boolean {
  const byDefault = formatRules.levelOf ? 'error' : defaultLevel(rule, formatRules);
  return configured(rule, byDefault, config) !== 'off';
}

export function levelOf(rule: Rule, problem: Problem, open: OpenBoard, config: Config): Level {
  const { formatRules, board, parsed } = open;
  const general = defaultLevel(rule, formatRules);
  const byDefault =
    (parsed ? formatRules.levelOf?.(rule.id, problem, board) : undefined) ??
    (general === 'off' ? general : (problem.severity ?? general));
  return configured(rule, byDefault, config);
}
