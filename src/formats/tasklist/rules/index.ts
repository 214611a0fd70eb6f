import type { Level, Problem, Rule, RuleId, RuleLevels } from '../../../model/index.js';
import type { TaskList } from '../board.js';
import { DETAIL_RULES, ELIXIR_RULES } from '../settings/levels.js';
import { VALIDATORS } from '../settings/validators.js';
import {
  categoryRange,
  categorySectionsMissing,
  otpSectionsMissing,
  prefixCategoryMismatch,
  prefixMixed,
  prefixUnknown,
} from './categories.js';
import { kpiLimit, kpiLimitIndirect, kpiMetricMissing, kpiSectionMissing } from './kpis.js';
import { toolMisreads } from './misreads.js';
import { ratingNonstandard, subtaskRatingMissing, taskRatingMissing } from './ratings.js';
import { referenceDuplicate, referenceUndefined } from './references.js';
import {
  cellCount,
  completedDetailsMissing,
  tableMismatch,
  taskDetailsMissing,
  taskNotInTable,
} from './rows.js';
import {
  completedSectionsMissing,
  dependenciesFormat,
  dependenciesMissing,
  errorHandlingIncomplete,
  errorHandlingMissing,
  fieldMisplaced,
  testSectionsMissing,
  typespecSectionsMissing,
} from './sections.js';
import { fenceUnclosed, noTasks, tableMissing, tasksOnlyInCode } from './structure.js';
import {
  checkboxWithoutId,
  subtaskIdMissing,
  subtaskParentMismatch,
  subtaskPrefix,
} from './subtask-ids.js';
import {
  checkboxMalformed,
  inProgressNeedsSubtasks,
  subtaskErrorHandlingFormat,
  subtaskHeadingStyle,
  subtaskSectionsMissing,
} from './subtasks.js';

export const rules: readonly Rule<TaskList>[] = [
  noTasks,
  tasksOnlyInCode,
  fenceUnclosed,
  tableMissing,
  referenceUndefined,
  referenceDuplicate,
  cellCount,
  tableMismatch,
  taskNotInTable,
  taskDetailsMissing,
  completedDetailsMissing,
  fieldMisplaced,
  dependenciesMissing,
  dependenciesFormat,
  errorHandlingMissing,
  errorHandlingIncomplete,
  completedSectionsMissing,
  testSectionsMissing,
  typespecSectionsMissing,
  categoryRange,
  prefixCategoryMismatch,
  prefixUnknown,
  prefixMixed,
  categorySectionsMissing,
  otpSectionsMissing,
  kpiSectionMissing,
  kpiMetricMissing,
  kpiLimit,
  kpiLimitIndirect,
  taskRatingMissing,
  subtaskRatingMissing,
  ratingNonstandard,
  subtaskIdMissing,
  checkboxWithoutId,
  subtaskPrefix,
  subtaskParentMismatch,
  inProgressNeedsSubtasks,
  checkboxMalformed,
  subtaskHeadingStyle,
  subtaskSectionsMissing,
  subtaskErrorHandlingFormat,
  toolMisreads,
];

export const sharedRules: RuleLevels = {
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
  ...DETAIL_RULES,
  ...VALIDATORS.category_validator,
  ...VALIDATORS.kpi_validator,
]);

export function levelOf(
  rule: RuleId,
  _problem: Problem,
  { settings }: TaskList,
): Level | undefined {
  const level = settings.levels.get(rule);
  const isWarning = (level ?? DEFAULT_LEVELS.get(rule)) === 'warning';
  return isWarning && settings.failOnWarnings ? 'error' : level;
}

export function advise(
  errors: readonly string[],
  { settings, elixirConfig }: TaskList,
): string | undefined {
  if (elixirConfig !== null) {
    return `tasklint does not read the "config :task_validator" settings in ${elixirConfig}. Copy them to .github/tasklint.yml: tasklint's docs/from-taskvalidator.md maps the keys.`;
  }
  const onElixir = errors.filter((rule) => DROPPED_BY_GENERIC.has(rule)).length;
  if (settings.preset === 'generic' || onElixir < 2 || onElixir * 2 <= errors.length)
    return undefined;
  return 'Most of these errors are about the sections that TaskValidator asks of Elixir projects. To check only ids, statuses, subtasks and dependencies, set "tasklist: { preset: generic }" in .github/tasklint.yml.';
}
