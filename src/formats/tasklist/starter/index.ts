import {
  UsageError,
  type Files,
  type PickedPreset,
  type StarterOptions,
} from '../../../model/index.js';
import { nearest } from '../../../text/nearest.js';
import { fileNameOf } from '../../../text/paths.js';
import { didYouMean, listOf, quote } from '../../../text/wording.js';
import { categoryWithPrefix } from '../settings/categories.js';
import { splitId } from '../settings/ids.js';
import type { Options } from '../settings/options.js';
import { PRESET_NAMES, type Category } from '../settings/presets.js';
import { resolveSettings, type Settings } from '../settings/resolve.js';
import { writeTemplate, type TaskIds } from './template.js';

const DEFAULT_PREFIX = 'PRJ';
const DEFAULT_CATEGORIES = ['phoenix_web', 'features'];

export const starterOptions = ['category', 'semantic', 'preset'] as const;

/**
 * Picks a preset: only an Elixir project needs TaskValidator's sections, and only those presets
 * have categories.
 */
export function pickPreset(
  { preset, category, semantic }: StarterOptions,
  paths: readonly string[],
): PickedPreset | undefined {
  if (preset !== undefined || category !== undefined || semantic) return undefined;
  if (paths.some((path) => fileNameOf(path) === 'mix.exs')) return undefined;
  const explanation =
    "Picked the generic preset, as there is no mix.exs. For TaskValidator's Elixir sections, use the standard one.";
  return { name: 'generic', explanation };
}

export function starter(choices: StarterOptions, options: Options = {}): Files {
  const preset =
    choices.preset === undefined ? options.preset : oneOf(PRESET_NAMES, choices.preset, 'preset');
  const settings = resolveSettings({ ...options, preset });
  const category = chooseCategory(choices, settings);
  const ids = chooseIds(choosePrefix(choices, category, settings), category, settings);
  const path = choices.path ?? options.default_path ?? 'TaskList.md';
  return { [path]: writeTemplate(ids, category, settings) };
}

function oneOf<T extends string>(names: readonly T[], name: string, noun: string): T {
  const found = names.find((known) => known === name);
  if (found !== undefined) return found;
  const hint = didYouMean(nearest(name, names));
  throw new UsageError(`There is no ${noun} ${quote(name)}. Use ${listOf(names, 'or')}.${hint}`);
}

function chooseCategory(choices: StarterOptions, settings: Settings): Category | undefined {
  const { categories, preset } = settings;
  if (choices.category === undefined) {
    return (
      categoryWithPrefix(choices.prefix ?? '', categories) ??
      categories.find(({ name }) => DEFAULT_CATEGORIES.includes(name)) ??
      categories[0]
    );
  }
  if (categories.length === 0) {
    throw new UsageError(`The ${preset} preset has no categories. Leave out --category.`);
  }
  const names = categories.map(({ name }) => name);
  return categories[names.indexOf(oneOf(names, choices.category, 'category'))];
}

function choosePrefix(
  { semantic, prefix = DEFAULT_PREFIX }: StarterOptions,
  category: Category | undefined,
  settings: Settings,
): string {
  if (semantic) {
    const [first] = category?.prefixes ?? [];
    if (first !== undefined) return first;
    const owner = category ? `${category.name} category` : `${settings.preset} preset`;
    throw new UsageError(
      `The ${owner} has no prefix of its own. Use --prefix instead of --semantic.`,
    );
  }
  const meant = categoryWithPrefix(prefix, settings.categories);
  if (!meant || meant === category) return prefix;
  if (settings.levels.get('tasklist/prefix-category-mismatch') === 'off') return prefix;
  throw new UsageError(
    `The prefix ${prefix} stands for ${meant.name}. Use --category ${meant.name}, or another prefix.`,
  );
}

/** Three ids from the start of the category, in the first shape that the id pattern allows. */
function chooseIds(prefix: string, category: Category | undefined, settings: Settings): TaskIds {
  const [min, max] = category?.range ?? [1, Infinity];
  const first = min % 100 === 0 && min + 3 <= max ? min + 1 : min;
  if (first + 2 > max) {
    throw new UsageError('The category has room for fewer than three tasks. Choose another.');
  }
  for (const separator of ['', '-']) {
    for (const width of [4, 3, 1, 2, 5, 6]) {
      const id = (offset: number): string =>
        prefix + separator + String(first + offset).padStart(width, '0');
      const ids = { done: id(0), active: id(1), planned: id(2) };
      const isValid = Object.values(ids).every((text) => settings.ids.isTask(text));
      // A prefix that ends in a digit would change the number, and with it the category.
      if (isValid && splitId(ids.done).number === first) return ids;
    }
  }
  throw new UsageError(
    `The prefix ${quote(prefix)} gives no valid id. Choose a --prefix that makes ${settings.ids.description}.`,
  );
}
