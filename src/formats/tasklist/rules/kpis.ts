import type { Problem, Rule, Value } from '../../../model/index.js';
import { listOf, subject } from '../../../text/wording.js';
import type { TaskList } from '../board.js';
import { metricsUnder, valueOf } from '../parse/fields.js';
import { usesUndefined } from '../parse/missing-labels.js';
import { STANDS_FOR } from '../parse/label-index.js';
import type { Found } from '../parse/references.js';
import { categoryOf } from '../settings/categories.js';
import { keyOf, LABELS } from '../settings/labels.js';
import {
  COMPLEXITIES,
  METRIC_KEYS,
  METRICS,
  MULTIPLIERS,
  type Complexity,
  type MetricKey,
} from '../settings/metrics.js';
import { genericAnd, genericWith, MARKED_TASK, taskWith } from './examples.js';
import { checkLabels } from './missing-labels.js';
import { detailedTasks, type DetailedTask } from './tasks.js';

const LABEL = '**Code Quality KPIs**';
const SIZES = ['- Functions per module: 6', '- Lines per function: 12'];
const DEPTH_LIMIT = genericAnd('max_call_depth: 3');
const COMPLETE = taskWith(LABEL, ...SIZES, '- Call depth: 2');

/** The number that a task declares for each metric, under its label or else in a reference. */
function declaredMetrics({ block }: DetailedTask, board: TaskList): Map<MetricKey, Found> {
  const label = block.whole.marks.get(keyOf(LABELS.kpis));
  const written = label && metricsUnder(board.source, label);
  const metrics = new Map<MetricKey, Found>();
  for (const key of METRIC_KEYS) {
    const mark = written?.get(key);
    const found = mark ? { mark, use: null } : board.outline.references.find(block.whole, key);
    if (found) metrics.set(key, found);
  }
  return metrics;
}

function hasKpiReference({ block }: DetailedTask, { outline }: TaskList): boolean {
  return outline.references.find(block.whole, STANDS_FOR.kpis) !== undefined;
}

/**
 * The complexity that sets a task's limits. TaskValidator reads it only on the label's own line, so
 * a complexity on the next line may raise the limits but never lowers them.
 */
function complexityOf({ id, block }: DetailedTask, { settings, source }: TaskList): Complexity {
  const usual = categoryOf(id.text, settings.categories)?.complexity ?? 'Simple';
  const label = block.whole.marks.get(keyOf(LABELS.complexity));
  if (!label) return usual;
  const { text, at } = valueOf(source, label);
  const word = /^\**([a-z]*)/i.exec(text)?.[1]?.toLowerCase();
  const stated = COMPLEXITIES.find((name) => name.toLowerCase() === word) ?? usual;
  return at.line === label.at.line || MULTIPLIERS[stated] > MULTIPLIERS[usual] ? stated : usual;
}

/** Says how a number breaks its limit, if it does. */
function describeExcess(
  key: MetricKey,
  number: Value,
  task: DetailedTask,
  board: TaskList,
): string | null {
  const { limits, scalesLimits } = board.settings;
  const { name, fixed, minimum } = METRICS[key];
  const base = limits[key];
  if (base === undefined) return null;
  const amount = Number(number.text);
  if (minimum ? amount >= base : amount <= base) return null;
  const opening = `${name} is ${number.text}`;
  if (minimum) return `${opening}, below the minimum of ${base}. Raise it.`;
  if (fixed || !scalesLimits) return `${opening}, over the limit of ${base}. Lower it.`;
  const complexity = complexityOf(task, board);
  const limit = Math.round(base * MULTIPLIERS[complexity]);
  if (amount <= limit) return null;
  const alternative = complexity === 'Critical' ? '' : ', or state a higher Complexity Assessment';
  return `${opening}, over the limit of ${limit} for a ${complexity} task. Lower it${alternative}.`;
}

function* limitProblems(board: TaskList, wanted: 'direct' | 'indirect'): Iterable<Problem> {
  for (const task of detailedTasks(board)) {
    const hasReference = hasKpiReference(task, board);
    if (wanted === 'direct' && hasReference) continue;
    for (const [key, { mark, use }] of declaredMetrics(task, board)) {
      if ((use || hasReference ? 'indirect' : 'direct') !== wanted) continue;
      const explanation = describeExcess(key, mark, task, board);
      if (!explanation) continue;
      const origin = use ? `, through line ${mark.at.line}` : '';
      const message = `${subject(task)}${origin}: ${explanation}`;
      yield { task, at: (use ?? mark).at, value: `${key}: ${mark.text}`, message };
    }
  }
}

export const kpiSectionMissing: Rule<TaskList> = {
  id: 'tasklist/kpi-section-missing',
  description: 'A task has no Code Quality KPIs section or reference.',
  why: 'The format has every task state how large and deep its code may get.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    given: genericWith('tasklist/kpi-section-missing', 'error'),
    wrong: MARKED_TASK,
    right: COMPLETE,
  },
  check: checkLabels(
    'tasklist/kpi-section-missing',
    () => `has no KPIs. Add a ${LABEL} section, or a reference such as {{standard-kpis}}.`,
  ),
};

export const kpiMetricMissing: Rule<TaskList> = {
  id: 'tasklist/kpi-metric-missing',
  description: 'A KPI section lacks Functions per module, Lines per function or Call depth.',
  why: 'A limit cannot be held against a number that is not stated.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    given: genericWith('tasklist/kpi-metric-missing', 'error'),
    wrong: taskWith(`«${LABEL}»`, ...SIZES),
    right: COMPLETE,
  },
  *check({ board }) {
    const { references } = board.outline;
    for (const task of detailedTasks(board)) {
      const label = references.find(task.block.whole, keyOf(LABELS.kpis));
      if (!label || hasKpiReference(task, board)) continue;
      if (usesUndefined(task.block.whole, /kpi|quality|metric/i, references)) continue;
      const declared = declaredMetrics(task, board);
      const absent = METRIC_KEYS.filter((key) => METRICS[key].required && !declared.has(key));
      if (absent.length === 0) continue;
      const names = absent.map((key) => METRICS[key].name);
      const message = `${subject(task)}: the KPIs give no number for ${listOf(names, 'or')}. Add a line such as "- ${names[0] ?? ''}: 2".`;
      yield { task, at: (label.use ?? label.mark).at, value: names, message };
    }
  },
};

export const kpiLimit: Rule<TaskList> = {
  id: 'tasklist/kpi-limit',
  description: "A declared KPI breaks its limit, as scaled by the task's complexity.",
  why: 'The task plans for code that is larger or deeper than the team allows.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    given: DEPTH_LIMIT,
    wrong: taskWith(LABEL, ...SIZES, '- Call depth: «7»'),
    right: COMPLETE,
  },
  check: ({ board }) => limitProblems(board, 'direct'),
};

export const kpiLimitIndirect: Rule<TaskList> = {
  id: 'tasklist/kpi-limit-indirect',
  description: 'A KPI breaks its limit inside a reference, or beside a KPI reference.',
  why: 'TaskValidator checks no limit once a task uses a KPI reference, so such numbers drift.',
  severity: 'warning',
  tags: ['elixir'],
  examples: {
    given: DEPTH_LIMIT,
    wrong: taskWith('«{{standard-kpis}}»', '## #{{standard-kpis}}', '- Call depth: 7'),
    right: taskWith('{{standard-kpis}}', '## #{{standard-kpis}}', '- Call depth: 2'),
  },
  check: ({ board }) => limitProblems(board, 'indirect'),
};
