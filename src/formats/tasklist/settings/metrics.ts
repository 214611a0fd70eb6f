interface Metric {
  readonly name: string;
  /** Every KPI section must state this metric. */
  readonly required?: boolean;
  /** Its limit is the same at every complexity. */
  readonly fixed?: boolean;
  /** Its limit is a minimum. */
  readonly minimum?: boolean;
}

const METRIC_TABLE = {
  max_functions_per_module: { name: 'Functions per module', required: true },
  max_lines_per_function: { name: 'Lines per function', required: true },
  max_call_depth: { name: 'Call depth', required: true },
  max_pattern_match_depth: { name: 'Pattern match depth' },
  max_genserver_state_complexity: { name: 'GenServer state complexity' },
  max_phoenix_context_boundaries: { name: 'Phoenix context boundaries' },
  max_ecto_query_complexity: { name: 'Ecto query complexity' },
  max_dialyzer_warnings: { name: 'Dialyzer warnings', fixed: true },
  min_credo_score: { name: 'Credo score', fixed: true, minimum: true },
};

/** The setting that holds a metric's limit. */
export type MetricKey = keyof typeof METRIC_TABLE;
export const METRICS: Readonly<Record<MetricKey, Metric>> = METRIC_TABLE;
export const METRIC_KEYS = Object.keys(METRICS) as MetricKey[];

export const COMPLEXITIES = ['Simple', 'Medium', 'Complex', 'Critical'] as const;
export type Complexity = (typeof COMPLEXITIES)[number];

/** How far each complexity raises the limits. */
export const MULTIPLIERS: Readonly<Record<Complexity, number>> = {
  Simple: 1,
  Medium: 1.5,
  Complex: 2,
  Critical: 3,
};
