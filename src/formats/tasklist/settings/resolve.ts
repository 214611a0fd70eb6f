import type { Level } from '../../../model/index.js';
import { categoriesOf } from './categories.js';
import { idScheme, type IdScheme } from './ids.js';
import {
  COMPLETED_SECTIONS,
  ERROR_HANDLING_LINES,
  keyOf,
  LABELS,
  TEST_SECTIONS,
  TYPESPEC_SECTIONS,
} from './labels.js';
import { levelsOf } from './levels.js';
import { METRIC_KEYS, METRICS } from './metrics.js';
import type { Options } from './options.js';
import { compilePattern } from './pattern.js';
import { PRESETS, type Category, type Preset, type PresetName } from './presets.js';
import { rolesOf, type Roles } from './roles.js';

export const DEFAULT_STATUSES = ['Planned', 'In Progress', 'Review', 'Completed', 'Blocked'];
const DEFAULT_PRIORITIES = ['Critical', 'High', 'Medium', 'Low'];

/** A preset with the configuration laid over it. */
export interface Settings extends Preset {
  readonly preset: PresetName;
  readonly statuses: readonly string[];
  readonly roles: Roles;
  readonly priorities: readonly string[];
  readonly ids: IdScheme;
  /** Null for the format's own scale of 1 to 5. */
  readonly ratingPattern: RegExp | null;
  /** The rules whose level is not their default. */
  readonly levels: ReadonlyMap<string, Level>;
  /** The labels and fixed lines that the format or these settings define, by `keyOf`. */
  readonly knownLabels: ReadonlySet<string>;
  readonly failOnWarnings: boolean;
}

export function resolveSettings(options: Options = {}): Settings {
  const { preset = 'standard', id_regex: idPattern, rating_regex: ratingPattern } = options;
  const statuses = options.valid_statuses ?? DEFAULT_STATUSES;
  const limits = METRIC_KEYS.map((key) => [key, options[key] ?? PRESETS[preset].limits[key]]);
  const categories = categoriesOf(options);
  return {
    ...PRESETS[preset],
    preset,
    statuses,
    roles: rolesOf(statuses, options),
    priorities: options.valid_priorities ?? DEFAULT_PRIORITIES,
    ids: idScheme(idPattern === undefined ? null : compilePattern(idPattern)),
    ratingPattern: ratingPattern === undefined ? null : compilePattern(ratingPattern),
    limits: Object.fromEntries(limits) as Preset['limits'],
    categories,
    knownLabels: knownLabels(categories),
    levels: levelsOf(options),
    failOnWarnings: options.fail_on_warnings ?? false,
  };
}

function knownLabels(categories: readonly Category[]): Set<string> {
  const presets = Object.values(PRESETS);
  const ofCategories = [...categories, ...presets.flatMap((preset) => preset.categories)].flatMap(
    ({ sections, documented = [], alternative = [] }) => [
      ...sections,
      ...documented,
      ...alternative,
    ],
  );
  const labels = [
    ...Object.values(LABELS),
    ...[...TEST_SECTIONS, ...TYPESPEC_SECTIONS, ...COMPLETED_SECTIONS, ...ERROR_HANDLING_LINES],
    ...Object.values(METRICS).map(({ name }) => name),
    ...presets.flatMap(({ extraFields }) => extraFields),
    ...ofCategories,
  ];
  return new Set(labels.map(keyOf));
}
