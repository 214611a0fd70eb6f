import { textOf } from '../../../text/yaml/index.js';
import type { YamlEntry, YamlNode, YamlScalar } from '../../../text/yaml/index.js';

/** What `dueDate`, `due_date` and `Due-Date` have in common. */
export function looseKey(key: string): string {
  return key.toLowerCase().replace(/[-_]/g, '');
}

/** Reads through a misspelled key, which is reported once, so that nothing under it is lost. */
export function entryOf(node: YamlNode | null | undefined, key: string): YamlEntry | undefined {
  if (node?.kind !== 'map') return undefined;
  const exact = node.entries.get(key);
  if (exact) return exact;
  const loose = looseKey(key);
  for (const [written, entry] of node.entries) {
    if (written.length >= key.length && looseKey(written) === loose) return entry;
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
