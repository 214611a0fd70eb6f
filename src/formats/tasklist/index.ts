import { onlyFile, type BoardPlan, type Format, type Level } from '../../model/index.js';
import type { TaskList } from './board.js';
import { refineChanges } from './changes.js';
import { parseTaskList } from './parse.js';
import { recognise } from './recognise.js';
import { RULES } from './rules/index.js';
import { resolveSettings } from './settings/index.js';
import { ELIXIR_RULES, VALIDATORS } from './settings/levels.js';
import type { Options } from './settings/schema.js';
import { starter } from './starter/index.js';

const DEFAULT_LEVELS = new Map(RULES.map(({ id, severity }) => [id, severity]));
const DROPPED_BY_GENERIC = new Set([
  ...ELIXIR_RULES,
  ...VALIDATORS.category_validator,
  ...VALIDATORS.kpi_validator,
]);

export const tasklist: Format<TaskList, BoardPlan, Options> = {
  name: 'tasklist',
  title: 'TaskList.md',
  recognise,
  parse: async (plan, tree, options) =>
    parseTaskList(await onlyFile(plan, tree), resolveSettings(options), tree.memo),
  settingsSchema: async () => (await import('./settings/coherent-schema.js')).COHERENT_OPTIONS,

  sharedRules: {
    'id-duplicate': 'error',
    'id-format': 'error',
    'field-missing': 'error',
    'status-invalid': 'error',
    'priority-invalid': 'error',
    'rating-invalid': 'error',
    'dependency-unknown': 'error',
    'dependency-cycle': 'error',
    'parent-unknown': 'error',
    'merge-conflict': 'error',
  },
  rules: RULES,
  levelOf(rule, _problem, { settings }): Level | undefined {
    const level = settings.levels.get(rule);
    const isWarning = (level ?? DEFAULT_LEVELS.get(rule)) === 'warning';
    return isWarning && settings.failOnWarnings ? 'error' : level;
  },

  refineChanges,
  advise(errors, { settings }) {
    const onElixir = errors.filter((rule) => DROPPED_BY_GENERIC.has(rule)).length;
    if (settings.preset === 'generic' || onElixir < 2 || onElixir * 2 <= errors.length)
      return undefined;
    return 'Most of these errors are about the sections that TaskValidator asks of Elixir projects. To check only ids, statuses, subtasks and dependencies, set "tasklist: { preset: generic }" in .github/tasklint.yml.';
  },
  starterOptions: ['category', 'semantic', 'preset'],
  starter,
};
