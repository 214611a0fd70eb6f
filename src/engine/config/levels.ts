import type { FormatRules, Level, Problem, Rule } from '../../model/index.js';
import { defaultLevel } from './catalogue.js';
import type { RuleSettings } from './config.js';
import type { OpenBoard } from '../boards/discovery.js';

/**
 * A rule's level under the configuration. The top-level `rules` apply first, and then each
 * override. Within each, the rule's own id wins over the last group that holds the rule. A group
 * does not turn on a rule that is off by default.
 */
function configured(rule: Rule, byDefault: Level, { levels, policy }: RuleSettings): Level {
  const { id, tags, isFatal } = rule;
  if (isFatal) return 'error';
  let level = rule.severityUnder?.(policy) ?? byDefault;
  let hasBeenOn = false;
  for (const written of levels) {
    hasBeenOn ||= level !== 'off';
    level = written.get(id) ?? (hasBeenOn ? groupLevel(id, tags, written) : undefined) ?? level;
  }
  return level === 'error' && rule.neverBlocks ? 'warning' : level;
}

function groupLevel(
  id: string,
  tags: Rule['tags'],
  written: ReadonlyMap<string, Level>,
): Level | undefined {
  if (written.size === 0) return undefined;
  const groups = [id.replace(/\/.*/, '/*'), ...tags.map((tag) => `tag:${tag}`)];
  return [...written].findLast(([key]) => groups.includes(key))?.[1];
}

/** The level of a rule before any one problem is considered. */
export function generalLevel(rule: Rule, formatRules: FormatRules, settings: RuleSettings): Level {
  return configured(rule, defaultLevel(rule, formatRules), settings);
}

/** A format that sets levels problem by problem may turn on a rule that is off by default. */
export function canReport(rule: Rule, formatRules: FormatRules, settings: RuleSettings): boolean {
  const byDefault = formatRules.levelOf ? 'error' : defaultLevel(rule, formatRules);
  return configured(rule, byDefault, settings) !== 'off';
}

export function levelOf(
  rule: Rule,
  problem: Problem,
  open: OpenBoard,
  settings: RuleSettings,
): Level {
  const { formatRules, board, parsed } = open;
  const general = defaultLevel(rule, formatRules);
  const byDefault =
    (parsed ? formatRules.levelOf?.(rule.id, problem, board) : undefined) ??
    (general === 'off' ? general : (problem.severity ?? general));
  return configured(rule, byDefault, settings);
}
