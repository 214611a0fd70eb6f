import type { Level } from '../../../model/index.js';
import type { Options } from './options.js';
import { own, VALIDATORS } from './validators.js';

/** Rules that make sense only in an Elixir project. */
export const ELIXIR_RULES = [
  ...VALIDATORS.error_handling_validator,
  ...own('completed-sections-missing', 'test-sections-missing', 'typespec-sections-missing'),
  ...own('kpi-section-missing', 'kpi-metric-missing', 'otp-sections-missing'),
];

/** Warnings that matter only to a team that also runs TaskValidator. */
const COMPATIBILITY_RULES = own('tool-misreads', 'checkbox-without-id', 'subtask-heading-style');

/** Rules that ask for more detail than a plain list has. */
export const DETAIL_RULES = own(
  'task-details-missing',
  'completed-details-missing',
  'in-progress-needs-subtasks',
);

const TEST_RULES = own('test-sections-missing', 'typespec-sections-missing');

/** Rules for what TaskValidator's documentation asks for, but its code does not check. */
const STRICT_RULES = [
  ...TEST_RULES,
  ...own('table-missing', 'completed-details-missing', 'otp-sections-missing'),
  ...own('task-rating-missing', 'rating-nonstandard'),
  ...own('subtask-error-handling-format', 'kpi-limit-indirect'),
];

/** The rules whose level the options change. Later entries win. */
export function levelsOf(options: Options): Map<string, Level> {
  const { preset } = options;
  const isStrict = options.strict_mode ?? preset === 'strict';
  const level = options.validation_level ?? (isStrict ? 'strict' : 'standard');
  const changes: [boolean, Level, string[]][] = [
    [level === 'strict', 'error', STRICT_RULES],
    [preset === 'v0.6', 'error', TEST_RULES],
    [preset === 'generic' || level === 'lenient', 'off', [...ELIXIR_RULES, ...COMPATIBILITY_RULES]],
    [preset === 'generic' && level !== 'strict', 'off', DETAIL_RULES],
    [level === 'lenient', 'off', [...VALIDATORS.category_validator, ...VALIDATORS.kpi_validator]],
    [
      options.enforce_category_sections === false,
      'off',
      own('category-sections-missing', 'otp-sections-missing'),
    ],
    [
      options.enable_semantic_prefixes === false,
      'off',
      own('prefix-category-mismatch', 'prefix-unknown'),
    ],
    [true, 'off', options.disabled_validators?.flatMap((name) => VALIDATORS[name]) ?? []],
  ];
  return new Map(
    changes.flatMap(([applies, to, rules]) => (applies ? rules.map((rule) => [rule, to]) : [])),
  );
}
