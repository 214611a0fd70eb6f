import { splitId } from './ids.js';
import { bareLabel } from './labels.js';
import { PRESETS, type Category } from './presets.js';
import type { Options } from './options.js';

/** The preset's categories, as the options change them. */
export function categoriesOf(options: Options): Category[] {
  const builtIn = PRESETS[options.preset ?? 'standard'].categories;
  const ranged = options.category_ranges
    ? Object.entries(options.category_ranges).map(([name, range]): Category => {
        return { name, sections: [], ...builtIn.find((other) => other.name === name), range };
      })
    : builtIn;
  const custom = (options.custom_categories ?? []).map(({ prefix, ...category }): Category => {
    const sections = category.sections?.map(bareLabel) ?? [];
    return { ...category, sections, prefixes: prefix === undefined ? [] : [prefix] };
  });
  const sections = new Map([
    ['phoenix_web', options.phoenix_web_sections],
    ['business_logic', options.business_logic_sections],
    ['data_layer', options.data_layer_sections],
  ]);
  const prefixes = options.semantic_prefixes && Object.entries(options.semantic_prefixes);

  const kept = ranged
    .filter(({ name }) => options.categories?.includes(name) ?? true)
    .filter(({ name }) => !custom.some((other) => other.name === name))
    .map((category) => (prefixes ? { ...category, prefixes: [] } : category));
  return [...kept, ...custom].map((category) => ({
    ...category,
    sections: sections.get(category.name)?.map(bareLabel) ?? category.sections,
    prefixes: [
      ...(category.prefixes ?? []),
      ...(prefixes ?? []).flatMap(([prefix, name]) => (name === category.name ? prefix : [])),
    ],
  }));
}

/** The category that a task's number selects. */
export function categoryOf(id: string, categories: readonly Category[]): Category | undefined {
  const { number } = splitId(id);
  return categories.find(
    ({ range }) => number !== null && number >= range[0] && number <= range[1],
  );
}

/** The category that a prefix stands for. */
export function categoryWithPrefix(
  prefix: string,
  categories: readonly Category[],
): Category | undefined {
  return categories.find(({ prefixes }) => prefixes?.includes(prefix));
}
