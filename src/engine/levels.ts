import type { FormatRules, Level, Problem, Rule } from '../model/index.js';
import { defaultLevel } from './catalogue.js';
import type { Config } from './config/config.js';
import type { OpenBoard } from './discovery.js';

function configured({ id }: Rule, config: Config): Level | undefined {
  const implied = id === 'policy/agent-completed' && config.agents ? 'error' : undefined;
  return config.rules[id] ?? implied;
}

/** The level of a rule before any one problem is considered. */
export function generalLevel(rule: Rule, formatRules: FormatRules, config: Config): Level {
  return configured(rule, config) ?? defaultLevel(rule, formatRules);
}

/** A format that sets levels problem by problem may turn on a rule that is off by default. */
export function canReport(rule: Rule, formatRules: FormatRules, config: Config): boolean {
  const byDefault = formatRules.levelOf ? 'error' : defaultLevel(rule, formatRules);
  return (configured(rule, config) ?? byDefault) !== 'off';
}

export function levelOf(rule: Rule, problem: Problem, open: OpenBoard, config: Config): Level {
  if (rule.id === 'file-unreadable') return 'error';
  const { formatRules, board, parsed } = open;
  const general = defaultLevel(rule, formatRules);
  return (
    configured(rule, config) ??
    (parsed ? formatRules.levelOf?.(rule.id, problem, board) : undefined) ??
    (general === 'off' ? general : (problem.severity ?? general))
  );
}
