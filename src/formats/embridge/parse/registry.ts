import { groupBy, type Value } from '../../../model/index.js';
import { unescapeQuotes } from './pairs.js';
import type { List } from './tree.js';

/** A list's title and id on the `lists:` line. `text` is the id. */
export interface RegistryEntry extends Value {
  readonly title: string;
}

export function readRegistry(lists: Value | undefined): RegistryEntry[] {
  if (!lists) return [];
  return [...lists.text.matchAll(/"((?:[^"]|"")*)"\s*([^\s,]+)/g)].map((match) => {
    const [whole, title = '', id = ''] = match;
    const column = lists.at.column + match.index;
    const at = { ...lists.at, column, endColumn: column + whole.length };
    return { title: unescapeQuotes(title), text: id, at };
  });
}

/** Each list's id, from the `lists:` line or else its `id` field. Equal titles are matched in order. */
export function listIds(
  lists: readonly List[],
  registry: readonly RegistryEntry[],
): Map<List, Value> {
  const entries = groupBy(registry, ({ title }) => title);
  const ids = new Map<List, Value>();
  for (const [title, sameTitle] of groupBy(lists, (list) => list.title)) {
    for (const [index, list] of sameTitle.entries()) {
      const id = entries.get(title)?.[index] ?? list.fields.get('id')?.value;
      if (id?.text) ids.set(list, id);
    }
  }
  return ids;
}
