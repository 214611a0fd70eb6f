import type { Level, Problem } from '../../../model/index.js';
import type { TaskList } from '../board.js';
import { ELIXIR_RULES, VALIDATORS } from '../settings/levels.js';
import { CATEGORY_RULES } from './categories.js';
import { KPI_RULES } from './kpis.js';
import { toolMisreads } from './misreads.js';
import { RATING_RULES } from './ratings.js';
import { ROW_RULES } from './rows.js';
import { SECTION_RULES } from './sections.js';
import { STRUCTURE_RULES } from './structure.js';
import { SUBTASK_ID_RULES } from './subtask-ids.js';
import { SUBTASK_RULES } from './subtasks.js';
import type { ListRule } from './support.js';

export const rules: readonly ListRule[] = [
  ...STRUCTURE_RULES,
  ...ROW_RULES,
  ...SECTION_RULES,
  ...CATEGORY_RULES,
  ...KPI_RULES,
  ...RATING_RULES,
  ...SUBTASK_ID_RULES,
  ...SUBTASK_RULES,
  toolMisreads,
];

export const sharedRules: Readonly<Record<string, Level>> = {
  'id-duplicate': 'error',
  'id-format': 'error',
  'field-missing': 'error',
  'status-invalid': 'error',
  'priority-invalid': 'error',
  'rating-invalid': 'error',
  'dependency-unknown': 'error',
  'dependency-cycle': 'error',
  'parent-unknown': 'error',
};

const DEFAULT_LEVELS = new Map(rules.map(({ id, severity }) => [id, severity]));
const DROPPED_BY_GENERIC = new Set([
  ...ELIXIR_RULES,
  ...VALIDATORS.category_validator,
  ...VALIDATORS.kpi_validator,
]);

export function levelOf(
  rule: string,
  _problem: Problem,
  { settings }: TaskList,
): Level | undefined {
  const level = settings.levels.get(rule);
  const isWarning = (level ?? DEFAULT_LEVELS.get(rule)) === 'warning';
  return isWarning && settings.failOnWarnings ? 'error' : level;
}

export function advise(errors: readonly string[], { settings }: TaskList): string | undefined {
  const onElixir = errors.filter((rule) => DROPPED_BY_GENERIC.has(rule)).length;
  if (settings.preset === 'generic' || onElixir < 2 || onElixir * 2 <= errors.length)
    return undefined;
  return 'Most of these errors are about the sections that TaskValidator asks of Elixir projects. To check only ids, statuses, subtasks and dependencies, set "tasklist: { preset: generic }" in .github/tasklint.yml.';
}
