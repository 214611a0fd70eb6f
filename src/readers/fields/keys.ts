import { textOf } from '../../text/yaml/nodes.js';
import type { YamlEntry, YamlNode, YamlScalar } from '../../text/yaml/nodes.js';

/** What `dueDate`, `due_date` and `Due-Date` have in common. */
export function looseKey(key: string): string {
  return key.toLowerCase().replace(/[-_]/g, '');
}

/** Finds a key in any case and with any separators, so that nothing under a misspelt one is lost. */
export function entryOf(node: YamlNode | null | undefined, key: string): YamlEntry | undefined {
  if (node?.kind !== 'map') return undefined;
  const exact = node.entries.get(key);
  if (exact) return exact;
  const loose = looseKey(key);
  for (const [written, entry] of node.entries) {
    if (written.length >= loose.length && looseKey(written) === loose) return entry;
  }
  return undefined;
}

export function fieldOf(node: YamlNode | null | undefined, key: string): YamlNode | undefined {
  return entryOf(node, key)?.value;
}

export function textIn(node: YamlNode | null | undefined, key: string): YamlScalar | null {
  return textOf(fieldOf(node, key));
}

export function isSet(node: YamlNode | null | undefined, key: string): boolean {
  return textIn(node, key)?.value === true;
}

/** How a message names a path of keys: `columns[].id` is "id in an entry of columns". */
export function describeField(field: string): string {
  const [list = '', rest] = field.split(/\[\]\.?/);
  if (rest === undefined) return field;
  return `${rest && `${rest} in `}an entry of ${list}`;
}
