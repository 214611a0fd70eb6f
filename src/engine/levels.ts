import type { Board, Format, Level, Problem, Rule } from '../model/index.js';
import type { Config } from './config/config.js';

function configured({ id }: Rule, config: Config): Level | undefined {
  const implied = id === 'policy/agent-completed' && config.agents ? 'error' : undefined;
  return config.rules[id] ?? implied;
}

export function defaultLevel(rule: Rule, format: Format): Level {
  return format.sharedRules[rule.id] ?? rule.severity;
}

/** The level of a rule before any one problem is considered. */
export function generalLevel(rule: Rule, format: Format, config: Config): Level {
  return configured(rule, config) ?? defaultLevel(rule, format);
}

export function canReport(rule: Rule, format: Format, config: Config): boolean {
  const level = configured(rule, config) ?? (format.levelOf ? 'error' : defaultLevel(rule, format));
  return level !== 'off';
}

export function levelOf(
  rule: Rule,
  problem: Problem,
  { format, board }: { format: Format; board: Board },
  config: Config,
): Level {
  if (rule.id === 'file-unreadable') return 'error';
  const general = defaultLevel(rule, format);
  return (
    configured(rule, config) ??
    format.levelOf?.(rule.id, problem, board) ??
    (general === 'off' ? general : (problem.severity ?? general))
  );
}
