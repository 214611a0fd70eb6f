/** `Map.groupBy`, which Node 20 lacks. An item whose key is null is left out. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K | null): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== null) append(groups, key, item);
  }
  return groups;
}

/** Adds an item to the group with this key. */
export function append<T, K>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The items that `keys` does not account for. Each key accounts for one item, the first that has it. */
export function surplus<T, K>(items: readonly T[], keys: Iterable<K>, keyOf: (item: T) => K): T[] {
  const unused = groupBy(keys, (key) => key);
  return items.filter((item) => unused.get(keyOf(item))?.pop() === undefined);
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** How many leading items pass the test, by binary search. All that pass must come first. */
export function partitionPoint<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * `{ ...base, ...more }`, for what a parser makes by the thousand. On Node 20, a spread that is
 * followed by a new key gives each object a hidden class of its own, and reading them is then slow.
 */
export function extend<Base extends object, const More extends object>(
  base: Base,
  more: More,
): Omit<Base, keyof More> & More {
  return Object.assign({}, base, more);
}
