import { append } from '../model/index.js';

/** Git too takes a file for renamed when half of it is the same. */
const LEAST_OVERLAP = 0.5;
/** A set is compared only with a few other sets that share its rarest items, so the work stays linear. */
const RARE_ITEMS = 5;
const SETS_PER_ITEM = 10;

type Sets<T> = ReadonlyMap<T, ReadonlySet<string>>;

/**
 * Finds what has moved by what it holds, such as a file by its lines. Pairs the sets that share at
 * least half of the larger one's items, the most alike first, and gives the new key by the old.
 */
export function pairByOverlap<T>(olds: Sets<T>, news: Sets<T>): Map<T, T> {
  const byItem = new Map<string, T[]>();
  for (const [key, items] of news) for (const item of items) append(byItem, item, key);

  const candidates = [...olds].flatMap(([from, items]) => {
    const sharingRareItems = Array.from(items, (item) => byItem.get(item) ?? [])
      .filter(({ length }) => length > 0)
      .sort((a, b) => a.length - b.length)
      .slice(0, RARE_ITEMS)
      .flatMap((keys) => keys.slice(0, SETS_PER_ITEM));
    return [...new Set(sharingRareItems)]
      .map((to) => ({ from, to, share: overlap(items, news.get(to) ?? new Set()) }))
      .filter(({ share }) => share >= LEAST_OVERLAP);
  });

  const pairs = new Map<T, T>();
  const free = new Set(news.keys());
  for (const { from, to } of candidates.sort((a, b) => b.share - a.share)) {
    if (!pairs.has(from) && free.delete(to)) pairs.set(from, to);
  }
  return pairs;
}

/** The share of the larger set that both have. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  if (a.size > b.size) return overlap(b, a);
  let common = 0;
  for (const item of a) if (b.has(item)) common++;
  return common / b.size;
}
