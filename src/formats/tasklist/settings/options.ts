import * as z from 'zod/mini';
import { messageOf } from '../../../model/index.js';
import { COMPLEXITIES, METRICS, type MetricKey } from './metrics.js';
import { compilePattern } from './pattern.js';
import { PRESET_NAMES } from './presets.js';
import { VALIDATORS } from './validators.js';

function key<T extends z.ZodMiniType>(type: T, description: string): z.ZodMiniOptional<T> {
  return z.optional(type).check(z.describe(description));
}

const word = z.string().check(z.trim(), z.minLength(1));
const words = z.array(word).check(z.minLength(1));
const labels = z.array(word);
const count = z.int().check(z.nonnegative());

const pattern = z.string().check(
  z.minLength(1),
  z.superRefine((written, context) => {
    try {
      compilePattern(written);
    } catch (error) {
      context.addIssue({ code: 'custom', message: `${messageOf(error)}. Correct the pattern.` });
    }
  }),
);

const range = z
  .tuple([count, count])
  .check(z.refine(([min, max]) => min <= max, 'Write the lower number first.'));

function limit(metric: MetricKey): z.ZodMiniOptional<z.ZodMiniInt> {
  const description = `The most that a Simple task may declare as "${METRICS[metric].name}".`;
  return key(METRICS[metric].fixed ? count : z.int().check(z.positive()), description);
}

const customCategory = z.strictObject({
  name: word.check(z.describe('Its name.')),
  range: range.check(z.describe('Its lowest and highest task number.')),
  prefix: key(word, 'The id prefix that stands for it.'),
  sections: key(labels, 'The labels that its tasks need.'),
  complexity: key(z.enum(COMPLEXITIES), 'The complexity of a task that states none.'),
});

/** The `tasklist` section of the configuration. Most keys are TaskValidator's own. */
export const OPTIONS = z.strictObject({
  preset: key(z.enum(PRESET_NAMES), 'The defaults that the other keys are laid over.'),

  valid_statuses: key(words, 'The statuses that a task may have, in workflow order.'),
  planned_status: key(word, 'The status of an unticked checkbox. Inferred if absent.'),
  active_status: key(word, 'The status in which a task needs subtasks. Inferred if absent.'),
  done_status: key(word, 'The status of a finished task. Inferred if absent.'),
  valid_priorities: key(words, 'The priorities that a task may have.'),
  id_regex: key(pattern, "A regular expression for a task's id."),
  rating_regex: key(pattern, 'A regular expression for a review rating.'),

  max_functions_per_module: limit('max_functions_per_module'),
  max_lines_per_function: limit('max_lines_per_function'),
  max_call_depth: limit('max_call_depth'),
  max_pattern_match_depth: limit('max_pattern_match_depth'),
  max_genserver_state_complexity: limit('max_genserver_state_complexity'),
  max_phoenix_context_boundaries: limit('max_phoenix_context_boundaries'),
  max_ecto_query_complexity: limit('max_ecto_query_complexity'),
  max_dialyzer_warnings: limit('max_dialyzer_warnings'),
  min_credo_score: key(
    z.number().check(z.gte(0), z.lte(10)),
    'The least that a task may declare as "Credo score".',
  ),

  category_ranges: key(
    z.record(word, range),
    "Each category's lowest and highest task number. Replaces the preset's categories.",
  ),
  categories: key(words, 'The categories to keep. The others are dropped.'),
  custom_categories: key(z.array(customCategory), 'Categories to add.'),
  phoenix_web_sections: key(labels, 'The labels that a phoenix_web task needs.'),
  business_logic_sections: key(labels, 'The labels that a business_logic task needs.'),
  data_layer_sections: key(labels, 'The labels that a data_layer task needs.'),
  enforce_category_sections: key(z.boolean(), "Whether a task needs its category's labels."),
  semantic_prefixes: key(
    z.record(word, word),
    "The category that each id prefix stands for. Replaces the preset's prefixes.",
  ),
  enable_semantic_prefixes: key(z.boolean(), 'Whether a prefix must agree with its number.'),

  default_path: key(word, 'A file that is always a task list, and where `init` writes one.'),
  strict_mode: key(z.boolean(), 'Short for a validation_level of strict or standard.'),
  validation_level: key(
    z.enum(['strict', 'standard', 'lenient']),
    'strict enforces all that is documented; lenient drops the section, KPI and category rules.',
  ),
  disabled_validators: key(
    z.array(z.enum(Object.keys(VALIDATORS) as (keyof typeof VALIDATORS)[])),
    'Groups of rules to switch off.',
  ),
  fail_on_warnings: key(z.boolean(), 'Whether every warning on a task list is an error.'),
});

export type Options = z.infer<typeof OPTIONS>;
