import type { Level } from '../../../model/index.js';
import { idScheme, type IdScheme } from './ids.js';
import { METRIC_KEYS } from './metrics.js';
import { categoriesOf } from './categories.js';
import { levelsOf } from './levels.js';
import { compilePattern } from './pattern.js';
import { PRESETS, type Preset, type PresetName } from './presets.js';
import { rolesOf, type Roles } from './roles.js';
import type { Options } from './options.js';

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
  readonly failOnWarnings: boolean;
}

export function resolveSettings(options: Options = {}): Settings {
  const { preset = 'standard', id_regex: idPattern, rating_regex: ratingPattern } = options;
  const statuses = options.valid_statuses ?? DEFAULT_STATUSES;
  const limits = METRIC_KEYS.map((key) => [key, options[key] ?? PRESETS[preset].limits[key]]);
  return {
    ...PRESETS[preset],
    preset,
    statuses,
    roles: rolesOf(statuses, options),
    priorities: options.valid_priorities ?? DEFAULT_PRIORITIES,
    ids: idScheme(idPattern === undefined ? null : compilePattern(idPattern)),
    ratingPattern: ratingPattern === undefined ? null : compilePattern(ratingPattern),
    limits: Object.fromEntries(limits) as Preset['limits'],
    categories: categoriesOf(options),
    levels: levelsOf(options),
    failOnWarnings: options.fail_on_warnings ?? false,
  };
}
