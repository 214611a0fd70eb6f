import * as z from 'zod/mini';
import { nearest } from '../../../text/nearest.js';
import { didYouMean, listOf, quote } from '../../../text/wording.js';
import { categoriesOf } from './categories.js';
import { DEFAULT_STATUSES } from './resolve.js';
import { OPTIONS, type Options } from './options.js';

interface Conflict {
  readonly path: (string | number)[];
  readonly message: string;
}

/**
 * The schema of the settings. It also checks keys against each other, and refuses a setting that
 * could have no effect.
 */
export const settingsSchema = OPTIONS.check(
  z.superRefine((options, context) => {
    for (const conflict of [...roleConflicts(options), ...categoryConflicts(options)]) {
      context.addIssue({ code: 'custom', ...conflict });
    }
  }),
);

function* roleConflicts(options: Options): Iterable<Conflict> {
  const statuses = options.valid_statuses ?? DEFAULT_STATUSES;
  const taken = new Set<string>();
  for (const key of ['planned_status', 'active_status', 'done_status'] as const) {
    const status = options[key];
    if (status === undefined) continue;
    yield* unlessAmong(statuses, 'status', status, [key]);
    if (taken.has(status)) {
      yield { path: [key], message: `${quote(status)} has another role. Name a different status.` };
    }
    taken.add(status);
  }
}

function* categoryConflicts(options: Options): Iterable<Conflict> {
  const known = categoriesOf({ ...options, categories: undefined }).map(({ name }) => name);
  for (const [index, name] of (options.categories ?? []).entries()) {
    yield* unlessAmong(known, 'category', name, ['categories', index]);
  }
  for (const [prefix, name] of Object.entries(options.semantic_prefixes ?? {})) {
    yield* unlessAmong(known, 'category', name, ['semantic_prefixes', prefix]);
  }
  for (const name of ['phoenix_web', 'business_logic', 'data_layer'] as const) {
    if (!options[`${name}_sections`] || known.includes(name)) continue;
    const message = `There is no category ${name}. Add it to category_ranges, or remove this key.`;
    yield { path: [`${name}_sections`], message };
  }

  const categories = categoriesOf(options).toSorted((a, b) => a.range[0] - b.range[0]);
  for (const [index, { name, range }] of categories.entries()) {
    const previous = categories[index - 1];
    if (!previous || previous.range[1] < range[0]) continue;
    const isCustom = options.custom_categories?.some((other) =>
      [name, previous.name].includes(other.name),
    );
    yield {
      path: isCustom ? ['custom_categories'] : ['category_ranges', name],
      message: `${previous.name} and ${name} both hold the number ${range[0]}. Give each its own range.`,
    };
  }
}

function* unlessAmong(
  known: readonly string[],
  noun: string,
  name: string,
  path: Conflict['path'],
): Iterable<Conflict> {
  if (known.includes(name)) return;
  const hint = known.length > 0 ? `Use ${listOf(known, 'or')}.` : 'Define it first.';
  yield {
    path,
    message: `${quote(name)} is not a ${noun}. ${hint}${didYouMean(nearest(name, known))}`,
  };
}
