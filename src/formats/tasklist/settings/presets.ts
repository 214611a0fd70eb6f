import type { Complexity, MetricKey } from './metrics.js';
import { LABELS } from './labels.js';

export const PRESET_NAMES = ['standard', 'strict', 'v0.6', 'generic'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export interface Category {
  readonly name: string;
  readonly range: readonly [number, number];
  readonly sections: readonly string[];
  /** Sections that TaskValidator documents and does not enforce. */
  readonly documented?: readonly string[];
  /** Another set of sections that is accepted in place of `sections`. */
  readonly alternative?: readonly string[];
  readonly complexity?: Complexity;
  /** The starter uses the first of these. */
  readonly prefixes?: readonly string[];
}

export interface Preset {
  readonly categories: readonly Category[];
  /** A metric that is absent has no limit. */
  readonly limits: Partial<Record<MetricKey, number>>;
  /** A task's complexity raises its limits. */
  readonly scalesLimits: boolean;
  /** Required of every task, besides Description, Status and Priority. */
  readonly extraFields: readonly string[];
}

const STANDARD: Preset = {
  categories: [
    {
      name: 'otp_genserver',
      range: [1, 99],
      sections: [],
      documented: ['Process Design', 'State Management', 'Supervision Strategy'],
      complexity: 'Medium',
      prefixes: ['OTP', 'GEN', 'SUP', 'APP'],
    },
    {
      name: 'phoenix_web',
      range: [100, 199],
      sections: ['Route Design', 'Context Integration', 'Template/Component Strategy'],
      prefixes: ['PHX', 'WEB', 'LV', 'LVC'],
    },
    {
      name: 'business_logic',
      range: [200, 299],
      sections: ['Context Boundaries', 'Business Rules'],
      complexity: 'Medium',
      prefixes: ['CTX', 'BIZ', 'DOM'],
    },
    {
      name: 'data_layer',
      range: [300, 399],
      sections: ['Schema Design', 'Migration Strategy', 'Query Optimization'],
      prefixes: ['DB', 'ECT', 'MIG', 'SCH'],
    },
    {
      name: 'infrastructure',
      range: [400, 499],
      sections: [],
      complexity: 'Complex',
      prefixes: ['INF', 'DEP', 'ENV', 'REL'],
    },
    {
      name: 'testing',
      range: [500, 599],
      sections: [],
      complexity: 'Complex',
      prefixes: ['TST', 'TES', 'INT', 'E2E'],
    },
  ],
  limits: {
    max_functions_per_module: 8,
    max_lines_per_function: 15,
    max_call_depth: 3,
    max_pattern_match_depth: 4,
    max_genserver_state_complexity: 5,
    max_phoenix_context_boundaries: 3,
    max_ecto_query_complexity: 4,
    max_dialyzer_warnings: 0,
    min_credo_score: 8,
  },
  scalesLimits: true,
  extraFields: [],
};

const VERSION_0_6: Preset = {
  categories: [
    { name: 'core', range: [1, 99], sections: ['Architecture Notes', LABELS.complexity] },
    {
      name: 'features',
      range: [100, 199],
      sections: ['Abstraction Evaluation', 'Simplicity Progression Plan'],
    },
    {
      name: 'documentation',
      range: [200, 299],
      sections: ['Content Strategy', 'Audience Analysis'],
      alternative: ['Documentation Scope', 'Target Audience', 'Related Documents'],
    },
    { name: 'testing', range: [300, 399], sections: ['Test Strategy', 'Coverage Requirements'] },
  ],
  limits: { max_functions_per_module: 5, max_lines_per_function: 15, max_call_depth: 2 },
  scalesLimits: false,
  extraFields: [
    'Simplicity Progression Plan',
    'Simplicity Principle',
    'Abstraction Evaluation',
    'Requirements',
  ],
};

/** How severe each rule is under a preset is in levels.ts. */
export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  standard: STANDARD,
  strict: STANDARD,
  'v0.6': VERSION_0_6,
  generic: { categories: [], limits: {}, scalesLimits: true, extraFields: [] },
};
