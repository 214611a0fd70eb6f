import type { Task } from '../model/index.js';

/** Gives the first id after a given one that nothing uses, and never the same one twice. */
export function freeIds(tasks: readonly Task[]): (id: string) => string | undefined {
  const normalise = (id: string): string => id.toLowerCase().replace(/(?<!\d)0+(?=\d)/g, '');
  const taken = new Set(tasks.flatMap(({ id }) => (id ? normalise(id.text) : [])));
  const lastOffers = new Map<string, string>();
  return (id) => {
    // Counting on from the last offer in the series keeps many collisions linear.
    const series = id.replace(/(?<!\d)\d+$/, '');
    let offer = successor(lastOffers.get(series) ?? id);
    while (offer !== undefined && taken.has(normalise(offer))) offer = successor(offer);
    if (offer === undefined) return undefined;
    taken.add(normalise(offer));
    lastOffers.set(series, offer);
    return offer;
  };
}

function successor(id: string): string | undefined {
  const digits = /(?<!\d)\d{1,15}$/.exec(id);
  if (digits) {
    return (
      id.slice(0, digits.index) + String(Number(digits[0]) + 1).padStart(digits[0].length, '0')
    );
  }
  if (!/\d[a-y]$/.test(id)) return undefined;
  return id.slice(0, -1) + String.fromCharCode(id.charCodeAt(id.length - 1) + 1);
}
