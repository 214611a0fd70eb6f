import type { Value } from '../../model/index.js';
import { textOf, toPlain, type YamlMap, type YamlNode } from '../../text/yaml/index.js';
import { looseKey } from './keys.js';

/** A value as written: `001` keeps its zeros. A list or mapping is JSON, for a message to show. */
export function valueOf(node: YamlNode | undefined): Value | null {
  if (!node || node.kind === 'scalar') return textOf(node);
  return { text: JSON.stringify(toPlain(node)), at: node.at };
}

/** The items of a list. A lone value counts as a list of one. */
export function valuesOf(node: YamlNode | undefined): Value[] {
  return (node?.kind === 'list' ? node.items : [node]).flatMap((item) => valueOf(item) ?? []);
}

/** Several values as one, at the place of the first. */
export function joined(values: readonly Value[]): Value | null {
  const [first] = values;
  return first ? { text: values.map(({ text }) => text).join(', '), at: first.at } : null;
}

/**
 * Builds the function that gives `Task.fields`: each key of a mapping that has a value, as text.
 * @param omitted Keys that the model holds elsewhere, or that tools rewrite on every save.
 * @param names The model's name for a key, where it has one: `{ due_date: 'due' }`.
 */
export function fieldReader(
  omitted: readonly string[],
  names: Readonly<Record<string, string>> = {},
): (map: YamlMap) => Map<string, string> {
  const skipped = new Set(omitted.map(looseKey));
  const renamed = new Map(Object.entries(names).map(([key, name]) => [looseKey(key), name]));
  return ({ entries }) => {
    const fields = new Map<string, string>();
    for (const [key, { value }] of entries) {
      const loose = looseKey(key);
      const text = skipped.has(loose) ? '' : comparableText(value);
      if (text !== '') fields.set(renamed.get(loose) ?? key, text);
    }
    return fields;
  };
}

/** Tools rewrite front matter when they save, so quoting, wrapping and order must not count. */
function comparableText(node: YamlNode): string {
  if (node.kind === 'scalar') return node.text.replace(/\s+/g, ' ').trim();
  const parts =
    node.kind === 'list'
      ? node.items.map(comparableText)
      : [...node.entries].map(([key, { value }]) => `${key}: ${comparableText(value)}`);
  return parts.sort().join(', ');
}
